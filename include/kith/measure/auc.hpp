/// @file
/// The area under the ROC curve (AUC). It is the chance that a random positive has a higher score
/// than a random negative, where a tie counts as one half.
///
/// There are usually few positives and many negatives. Only the positives are therefore sorted, and
/// each negative is placed among them by one binary search.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <type_traits>
#include <vector>

#include <kith/core/detail/require.hpp>
#include <kith/core/result.hpp>
#include <kith/graph/seeds.hpp>

namespace kith {
namespace detail {

/// Counts in halves, in integers, so that equal areas are exactly equal. Scores are not negative,
/// and whatever is never shown to the counter scores 0.
class auc_counter {
 public:
  /// Starts again. `scores` are some or all of the `positives`.
  void reset(std::span<const double> scores, std::size_t positives) {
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

  /// Precondition: score > 0.
  void add_negatives(double score, std::uint64_t count = 1) {
    const double* first = thresholds_.data();
    for (std::size_t left = thresholds_.size(); left > 1; left -= left / 2) {
      first += (left / 2) * static_cast<std::size_t>(first[left / 2] <= score);
    }
    halves_lost_ += count * static_cast<std::uint64_t>(first - thresholds_.data());
    scored_negatives_ += count;
  }

  /// Negatives above 0 but below every positive that is.
  void add_low_negatives(std::uint64_t count) { scored_negatives_ += count; }

  /// A score below this is one of those.
  [[nodiscard]] double lowest_positive() const {
    return thresholds_[thresholds_.size() > 1 ? 1 : 0];
  }

  /// One half where there is nothing to compare. The caller may have counted more losses itself.
  [[nodiscard]] double auc(std::size_t negatives, std::uint64_t more_halves_lost = 0) const {
    if (positives_ == 0 || negatives == 0) return 0.5;
    const std::uint64_t lost =
        halves_lost_ + more_halves_lost + zero_positives_ * (negatives + scored_negatives_);
    const std::uint64_t all = 2 * positives_ * negatives;
    return static_cast<double>(all - lost) / static_cast<double>(all);
  }

 private:
  std::vector<double> thresholds_;
  std::uint64_t positives_ = 0;
  std::uint64_t zero_positives_ = 0;
  std::uint64_t halves_lost_ = 0;
  std::uint64_t scored_negatives_ = 0;
};

/// Of scores that are not negative, each with a flag that is set for a positive. There may be
/// `more_positives` and `more_negatives` that score 0.
inline double auc_of(std::span<const double> scores, const std::vector<bool>& is_positive,
                     std::size_t more_positives = 0, std::size_t more_negatives = 0) {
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

}  // namespace detail

/// Measures how well `scores` puts `positives` above the other vertices of a graph that has
/// `vertex_count` vertices.
///
/// A vertex that is missing from the ranking, or whose score is negative, counts as having the
/// score 0. The `ignored` vertices, such as the seeds, are neither positives nor negatives. Scores
/// that differ only by a rounding error are a tie.
///
/// @return The AUC, from 0 to 1. It is 0.5 if there are no positives or no negatives.
/// @pre No vertex is in the ranking twice.
/// @throws argument_error if `vertex_count` is less than the number of vertices that are positive,
/// ignored or scored above 0.
/// @complexity O(n log n), where n is the number of vertices in the arguments.
template <vertex_like V>
double auc(const ranking<V>& scores, const std::type_identity_t<seed_set<V>>& positives,
           std::size_t vertex_count, const std::type_identity_t<seed_set<V>>& ignored = {}) {
  std::vector<double> values;
  std::vector<bool> is_positive;
  for (const auto& [v, score] : scores) {
    if (score <= 0 || ignored.contains(v)) continue;
    values.push_back(score);
    is_positive.push_back(positives.contains(v));
  }
  const auto unscored = static_cast<std::size_t>(
      std::ranges::count_if(positives.vertices(),
                            [&](const V& v) { return !ignored.contains(v); }) -
      std::count(is_positive.begin(), is_positive.end(), true));
  const std::size_t given = values.size() + unscored + ignored.size();
  detail::require(vertex_count >= given, "vertex_count", "at least the number of vertices given",
                  vertex_count);
  return detail::auc_of(values, is_positive, unscored, vertex_count - given);
}

}  // namespace kith
