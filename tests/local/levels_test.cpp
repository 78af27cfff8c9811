#include <kith/local/detail/find/levels/cuts.hpp>
#include <kith/local/find.hpp>
#include <kith/measure/set_agreement.hpp>

#include "support/catch.hpp"
#include "support/nested_groups.hpp"

using namespace support;
using kith::find_community;

namespace {

double f1_of(const vertices& found, const vertices& truth) {
  return kith::compare_sets(found, truth).f1;
}

/// A hypothesis's members, found from each vertex upwards.
vertices listed(const kith::detail::hypothesis& each, const kith::detail::query_evidence& query) {
  vertices members;
  for (std::size_t i = 0; i < (each.is_local() ? each.size : query.judged.seeds); ++i)
    members.push_back(query.at_place(i));
  const kith::detail::survey_tree& tree = query.survey->trees[each.tree];
  for (std::size_t i = 0; each.is_of_peers() && members.size() < each.size; ++i)
    members.push_back(query.peers.order[i]);
  for (vertex v = 0; v < tree.leaves.size(); ++v) {
    if (std::ranges::count(each.parts, tree.part_at(v, each.level)) > 0) members.push_back(v);
  }
  return kith::seed_set<vertex>(members).vertices();
}

/// Three groups of `size`, in a row, with one edge between neighbouring groups.
template <class Joins>
kith::csr_graph three_groups(vertex size, const Joins& joins) {
  kith::graph_builder builder;
  for (vertex first = 0; first < 3 * size; first += size) {
    if (first > 0) builder.add_edge(first - 1, first);
    for (vertex u = 0; u < size; ++u) {
      for (vertex v = 0; v < u; ++v) {
        if (joins(u, v)) builder.add_edge(first + u, first + v);
      }
    }
  }
  return builder.build().graph;
}

}  // namespace

TEST_CASE("the best guess has the highest expected F1 of any prefix") {
  using namespace kith::detail;
  const std::uint64_t seed = GENERATE(range(1, 30));
  const auto graph = random_graph(seed, seed % 2 == 0);
  const kith::seed_set<vertex> seeds = random_seeds(graph, 1 + seed % 4, seed);
  const auto survey = kith::survey_graph(graph);
  const model_networks& networks = default_networks();
  const query_evidence query =
      gather_evidence(graph, seeds, {.networks = &networks.local, .survey = data_of(survey)}, {},
                      kith::thread_workspace())
          .evidence;
  const std::vector<hypothesis> all = hypotheses_of(query);
  const auto kept = plausible(query, all, weigh_hypotheses(networks.chooser, query, all));
  const auto expected_f1 = [&](const vertices& answer) {
    double sum = 0;
    for (const auto& each : kept) sum += each.weight * f1_of(answer, listed(each, query));
    return sum;
  };
  const auto counts =
      membership_test(query).count(all, run_of(0, static_cast<vertex>(graph.vertex_count())));
  for (std::size_t i = 0; i < all.size(); ++i) {
    REQUIRE(all[i].size == listed(all[i], query).size());
    REQUIRE(counts[i] == all[i].size);
  }

  const auto found = find_community(graph, seeds, {.max_levels = 1, .trust_seeds = true});
  if (found.stop != kith::stop_reason::only_chance) return;
  vertices order = found.members;
  for (const auto& each : found.runners_up) order.push_back(each.vertex);
  const double best = expected_f1(found.levels[0].members);
  for (; order.size() >= seeds.size(); order.pop_back()) REQUIRE(expected_f1(order) <= best + 1e-4);
}

TEST_CASE("peers score as their definition says") {
  const std::uint64_t seed = GENERATE(range(1, 20));
  const auto graph = random_graph(seed);
  const kith::seed_set<vertex> seeds = random_seeds(graph, 1 + seed % 3, seed);
  const auto is_near = [&](vertex u, vertex v) {
    return u == v || std::ranges::binary_search(graph.neighbors(u), v);
  };
  const auto degree = [&](vertex v) { return static_cast<double>(graph.degree(v)); };
  const auto count = static_cast<double>(seeds.size());
  double usual_degree = 1;
  for (const vertex s : seeds.vertices()) usual_degree *= std::pow(degree(s) + 1, 1 / count);
  std::map<vertex, double> expected;
  for (vertex v = 0; v < graph.vertex_count(); ++v) {
    for (vertex u = 0; u < graph.vertex_count() && !seeds.contains(v); ++u) {
      const double share = static_cast<double>(std::ranges::count_if(
                               seeds.vertices(), [&](vertex s) { return is_near(s, u); })) /
                           count;
      if (share > 0 && is_near(u, v))
        expected[v] += share * share / std::log(degree(u) + 2) / (degree(v) + usual_degree / 3);
    }
  }
  const auto peers =
      kith::detail::peer_search<kith::csr_graph>(graph, seeds, kith::thread_workspace()).best(99);
  REQUIRE(peers.order.size() == expected.size());
  CHECK(std::ranges::is_sorted(peers.scores, std::greater{}));
  for (std::size_t i = 0; i < peers.order.size(); ++i)
    CHECK_THAT(peers.scores[i] / expected.at(peers.order[i]), close_to(1, 0.02));
}

TEST_CASE("the levels hold both right answers, and a hint chooses between them") {
  const nested_groups world(4, 4, GENERATE(30, 150));
  for (const std::size_t group : {0, 6, 15}) {
    const vertices seeds = {world.small[group][7]};
    for (const vertices* truth : {&world.small[group], &world.large[group / 4]}) {
      double best = 0;
      for (const auto& level : find_community(world.graph, seeds).levels)
        best = std::max(best, f1_of(level.members, *truth));
      CHECK(best > 0.95);
      for (const std::size_t about : {truth->size() * 3 / 4, truth->size() * 4 / 3})
        CHECK(f1_of(find_community(world.graph, seeds, {.about = about}).members, *truth) > 0.95);
    }
  }
}

TEST_CASE("seeds in one small group mean it, and seeds in several mean the large one") {
  const nested_groups world(4, 4, 40);
  CHECK(f1_of(find_community(world.graph, {1, 9, 22, 31}).members, world.small[0]) > 0.95);
  CHECK(f1_of(find_community(world.graph, {1, 49, 102, 131}).members, world.large[0]) > 0.95);
}

TEST_CASE("an exact size is met wherever the seeds reach that many") {
  const nested_groups world(4, 4, 40);
  const bool stay_local = GENERATE(false, true);
  for (const std::size_t size : {1, 2, 17, 160, 640}) {
    const auto found = find_community(world.graph, {3}, {.stay_local = stay_local, .size = size});
    CHECK(found.members.size() == size);
    CHECK(found.stop == kith::stop_reason::size_reached);
  }
  const auto few =
      find_community(cliques({{0, 1, 2}, {3, 4}}), {0}, {.stay_local = stay_local, .size = 4});
  CHECK(few.members == vertices{0, 1, 2});
  CHECK(few.stop != kith::stop_reason::size_reached);
  CHECK(find_community(world.graph, {3, 4}, {.size = 1}).members == vertices{3, 4});
  CHECK(find_community(path(999), {0}, {.size = 900}).members.size() == 900);
}

TEST_CASE("sizes and levels out of range are refused") {
  const auto graph = path(5);
  CHECK_FAILS(find_community(graph, {0}, {.about = 3, .size = 3}), kith::argument_error,
              "not both");
  CHECK_FAILS(find_community(graph, {0}, {.max_candidates = 2, .size = 3}), kith::argument_error,
              "max_candidates");
  CHECK_FAILS(find_community(graph, {0}, {.max_levels = 0}), kith::argument_error, "max_levels");
  CHECK(find_community(graph, {0}, {.about = SIZE_MAX}).members.size() <= 6);
}

TEST_CASE("the default finds groups that only their boundaries set apart") {
  for (const vertex side : {12, 30}) {
    const auto grids = three_groups(side * side, [&](vertex u, vertex v) {
      return u == v + side || (u == v + 1 && u % side != 0);
    });
    for (const vertex seed : {5U, side * side / 2 + 3})
      CHECK(f1_of(find_community(grids, {seed}).members, run_of(0, side * side)) > 0.95);
  }
  const auto two_sided = three_groups(40, [](vertex u, vertex v) { return u >= 15 && v < 15; });
  CHECK(sorted(find_community(two_sided, {45}).members) == run_of(40, 40));
}

TEST_CASE("a few very heavy edges do not hide a community") {
  const nested_groups world(6, 1, 30);
  kith::detail::random_source random(1);
  const auto counts = reweighted(
      world.graph, [&](double) { return std::ceil(std::pow(0.001 + random.fraction(), -1.2)); });
  double sum = 0;
  for (const vertices& truth : world.small)
    sum += f1_of(find_community(counts, {truth[3]}).members, truth);
  CHECK(sum / 6 > 0.9);
}
