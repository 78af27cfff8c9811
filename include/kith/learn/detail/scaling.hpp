// Puts all features on one scale. Each value becomes its rank among the values of the training
// data, from 0 to 1. Unlike a z-score, a rank is not distorted by a few huge values.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <kith/learn/dataset.hpp>

namespace kith::detail {

class rank_scaling {
 public:
  /// Precondition: the data is valid, and has a row.
  explicit rank_scaling(const dataset& data) : knots_(data.features.size()) {
    std::vector<std::pair<double, double>> column;
    for (std::size_t j = 0; j < knots_.size(); ++j) {
      column.clear();
      double total = 0;
      for (const labeled_row& row : data.rows)
        total += column.emplace_back(row.features[j], static_cast<double>(row.copies)).second;
      std::sort(column.begin(), column.end());
      double below = 0;
      for (auto each = column.begin(); each != column.end();) {
        const double value = each->first;
        double tied = 0;
        // Rounding noise must not set equal values apart.
        for (; each != column.end() && is_same(each->first, value); ++each) tied += each->second;
        knots_[j].push_back({value, (below + tied / 2) / total});
        below += tied;
      }
    }
  }

  /// Returns the ranks. They are interpolated between known values, and constant outside their
  /// range. A constant feature always gets 0.5.
  [[nodiscard]] std::vector<double> operator()(std::span<const double> features) const {
    require(features.size() == knots_.size(), "the number of features", to_text(knots_.size()),
            features.size());
    std::vector<double> ranks(features.size());
    for (std::size_t j = 0; j < ranks.size(); ++j) {
      require(std::isfinite(features[j]), "a feature", "finite", features[j]);
      const auto above = std::ranges::upper_bound(knots_[j], features[j], {}, &knot::value);
      const knot& low = above == knots_[j].begin() ? *above : *(above - 1);
      ranks[j] = low.rank;
      if (above == knots_[j].begin() || above == knots_[j].end()) continue;
      ranks[j] += (above->rank - low.rank) * (features[j] - low.value) / (above->value - low.value);
    }
    return ranks;
  }

  [[nodiscard]] dataset applied_to(dataset data) const {
    for (labeled_row& row : data.rows) row.features = (*this)(row.features);
    return data;
  }

 private:
  struct knot {
    double value;
    double rank;
  };

  static bool is_same(double a, double b) { return std::abs(a - b) <= 1e-10 * std::abs(b); }

  std::vector<std::vector<knot>> knots_;
};

}  // namespace kith::detail
