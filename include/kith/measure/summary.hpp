/// @file
/// Describes a whole graph by a few numbers.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <kith/graph/components.hpp>

namespace kith {

/// The answer of summary_of(). Every field is 0 for a graph without vertices.
struct graph_summary {
  /// The number of vertices.
  std::size_t vertices = 0;
  /// The number of undirected edges.
  std::size_t edges = 0;
  /// The number of vertices that have no edge.
  std::size_t isolated = 0;
  /// The lowest degree.
  std::size_t min_degree = 0;
  /// The median degree. For an even number of vertices, it is the mean of the two middle degrees.
  double median_degree = 0;
  /// Twice the number of edges, divided by the number of vertices.
  double mean_degree = 0;
  /// The highest degree.
  std::size_t max_degree = 0;
  /// The number of connected components. An isolated vertex is one of them.
  std::size_t components = 0;
  /// The number of vertices in the largest connected component.
  std::size_t largest_component = 0;

  /// Returns whether all the fields are equal.
  friend bool operator==(const graph_summary&, const graph_summary&) = default;
};

/// Returns the counts of the graph's vertices, edges and components, and a summary of its degrees.
/// The weights of the edges are ignored.
///
/// @throws graph_error if the graph is not simple and undirected, or is too large.
/// @complexity O(vertices * log(vertices) + edges).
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
