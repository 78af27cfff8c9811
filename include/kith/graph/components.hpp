/// @file
/// The connected components of a graph.
///
/// They are found with a union-find structure: each vertex starts in a set of its own, and each
/// edge merges the sets of its two ends. Unlike a search, this reads the rows once and in the order
/// in which they lie in memory.
#pragma once

#include <concepts>
#include <cstdint>
#include <span>
#include <vector>

#include <kith/core/detail/disjoint_sets.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith {
namespace detail {

inline partition partition_of(disjoint_sets& sets, vertex size) {
  partition parts{std::vector<std::uint32_t>(size)};
  for (vertex v = 0; v < size; ++v) {
    const vertex lowest = sets.find(v);
    parts.labels[v] =
        lowest == v ? static_cast<std::uint32_t>(parts.count++) : parts.labels[lowest];
  }
  return parts;
}

/// Returns the components that are formed by the edges for which keep(u, v) is true.
template <std::predicate<vertex, vertex> Keep>
partition components_by(const rows_view& graph, disjoint_sets& sets, const Keep& keep) {
  sets.reset(graph.size());
  for (vertex v = 0; v < graph.size(); ++v) {
    for (const vertex u : graph.row(v)) {
      if (u < v && keep(u, v)) sets.unite(u, v);
    }
  }
  return partition_of(sets, graph.size());
}

inline partition connected_components(const rows_view& graph, workspace& space) {
  return with_scratch<disjoint_sets>(graph, space, [&](disjoint_sets& sets) {
    return components_by(graph, sets, [](vertex /*u*/, vertex /*v*/) { return true; });
  });
}

/// Splits each community whose members are not connected within it.
inline partition connected_parts(const rows_view& graph, std::span<const std::uint32_t> labels,
                                 workspace& space) {
  return with_scratch<disjoint_sets>(graph, space, [&](disjoint_sets& sets) {
    return components_by(graph, sets, [&](vertex u, vertex v) { return labels[u] == labels[v]; });
  });
}

}  // namespace detail

/// Returns the connected components, numbered from 0 in the order of their lowest vertices. A
/// vertex without edges is a component of its own.
///
/// @throws graph_error if the graph is not sound, or is too large for a csr_graph.
/// @complexity Close to O(n + m) in practice, and O(n + m log n) at worst. A graph that is not a
/// csr_graph is copied first.
template <indexed_graph G>
partition connected_components(const G& graph, workspace& space = thread_workspace()) {
  return detail::connected_components(detail::as_csr(graph), space);
}

}  // namespace kith
