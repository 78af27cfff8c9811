/// @file
/// Measures how well one set of vertices matches another.
#pragma once

#include <algorithm>
#include <cstddef>
#include <ranges>

#include <kith/graph/seeds.hpp>

namespace kith {

/// The answer of compare_sets(). Each score is from 0 to 1.
struct set_agreement {
  /// The share of the found vertices that are in the true set.
  double precision = 0;
  /// The share of the true vertices that were found.
  double recall = 0;
  /// The harmonic mean of precision and recall.
  double f1 = 0;
};

namespace detail {

inline double jaccard_of_counts(std::size_t shared, std::size_t a, std::size_t b) {
  return shared == 0 ? 0 : static_cast<double>(shared) / static_cast<double>(a + b - shared);
}

inline set_agreement agreement_of_counts(std::size_t shared, std::size_t found, std::size_t truth) {
  if (shared == 0) return {};
  const auto hits = static_cast<double>(shared);
  return {.precision = hits / static_cast<double>(found),
          .recall = hits / static_cast<double>(truth),
          .f1 = 2 * hits / static_cast<double>(found + truth)};
}

}  // namespace detail

/// Returns the scores of the found set against the true one. The order of the vertices does not
/// matter, and a repeated vertex counts once. Sets that share no vertex score 0, even if both are
/// empty.
///
/// @throws unknown_vertex if `truth` has an integer that the element type of `found` cannot hold.
/// @complexity O(n log n) for n vertices in the two sets.
template <std::ranges::input_range Found, std::ranges::input_range Truth>
set_agreement compare_sets(const Found& found, const Truth& truth) {
  using V = std::ranges::range_value_t<Found>;
  const seed_set<V> found_set(found);
  const seed_set<V> true_set(truth);
  const auto shared =
      std::ranges::count_if(found_set.vertices(), [&](const V& v) { return true_set.contains(v); });
  return detail::agreement_of_counts(shared, found_set.size(), true_set.size());
}

}  // namespace kith
