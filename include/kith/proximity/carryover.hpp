/// @file
/// The carryover opinion, which measures how close each vertex is to one source.
///
/// The source holds an opinion of 1, and all other vertices start at 0. In each round, every vertex
/// takes the mean opinion of its neighbours. All opinions are then rescaled so that the lowest is
/// 0, and the source is set back to 1. Without the rescaling, every vertex would end at 1. The
/// method is from Danisch, Guillaume and Le Grand, "Unfolding ego-centered community structures
/// with a similarity approach".
///
/// Every round reads every edge of the source's component, so the component is first copied into
/// compact arrays. Many sources run sixteen at a time, so that each edge that is read serves them
/// all.
#pragma once

#include <concepts>
#include <cstddef>
#include <span>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/parallel.hpp>
#include <kith/graph/seeds.hpp>
#include <kith/proximity/carryover_kernel.hpp>
#include <kith/proximity/detail/carryover/carryover_sources.hpp>

namespace kith {

/// The carryover opinion of one source.
template <vertex_like V>
struct carryover_result {
  /// The scores, which are at most 1. A vertex that scores 0 is not listed. That includes all
  /// vertices outside the source's component.
  ranking<V> scores{};
  /// The number of rounds that led to these scores.
  std::size_t rounds = 0;
  /// Whether the run stopped at `max_rounds` before the scores had settled.
  bool hit_round_limit = false;
};

/// Calls `visit(i, result)` with the carryover opinion of each source, where `i` counts the sources
/// in ascending order of vertices.
///
/// The calls come from several threads, in no fixed order. If some of them throw, the exception of
/// the lowest `i` is rethrown. Progress counts the sources. Four or more sources in one component
/// are run in single precision, unless the tolerance is below 1e-5, so their last digits can differ
/// from those of carryover(). It uses the weights of edges.
/// @throws argument_error if there are no sources, if they have weights, or if an option is out of
///   range.
/// @throws unknown_vertex if a source is not in the graph.
/// @throws graph_error if it finds a fault in the edges that it reads.
/// @throws cancelled if the progress callback returns false.
/// @complexity O(rounds x the edges of the component) for each source, plus the sorting of its
///   scores. Each component is copied once.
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

/// Returns the carryover opinion of one source. It uses the weights of edges. To combine the
/// opinions of several seeds, call rank_by_proximity() with proximity::carryover.
/// @throws argument_error if an option is out of range.
/// @throws unknown_vertex if the source is not in the graph.
/// @throws graph_error if it finds a fault in the edges that it reads.
/// @complexity O(rounds x the edges of the source's component), plus the sorting of the scores.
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
