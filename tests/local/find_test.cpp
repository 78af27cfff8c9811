#include <kith/analysis/evaluate.hpp>
#include <kith/analysis/protocols.hpp>
#include <kith/generate/lfr.hpp>
#include <kith/io/graph_file.hpp>
#include <kith/io/trial_list.hpp>
#include <kith/local/find.hpp>

#include "support/catch.hpp"
#include "support/data.hpp"
#include "support/graphs.hpp"

using namespace support;
using kith::find_community;
using kith::stop_reason;

namespace {

double mean_f1(const kith::lfr_options& shape, std::size_t seeds) {
  const auto planted = kith::generate_lfr(shape);
  const auto trials =
      kith::draw_trials(planted.graph, planted.communities,
                        {.kind = kith::protocol::members, .seeds = seeds, .count = 4});
  const auto ask = [&](const vertices& given) { return find_community(planted.graph, given); };
  return kith::evaluate(trials, ask).mean.f1;
}

}  // namespace

TEST_CASE("the default finds a clique of any size among others") {
  const vertex size = GENERATE(3, 4, 5, 12, 80);
  const vertex count = GENERATE(2, 9);
  const auto found = find_community(ring_of_cliques(count, size), {1});
  CHECK(sorted(found.members) == run_of(0, size));
  CHECK(found.stop == stop_reason::boundary);
}

TEST_CASE("the default finds planted communities from five vertices to half the graph") {
  const std::size_t seeds = GENERATE(1, 3);
  CHECK(mean_f1({.mean_degree = 5, .max_degree = 8, .min_community = 5, .max_community = 9},
                seeds) > 0.9);
  CHECK(mean_f1({.mixing = 0.4}, seeds) > 0.9);
  const kith::lfr_options halves{.vertices = 2000, .min_community = 1000, .max_community = 1000};
  CHECK(mean_f1(halves, seeds) > 0.95);
  CHECK(mean_f1(halves, 100 * seeds) > 0.95);
}

TEST_CASE("the default's answers are nested, with falling confidence") {
  const std::uint64_t seed = GENERATE(range(1, 40));
  const auto graph = random_graph(seed, seed % 2 == 0);
  const vertices seeds = random_seeds(graph, 1 + seed % 5, seed);
  const auto found = find_community(
      graph, seeds, {.stay_local = GENERATE(false, true), .about = GENERATE(0U, 9U)});
  REQUIRE(found.confidence.size() == found.members.size());

  vertices order = found.members;
  std::vector<double> chances = found.confidence;
  for (const auto& [v, chance] : found.runners_up) {
    order.push_back(v);
    chances.push_back(chance);
  }
  const auto starts_order = [&](const vertices& some) {
    return some.size() <= order.size() && std::equal(some.begin(), some.end(), order.begin());
  };
  CHECK(starts_order(seeds));
  CHECK(starts_order(found.smaller));
  CHECK(starts_order(found.larger));
  CHECK(found.smaller.size() < found.members.size());
  CHECK((found.larger.empty() || found.larger.size() > found.members.size()));
  CHECK(kith::seed_set<vertex>(order).size() == order.size());
  CHECK(std::ranges::is_sorted(chances, std::greater{}));
  CHECK(chances[seeds.size() - 1] == 1);
  CHECK(chances.back() > 0);

  double likelihood = 0;
  std::size_t last_size = 0;
  for (const auto& level : found.levels) {
    CHECK(starts_order(level.members));
    CHECK(level.members.size() > std::exchange(last_size, level.members.size()));
    likelihood += level.likelihood;
  }
  CHECK(found.levels.size() <= 3);
  CHECK_THAT(likelihood, close_to(1, 1e-5));
  CHECK((std::ranges::count(found.levels, found.members, &kith::community_level<vertex>::members) ==
             1 ||
         found.stop == stop_reason::only_chance));
}

TEST_CASE("the next answers follow the levels of a nested graph") {
  // Eight blocks of four cliques of six. A matching joins each two cliques of a block.
  std::vector<vertices> groups;
  for (vertex c = 0; c < 32; ++c) {
    groups.push_back(run_of(6 * c, 6));
    for (vertex other = c - c % 4; other < c; ++other) {
      for (vertex i = 0; i < 6; i += 2)
        groups.push_back({6 * c + (i + other) % 6, 6 * other + (i + c) % 6});
    }
    if (c % 4 == 0) groups.push_back({6 * c + 5, (6 * c + 30) % 192});
  }
  const auto found = find_community(cliques(groups), {0, 1});
  const bool took_block = found.members.size() > 6;
  CHECK(sorted(took_block ? found.smaller : found.members) == run_of(0, 6));
  CHECK(sorted(took_block ? found.members : found.larger) == run_of(0, 24));
}

TEST_CASE("on real graphs, confidence is about the share of such vertices that are members") {
  if (!has_data()) return;
  std::array<double, 3> gaps{};
  // One graph of each family.
  const std::array folders = {"amazon",
                              "citeseer",
                              "email-eu-core",
                              "polbooks",
                              "yeast-krogan",
                              "more/ego-twitter-sample",
                              "more/fb100-simmons81",
                              "more/java-jdk",
                              "more/knn-leaves",
                              "more/openflights"};
  for (const char* set : folders) {
    const auto net = kith::read_graph(data_path() / set / "edges.txt");
    const auto truth = kith::read_communities(data_path() / set / "communities.txt", net.names,
                                              {.skip_unknown = true});
    auto trials = kith::read_trials(data_path() / set / "trials-three.tsv", net.names, truth);
    trials.resize(20);
    std::array<double, 3> surplus{};
    std::array<double, 3> counts{};
    for (const auto& trial : trials) {
      for (const auto& [v, chance] :
           kith::detail::confidences_of(find_community(net.graph, trial.seeds))) {
        const auto bin = static_cast<std::size_t>(chance * 3);
        if (chance == 1) continue;
        surplus.at(bin) += chance - static_cast<double>(std::ranges::count(trial.truth, v));
        counts.at(bin) += 1;
      }
    }
    for (std::size_t bin = 0; bin < gaps.size(); ++bin)
      gaps.at(bin) += surplus.at(bin) / counts.at(bin) / folders.size();
  }
  for (const double gap : gaps) CHECK_THAT(gap, close_to(0, 0.1));
}

TEST_CASE("vertices that look alike get one confidence") {
  const auto found = find_community(ring_of_cliques(3, 8), {1});
  REQUIRE(found.members.size() == 8);
  const auto first = std::ranges::find(found.members, 2U) - found.members.begin();
  REQUIRE(first <= 3);
  CHECK(vertices(found.members.begin() + first, found.members.begin() + first + 5) == run_of(2, 5));
  CHECK(found.confidence[first] == found.confidence[first + 4]);
}

TEST_CASE("the default follows weights, whatever their unit") {
  const double unit = GENERATE(1e-60, 1.0, 3e7);
  kith::graph_builder builder;
  for (vertex u = 0; u < 40; ++u) {
    for (vertex v = 0; v < u; ++v) builder.add_edge(u, v, u % 4 == v % 4 ? 50 * unit : unit);
  }
  CHECK(sorted(find_community(builder.build().graph, {1, 5}).members) ==
        vertices{1, 5, 9, 13, 17, 21, 25, 29, 33, 37});
}

TEST_CASE("the default copes with lone, scattered and complete seeds") {
  const auto graph = cliques({run_of(0, 5), run_of(5, 5)}, 12);
  const auto alone = find_community(graph, {10});
  CHECK(alone.members == vertices{10});
  CHECK(alone.stop == stop_reason::nothing_reached);
  CHECK(alone.larger.empty());
  CHECK(sorted(find_community(graph, {0, 1, 5, 6, 11}).larger) ==
        vertices{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 11});
  CHECK(find_community(graph, run_of(0, 12)).members == run_of(0, 12));
}

TEST_CASE("the default can be bounded and cancelled") {
  const auto graph =
      kith::generate_lfr({.vertices = 2000, .min_community = 1000, .max_community = 1000});
  const vertices seeds(graph.communities[0].begin(), graph.communities[0].begin() + 10);
  const auto bounded = find_community(graph.graph, seeds, {.max_candidates = 300});
  CHECK(bounded.members.size() + bounded.runners_up.size() == 300);
  CHECK(bounded.stop == stop_reason::size_reached);
  const auto seeds_only = find_community(graph.graph, seeds, {.max_candidates = 1});
  CHECK(seeds_only.members == seeds);
  CHECK(seeds_only.stop == stop_reason::size_reached);
  CHECK_FAILS(find_community(graph.graph, seeds, {.max_candidates = 0}), kith::argument_error,
              "max_candidates");
  const kith::find_options refusing{.progress = [](std::size_t, std::size_t) { return false; }};
  CHECK_THROWS_AS(find_community(graph.graph, seeds, refusing), kith::cancelled);
}

TEST_CASE("a local answer does not depend on the rest of a graph") {
  const auto few = find_community(ring_of_cliques(400, 6), {1201}, {.stay_local = true});
  CHECK(find_community(ring_of_cliques(4000, 6), {1201}, {.stay_local = true}) == few);
}
