/// @file
/// Recognises two-sided (bipartite) graphs, in which every edge joins two different kinds of
/// vertex, such as a person and a film.
///
/// This matters for link prediction. In such a graph, common neighbours join only pairs within one
/// side, which can never be linked, while link_metric::l3 joins only pairs across the sides. The
/// test is a breadth-first search that puts each neighbour on the opposite side.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include <kith/graph/components.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith {
namespace detail {

/// The two sides are told apart by their sizes within each connected component.
enum class graph_side : std::uint8_t { unknown, smaller, larger };

/// Returns the side of each vertex under the edges of all these graphs, which have the same
/// vertices. The result is empty if there are no two sides.
std::vector<graph_side> sides_of(std::span<const rows_view> graphs);

}  // namespace detail

/// Returns true if the vertices can be divided into two sides so that no edge lies within a side.
/// This is true of every graph without cycles.
///
/// @throws graph_error if a graph of your own type is faulty.
/// @complexity O(vertices + edges).
template <indexed_graph G>
bool is_two_sided(const G& graph) {
  const csr_graph& rows = detail::as_csr(graph);
  return detail::sides_of(std::array{detail::rows_view(rows)}).size() == rows.vertex_count();
}

/// Returns true if the graph is two-sided and also has a cycle. A graph without cycles always has
/// two sides, so they are no evidence of two kinds of vertex. Use this test to choose a link metric
/// automatically.
///
/// @throws graph_error if a graph of your own type is faulty.
/// @complexity O(vertices + edges).
template <indexed_graph G>
bool is_clearly_two_sided(const G& graph) {
  const csr_graph& rows = detail::as_csr(graph);
  // A forest has one edge fewer than vertices in each component. Any more edges close a cycle.
  return is_two_sided(rows) &&
         rows.edge_count() + kith::connected_components(rows).count > rows.vertex_count();
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/predict/detail/two_sided.ipp>
#endif
