// The definitions for <kith/report/excerpt.hpp>.
#pragma once

#include <unordered_set>

#include <kith/core/detail/linkage.hpp>
#include <kith/report/excerpt.hpp>

namespace kith::detail {

KITH_INLINE std::vector<vertex> members_in_turn(const cover& communities,
                                                std::span<const vertex> seeds) {
  std::vector<std::pair<std::size_t, vertex>> ranked;
  for (const vertex v : seeds) ranked.emplace_back(0, v);
  for (const auto& members : communities) {
    for (std::size_t i = 0; i < members.size(); ++i) ranked.emplace_back(i + 1, members[i]);
  }
  std::ranges::stable_sort(ranked, {}, &std::pair<std::size_t, vertex>::first);
  std::unordered_set<vertex> seen;
  std::vector<vertex> order;
  for (const auto& [rank, v] : ranked) {
    if (seen.insert(v).second) order.push_back(v);
  }
  return order;
}

}  // namespace kith::detail
