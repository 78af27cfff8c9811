// The carryover opinion, of Danisch, Guillaume and Le Grand, "Unfolding ego-centered community
// structures with a similarity approach". Round after round, every vertex takes its neighbours'
// mean, all are rescaled so that the lowest is 0, and the source is set back to 1.
#pragma once

#include <concepts>
#include <cstddef>
#include <span>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/parallel.hpp>
#include <kith/graph/seeds.hpp>
#include <kith/proximity/carryover_kernel.hpp>
#include <kith/proximity/detail/carryover_sources.hpp>

namespace kith {

template <vertex_like V>
struct carryover_result {
  ranking<V> scores{};  ///< Within the source's component; the rest of the graph scores 0.
  std::size_t rounds = 0;
  bool hit_round_limit = false;  ///< Whether it stopped at max_rounds.
};

/// Calls visit(i, the result for the i-th source in ascending order), from several threads. Blocks
/// of sources are run in single precision. Uses weights, and copies each source's whole component.
/// Throws argument_error, unknown_vertex or cancelled.
template <local_graph G, std::invocable<std::size_t, carryover_result<vertex_t<G>>> Visit>
void carryover_from_each(const G& graph, const seeds_of<G>& sources, const Visit& visit,
                         const carryover_options& options = {}, const run_options& run = {},
                         workspace& space = thread_workspace()) {
  validate(options);
  detail::for_each_opinion_in(
      graph, detail::require_seeds(graph, sources), options, run, space,
      [&](std::size_t i, std::span<const vertex_t<G>> vertices, const detail::opinion& found) {
        visit(i, carryover_result<vertex_t<G>>{detail::ranking_of(vertices, found.scores),
                                               found.rounds, !found.converged});
      });
}

/// O(rounds x the edges of the source's component). For several seeds at once, see
/// rank_by_proximity. Throws argument_error or unknown_vertex.
template <local_graph G>
carryover_result<vertex_t<G>> carryover(const G& graph, const vertex_of<G>& source,
                                        const carryover_options& options = {},
                                        workspace& space = thread_workspace()) {
  carryover_result<vertex_t<G>> result;
  const auto keep = [&](std::size_t, carryover_result<vertex_t<G>> found) {
    result = std::move(found);
  };
  carryover_from_each(graph, {static_cast<const vertex_t<G>&>(source)}, keep, options, {}, space);
  return result;
}

KITH_PREBUILT(carryover<csr_graph>);

}  // namespace kith
