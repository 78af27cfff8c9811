#include <set>

#include <kith/generate/lfr.hpp>
#include <kith/graph/validate.hpp>
#include <kith/measure/summary.hpp>

#include "support/catch.hpp"
#include "support/graphs.hpp"

using namespace support;

namespace {

std::vector<std::set<std::size_t>> memberships_of(const kith::planted_graph& planted) {
  std::vector<std::set<std::size_t>> memberships(planted.graph.vertex_count());
  for (std::size_t c = 0; c < planted.communities.size(); ++c) {
    for (const vertex v : planted.communities[c]) REQUIRE(memberships[v].insert(c).second);
  }
  return memberships;
}

double mixing_of(const kith::planted_graph& planted) {
  const auto memberships = memberships_of(planted);
  double between = 0;
  for (vertex v = 0; v < memberships.size(); ++v) {
    for (const vertex u : planted.graph.neighbors(v)) {
      const auto has_u = [&](std::size_t c) { return memberships[u].contains(c); };
      between += std::ranges::none_of(memberships[v], has_u) ? 1 : 0;
    }
  }
  return between / planted.graph.total_volume();
}

}  // namespace

TEST_CASE("an LFR graph has the degrees, sizes, overlap and mixing that were asked for") {
  const kith::lfr_options options{.vertices = 5000,
                                  .mixing = GENERATE(0.0, 0.1, 0.6),
                                  .min_community = 30,
                                  .max_community = 120,
                                  .overlapping = GENERATE(0U, 500U),
                                  .memberships = 3};
  const auto planted = kith::generate_lfr(options);
  CHECK_NOTHROW(kith::validate(planted.graph));
  const auto summary = kith::summary_of(planted.graph);
  CHECK_THAT(summary.mean_degree, close_to(15, 0.5));
  CHECK(summary.max_degree <= 50);
  CHECK(summary.max_degree >= 45);
  CHECK(summary.median_degree < 13);
  CHECK_THAT(mixing_of(planted), close_to(options.mixing, 0.01));
  CHECK(planted.communities.front().size() <= 120);
  CHECK(planted.communities.back().size() >= 30);

  std::map<std::size_t, std::size_t> vertices_with;
  for (const auto& own : memberships_of(planted)) ++vertices_with[own.size()];
  CHECK(vertices_with[3] == options.overlapping);
  CHECK(vertices_with[1] == 5000 - options.overlapping);
}

TEST_CASE("cramped LFR settings give a valid graph") {
  const auto seed = static_cast<std::uint64_t>(GENERATE(range(1, 40)));
  const auto planted = kith::generate_lfr({.vertices = 30,
                                           .mean_degree = 8,
                                           .max_degree = 29,
                                           .min_community = 5,
                                           .max_community = 15,
                                           .overlapping = seed % 31,
                                           .random_seed = seed});
  CHECK_NOTHROW(kith::validate(planted.graph));
  for (const auto& own : memberships_of(planted)) CHECK_FALSE(own.empty());
}

TEST_CASE("the random seed alone decides a generated graph") {
  CHECK(kith::generate_lfr().graph == kith::generate_lfr().graph);
  CHECK_FALSE(kith::generate_lfr().graph == kith::generate_lfr({.random_seed = 2}).graph);
  CHECK(kith::generate_gnm() == kith::generate_gnm());
  CHECK_FALSE(kith::generate_gnm() == kith::generate_gnm({.random_seed = 2}));
}

TEST_CASE("impossible settings are refused by name") {
  using kith::argument_error;
  CHECK_FAILS(kith::generate_lfr({.mixing = 1.5}), argument_error, "mixing must be from 0 to 1");
  CHECK_FAILS(kith::generate_lfr({.mean_degree = 60}), argument_error, "mean_degree");
  CHECK_FAILS(kith::generate_lfr({.mean_degree = 1}), argument_error,
              "mean_degree must be at least");
  CHECK_FAILS(kith::generate_lfr({.vertices = 1ULL << 40U}), argument_error, "vertices");
  CHECK_FAILS(kith::generate_lfr({.min_community = 600, .max_community = 700}), argument_error,
              "widen");
  CHECK_FAILS(kith::generate_lfr(
                  {.min_community = 400, .max_community = 600, .overlapping = 1, .memberships = 5}),
              argument_error, "too few communities");
  CHECK_FAILS(kith::generate_gnm({4, 7}), argument_error, "edges must be from 0 to 6, not 7");
}

TEST_CASE("G(n, m) has m edges, each pair as often as any other") {
  const std::size_t edges = GENERATE(0, 3, 8, 10);
  std::map<std::pair<vertex, vertex>, double> shares;
  for (std::uint64_t seed = 0; seed < 2000; ++seed) {
    const auto graph = kith::generate_gnm({5, edges, seed});
    REQUIRE(graph.edge_count() == edges);
    for (vertex v = 0; v < 5; ++v) {
      for (const vertex u : graph.neighbors(v)) shares[{u, v}] += 1.0 / 2000;
    }
  }
  CHECK(shares.size() == (edges == 0 ? 0 : 20));
  for (const auto& pair : shares) {
    CHECK_THAT(pair.second, close_to(static_cast<double>(edges) / 10, 0.04));
  }
}
