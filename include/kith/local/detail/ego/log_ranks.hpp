// Sorts and selects among the logarithms of scores from 0 to 1, in about linear time.
//
// Unfolding needs the median and the higher half of all scores for every candidate. Each logarithm
// is mapped to an integer key. A histogram of the keys finds the values near a rank, and a radix
// sort orders them.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include <kith/core/detail/radix_sort.hpp>

namespace kith::detail {

/// Maps a logarithm that is at most 0 to a key that rises as the logarithm falls.
inline std::uint32_t key_of_logarithm(double logarithm) {
  // The key has 7 bits before the binary point, and 25 after it.
  constexpr double largest_magnitude = 127;
  constexpr double keys_per_unit = 0x1p25;
  return static_cast<std::uint32_t>(std::clamp(-logarithm, 0.0, largest_magnitude) * keys_per_unit);
}

struct near_rank {
  std::vector<double> values{};
  std::size_t higher_left_out = 0;
};

/// Returns the logarithms that are close to the one at `rank`, which counts from 0 in descending
/// order. With `keeps_higher`, it also returns all the higher ones.
inline near_rank split_at_rank(std::span<const double> logarithms, std::size_t rank,
                               bool keeps_higher) {
  constexpr unsigned shift = 18;
  std::vector<std::uint32_t> counts(std::size_t{1} << (32 - shift));
  for (const double value : logarithms) ++counts[key_of_logarithm(value) >> shift];
  std::size_t last = 0;
  std::size_t higher = 0;
  while (higher + counts[last] <= rank) higher += counts[last++];
  const std::size_t first = keeps_higher ? 0 : last;
  near_rank found{.higher_left_out = keeps_higher ? 0 : higher};
  found.values.resize(higher + counts[last] - found.higher_left_out + 1);
  std::size_t kept = 0;
  for (const double value : logarithms) {
    found.values[kept] = value;
    kept += (key_of_logarithm(value) >> shift) - first <= last - first ? 1 : 0;
  }
  found.values.pop_back();
  return found;
}

/// The `count` highest of some logarithms, in descending order. Precondition: there are as many.
inline std::vector<double> highest_of(std::span<const double> logarithms, std::size_t count) {
  std::vector<double> kept = split_at_rank(logarithms, count - 1, true).values;
  const auto key_of = [](double value) { return key_of_logarithm(value); };
  radix_sort(kept, key_of);
  sort_equal_runs(kept, key_of, std::greater{});
  kept.resize(count);
  return kept;
}

/// If two values are in the middle, it returns the higher. Precondition: there is a value.
inline double median_of_logarithms(std::span<const double> logarithms) {
  const std::size_t rank = (logarithms.size() - 1) / 2;
  auto [close, higher] = split_at_rank(logarithms, rank, false);
  const auto middle = close.begin() + static_cast<std::ptrdiff_t>(rank - higher);
  std::nth_element(close.begin(), middle, close.end(), std::greater{});
  return *middle;
}

}  // namespace kith::detail
