// Sorts by a 32-bit key. It makes no comparisons, because a processor cannot predict their
// outcomes.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

namespace kith::detail {

/// Sorts in ascending order, stably and in linear time. Precondition: there are fewer than 2^32
/// items.
template <std::semiregular T, std::invocable<const T&> Key>
void radix_sort(std::vector<T>& items, const Key& key_of) {
  constexpr std::size_t passes = 4;
  std::array<std::array<std::uint32_t, 256>, passes> places{};
  const auto digit = [&](const T& item, std::size_t pass) {
    return std::uint32_t{key_of(item)} >> (8 * pass) & 255U;
  };
  for (const T& item : items) {
    for (std::size_t pass = 0; pass < passes; ++pass) ++places[pass][digit(item, pass)];
  }
  std::vector<T> moved(items.size());
  for (std::size_t pass = 0; pass < passes; ++pass) {
    std::exclusive_scan(places[pass].begin(), places[pass].end(), places[pass].begin(), 0U);
    for (const T& item : items) moved[places[pass][digit(item, pass)]++] = item;
    items.swap(moved);
  }
}

/// Finishes a radix_sort whose key is coarser than `is_before`, by sorting each run of equal keys.
template <class T, std::invocable<const T&> Key, std::predicate<const T&, const T&> Order>
void sort_equal_runs(std::vector<T>& items, const Key& key_of, const Order& is_before) {
  for (auto first = items.begin(); first != items.end();) {
    const auto last =
        std::find_if(first + 1, items.end(),
                     [&, key = key_of(*first)](const T& next) { return key_of(next) != key; });
    if (!std::is_sorted(first, last, is_before)) std::sort(first, last, is_before);
    first = last;
  }
}

}  // namespace kith::detail
