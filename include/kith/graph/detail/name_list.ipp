// The definitions for <kith/graph/detail/name_list.hpp>.
#pragma once

#include <algorithm>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/radix_sort.hpp>
#include <kith/graph/detail/name_list.hpp>

namespace kith::detail {

KITH_INLINE bool name_less(std::string_view a, std::string_view b, bool numeric) {
  if (!numeric) return a < b;
  const bool negative = a.starts_with('-');
  if (negative != b.starts_with('-')) return negative;
  const auto magnitude = [](std::string_view name) {
    name.remove_prefix(std::min(name.find_first_not_of("-0"), name.size()));
    return std::pair(name.size(), name);
  };
  if (magnitude(a) == magnitude(b)) return a < b;
  return (magnitude(a) < magnitude(b)) != negative;
}

/// Returns a key such that a lower key means a lower name. Only names with equal keys need
/// name_less.
inline std::uint64_t sort_key(std::string_view name, bool numeric) {
  if (numeric) {
    if (name.starts_with('-')) return 0;
    return parse_number<std::uint64_t>(name).value_or(~std::uint64_t{0});
  }
  std::uint64_t key = 0;
  for (std::size_t i = 0; i < sizeof key; ++i) {
    key = key << 8U | (i < name.size() ? static_cast<unsigned char>(name[i]) : 0U);
  }
  return key;
}

KITH_INLINE name_order::name_order(const name_list& names) : order(names.size()) {
  for (vertex v = 0; v < names.size() && is_numeric; ++v) is_numeric = is_integer(names[v]);
  std::vector<std::pair<std::uint64_t, vertex>> keyed(names.size());
  for (vertex v = 0; v < names.size(); ++v) keyed[v] = {sort_key(names[v], is_numeric), v};
  radix_sort(keyed, [](const auto& entry) { return static_cast<std::uint32_t>(entry.first); });
  if (std::ranges::any_of(keyed, [](const auto& entry) { return entry.first >> 32U != 0; }))
    radix_sort(keyed,
               [](const auto& entry) { return static_cast<std::uint32_t>(entry.first >> 32U); });
  sort_equal_runs(
      keyed, [](const auto& entry) { return entry.first; },
      [&](const auto& a, const auto& b) {
        return name_less(names[a.second], names[b.second], is_numeric);
      });
  std::ranges::transform(keyed, order.begin(), [](const auto& entry) { return entry.second; });
}

}  // namespace kith::detail
