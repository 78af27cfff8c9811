/// @file
/// Lets kith read a vector of vectors of integers as a graph.
#pragma once

#include <concepts>
#include <cstddef>
#include <span>
#include <vector>

#include <kith/graph/concepts.hpp>

namespace kith {

/// Makes a vector of vectors of integers a kith::indexed_graph without weights. Row `v` lists the
/// neighbours of `v` in any order, and both ends of an edge must list it.
template <std::integral V>
struct graph_traits<std::vector<std::vector<V>>> {
  using rows = std::vector<std::vector<V>>;  ///< The type of the graph.
  using vertex_type = V;                     ///< A vertex is the position of its row.
  static constexpr bool indexed = true;      ///< The vertices are the numbers from 0 to n - 1.

  /// Returns the number of rows.
  static std::size_t vertex_count(const rows& g) { return g.size(); }

  /// Returns the length of row `v`, which must exist.
  static std::size_t degree(const rows& g, V v) { return g[v].size(); }

  /// Returns row `v`, which must exist.
  static std::span<const V> neighbors(const rows& g, V v) { return g[v]; }
};

}  // namespace kith
