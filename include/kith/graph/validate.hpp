/// @file
/// Checks that a graph is sound: undirected and simple, with positive weights.
///
/// A local method checks only the part of a graph that it reads, so it can miss a fault. Call
/// kith::validate() once on a graph that kith did not build. A kith::csr_graph is always sound.
#pragma once

#include <vector>

#include <kith/graph/detail/faults.hpp>
#include <kith/graph/seeds.hpp>
#include <kith/graph/weights.hpp>

namespace kith {

/// Checks every edge of the graph against the rules of kith::local_graph. Both ends of an edge must
/// give it exactly the same weight, although methods allow a relative difference of 1e-5. It does
/// not check the graph's `total_volume`.
///
/// @throws graph_error if the graph is not sound. The message names a vertex and its fault.
/// @complexity O(n + m log d), where d is the highest degree. It holds a copy of all the edges.
template <indexed_graph G>
void validate(const G& graph) {
  std::vector<detail::edge_row<vertex_t<G>>> rows;
  rows.reserve(kith::vertex_count(graph));
  for (const auto v : detail::all_vertices(graph)) rows.push_back(detail::checked_row(graph, v));
  for (const auto v : detail::all_vertices(graph)) {
    for (const auto& edge : rows[v]) detail::require_reverse<G>(v, edge, rows[edge.first], 0);
  }
}

/// Makes the same check for the edges of `vertices` and the rows of their neighbours. Use it for a
/// graph that cannot list its vertices, or is too large to check completely.
///
/// @throws graph_error if it finds a fault. The message names a vertex and its fault.
/// @throws unknown_vertex if the graph can tell that it lacks one of the vertices.
/// @throws argument_error if `vertices` is empty or has unequal weights.
/// @complexity O(d log d), where d is the sum of the degrees of the vertices and their neighbours.
template <local_graph G>
void validate(const G& graph, const seeds_of<G>& vertices) {
  detail::require_sound_edges(graph, detail::require_seeds(graph, vertices), 0);
}

}  // namespace kith
