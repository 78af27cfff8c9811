// Treats sorted scores as a curve, and finds where that curve drops.
//
// The curve keeps running sums, so the mean of any stretch takes constant time. Every rule of
// <kith/proximity/cut.hpp> that looks only at the scores can then try all cuts in linear time.
#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/result.hpp>

namespace kith::detail {

/// The scores of a ranking's non-seeds, best first. A cut is the number of them to keep.
class score_curve {
 public:
  /// Past the end, scores are 0 if some vertices are unreached, and otherwise stay at the last.
  /// Precondition: there is a score.
  score_curve(std::vector<double> scores, bool some_unreached)
      : scores_(std::move(scores)),
        sums_(scores_.size() + 1),
        rest_(some_unreached ? 0 : scores_.back()) {
    std::partial_sum(scores_.begin(), scores_.end(), sums_.begin() + 1);
  }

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
inline std::size_t best_drop(const score_curve& curve, drop_measure drop, std::size_t first = 1,
                             std::size_t last = std::numeric_limits<std::size_t>::max()) {
  last = std::min(last, curve.size());
  std::size_t best = 0;
  double highest = 0;
  for (std::size_t k = std::max<std::size_t>(first, 1); k <= last; ++k) {
    if (curve.slope(k) == 0) continue;
    // Differences of scores carry the rounding noise of the scores themselves.
    if (const double here = (curve.*drop)(k); here > highest + rounding_noise * curve.at(k - 1)) {
      best = k;
      highest = here;
    }
  }
  if (best != 0) return best;
  while (last < curve.size() && curve.slope(last) == 0) ++last;
  return last;
}

/// Seeds are a sample of the community, so recall^2 / size rises and falls with recall x precision.
/// The size counts all `seeds`, or one lucky seed at the very top would win.
inline std::size_t recall_cut(const score_curve& curve, std::span<const double> seed_scores,
                              std::size_t seeds) {
  if (seed_scores.empty()) return best_drop(curve, &score_curve::contrast);
  std::size_t best_found = 1;
  std::size_t best_above = 0;
  double highest = 0;
  std::size_t above = 0;
  for (std::size_t found = 1; found <= seed_scores.size(); ++found) {
    while (above < curve.size() && curve.at(above) >= seed_scores[found - 1]) ++above;
    const double here = static_cast<double>(found * found) / static_cast<double>(seeds + above);
    if (here < highest) continue;
    highest = here;
    best_found = found;
    best_above = above;
  }

  // The community rarely ends exactly at a seed, so the search for a drop goes on for a few
  // times the mean gap between seeds.
  constexpr std::size_t gaps = 4;
  const std::size_t gap = (seeds + best_above + best_found - 1) / best_found;
  return best_drop(curve, &score_curve::tail_contrast, best_above, best_above + gaps * gap);
}

}  // namespace kith::detail
