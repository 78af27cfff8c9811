// The definitions for <kith/predict/two_sided.hpp>.
#pragma once

#include <algorithm>
#include <cstddef>

#include <kith/core/detail/linkage.hpp>
#include <kith/predict/two_sided.hpp>

namespace kith::detail {

inline graph_side opposite(graph_side side) {
  return side == graph_side::smaller ? graph_side::larger : graph_side::smaller;
}

/// Grows `component` from its first vertex, which has a side. Returns false if it meets an edge
/// within one side.
inline bool spread_sides(std::span<const rows_view> graphs, std::vector<vertex>& component,
                         std::vector<graph_side>& sides) {
  for (std::size_t next = 0; next < component.size(); ++next) {
    const vertex v = component[next];
    for (const rows_view& graph : graphs) {
      for (const vertex u : graph.row(v)) {
        if (sides[u] == sides[v]) return false;
        if (sides[u] == graph_side::unknown) component.push_back(u);
        sides[u] = opposite(sides[v]);
      }
    }
  }
  return true;
}

KITH_INLINE std::vector<graph_side> sides_of(std::span<const rows_view> graphs) {
  std::vector<graph_side> sides(graphs.front().size(), graph_side::unknown);
  std::vector<vertex> component;
  for (vertex first = 0; first < sides.size(); ++first) {
    if (sides[first] != graph_side::unknown) continue;
    sides[first] = graph_side::smaller;
    component.assign(1, first);
    if (!spread_sides(graphs, component, sides)) return {};
    const auto with_first =
        std::ranges::count(component, graph_side::smaller, [&](vertex v) { return sides[v]; });
    if (2 * with_first <= std::ssize(component)) continue;
    for (const vertex v : component) sides[v] = opposite(sides[v]);
  }
  return sides;
}

}  // namespace kith::detail
