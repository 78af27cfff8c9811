// The definitions for <kith/proximity/detail/score_curve.hpp>.
#pragma once

#include <numeric>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/proximity/detail/score_curve.hpp>

namespace kith::detail {

KITH_INLINE score_curve::score_curve(std::vector<double> scores, bool some_unreached)
    : scores_(std::move(scores)),
      sums_(scores_.size() + 1),
      rest_(some_unreached ? 0 : scores_.back()) {
  std::partial_sum(scores_.begin(), scores_.end(), sums_.begin() + 1);
}

KITH_INLINE std::size_t best_drop(const score_curve& curve, drop_measure drop, std::size_t first,
                                  std::size_t last) {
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

KITH_INLINE std::size_t recall_cut(const score_curve& curve, std::span<const double> seed_scores,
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
