// Checks all of a graph that kith did not build. A method checks only the part that it reads.
#pragma once

#include <cstddef>
#include <vector>

#include <kith/graph/detail/faults.hpp>
#include <kith/graph/seeds.hpp>
#include <kith/graph/weights.hpp>

namespace kith {

/// Throws graph_error, naming a vertex at fault, unless the graph is undirected and simple with
/// positive weights. Holds a sorted copy of the edges while it runs.
template <indexed_graph G>
void validate(const G& graph) {
  std::vector<detail::edge_row<vertex_t<G>>> rows;
  rows.reserve(kith::vertex_count(graph));
  for (const auto v : detail::all_vertices(graph)) rows.push_back(detail::checked_row(graph, v));
  for (const auto v : detail::all_vertices(graph)) {
    for (const auto& edge : rows[v]) detail::require_reverse<G>(v, edge, rows[edge.first], 0);
  }
}

/// The same check for the edges at some vertices, for a graph that cannot be listed.
template <local_graph G>
void validate(const G& graph, const seeds_of<G>& vertices) {
  detail::require_sound_edges(graph, detail::require_seeds(graph, vertices), 0);
}

}  // namespace kith
