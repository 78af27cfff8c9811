#include <kith/generate/lfr.hpp>
#include <kith/partition/infomap.hpp>
#include <kith/partition/louvain.hpp>
#include <kith/predict/link_choice.hpp>
#include <kith/predict/links.hpp>
#include <kith/predict/two_sided.hpp>

#include "support/catch.hpp"
#include "support/covers.hpp"

using namespace support;
using kith::community_basis;
using kith::link_metric;

namespace {

/// The thesis's formulas, a pair at a time.
struct slow_link_scores {
  kith::csr_graph graph;
  kith::cover sets;
  std::map<std::pair<vertex, vertex>, vertex> edge_labels{};

  [[nodiscard]] double holding(const vertices& all) const {
    return static_cast<double>(std::ranges::count_if(
        sets, [&](const vertices& set) { return shared_by(all, set) == all.size(); }));
  }

  [[nodiscard]] double score(link_metric metric, vertex a, vertex b) const {
    std::map<link_metric, double> sums;
    using enum link_metric;
    for (const vertex c : graph.neighbors(a)) {
      if (weight_between(graph, b, c) == 0) continue;
      const double d = graph.strength(c);
      double same = holding({a, b, c});
      if (!edge_labels.empty())
        same = edge_labels.at(std::minmax(a, c)) == edge_labels.at(std::minmax(b, c)) ? 1 : 0;
      sums[cn] += 1;
      sums[ra] += 1 / d;
      sums[adamic_adar] += 1 / std::log(d);
      sums[cn1] += 1 + holding({a, b, c});
      sums[ra1] += (1 + holding({a, b, c})) / d;
      sums[cn_edge1] += 1 + same;
      sums[ra_edge1] += (1 + same) / d;
    }
    if (sums[cn] > 0) {
      sums[link_metric::jaccard] = sums[cn] / (graph.strength(a) + graph.strength(b) - sums[cn]);
      sums[sorensen] = sums[cn] / (graph.strength(a) + graph.strength(b));
      sums[lhn] = sums[cn] / (graph.strength(a) * graph.strength(b));
    }
    sums[cn2] = sums[cn] + holding({a, b});
    sums[cn3] = sums[cn1] + holding({a, b});
    sums[cn_edge2] = sums[cn_edge1] + holding({a, b});
    return sums[metric];
  }
};

void check_links(const slow_link_scores& slow, kith::link_options options) {
  std::vector<std::pair<vertex, vertex>> pairs;
  for (vertex a = 0; a < slow.graph.vertex_count(); ++a) {
    for (vertex b = a + 1; b < slow.graph.vertex_count(); ++b) {
      if (weight_between(slow.graph, a, b) == 0) pairs.emplace_back(a, b);
    }
  }
  const std::vector<double> scores = kith::score_links(slow.graph, pairs, options);
  std::vector<kith::predicted_link> all;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    REQUIRE_THAT(scores[i],
                 close_to(slow.score(options.method.metric, pairs[i].first, pairs[i].second)));
    if (scores[i] > 0) all.push_back({pairs[i].first, pairs[i].second, scores[i]});
  }
  std::ranges::stable_sort(all, std::greater{}, &kith::predicted_link::score);
  options.top = 10'000;
  std::vector<kith::predicted_link> own;
  for (const auto& link : all) {
    if (link.from == 3 || link.to == 3) own.push_back({3, link.from + link.to - 3, link.score});
  }
  CHECK(kith::predict_links_from(slow.graph, {3}, options) == own);
  for (const std::size_t top : {10'000, 7, 1}) {
    options.top = top;
    all.resize(std::min(all.size(), top));
    CHECK(kith::predict_links(slow.graph, options) == all);
  }
}

}  // namespace

TEST_CASE("every link metric equals its formula, for a pair, a seed and the top") {
  const int seed = GENERATE(range(0, 6));
  const auto graph = random_graph(seed);
  const slow_link_scores given{graph, random_cover(seed, 6, graph.vertex_count(), 7)};
  const auto links = kith::link_communities(graph);
  slow_link_scores by_edges{graph, kith::cover_of(links)};
  for (std::size_t i = 0; i < links.edges.size(); ++i)
    by_edges.edge_labels[links.edges[i]] = links.groups.labels[i];
  for (int number = 0; number <= static_cast<int>(link_metric::ra_edge1); ++number) {
    CAPTURE(seed, number);
    const auto metric = static_cast<link_metric>(number);
    const auto sets = distinct(given.sets);
    check_links({graph, {sets.begin(), sets.end()}},
                {{metric, community_basis::given}, 1, given.sets});
    check_links(by_edges, {{metric, community_basis::link_communities}});
  }
  check_links({graph, kith::cover_of(kith::louvain(graph))}, {{link_metric::cn3}});
  check_links({graph, kith::cover_of(kith::infomap(graph))},
              {{link_metric::ra1, community_basis::infomap}});
}

TEST_CASE("the top links are the same on any threads, and a hub is not expanded for each leaf") {
  const auto graph = kith::generate_lfr({.vertices = 9000}).graph;
  CHECK(kith::predict_links(graph, {.run = {1}}) == kith::predict_links(graph, {.run = {3}}));
  CHECK(kith::predict_links(star(300'000), {{link_metric::cn}, 2}) ==
        std::vector<kith::predicted_link>{{1, 2, 1}, {1, 3, 1}});
}

TEST_CASE("link precision shares the last places among ties, and AUROC counts every pair") {
  // The three pairs of leaves tie, and one is held back. The pairs with vertex 4 score 0.
  const auto results = kith::evaluate_links(graph_of({{0, 1}, {0, 2}, {0, 3}}, 5),
                                            graph_of({{2, 3}}, 5), {{{link_metric::cn}}});
  CHECK_THAT(results[0].precision, close_to(1.0 / 3));
  CHECK_THAT(results[0].auroc, close_to(5.0 / 6));
  CHECK_FAILS(kith::evaluate_links(path(3), path(3)), kith::data_error,
              "also in the training graph");
  CHECK_FAILS(kith::evaluate_links(path(3)), kith::data_error,
              "10 folds need at least as many edges, and there are 3");
}

TEST_CASE("link predictions do not see the edges that are held back") {
  const auto graph = kith::generate_lfr({.vertices = 300}).graph;
  std::array<kith::csr_graph, 10> trainings;
  std::array<kith::csr_graph, 10> hidden;
  kith::detail::for_each_link_fold(
      graph, {}, [&](std::size_t fold, const auto& training, const auto& held_back, const auto&) {
        trainings.at(fold) = training;
        hidden.at(fold) = held_back;
      });
  std::size_t total = 0;
  for (const auto& part : hidden) total += part.edge_count();
  CHECK(total == graph.edge_count());

  kith::graph_builder others(300);
  auto pairs = kith::detail::draw_non_edges(graph, graph, 1000, 5);
  for (auto& [u, v] : pairs) {
    if (u > v) std::swap(u, v);
  }
  kith::detail::sort_distinct(pairs);
  for (std::size_t i = 0; i < hidden[0].edge_count(); ++i)
    others.add_edge(pairs[i].first, pairs[i].second);
  const auto real = kith::evaluate_links(trainings[0], hidden[0]);
  const auto changed = kith::evaluate_links(trainings[0], others.build().graph);
  const auto folded = kith::evaluate_links(graph);
  for (std::size_t i = 0; i < real.size(); ++i) {
    CHECK(real[i].predicted == changed[i].predicted);
    CHECK(real[i].auroc > changed[i].auroc + 0.2);
    CHECK(std::equal(real[i].predicted.begin(), real[i].predicted.end(),
                     folded[i].predicted.begin()));
  }
  const kith::link_study_options few{{{link_metric::lhn}, {link_metric::ra}, {link_metric::cn1}}};
  for (const auto rule :
       {kith::link_choice_rule::cross_validation, kith::link_choice_rule::slope}) {
    const auto nested = kith::evaluate_link_choice(graph, rule, few);
    for (std::size_t fold = 0; fold < 10; fold += 4)
      CHECK(nested.chosen[fold] == kith::choose_link_method(trainings.at(fold), rule, few).best);
  }
  const auto all = kith::evaluate_links(graph, few);
  CHECK(kith::choose_link_method(graph, kith::link_choice_rule::cross_validation, few).best ==
        std::ranges::max(all, {}, &kith::link_evaluation::precision).method);
}

TEST_CASE("the slopes are those of the best lines through linked and unlinked pairs") {
  CHECK_THAT(kith::detail::slope_of({{1, 1}, {2, 5}, {3, 5}}).value_or(0), close_to(2));
  CHECK_FALSE(kith::detail::slope_of({{2, 1}, {2, 5}}));
  // Inside cliques cn1 doubles cn, and the pairs across two stars share no community.
  const kith::cover groups = {{0, 1, 2, 3}, {4, 5, 6, 7, 8}};
  kith::graph_builder builder;
  for (const auto& [u, v] : kith::detail::edges_of(cliques(groups))) builder.add_edge(u, v);
  for (vertex leaf = 13; leaf < 200; ++leaf) builder.add_edge(2 * leaf + 100, 2 * leaf + 101);
  for (const auto& [hub, leaves] :
       std::map<vertex, vertices>{{9, {20, 21, 22}}, {10, {20, 21, 22}}}) {
    for (const vertex leaf : leaves) builder.add_edge(hub, leaf);
  }
  const auto choice = kith::choose_link_method(
      builder.build().graph, kith::link_choice_rule::slope,
      {{{link_metric::cn}, {link_metric::cn1, community_basis::given}}, groups});
  CHECK_THAT(choice.merits[1].merit, close_to(1));
  CHECK(choice.best.metric == link_metric::cn1);
}

TEST_CASE("the default link metric suits the graph") {
  const auto groups =
      kith::generate_lfr({.vertices = 200, .mean_degree = 8, .max_degree = 20}).graph;
  CHECK(kith::predict_links(groups) == kith::predict_links(groups, {{link_metric::ra_edge1}}));
  CHECK(kith::evaluate_links(groups,
                             {.methods = {kith::link_method()}, .folds = 2, .non_edges = 10})[0]
            .method.metric == link_metric::ra_edge1);
  const auto films = graph_of({{0, 2}, {0, 3}, {1, 2}, {1, 3}, {1, 4}});
  CHECK(kith::predict_links(films) == kith::predict_links(films, {{link_metric::l3}}));
  CHECK(kith::default_link_metric(films, false) == link_metric::ra_edge1);
  CHECK(kith::default_link_metric(star(100'000), false) == link_metric::ra);
}

TEST_CASE("link methods are made from names, with a basis only where the metric uses one") {
  for (int number = 0; number <= static_cast<int>(link_metric::l3_count); ++number) {
    const auto metric = static_cast<link_metric>(number);
    CHECK(kith::link_metric_names.parse(kith::link_metric_names[metric]) == metric);
    CHECK(kith::uses_paths_of_three(metric) == kith::link_metric_names[metric].starts_with("l3"));
  }
  CHECK(kith::link_choice_rule_names.parse("slope") == kith::link_choice_rule::slope);
  CHECK_FAILS(kith::link_metric_names.parse("katz"), kith::argument_error, "cn, jaccard");

  const std::array metrics = {link_metric::cn, kith::link_metric_names.parse("ra-edge1")};
  const std::array bases = {kith::community_basis_names.parse("infomap"), community_basis::given};
  using methods = std::vector<kith::link_method>;
  CHECK(kith::link_methods_of(metrics) == methods{{link_metric::cn}, {link_metric::ra_edge1}});
  CHECK(kith::link_methods_of(metrics, bases) ==
        methods{{link_metric::cn},
                {link_metric::ra_edge1, community_basis::infomap},
                {link_metric::ra_edge1, community_basis::given}});
}
