// How good the communities of a whole graph are, without knowing the truth.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>

#include <kith/graph/cover.hpp>
#include <kith/measure/detail/code_length.hpp>

namespace kith {

struct cover_quality {
  double modularity =
      0;  ///< A vertex in several communities is shared out equally. 0 without edges.
  double conductance = 1;        ///< The mean of the communities'. 1 without any.
  double partition_density = 0;  ///< From 0 for trees to 1 for cliques, by the edges inside each.

  // These are empty where communities overlap.
  std::optional<double>
      performance{};  ///< The share of pairs that are joined inside or apart between.
  std::optional<double> code_length{};  ///< Infomap's objective, in bits a step.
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

/// Modularity, conductance and code length use weights; the others count edges. A vertex in no
/// community counts as alone. O(the members' degrees). Throws unknown_vertex.
template <indexed_graph G>
cover_quality quality_of(const G& graph, const cover& communities) {
  return detail::quality_of(detail::as_csr(graph), detail::tidied(communities));
}

template <indexed_graph G>
cover_quality quality_of(const G& graph, const partition& parts) {
  return kith::quality_of(graph, cover_of(parts));
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/measure/detail/cover_quality.ipp>
#endif
