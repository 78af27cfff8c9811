// The definitions for <kith/proximity/lexrank.hpp>.
#pragma once

#include <algorithm>
#include <span>
#include <utility>

#include <kith/proximity/lexrank.hpp>

namespace kith::detail {

KITH_INLINE std::vector<std::size_t> lexicographic_places(const Eigen::MatrixXd& rows) {
  using range = std::pair<std::size_t, std::size_t>;
  std::vector<std::pair<double, Eigen::Index>> order(rows.rows());
  for (Eigen::Index row = 0; row < rows.rows(); ++row) order[row].second = row;
  std::vector<std::size_t> places(order.size());
  std::vector<range> ties = {{0, order.size()}};

  for (Eigen::Index column = 0; column < rows.cols(); ++column) {
    for (const auto& [first, last] : std::exchange(ties, {})) {
      const auto tied = std::span(order).subspan(first, last - first);
      for (auto& [value, row] : tied) value = rows(row, column);
      std::sort(tied.begin(), tied.end(),
                [](const auto& a, const auto& b) { return a.first > b.first; });
      for (std::size_t start = first, end = first; start < last; start = end) {
        for (; end < last && nearly_equal(order[end].first, order[start].first); ++end) {
          places[order[end].second] = start;
        }
        if (end - start > 1) ties.emplace_back(start, end);
      }
    }
  }
  return places;
}

}  // namespace kith::detail
