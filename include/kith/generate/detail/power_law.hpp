// Whole numbers drawn from a truncated power law.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include <kith/core/detail/random.hpp>

namespace kith::detail {

/// P(k) is proportional to k^-exponent from `lowest` to `highest`. A fractional `lowest` gives the
/// first value only a share of its chance, so that the mean can be set to any number.
class power_law {
 public:
  power_law(double lowest, std::size_t highest, double exponent)
      : first_(static_cast<std::size_t>(lowest)) {
    double total = 0;
    for (std::size_t k = first_; k <= highest; ++k) {
      const auto value = static_cast<double>(k);
      total += std::pow(value / lowest, -exponent) * std::min(1.0, value + 1 - lowest);
      cumulative_.push_back(total);
    }
  }

  /// The law up to `highest` with this mean, or the one from 1 if even that has a higher mean.
  static power_law with_mean(double mean, std::size_t highest, double exponent) {
    double chance = 0;
    double moment = 0;
    for (std::size_t k = highest; k >= 1; --k) {
      const auto value = static_cast<double>(k);
      const double weight = std::pow(value, -exponent);
      if (value < mean && moment + weight * value <= mean * (chance + weight)) {
        const double share = (moment - mean * chance) / (weight * (mean - value));
        return {value + 1 - std::clamp(share, 0.0, 1.0), highest, exponent};
      }
      chance += weight;
      moment += weight * value;
    }
    return {1, highest, exponent};
  }

  [[nodiscard]] double mean() const {
    double moment = 0;
    for (std::size_t i = 0; i < cumulative_.size(); ++i) {
      moment +=
          static_cast<double>(first_ + i) * (cumulative_[i] - (i > 0 ? cumulative_[i - 1] : 0));
    }
    return moment / cumulative_.back();
  }

  std::size_t draw(random_source& random) const {
    const double point = random.fraction() * cumulative_.back();
    return first_ + (std::upper_bound(cumulative_.begin(), cumulative_.end() - 1, point) -
                     cumulative_.begin());
  }

 private:
  std::size_t first_;
  std::vector<double> cumulative_;
};

}  // namespace kith::detail
