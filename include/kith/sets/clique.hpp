/// @file
/// The largest clique that contains some seeds.
///
/// Only the common neighbours of the seeds can be in it. Each of those is tried as the clique's
/// member of lowest degree. That leaves so few candidates that their edges fit in rows of bits,
/// where one instruction intersects 64 of them.
///
/// The candidates are searched by branch and bound, as Tomita and Seki do. A greedy colouring gives
/// the upper bound, because a clique has at most one vertex of each colour.
#pragma once

#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/graph/detail/rows.hpp>
#include <kith/graph/detail/subgraph.hpp>

namespace kith {
namespace detail {

/// Returns the members in ascending order.
std::vector<vertex> search_clique(const rows_view& graph);

}  // namespace detail

/// Returns the seeds, followed by the largest clique among the vertices that are adjacent to all of
/// the seeds. The seeds need not be adjacent to each other. The weights of the edges are ignored.
///
/// The problem is NP-hard, so the search stops after 200,000 branches, and returns the largest
/// clique that it has found by then.
///
/// @throws argument_error if there are no seeds.
/// @throws unknown_vertex if a seed is not in the graph.
/// @complexity Linear in the degrees of the seeds and of their common neighbours, plus the search.
template <local_graph G>
std::vector<vertex_t<G>> largest_clique(const G& graph, const seeds_of<G>& seeds,
                                        workspace& space = thread_workspace()) {
  detail::require_seeds(graph, seeds);
  const auto around = detail::copy_common_neighbors(graph, seeds, space);
  std::vector<vertex_t<G>> members = seeds.vertices();
  for (const vertex v : detail::search_clique(around.graph)) members.push_back(around.vertices[v]);
  return members;
}

KITH_PREBUILT(largest_clique<csr_graph>);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/sets/detail/clique.ipp>
#endif
