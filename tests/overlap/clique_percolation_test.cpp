#include <kith/overlap/clique_percolation.hpp>
#include <kith/overlap/detail/clique_faces.hpp>

#include "support/catch.hpp"
#include "support/covers.hpp"

using namespace support;

namespace {

kith::cover all_cliques(const kith::csr_graph& graph, std::size_t size) {
  if (size == 0) return {{}};
  kith::cover all;
  for (const vertices& smaller : all_cliques(graph, size - 1)) {
    for (vertex v = smaller.empty() ? 0 : smaller.back() + 1; v < graph.vertex_count(); ++v) {
      if (std::ranges::all_of(smaller, [&](vertex u) { return weight_between(graph, u, v) > 0; })) {
        all.emplace_back(smaller).push_back(v);
      }
    }
  }
  return all;
}

/// Every pair is joined but 2i and 2i + 1, so that it has 2 to the `pairs` maximal cliques.
kith::csr_graph cocktail_party(vertex pairs) {
  kith::graph_builder builder;
  for (vertex u = 0; u < 2 * pairs; ++u) {
    for (vertex v = 0; v < u - u % 2; ++v) builder.add_edge(u, v);
  }
  return builder.build().graph;
}

}  // namespace

TEST_CASE("clique percolation equals brute force, by either way") {
  std::size_t overlapping = 0;
  for (std::uint64_t seed = 1; seed <= 40; ++seed) {
    const auto graph = seed % 2 == 0 ? cliques(random_cover(seed, 12, 25, 7))
                                     : kith::generate_gnm({18, 30 + 2 * seed, seed});
    for (std::size_t k = 2; k <= 6; ++k) {
      CAPTURE(seed, k);
      const kith::cover whole = all_cliques(graph, k);
      const set_of_sets expected = unions_of(
          groups_by(whole.size(),
                    [&](vertex a, vertex b) { return shared_by(whole[a], whole[b]) + 1 == k; }),
          whole);
      overlapping += expected.size() > 1 ? 1 : 0;
      const kith::cover found = kith::clique_percolation(graph, {k});
      CHECK(distinct(found) == expected);
      CHECK(found.size() == expected.size());
      if (k == 2) continue;

      const kith::run_options run;
      kith::detail::pulse progress(run);
      kith::detail::face_percolation faces;
      const std::size_t count = all_cliques(graph, k - 1).size();
      CHECK(faces.count_faces(graph, k, 1e9, progress) == static_cast<double>(count));
      CHECK(distinct(faces.percolate(graph, k, count, progress)) == expected);
      kith::cover maximal;
      CHECK(kith::detail::maximal_clique_search().list(graph, {k, 1e9, 1e9}, progress, maximal));
      CHECK(distinct(kith::detail::join_cliques(maximal, graph.vertex_count(), k, progress)) ==
            expected);
    }
  }
  CHECK(overlapping > 40);
}

TEST_CASE("clique percolation takes large cliques and dense cores, and refuses both at once") {
  vertices everyone;
  kith::detail::number_in_order(everyone, 100);
  CHECK(kith::clique_percolation(cliques({everyone}), {.clique_size = 30, .max_cliques = 1000}) ==
        kith::cover{everyone});
  CHECK(kith::clique_percolation(cocktail_party(50), {3}) == kith::cover{everyone});
  CHECK_FAILS(kith::clique_percolation(cocktail_party(50), {.clique_size = 9, .max_cliques = 1000}),
              kith::limit_error, "limit of 1000; max_cliques raises it");
  CHECK_FAILS(kith::clique_percolation(cocktail_party(50), {.run = {.max_gigabytes = 1e-4}}),
              kith::limit_error, "max_gigabytes");
  CHECK(kith::clique_percolation(graph_of({})).empty());
  CHECK_FAILS(kith::clique_percolation(star(3), {1}), kith::argument_error, "clique_size");
}

TEST_CASE("clique percolation leaves out light edges") {
  double next = 0;
  const auto graph = reweighted(cliques({{0, 1, 2, 3}}), [&](double) { return ++next; });
  CHECK(kith::clique_percolation(graph, {.clique_size = 3, .min_weight = 4}) ==
        kith::cover{{1, 2, 3}});
}
