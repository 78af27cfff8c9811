/// @file
/// Measures how good the communities of a whole graph are, when the truth is not known.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>

#include <kith/graph/cover.hpp>
#include <kith/measure/detail/code_length.hpp>

namespace kith {

/// The answer of quality_of(). Modularity, conductance and code length use the weights of the
/// edges. The other two measures count edges.
struct cover_quality {
  /// Newman's modularity, where higher is better. A vertex that is in several communities is shared
  /// equally among them. It is 0 for a graph without edges.
  double modularity = 0;
  /// The mean conductance of the communities, where lower is better. It is 1 if there are no
  /// communities.
  double conductance = 1;
  /// The mean density of the communities, weighted by the edges inside each: 0 for trees, and 1 for
  /// cliques.
  double partition_density = 0;

  /// The share of the pairs of vertices that are either adjacent and in one community, or not
  /// adjacent and in different communities. It is empty if communities overlap.
  std::optional<double> performance{};
  /// The map equation, which Infomap minimises, in bits per step. It is empty if communities
  /// overlap.
  std::optional<double> code_length{};
};

namespace detail {

/// Where these edges lie between a tree and a clique on their vertices, from 0 to 1.
inline double link_density(double edges, double vertices) {
  if (vertices <= 2) return 0;
  return std::max(0.0, 2 * (edges - vertices + 1) / ((vertices - 2) * (vertices - 1)));
}

/// Empty if the sets overlap. A vertex in none is alone. Precondition: no set repeats a member.
std::optional<partition> as_partition(const cover& sets, std::size_t vertex_count);

cover_quality quality_of(const csr_graph& graph, const cover& communities);

}  // namespace detail

/// Returns the quality of the communities. A vertex that is in none of them counts as a community
/// of its own, except in the mean conductance. The order of the members does not matter, and empty
/// sets are ignored.
///
/// @throws unknown_vertex if a member is not in the graph.
/// @throws graph_error if the graph is not simple and undirected, or is too large.
/// @complexity About linear in the size of the graph, plus the sum of the degrees of each
/// community's members.
template <indexed_graph G>
cover_quality quality_of(const G& graph, const cover& communities) {
  return detail::quality_of(detail::as_csr(graph), detail::tidied(communities));
}

/// Returns the quality of `cover_of(parts)`.
///
/// @throws argument_error if a label is not below the number of parts. It also throws what the
/// overload for a cover throws.
/// @complexity About linear in the size of the graph.
template <indexed_graph G>
cover_quality quality_of(const G& graph, const partition& parts) {
  return kith::quality_of(graph, cover_of(parts));
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/measure/detail/cover_quality.ipp>
#endif
