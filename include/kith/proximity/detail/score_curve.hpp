// Treats sorted scores as a curve, and finds where that curve drops.
//
// The curve keeps running sums, so the mean of any stretch takes constant time. Every rule of
// <kith/proximity/cut.hpp> that looks only at the scores can then try all cuts in linear time.
#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>
#include <span>
#include <vector>

#include <kith/core/result.hpp>

namespace kith::detail {

/// The scores of a ranking's non-seeds, best first. A cut is the number of them to keep.
class score_curve {
 public:
  /// Past the end, scores are 0 if some vertices are unreached, and otherwise stay at the last.
  /// Precondition: there is a score.
  score_curve(std::vector<double> scores, bool some_unreached);

  [[nodiscard]] std::size_t size() const { return scores_.size(); }
  [[nodiscard]] double at(std::size_t k) const { return k < size() ? scores_[k] : rest_; }

  /// The mean of the `count` scores from `first` on.
  [[nodiscard]] double mean(std::size_t first, std::size_t count) const {
    const std::size_t last = std::min(first + count, size());
    const double sum =
        sums_[last] - sums_[first] + rest_ * static_cast<double>(first + count - last);
    return sum / static_cast<double>(count);
  }

  /// A second difference as wide as the head itself, so that noise among the first few scores
  /// cannot outweigh the end of a long plateau.
  [[nodiscard]] double contrast(std::size_t k) const { return mean(0, k) - mean(k, k); }

  /// The same without the first quarter, whose outliers would pull a nearby cut forward.
  [[nodiscard]] double tail_contrast(std::size_t k) const {
    const std::size_t width = k - k / 4;
    return mean(k - width, width) - mean(k, width);
  }

  [[nodiscard]] double slope(std::size_t k) const { return at(k - 1) - at(k); }
  [[nodiscard]] double curvature(std::size_t k) const { return slope(k) - slope(k + 1); }

  /// Whether the mean of the next k scores is at most half of the mean of the first k.
  [[nodiscard]] bool is_clear_boundary(std::size_t k) const {
    return k > 0 && mean(k, k) <= mean(0, k) / 2 * (1 + rounding_noise);
  }

 private:
  std::vector<double> scores_;
  std::vector<double> sums_;
  double rest_;
};

using drop_measure = double (score_curve::*)(std::size_t) const;

/// The cut from `first` to `last` with the highest drop, among those that split no tie; `last` if
/// none has a drop.
std::size_t best_drop(const score_curve& curve, drop_measure drop, std::size_t first = 1,
                      std::size_t last = std::numeric_limits<std::size_t>::max());

/// Seeds are a sample of the community, so recall^2 / size rises and falls with recall x precision.
/// The size counts all `seeds`, or one lucky seed at the very top would win.
std::size_t recall_cut(const score_curve& curve, std::span<const double> seed_scores,
                       std::size_t seeds);

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/proximity/detail/score_curve.ipp>
#endif
