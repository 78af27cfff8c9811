// Edges in any order, with repeats and loops, into a csr_graph.
//
// Each edge is first filed under its lower end alone. That halves the sorting, folds reverse arcs
// and repeats in one go, and mirroring the folded rows leaves every row sorted.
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

#include <kith/core/detail/text.hpp>
#include <kith/core/error.hpp>
#include <kith/graph/csr_graph.hpp>

namespace kith {

/// The weight of an edge that is given more than once, in either direction.
enum class repeat_rule { largest, sum };

struct build_options {
  repeat_rule repeats = repeat_rule::largest;
};

/// What building left out.
struct build_report {
  std::size_t folded = 0;  ///< Repeats and reverse arcs.
  std::size_t loops = 0;
};

struct built_graph {
  csr_graph graph{};
  build_report report{};
};

namespace detail {

/// Sorts targets[first, last) and writes each once from `kept` on. Returns the new `kept`.
std::uint64_t fold_row(csr_arrays& rows, std::uint64_t first, std::uint64_t last,
                       std::uint64_t kept);

/// Turns row sizes, stored one place to the right, into the start of each row at that same place.
/// Filling row v through offsets[v + 1]++ then leaves the finished offsets.
inline void sizes_to_cursors(std::vector<std::uint64_t>& offsets) {
  std::exclusive_scan(offsets.begin(), offsets.end(), offsets.begin(), std::uint64_t{0});
}

}  // namespace detail

class graph_builder {
 public:
  /// The graph has at least this many vertices, and as many more as its edges name.
  explicit graph_builder(std::size_t vertex_count = 0) { include_vertices(vertex_count); }

  /// The graph has at least this many.
  void include_vertices(std::size_t count);

  void add_edge(vertex u, vertex v) {
    include_vertices(std::size_t{std::max(u, v)} + 1);
    if (u == v) {
      ++loops_;
    } else {
      edges_.emplace_back(u, v);
    }
  }

  /// Once any edge has a weight, those without weigh 1.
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

  /// Gives every vertex v so far the number new_number[v]. Precondition: that is a permutation.
  void renumber(std::span<const vertex> new_number);

  /// Empties the builder. O(edges log degree), in 12 bytes for each edge that was added.
  [[nodiscard]] built_graph build(const build_options& options = {});

 private:
  [[nodiscard]] detail::csr_arrays rows_by_lower_end() const;

  // Deques grow without holding two copies at once.
  std::deque<std::pair<vertex, vertex>> edges_;
  std::deque<double> weights_;
  std::size_t vertex_count_ = 0;
  std::size_t loops_ = 0;
};

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/graph/detail/builder.ipp>
#endif
