// The definitions for <kith/predict/link_evaluation.hpp>.
#pragma once

#include <algorithm>
#include <array>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/pace.hpp>
#include <kith/core/detail/random.hpp>
#include <kith/graph/builder.hpp>
#include <kith/learn/detail/folds.hpp>
#include <kith/measure/auc.hpp>
#include <kith/predict/detail/link_scorer.hpp>
#include <kith/predict/link_evaluation.hpp>
#include <kith/predict/two_sided.hpp>

namespace kith {

KITH_INLINE std::vector<link_method> standard_link_methods() {
  using enum link_metric;
  using basis = community_basis;
  return {{cn},
          {cn1, basis::louvain},
          {cn1, basis::link_communities},
          {cn1, basis::infomap},
          {cn_edge1, basis::link_communities},
          {ra},
          {ra1, basis::louvain},
          {ra1, basis::link_communities},
          {ra1, basis::infomap},
          {ra_edge1, basis::link_communities}};
}

KITH_INLINE std::vector<link_method> two_sided_link_methods() {
  return {{link_metric::l3}, {link_metric::l3_count}};
}

KITH_INLINE std::vector<link_method> link_methods_of(std::span<const link_metric> metrics,
                                                     std::span<const community_basis> bases) {
  std::vector<link_method> methods;
  for (const link_metric metric : metrics) {
    if (bases.empty() || !uses_communities(metric)) {
      methods.push_back({metric});
    } else {
      for (const community_basis basis : bases) methods.push_back({metric, basis});
    }
  }
  return methods;
}

KITH_INLINE void validate(const link_study_options& options) {
  if (options.methods.empty()) throw argument_error("there are no link methods to study");
  detail::require_between<std::size_t>("folds", options.folds, 2, 1000);
  detail::require_between<std::size_t>("non_edges", options.non_edges, 1, 100'000'000);
  validate(options.run);
}

namespace detail {

KITH_INLINE std::vector<vertex_pair> draw_non_edges(const rows_view& training,
                                                    const rows_view& held_back, std::size_t count,
                                                    std::uint64_t seed, bool two_sided) {
  const auto sides =
      two_sided ? sides_of(std::array{training, held_back}) : std::vector<graph_side>();
  if (two_sided && sides.empty())
    throw data_error("the graph is not two-sided: it has a cycle of odd length");
  std::vector<vertex> firsts;
  std::vector<vertex> seconds;
  for (vertex v = 0; v < training.size(); ++v) {
    if (!two_sided || sides[v] == graph_side::smaller) firsts.push_back(v);
    if (!two_sided || sides[v] == graph_side::larger) seconds.push_back(v);
  }
  std::vector<vertex_pair> pairs;
  const auto consider = [&](vertex u, vertex v) {
    if (u != v && !are_linked(training, u, v) && !are_linked(held_back, u, v))
      pairs.emplace_back(u, v);
  };
  const std::uint64_t all = two_sided ? firsts.size() * seconds.size() : pair_count(firsts.size());
  if (all > count + training.targets.size() + held_back.targets.size()) {
    for (random_source random(seed); pairs.size() < count;) {
      const vertex u = firsts[random.below(firsts.size())];
      consider(u, seconds[random.below(seconds.size())]);
    }
    return pairs;
  }
  for (const vertex u : firsts) {
    for (const vertex v : std::span(seconds).subspan(two_sided ? 0 : u)) consider(u, v);
  }
  return pairs;
}

KITH_INLINE void for_each_link_fold(const csr_graph& graph, const link_study_options& options,
                                    const link_fold_test& test) {
  if (graph.edge_count() < options.folds) {
    throw data_error(to_text(options.folds) + " folds need at least as many edges, and there are " +
                     to_text(graph.edge_count()));
  }
  const rows_view rows(graph);
  const std::vector<vertex_pair> edges = edges_of(rows);
  const auto fold_of = random_folds(edges.size(), options.folds, options.random_seed);
  link_study_options each = options;
  each.run = alone(options.run);
  parallel_for(options.folds, options.run, [&](std::size_t fold) {
    graph_builder training(graph.vertex_count());
    graph_builder held_back(graph.vertex_count());
    for (std::size_t i = 0; i < edges.size(); ++i) {
      const auto [u, v] = edges[i];
      if (fold_of[i] == fold) {
        held_back.add_edge(u, v);
      } else if (graph.has_weights()) {
        training.add_edge(u, v, rows.weight(arc_of(rows, u, v)));
      } else {
        training.add_edge(u, v);
      }
    }
    test(fold, training.build().graph, held_back.build().graph, each);
  });
}

/// Returns how many of the top pairs were held back. Pairs that tie for the last places share those
/// places, so that the numbering of the vertices does not matter.
inline double expected_hits(const link_scorer& scorer, std::span<const predicted_link> top,
                            std::span<const double> held_back) {
  if (top.empty()) return 0;
  const double last = top.back().score;
  const auto is_tied = [&](double score) { return scorer.are_tied(score, last); };
  const auto places =
      static_cast<double>(std::ranges::count_if(top, is_tied, &predicted_link::score));
  const auto above = static_cast<double>(std::ranges::count_if(
      held_back, [&](double score) { return score > last && !is_tied(score); }));
  return above + places * static_cast<double>(std::ranges::count_if(held_back, is_tied)) /
                     static_cast<double>(scorer.count_with(last, thread_workspace()));
}

KITH_INLINE std::vector<link_evaluation> evaluate_links(const csr_graph& graph,
                                                        const link_study_options& options) {
  validate(options);
  std::vector<std::vector<link_evaluation>> folds(options.folds);
  for_each_link_fold(graph, options,
                     [&](std::size_t fold, const csr_graph& training, const csr_graph& held_back,
                         const link_study_options& each) {
                       folds[fold] = evaluate_links(training, held_back, each);
                     });
  std::vector<link_evaluation> means(options.methods.size());
  for (const auto& fold : folds) {
    for (std::size_t i = 0; i < means.size(); ++i) add_fold(means[i], fold[i], folds.size());
  }
  return means;
}

KITH_INLINE std::vector<link_evaluation> evaluate_links(const csr_graph& training,
                                                        const csr_graph& held_back,
                                                        const link_study_options& options) {
  validate(options);
  require(held_back.vertex_count() == training.vertex_count(), "the number of vertices held back",
          "the training graph's " + to_text(training.vertex_count()), held_back.vertex_count());
  if (held_back.edge_count() == 0) throw data_error("no edge is held back");
  std::vector<vertex_pair> pairs = edges_of(held_back);
  for (const auto& [u, v] : pairs) {
    if (are_linked(training, u, v))
      throw data_error("the edge " + to_text(u) + "-" + to_text(v) +
                       " is held back, but it is also in the training graph");
  }
  const std::size_t top = std::max<std::size_t>(pairs.size() / 10, 1);
  std::vector<bool> is_edge(pairs.size(), true);
  for (const vertex_pair& pair : draw_non_edges(training, held_back, options.non_edges,
                                                options.random_seed, options.two_sided))
    pairs.push_back(pair);
  is_edge.resize(pairs.size());

  const auto groups = link_groups_by_basis(training, options.methods, options.communities,
                                           options.random_seed, options.run);
  std::vector<link_evaluation> results;
  for (link_method method : options.methods) {
    method = resolved(method, training);
    const link_scorer scorer(training, method, groups.at(method.basis));
    auto predicted = scorer.best(top, pair_choice::unlinked, options.run, thread_workspace());
    const std::vector<double> scores = scorer.scores(pairs, thread_workspace());
    const double hits =
        expected_hits(scorer, predicted, std::span(scores).first(held_back.edge_count()));
    results.push_back(
        {method, hits / static_cast<double>(top), auc_of(scores, is_edge), std::move(predicted)});
  }
  return results;
}

}  // namespace detail
}  // namespace kith
