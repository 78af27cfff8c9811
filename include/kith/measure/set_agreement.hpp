// How well one set of vertices matches another.
#pragma once

#include <algorithm>
#include <cstddef>
#include <ranges>

#include <kith/graph/seeds.hpp>

namespace kith {

struct set_agreement {
  double precision = 0;
  double recall = 0;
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

/// Order and repeats do not matter. Sets that share nothing, empty ones too, score 0.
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
