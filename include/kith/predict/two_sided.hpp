// Graphs whose every edge joins two kinds of vertex, such as people and films.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include <kith/graph/components.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith {
namespace detail {

/// Within the vertex's component.
enum class graph_side : std::uint8_t { unknown, smaller, larger };

/// The side of each vertex under the edges of all these graphs, which have the same vertices.
/// Empty if there are no two sides.
std::vector<graph_side> sides_of(std::span<const rows_view> graphs);

}  // namespace detail

/// Whether the vertices fall into two sides with no edge inside either. Common neighbours then join
/// only pairs within a side, and link_metric::l3 only pairs across. True of every forest. O(edges).
template <indexed_graph G>
bool is_two_sided(const G& graph) {
  const csr_graph& rows = detail::as_csr(graph);
  return detail::sides_of(std::array{detail::rows_view(rows)}).size() == rows.vertex_count();
}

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
