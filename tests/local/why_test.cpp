#include <kith/graph/nested.hpp>
#include <kith/local/find.hpp>
#include <kith/local/why.hpp>

#include "support/catch.hpp"
#include "support/graphs.hpp"

using namespace support;

namespace {

/// On the path 0 to 9: the seeds 0 and 1, then 2 and 3, and the runners-up 4, 5 and 6.
kith::found_community<vertex> answer_on_a_path() {
  kith::found_community<vertex> found{
      {run_of(0, 4)}, {1, 1, 0.9, 0.6}, {{4, 0.4}, {5, 0.3}, {6, 0.1}}};
  found.levels = {{run_of(0, 3)}, {run_of(0, 4)}, {run_of(0, 6)}};
  found.seed_groups = {{0, 1}};
  found.support.resize(7);
  found.support[2] = {0.5F, 0.125F, 0.25F};
  return found;
}

std::string reasons_on_a_path(const kith::found_community<vertex>& found,
                              const kith::steering<vertex>& told = {}, std::size_t size = 0) {
  std::string all;
  for (const auto& why : kith::explain_vertices(path(9), found, run_of(1, 8), told, size))
    all.append(why.is_member ? "+" : "-").append(kith::reason_name(why.reason));
  return all;
}

void check_edges_slowly(const kith::csr_graph& graph, const kith::explanation<vertex>& why,
                        const vertices& members, const vertices& seeds) {
  const auto has = [](const auto& some, vertex v) { return std::ranges::count(some, v) > 0; };
  std::size_t edges = 0;
  std::size_t shared = 0;
  double weight_in = 0;
  std::map<vertex, double> weights;
  for (const auto& [u, weight] : graph.weighted_neighbors(why.vertex)) {
    weights[u] = weight;
    edges += has(members, u) ? 1 : 0;
    weight_in += has(members, u) ? weight : 0;
    const auto is_other_seed = [&](vertex v) { return v != why.vertex && has(seeds, v); };
    shared += std::ranges::any_of(graph.neighbors(u), is_other_seed) ? 1 : 0;
  }
  CHECK(why.edges_in == edges);
  CHECK(why.edges_out == graph.degree(why.vertex) - edges);
  CHECK_THAT(why.weight_in, close_to(weight_in));
  CHECK_THAT(why.weight_in + why.weight_out, close_to(graph.strength(why.vertex)));
  CHECK(why.shared_neighbors == shared);
  vertices tied = members;
  std::erase_if(tied, [&](vertex v) { return !weights.contains(v); });
  std::ranges::stable_sort(tied, {},
                           [&](vertex v) { return std::pair(!has(seeds, v), -weights[v]); });
  tied.resize(std::min<std::size_t>(tied.size(), 8));
  const auto others = std::ranges::find_if(tied, [&](vertex v) { return !has(seeds, v); });
  CHECK(why.tied_seeds == vertices(tied.begin(), others));
  CHECK(why.tied_members == vertices(others, tied.end()));
}

}  // namespace

TEST_CASE("each vertex gets the reason that decided its place") {
  auto found = answer_on_a_path();
  const std::string beyond = "-larger-level-larger-level-low-confidence";
  CHECK(reasons_on_a_path(found) == "+seed+likely+likely" + beyond + "-not-weighed-not-weighed");
  CHECK(reasons_on_a_path(found, {.among = run_of(0, 8), .yes = {2}, .no = {7}}) ==
        "+seed+confirmed+likely" + beyond + "-excluded-outside-pool");
  CHECK(reasons_on_a_path(found, {.exclude = {7}}).ends_with("-excluded-not-weighed"));
  CHECK(reasons_on_a_path(found, {}, 6).starts_with("+seed+likely+likely+likely+likely-low"));
  CHECK(reasons_on_a_path(found, {}, 3).starts_with("+seed+likely-larger-level"));
  found.stop = kith::stop_reason::size_reached;
  found.seed_groups = {{0}};
  found.stray_seeds = {1};
  CHECK_THAT(reasons_on_a_path(found), says("+stray-seed+") && says("level-past-size-not"));
}

TEST_CASE("where nothing is better than chance, that is why a likely vertex is no member") {
  kith::found_community<vertex> found{
      {{0, 1}, kith::stop_reason::only_chance}, {1, 1}, {{2, 0.9}, {3, 0.1}}};
  found.levels = {{run_of(0, 3)}};
  found.seed_groups = {{0, 1}};
  CHECK(reasons_on_a_path(found).starts_with("+seed-only-chance-only-chance-not-weighed"));
  CHECK(reasons_on_a_path(found, {}, 3).starts_with("+seed+likely-low-confidence"));
}

TEST_CASE("an explanation reads as one line") {
  const auto names = kith::vertex_names::numbered(10);
  const auto words = [&](const kith::csr_graph& graph, vertex v) {
    return kith::in_words(kith::explain_vertices(graph, answer_on_a_path(), {v}).at(0), names);
  };
  CHECK(words(path(9), 2) ==
        "A member. Confidence 90%. Support: walks 50%, peers 13%, survey 25%. Joins at level 1. "
        "Edges: 2 to members, 0 to others. Tied to seeds: '1'. Tied to members: '3'. Neighbours "
        "shared with seeds: 1.");
  CHECK_THAT(words(reweighted(path(9), [](double) { return 3.5; }), 4),
             says("Joins at level 3. Edges: 1 to members, 1 to others, weighing 3.5 and 3.5."));
  CHECK_THAT(words(path(9), 9), says("never came to weigh it") && !says("Confidence"));
  CHECK_FAILS(words(path(9), 10), kith::unknown_vertex, "vertex 10");
  CHECK_FAILS(reasons_on_a_path(answer_on_a_path(), {}, 8), kith::argument_error, "not 8");
}

TEST_CASE("the explanations of real answers agree with the answer and with a slow count") {
  for (std::uint64_t round = 0; round < 8; ++round) {
    const kith::csr_graph graph = random_graph(round, round % 2 == 1);
    const vertices seeds = random_seeds(graph, 1 + round % 3, round);
    const auto found = kith::find_community(graph, seeds, {.size = 12, .trust_seeds = true});
    const auto all = run_of(0, static_cast<vertex>(graph.vertex_count()));
    for (const auto& why : kith::explain_vertices(graph, found, all)) {
      CAPTURE(round, why.vertex);
      check_edges_slowly(graph, why, found.members, seeds);
      const auto place = std::ranges::find(found.members, why.vertex) - found.members.begin();
      REQUIRE(why.is_member == (place < std::ssize(found.members)));
      if (!why.is_member) continue;
      CHECK(why.confidence == found.confidence[place]);
      CHECK(why.support == found.support[place]);
    }
  }
}

TEST_CASE("a graph with another type of vertex is explained too") {
  const std::vector<std::vector<int>> graph = {{1, 2}, {0, 2}, {0, 1, 3}, {2}};
  kith::found_community<int> found{{{0, 1, 2}}, {1, 0.9, 0.8}};
  found.seed_groups = {{0}};
  const auto why = kith::explain_vertices(graph, found, {2}).at(0);
  CHECK(why.tied_seeds == std::vector{0});
  CHECK(why.edges_out == 1);
}
