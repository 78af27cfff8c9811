#include <algorithm>
#include <functional>

#include <kith/generate/gnm.hpp>
#include <kith/generate/lfr.hpp>
#include <kith/measure/cover_agreement.hpp>
#include <kith/measure/pieces.hpp>
#include <kith/overlap/cover_method.hpp>

#include "support/catch.hpp"
#include "support/nested_groups.hpp"

using namespace support;

namespace {

kith::cover runs_of(vertex count, vertex size) {
  kith::cover runs;
  for (vertex i = 0; i < count; ++i) runs.push_back(run_of(i * size, size));
  return runs;
}

/// Copies of a shape, each joined to the next by one edge.
kith::csr_graph chain_of_shapes(vertex count, vertex size,
                                const std::function<bool(vertex, vertex)>& are_joined) {
  kith::graph_builder builder;
  for (vertex first = 0; first < count * size; first += size) {
    if (first > 0) builder.add_edge(first - 1, first);
    for (vertex v = 0; v < size; ++v) {
      for (vertex u = 0; u < v; ++u) {
        if (are_joined(u, v)) builder.add_edge(first + u, first + v);
      }
    }
  }
  return builder.build().graph;
}

kith::cover default_cover_of(const kith::csr_graph& graph) {
  return kith::find_cover(graph).communities;
}

}  // namespace

TEST_CASE("the default cover finds plain shapes at many sizes") {
  for (const auto& [count, given] : {std::pair<vertex, vertex>{2, 5}, {3, 9}, {5, 14}}) {
    const vertex side = given;
    CAPTURE(count, side);
    const auto in_grid = [&](vertex u, vertex v) {
      return v == u + side || (v == u + 1 && v % side != 0);
    };
    CHECK(default_cover_of(chain_of_shapes(count, side * side, in_grid)) ==
          runs_of(count, side * side));
    const auto across = [&](vertex u, vertex v) { return u < side && v >= side; };
    CHECK(default_cover_of(chain_of_shapes(count, 2 * side, across)) == runs_of(count, 2 * side));
    CHECK(default_cover_of(ring_of_cliques(20 * count, side)) == runs_of(20 * count, side));
  }
  CHECK(default_cover_of(ring_of_cliques(2, 3)) == runs_of(2, 3));
}

TEST_CASE("the default cover finds groups that only the weights show") {
  for (const auto& [count, size] : {std::pair<vertex, vertex>{2, 4}, {3, 12}, {10, 10}, {15, 10}}) {
    kith::detail::random_source random(count);
    kith::graph_builder builder;
    for (vertex v = 0; v < count * size; ++v) {
      for (vertex u = 0; u < v; ++u) {
        const double noise = static_cast<double>(random.below(200)) / 1000;
        builder.add_edge(u, v, (u / size == v / size ? 0.7 : 0.2) + noise);
      }
    }
    CHECK(default_cover_of(builder.build().graph) == runs_of(count, size));
  }
}

TEST_CASE("the default cover takes the small groups of a nested graph") {
  const nested_groups nested(4, 4, 12);
  CHECK(kith::compare_covers(default_cover_of(nested.graph), nested.small).f1 > 0.9);
}

TEST_CASE("the default cover leaves a graph without groups whole") {
  CHECK(default_cover_of(star(10'000)) == runs_of(1, 10'001));
  CHECK(default_cover_of(cliques({run_of(0, 60)})) == runs_of(1, 60));
  for (const std::size_t edges : {1500, 4000})
    CHECK(default_cover_of(kith::generate_gnm({300, edges})) == runs_of(1, 300));
}

TEST_CASE("the default cover finds a clique in noise, and does not cut the noise") {
  const kith::csr_graph noise = kith::generate_gnm({400, 3000});
  kith::graph_builder builder;
  for (vertex v = 0; v < 400; ++v) {
    for (const vertex u : noise.neighbors(v)) builder.add_edge(u, v);
    for (vertex u = 370; u < v; ++u) builder.add_edge(u, v);
  }
  const kith::cover found = default_cover_of(builder.build().graph);
  REQUIRE(found.size() == 2);
  // Modularity also gives the clique some of its neighbours.
  CHECK(std::ranges::includes(found[1], run_of(370, 30)));
  CHECK(found[1].size() < 60);
}

TEST_CASE("the default cover has each vertex in one connected community, on any threads") {
  const auto make = [](std::uint64_t seed) {
    return seed > 0 ? random_graph(seed, seed % 2 == 0)
                    : kith::generate_lfr({.vertices = 1000, .mixing = 0.6}).graph;
  };
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    const kith::csr_graph graph = make(seed);
    const auto on_threads = [&](int threads) {
      // A graph keeps its survey, so each call gets a new one.
      return kith::find_cover(make(seed), kith::cover_method::automatic, {.run = {threads}});
    };
    const kith::method_cover found = on_threads(1);
    CHECK(found == on_threads(3));
    vertices all;
    for (const vertices& members : found.communities) {
      CHECK(kith::pieces_of(graph, members).size() == 1);
      all.insert(all.end(), members.begin(), members.end());
    }
    CHECK(sorted(all) == run_of(0, static_cast<vertex>(graph.vertex_count())));
  }
}
