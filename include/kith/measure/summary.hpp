// A whole graph in a few numbers.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <kith/graph/components.hpp>

namespace kith {

/// Everything is 0 for an empty graph.
struct graph_summary {
  std::size_t vertices = 0;
  std::size_t edges = 0;
  std::size_t isolated = 0;
  std::size_t min_degree = 0;
  double median_degree = 0;
  double mean_degree = 0;
  std::size_t max_degree = 0;
  std::size_t components = 0;
  std::size_t largest_component = 0;

  friend bool operator==(const graph_summary&, const graph_summary&) = default;
};

/// O(vertices log vertices + edges).
template <indexed_graph G>
graph_summary summary_of(const G& graph) {
  const std::size_t n = kith::vertex_count(graph);
  if (n == 0) return {};
  std::vector<std::size_t> degrees(n);
  std::size_t arcs = 0;
  for (const auto v : detail::all_vertices(graph)) arcs += degrees[v] = kith::degree(graph, v);
  std::sort(degrees.begin(), degrees.end());
  const partition parts = connected_components(graph);
  std::vector<std::size_t> components(parts.count);
  for (const std::uint32_t label : parts.labels) ++components[label];

  return {.vertices = n,
          .edges = arcs / 2,
          .isolated = static_cast<std::size_t>(std::ranges::count(degrees, 0U)),
          .min_degree = degrees.front(),
          .median_degree = static_cast<double>(degrees[(n - 1) / 2] + degrees[n / 2]) / 2,
          .mean_degree = static_cast<double>(arcs) / static_cast<double>(n),
          .max_degree = degrees.back(),
          .components = components.size(),
          .largest_component = std::ranges::max(components)};
}

}  // namespace kith
