// Finds the names that a user may have meant when a name is not in the graph.
#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/graph/detail/name_list.hpp>

namespace kith::detail {

/// The most common typing mistakes are the wrong case and a space for an underscore, so these do
/// not count as edits.
inline char fold_for_search(char c) {
  if (c >= 'A' && c <= 'Z') return static_cast<char>(c - 'A' + 'a');
  return c == '_' ? ' ' : c;
}

/// Returns the number of edits that turn `typed` into `name`, or any number above `limit` if more
/// than `limit` are needed. If `typed` has four or more characters and is the start of `name`, the
/// result is at most `limit`.
inline std::size_t edit_distance(std::string_view typed, std::string_view name, std::size_t limit,
                                 std::vector<std::size_t>& row) {
  row.resize(typed.size() + 1);
  std::iota(row.begin(), row.end(), std::size_t{0});
  bool is_prefix = false;
  for (const char c : name) {
    std::size_t diagonal = row[0]++;
    for (std::size_t i = 1; i < row.size(); ++i) {
      const bool same = fold_for_search(typed[i - 1]) == fold_for_search(c);
      const std::size_t best = std::min({diagonal + (same ? 0 : 1), row[i] + 1, row[i - 1] + 1});
      diagonal = std::exchange(row[i], best);
    }
    is_prefix = is_prefix || (row.back() == 0 && typed.size() >= 4);
    if (std::ranges::min(row) > limit) break;
  }
  return is_prefix ? std::min(row.back(), limit) : row.back();
}

/// Up to three of the closest names, nearest first.
template <class Names>
  requires requires(const Names& names) { std::string_view(names[names.size()]); }
std::vector<vertex> nearest_names(const Names& names, std::string_view typed) {
  constexpr std::size_t longest_searched = 256;
  if (typed.size() > longest_searched) return {};
  const std::size_t limit = std::clamp<std::size_t>((typed.size() + 2) / 3, 1, 3);

  std::vector<std::pair<std::size_t, vertex>> close;
  std::vector<std::size_t> row;
  for (vertex v = 0; v < names.size(); ++v) {
    const std::size_t distance = edit_distance(typed, names[v], limit, row);
    if (distance <= limit) close.emplace_back(distance, v);
  }
  std::sort(close.begin(), close.end());
  std::vector<vertex> nearest(std::min<std::size_t>(close.size(), 3));
  for (std::size_t i = 0; i < nearest.size(); ++i) nearest[i] = close[i].second;
  return nearest;
}

}  // namespace kith::detail
