#include <bit>
#include <map>

#include <kith/graph/nested.hpp>
#include <kith/measure/chance.hpp>

#include "support/catch.hpp"
#include "support/graphs.hpp"

using namespace support;

TEST_CASE("the law of chance agrees with a count of all graphs") {
  // Of the 15 pairs of six vertices, 3 are inside a set of three, 9 across, and 3 outside.
  std::map<std::pair<int, int>, std::map<int, double>> graphs;
  for (unsigned edges = 0; edges < 1U << 15U; ++edges) {
    const int inner = std::popcount(edges & 7U);
    ++graphs[{2 * inner + std::popcount(edges >> 6U), 2 * std::popcount(edges)}][inner];
  }
  for (const auto& [volumes, counts] : graphs) {
    const auto volume = static_cast<double>(volumes.first);
    double all = 0;
    for (const auto& each : counts) all += each.second;
    double tail = all;
    for (const auto& [inner, count] : counts) {
      CAPTURE(volumes.first, volumes.second, inner);
      const kith::detail::edge_sums sums{.size = 3,
                                         .volume = volume,
                                         .inner = 2.0 * inner,
                                         .squares = volume,
                                         .squared_strengths = volume * volume / 3};
      const kith::detail::three_blocks law(sums, {6, static_cast<double>(volumes.second)});
      if (inner > 0) CHECK(std::exp(law.log_tail(-100)) == Approx(tail / all));
      tail -= count;
    }
  }
  CHECK(kith::detail::log_choices(2000, 1000) == Approx(1382.268).epsilon(1e-6));
}

TEST_CASE("even the best of all sets in a random graph is seldom better than chance") {
  int passed = 0;
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    const kith::csr_graph plain = kith::generate_gnm({11, 11 + seed, seed});
    kith::detail::random_source random(seed);
    const kith::csr_graph graph =
        seed % 2 == 0 ? plain : reweighted(plain, [&](double) { return 0.1 + random.fraction(); });
    kith::cover sets;
    for (unsigned others = 0; others < 1U << 10U; ++others) {
      vertices& set = sets.emplace_back(vertices{0});
      for (vertex v = 0; v < 10; ++v) {
        if ((others >> v & 1U) != 0) set.push_back(v + 1);
      }
    }
    const auto tests = kith::significance_of_each(graph, sets);
    passed += std::ranges::any_of(tests, &kith::significance::better_than_chance) ? 1 : 0;
  }
  CHECK(passed <= 1);
}

TEST_CASE("a planted set is better than chance, and a set of the same size across two is not") {
  const kith::csr_graph ring = ring_of_cliques(6, 6);
  const kith::significance planted = kith::significance_of(ring, run_of(6, 6));
  CHECK(planted.better_than_chance);
  CHECK(planted.p_value < 1e-6);
  CHECK(kith::significance_of(ring, {0, 1, 8, 9, 14, 15}) == kith::significance{});
  for (const vertices& trivial : {vertices{}, vertices{3}, run_of(0, 36)})
    CHECK(kith::significance_of(ring, trivial) == kith::significance{});
  CHECK(kith::significance_of_each(ring, {run_of(6, 6), {3}}) ==
        std::vector{planted, kith::significance{}});
  CHECK_THROWS_AS(kith::significance_of(ring, {0, 36}), kith::unknown_vertex);
  CHECK_THROWS_AS(kith::significance_of_each(ring, {{0, 36}}), kith::unknown_vertex);

  std::vector<std::vector<vertex>> rows(36);
  for (vertex v = 0; v < 36; ++v)
    rows[v].assign(ring.neighbors(v).begin(), ring.neighbors(v).end());
  CHECK(kith::significance_of(rows, run_of(6, 6)) == planted);
}

TEST_CASE("either the edges or their weights can show that a set is better than chance") {
  const auto complete = [](double unit) {
    kith::graph_builder builder;
    for (vertex u = 0; u < 30; ++u) {
      for (vertex v = 0; v < u; ++v) builder.add_edge(u, v, u / 10 == v / 10 ? 9 * unit : unit);
    }
    return builder.build().graph;
  };
  const kith::significance heavy = kith::significance_of(complete(1), run_of(0, 10));
  CHECK(heavy.better_than_chance);
  CHECK(std::log(kith::significance_of(complete(1e-5), run_of(0, 10)).p_value) ==
        Approx(std::log(heavy.p_value)).epsilon(0.01));
  CHECK_FALSE(kith::significance_of(complete(1), run_of(5, 10)).better_than_chance);

  double weight = 1e6;
  const auto one_heavy =
      reweighted(ring_of_cliques(6, 6), [&](double) { return std::exchange(weight, 1); });
  CHECK(kith::significance_of(one_heavy, run_of(0, 6)).better_than_chance);
}
