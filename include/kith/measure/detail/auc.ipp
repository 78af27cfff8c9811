// The definitions for <kith/measure/auc.hpp>.
#pragma once

#include <kith/core/detail/linkage.hpp>
#include <kith/measure/auc.hpp>

namespace kith::detail {

KITH_INLINE void auc_counter::reset(std::span<const double> scores, std::size_t positives) {
  positives_ = positives;
  thresholds_.clear();
  // A negative takes half a point on drawing level with a positive, and half on passing it.
  for (const double score : scores) {
    if (score <= 0) continue;
    thresholds_.push_back(score * (1 - rounding_noise));
    thresholds_.push_back(score * (1 + rounding_noise));
  }
  zero_positives_ = positives - thresholds_.size() / 2;
  thresholds_.push_back(0);
  std::sort(thresholds_.begin(), thresholds_.end());
  halves_lost_ = 0;
  scored_negatives_ = 0;
}

KITH_INLINE void auc_counter::add_negatives(double score, std::uint64_t count) {
  const double* first = thresholds_.data();
  for (std::size_t left = thresholds_.size(); left > 1; left -= left / 2) {
    first += (left / 2) * static_cast<std::size_t>(first[left / 2] <= score);
  }
  halves_lost_ += count * static_cast<std::uint64_t>(first - thresholds_.data());
  scored_negatives_ += count;
}

KITH_INLINE double auc_counter::auc(std::size_t negatives, std::uint64_t more_halves_lost) const {
  if (positives_ == 0 || negatives == 0) return 0.5;
  const std::uint64_t lost =
      halves_lost_ + more_halves_lost + zero_positives_ * (negatives + scored_negatives_);
  const std::uint64_t all = 2 * positives_ * negatives;
  return static_cast<double>(all - lost) / static_cast<double>(all);
}

KITH_INLINE double auc_of(std::span<const double> scores, const std::vector<bool>& is_positive,
                          std::size_t more_positives, std::size_t more_negatives) {
  std::vector<double> positives;
  for (std::size_t i = 0; i < scores.size(); ++i) {
    if (is_positive[i]) positives.push_back(scores[i]);
  }
  auc_counter counter;
  counter.reset(positives, positives.size() + more_positives);
  for (std::size_t i = 0; i < scores.size(); ++i) {
    if (!is_positive[i] && scores[i] > 0) counter.add_negatives(scores[i]);
  }
  return counter.auc(scores.size() - positives.size() + more_negatives);
}

}  // namespace kith::detail
