/// @file
/// Builds a kith::csr_graph from edges that come in any order, and may include repeats and loops.
///
/// Each edge is first stored only in the row of its lower end. That halves the sorting, and it puts
/// a repeated edge next to its first copy, whichever direction each one was given in. After the
/// repeats are merged, the rows are mirrored in order, which leaves every row sorted.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <numeric>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <kith/core/error.hpp>
#include <kith/core/text.hpp>
#include <kith/graph/csr_graph.hpp>

namespace kith {

/// How to weigh an edge that is given more than once, in either direction.
enum class repeat_rule {
  largest,  ///< The edge gets the largest of its weights.
  sum,      ///< The edge gets the sum of its weights. Without weights, that counts its copies.
};

/// The options of graph_builder::build() and simple_graph_of().
struct build_options {
  repeat_rule repeats = repeat_rule::largest;  ///< How to weigh an edge that is repeated.
  /// Keep each edge as an arc from its first vertex to its second. Only an arc in the same
  /// direction is then a repeat.
  bool directed = false;
};

/// The edges that graph_builder::build() did not keep.
struct build_report {
  std::size_t folded = 0;  ///< The number of repeats, in either direction, that were merged.
  std::size_t loops = 0;   ///< The number of edges from a vertex to itself, which were dropped.
};

/// The result of graph_builder::build().
struct built_graph {
  csr_graph graph{};      ///< The graph.
  build_report report{};  ///< The edges that were merged or dropped.
};

namespace detail {

/// Sorts the targets from `first` up to `last`, and writes each distinct one back, starting at
/// position `kept`. Returns the position after the last one written.
std::uint64_t fold_row(csr_arrays& rows, std::uint64_t first, std::uint64_t last,
                       std::uint64_t kept);

/// On entry, offsets[v + 1] is the size of row v. On return, it is the start of row v. Filling each
/// row through offsets[v + 1]++ then leaves the finished offsets, without a second array.
inline void sizes_to_cursors(std::vector<std::uint64_t>& offsets) {
  std::exclusive_scan(offsets.begin(), offsets.end(), offsets.begin(), std::uint64_t{0});
}

}  // namespace detail

/// Collects edges, and then makes a csr_graph of them.
///
/// @code
/// kith::graph_builder builder;
/// builder.add_edge(0, 1);
/// builder.add_edge(1, 2, 0.5);
/// const kith::csr_graph graph = builder.build().graph;
/// @endcode
///
/// The graph has every vertex from 0 to the highest one that an edge names, so the numbers should
/// not have large gaps. vertex_names can number vertices that have names or scattered numbers.
class graph_builder {
 public:
  /// Starts a graph that has at least `vertex_count` vertices, even if no edge names them.
  ///
  /// @throws graph_error if that is more than 2^32 - 2.
  explicit graph_builder(std::size_t vertex_count = 0) { include_vertices(vertex_count); }

  /// Makes sure that the graph has at least `count` vertices, even if no edge names them.
  ///
  /// @throws graph_error if that is more than 2^32 - 2.
  void include_vertices(std::size_t count);

  /// Adds an edge. If `u` equals `v`, the vertex is added but the loop is only counted.
  ///
  /// @throws graph_error if a vertex is 2^32 - 2 or higher.
  void add_edge(vertex u, vertex v) {
    include_vertices(std::size_t{std::max(u, v)} + 1);
    if (u == v) {
      ++loops_;
    } else {
      edges_.emplace_back(u, v);
    }
  }

  /// Adds an edge with a weight. The graph then has weights, and each edge that is added
  /// without one has the weight 1.
  ///
  /// @throws graph_error if the weight is not from 1e-100 to 1e100, or a vertex is 2^32 - 2 or
  /// higher.
  /// @complexity Amortised constant.
  void add_edge(vertex u, vertex v, double weight) {
    if (!detail::is_usable_weight(weight)) {
      throw graph_error("the weight of edge " + std::to_string(u) + "-" + std::to_string(v) +
                        " must be " + detail::usable_weights + ", not " + to_text(weight));
    }
    add_edge(u, v);
    if (u == v) return;
    weights_.resize(edges_.size(), 1);
    weights_.back() = weight;
  }

  /// Gives each vertex `v` of the edges added so far the number `new_number[v]`.
  ///
  /// @pre `new_number` is a permutation of the vertices so far.
  /// @complexity Linear in the number of edges added.
  void renumber(std::span<const vertex> new_number);

  /// Returns the graph, in which repeated edges are merged, and leaves the builder empty. The
  /// result does not depend on the order in which the edges were added.
  ///
  /// @complexity O(n + e log d), for e added edges of which at most d are at one vertex. Without
  /// weights, it needs about 12 bytes per added edge.
  [[nodiscard]] built_graph build(const build_options& options = {});

 private:
  enum class row_end { lower, first, second };

  /// Lists each edge in the row of one of its ends.
  [[nodiscard]] detail::csr_arrays rows_by(row_end end) const;

  // Unlike a vector, a deque never holds two copies of its items while it grows.
  std::deque<std::pair<vertex, vertex>> edges_;
  std::deque<double> weights_;
  std::size_t vertex_count_ = 0;
  std::size_t loops_ = 0;
};

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/graph/detail/builder.ipp>
#endif
