// Takes the small numbers that plain code works with back to the caller's vertices.
#pragma once

#include <ranges>
#include <vector>

namespace kith::detail {

/// Returns items[p] for each p of `positions`.
template <std::ranges::random_access_range Items, std::ranges::sized_range Positions>
auto items_at(const Items& items, const Positions& positions) {
  std::vector<std::ranges::range_value_t<Items>> chosen;
  chosen.reserve(positions.size());
  for (const auto position : positions) chosen.push_back(items[position]);
  return chosen;
}

}  // namespace kith::detail
