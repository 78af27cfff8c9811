// The least value, the quartiles and the greatest, interpolated linearly between neighbours.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace kith::detail {

using five_numbers = std::array<double, 5>;

/// at(i) is the i-th lowest of `count` values. All are 0 without any.
template <std::invocable<std::uint64_t> At>
five_numbers quartiles_by(std::uint64_t count, const At& at) {
  five_numbers result{};
  for (std::uint64_t q = 0; q < result.size() && count > 0; ++q) {
    const std::uint64_t quarters = q * (count - 1);
    const double below = at(quarters / 4);
    result.at(q) = below + (at((quarters + 3) / 4) - below) * static_cast<double>(quarters % 4) / 4;
  }
  return result;
}

inline five_numbers quartiles_of(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return quartiles_by(values.size(), [&](std::uint64_t i) { return values[i]; });
}

/// The value i occurs counts[i] times.
inline five_numbers quartiles_of_counts(std::span<const std::uint64_t> counts) {
  std::uint64_t total = 0;
  for (const std::uint64_t count : counts) total += count;
  return quartiles_by(total, [&](std::uint64_t i) {
    std::size_t value = 0;
    while (i >= counts[value]) i -= counts[value++];
    return static_cast<double>(value);
  });
}

}  // namespace kith::detail
