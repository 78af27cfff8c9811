// Quick checks for the two faults that no single edge shows: an edge that is listed twice, and one
// that is listed from one end only.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <kith/graph/csr_graph.hpp>
#include <kith/graph/detail/faults.hpp>

namespace kith::detail {

/// Returns a row that does not ascend, or has an edge that the other end does not list with the
/// same weight. It takes linear time, because going through sound rows in order meets the reverse
/// arcs in the order of each row too.
inline std::optional<vertex> first_unsound_row(const csr_spans& rows, double tolerance) {
  std::vector<std::uint64_t> next(rows.offsets.begin(), rows.offsets.end());
  for (vertex v = 0; v + 1 < rows.offsets.size(); ++v) {
    vertex previous = v;
    for (auto arc = next[v]; arc < rows.offsets[v + 1]; ++arc) {
      const vertex u = rows.targets[arc];
      const std::uint64_t back = next[u]++;
      if (u <= std::exchange(previous, u) || back >= rows.offsets[u + 1]) return v;
      // If u lists a lower vertex here, that one has not listed u.
      if (rows.targets[back] != v) return rows.targets[back] < v ? u : v;
      if (!rows.weights.empty() && !are_close(rows.weights[arc], rows.weights[back], tolerance))
        return v;
    }
  }
  return std::nullopt;
}

inline std::optional<vertex> first_unsound_row(const csr_arrays& rows) {
  return first_unsound_row({rows.offsets, rows.targets, rows.weights}, weight_tolerance);
}

/// Tells whether a row holds a number twice. Nothing is cleared between rows.
class repeat_finder {
 public:
  /// The row's numbers are below `limit`.
  void start_row(std::size_t limit) {
    if (last_rows_.size() < limit) last_rows_.resize(limit);
    if (++row_ != 0) return;
    std::ranges::fill(last_rows_, 0);
    row_ = 1;
  }

  bool is_repeat(std::size_t number) { return std::exchange(last_rows_[number], row_) == row_; }

 private:
  std::vector<std::uint32_t> last_rows_;
  std::uint32_t row_ = 0;
};

/// Checks a series of products A x for a sign that the matrix A is not symmetric. If it is
/// symmetric, then x . A y = y . A x for any two vectors of the series. Testing that adds no work
/// per edge. The idea is that of Freivalds's test of a matrix product.
class product_symmetry {
 public:
  void restart() {
    last_from_.clear();
    last_to_.clear();
  }

  /// Returns whether the product `to` = A `from` agrees with the previous product. Preconditions:
  /// neither vector has a negative entry, `from` is zero except at `senders`, and `to` is at least
  /// as long as the previous product.
  bool agrees(std::span<const vertex> senders, std::span<const double> from,
              std::span<const double> to, double tolerance) {
    double one_way = 0;
    for (const auto& [s, value] : last_from_) one_way += value * to[s];
    double other_way = 0;
    last_from_.clear();
    for (const vertex s : senders) {
      if (s < last_to_.size()) other_way += from[s] * last_to_[s];
      last_from_.emplace_back(s, from[s]);
    }
    last_to_.assign(to.begin(), to.end());
    return are_close(one_way, other_way, tolerance) || !std::isfinite(one_way + other_way);
  }

 private:
  std::vector<std::pair<vertex, double>> last_from_;
  std::vector<double> last_to_;
};

}  // namespace kith::detail
