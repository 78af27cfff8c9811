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

#include <kith/core/detail/memory.hpp>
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
inline std::uint64_t fold_row(csr_arrays& rows, std::uint64_t first, std::uint64_t last,
                              std::uint64_t kept) {
  const auto row = std::span(rows.targets).subspan(first, last - first);
  std::sort(row.begin(), row.end());
  for (const vertex v : row.first(std::unique(row.begin(), row.end()) - row.begin())) {
    rows.targets[kept++] = v;
  }
  return kept;
}

inline std::uint64_t fold_weighted_row(csr_arrays& rows, std::uint64_t first, std::uint64_t last,
                                       std::uint64_t kept, repeat_rule rule) {
  std::vector<std::pair<vertex, double>> row;
  row.reserve(last - first);
  for (auto i = first; i < last; ++i) row.emplace_back(rows.targets[i], rows.weights[i]);
  // Sorting by weight too makes a sum independent of the order of the input.
  std::sort(row.begin(), row.end());
  const std::uint64_t start = kept;
  for (const auto& [v, weight] : row) {
    if (kept > start && rows.targets[kept - 1] == v) {
      rows.weights[kept - 1] = weight + (rule == repeat_rule::sum ? rows.weights[kept - 1] : 0);
    } else {
      rows.targets[kept] = v;
      rows.weights[kept++] = weight;
    }
  }
  return kept;
}

inline void fold_repeats(csr_arrays& rows, repeat_rule rule) {
  std::uint64_t first = 0;
  std::uint64_t kept = 0;
  for (std::uint64_t& last : std::span(rows.offsets).subspan(1)) {
    kept = rows.weights.empty() ? fold_row(rows, first, last, kept)
                                : fold_weighted_row(rows, first, last, kept, rule);
    first = std::exchange(last, kept);
  }
  rows.targets.resize(kept);
}

/// Turns row sizes, stored one place to the right, into the start of each row at that same place.
/// Filling row v through offsets[v + 1]++ then leaves the finished offsets.
inline void sizes_to_cursors(std::vector<std::uint64_t>& offsets) {
  std::exclusive_scan(offsets.begin(), offsets.end(), offsets.begin(), std::uint64_t{0});
}

/// Symmetric rows from rows that hold each edge at its lower end.
inline csr_arrays mirror(const csr_arrays& upper) {
  const bool weighted = !upper.weights.empty();
  const std::size_t arcs = 2 * upper.targets.size();
  csr_arrays full{large_vector<std::uint64_t>(upper.offsets.size()), large_vector<vertex>(arcs),
                  large_vector<double>(weighted ? arcs : 0)};
  std::adjacent_difference(upper.offsets.begin(), upper.offsets.end(), full.offsets.begin());
  for (const vertex v : upper.targets) ++full.offsets[v + 1];
  sizes_to_cursors(full.offsets);

  for (vertex u = 0; u + 1 < upper.offsets.size(); ++u) {
    for (auto i = upper.offsets[u]; i < upper.offsets[u + 1]; ++i) {
      const vertex v = upper.targets[i];
      const auto forward = full.offsets[u + 1]++;
      const auto backward = full.offsets[v + 1]++;
      full.targets[forward] = v;
      full.targets[backward] = u;
      if (weighted) full.weights[forward] = full.weights[backward] = upper.weights[i];
    }
  }
  return full;
}

}  // namespace detail

class graph_builder {
 public:
  /// The graph has at least this many vertices, and as many more as its edges name.
  explicit graph_builder(std::size_t vertex_count = 0) { include_vertices(vertex_count); }

  /// The graph has at least this many.
  void include_vertices(std::size_t count) {
    if (count > detail::most_vertices) {
      throw graph_error("a graph holds at most " + std::to_string(detail::most_vertices) +
                        " vertices, not " + std::to_string(count));
    }
    vertex_count_ = std::max(vertex_count_, count);
  }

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
                        " must be " + detail::usable_weights + ", not " + detail::to_text(weight));
    }
    add_edge(u, v);
    if (u == v) return;
    weights_.resize(edges_.size(), 1);
    weights_.back() = weight;
  }

  /// Gives every vertex v so far the number new_number[v]. Precondition: that is a permutation.
  void renumber(std::span<const vertex> new_number) {
    for (auto& [u, v] : edges_) {
      u = new_number[u];
      v = new_number[v];
    }
  }

  /// Empties the builder. O(edges log degree), in 12 bytes for each edge that was added.
  [[nodiscard]] built_graph build(const build_options& options = {}) {
    const std::size_t given = edges_.size();
    if (!weights_.empty() || options.repeats == repeat_rule::sum) weights_.resize(given, 1);
    detail::csr_arrays upper = rows_by_lower_end();
    const std::size_t loops = std::exchange(*this, graph_builder()).loops_;
    detail::fold_repeats(upper, options.repeats);

    return {csr_graph(detail::mirror(upper)),
            {.folded = given - upper.targets.size(), .loops = loops}};
  }

 private:
  [[nodiscard]] detail::csr_arrays rows_by_lower_end() const {
    detail::csr_arrays rows{detail::large_vector<std::uint64_t>(vertex_count_ + 1),
                            detail::large_vector<vertex>(edges_.size()),
                            detail::large_vector<double>(weights_.size())};
    for (const auto& [u, v] : edges_) ++rows.offsets[std::min(u, v) + 1];
    detail::sizes_to_cursors(rows.offsets);
    auto weight = weights_.begin();
    for (const auto& [u, v] : edges_) {
      const auto place = rows.offsets[std::min(u, v) + 1]++;
      rows.targets[place] = std::max(u, v);
      if (!weights_.empty()) rows.weights[place] = *weight++;
    }
    return rows;
  }

  // Deques grow without holding two copies at once.
  std::deque<std::pair<vertex, vertex>> edges_;
  std::deque<double> weights_;
  std::size_t vertex_count_ = 0;
  std::size_t loops_ = 0;
};

}  // namespace kith
