// A stable sort by a number. Each use of std::stable_sort makes the compiler instantiate dozens of
// functions, so every caller of this one shares a single sort of plain pairs.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>

namespace kith::detail {

KITH_NEVER_INLINE inline void sort_pairs(std::vector<std::pair<double, std::size_t>>& pairs) {
  std::sort(pairs.begin(), pairs.end());
}

/// Puts the highest score first. Items with equal scores keep their order.
template <std::movable T, std::invocable<const T&> Score>
void sort_by_score(std::vector<T>& items, const Score& score_of) {
  std::vector<std::pair<double, std::size_t>> order(items.size());
  for (std::size_t i = 0; i < items.size(); ++i)
    order[i] = {-static_cast<double>(score_of(items[i])), i};
  sort_pairs(order);
  std::vector<T> sorted;
  sorted.reserve(items.size());
  for (const auto& entry : order) sorted.push_back(std::move(items[entry.second]));
  items.swap(sorted);
}

}  // namespace kith::detail
