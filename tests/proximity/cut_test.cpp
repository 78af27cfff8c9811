#include <kith/proximity/cut.hpp>

#include "support/catch.hpp"
#include "support/graphs.hpp"

using namespace support;
using kith::cut_rule;
using kith::stop_reason;

namespace {

/// Cuts a ranking in which vertex i has the i-th score, in a graph of `n` vertices.
kith::community<vertex> cut(const std::vector<double>& curve, const vertices& seeds,
                            const kith::cut_options& options, std::size_t n = 100) {
  kith::ranking<vertex> scores;
  for (vertex v = 0; v < curve.size(); ++v) scores.push_back({v, curve[v]});
  return kith::cut_ranking(graph_of({}, n), seeds, scores, options);
}

}  // namespace

TEST_CASE("curvature cuts after the drop, and slope at its steepest") {
  const std::vector<double> curve = {99, 10, 10, 9.5, 5, 1, 0.9, 0.8};
  CHECK(cut(curve, {0}, {cut_rule::slope}).members == vertices{0, 1, 2, 3});
  CHECK(cut(curve, {0}, {cut_rule::curvature}) ==
        kith::community<vertex>{{0, 1, 2, 3, 4}, stop_reason::boundary});
}

TEST_CASE("contrast finds the end of a plateau behind a noisy head") {
  std::vector<double> curve = {99, 14, 12};
  for (int i = 3; i < 90; ++i) curve.push_back(i < 30 ? 11 - 0.01 * i : std::max(1.0, 40.0 - i));
  CHECK(cut(curve, {0}, {cut_rule::curvature}).members.size() == 3);
  const auto found = cut(curve, {0}, {cut_rule::contrast});
  CHECK(found.members.size() >= 30);
  CHECK(found.members.size() <= 39);
  CHECK(cut(curve, {0}, {}) == found);
}

TEST_CASE("the recall cut keeps the stretch that the seeds are in, despite one at each extreme") {
  std::vector<double> curve = {1000, 500};
  for (int i = 2; i < 90; ++i) curve.push_back((i < 30 ? 20 : 5) - 0.01 * i);
  const vertices seeds = {0, 7, 12, 18, 23, 27, 85};
  CHECK(cut(curve, seeds, {cut_rule::recall}).members.size() == 31);
  CHECK(cut(curve, seeds, {}) == cut(curve, seeds, {cut_rule::recall}));
  CHECK(cut(curve, seeds, {cut_rule::curvature}).members.size() == 8);
}

TEST_CASE("a cut by size counts the seeds and always keeps them") {
  const std::vector<double> curve = {5, 4, 3, 2};
  CHECK(cut(curve, {3}, {.size = 3}) ==
        kith::community<vertex>{{3, 0, 1}, stop_reason::size_reached});
  CHECK(cut(curve, {2, 3}, {.size = 1}).members == vertices{2, 3});
  CHECK(cut(curve, {3}, {.size = 9}).stop == stop_reason::boundary);
  CHECK_FAILS(cut(curve, {3}, {cut_rule::size}), kith::argument_error, "size must be at least 1");
  CHECK_FAILS(cut(curve, {3}, {cut_rule::slope, 4}), kith::argument_error, "not by size");
}

TEST_CASE("a curve with no drop has no clear boundary") {
  const auto rule =
      GENERATE(cut_rule::contrast, cut_rule::curvature, cut_rule::slope, cut_rule::recall);
  CHECK(cut({2, 2, 2, 2}, {0}, {rule}, 4) ==
        kith::community<vertex>{{0, 1, 2, 3}, stop_reason::no_clear_boundary});
  CHECK(cut({10, 9.9, 9.8, 9.7, 9.6}, {0}, {rule}, 5).stop == stop_reason::no_clear_boundary);
  CHECK(cut({2, 2, 2, 2}, {0}, {rule}, 9) ==
        kith::community<vertex>{{0, 1, 2, 3}, stop_reason::boundary});
  CHECK(cut({2}, {0}, {rule}).stop == stop_reason::nothing_reached);
}

TEST_CASE("each prefix of a sweep equals recomputation") {
  const int seed = GENERATE(range(1, 20));
  const auto graph = random_graph(seed, seed % 2 == 0);
  vertices order = random_seeds(graph, graph.vertex_count(), seed);
  kith::detail::random_source(seed).shuffle(order);
  const auto prefixes = kith::detail::prefix_totals(
      graph, std::span(order).first(2), std::span(order).subspan(2), kith::thread_workspace());
  for (const kith::set_totals& prefix : prefixes) {
    const auto members = std::span(order).first(prefix.size);
    double volume = 0;
    double leaving = 0;
    for (const vertex v : members) {
      for (const auto& [u, weight] : graph.weighted_neighbors(v)) {
        volume += weight;
        leaving += std::ranges::count(members, u) == 0 ? weight : 0;
      }
    }
    CHECK_THAT(prefix.volume, close_to(volume));
    CHECK_THAT(prefix.cut, close_to(leaving));
  }
  CHECK(prefixes.size() == order.size() - 1);
}

TEST_CASE("a ranking that is out of order or repeats a vertex is refused") {
  const auto graph = path(4);
  CHECK_FAILS(kith::sweep(graph, {0}, {{1, 0.9}, {1, 0.9}}), kith::argument_error,
              "vertex 1 twice");
  CHECK_FAILS(kith::sweep(graph, {0}, {{9, 0.9}}), kith::unknown_vertex, "vertex 9");
  CHECK_FAILS(cut({1, 2}, {0}, {}), kith::argument_error, "at most the score before it, not 2");
  CHECK_FAILS(cut({1, -2}, {0}, {}), kith::argument_error, "positive and finite, not -2");
}
