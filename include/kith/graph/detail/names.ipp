// The definitions for <kith/graph/names.hpp>.
#pragma once

#include <algorithm>
#include <numeric>
#include <string>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/error.hpp>
#include <kith/graph/names.hpp>

namespace kith {
namespace detail {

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
inline std::vector<vertex> nearest_names(const vertex_names& names, std::string_view typed) {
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

KITH_INLINE std::string_view name_in(const vertex_names& names, vertex v) {
  if (v >= names.size()) throw unknown_vertex(describe_vertex(v) + " has no name");
  return names[v];
}

}  // namespace detail

KITH_INLINE vertex_names vertex_names::numbered(std::size_t count) {
  detail::name_list names;
  for (std::size_t v = 0; v < count; ++v) names.push_back(to_text(v));
  return {std::move(names), true};
}

KITH_INLINE std::optional<vertex> vertex_names::find(std::string_view name) const {
  if (numeric_ && !detail::is_integer(name)) return std::nullopt;
  if (is_remote()) return stored_->look_up(name);
  const auto all = std::views::iota(vertex{0}, static_cast<vertex>(size()));
  const auto found = std::ranges::partition_point(
      all, [&](vertex v) { return detail::name_less((*this)[v], name, numeric_); });
  if (found == all.end() || (*this)[*found] != name) return std::nullopt;
  return *found;
}

KITH_INLINE vertex vertex_names::id(std::string_view name) const {
  if (const auto found = find(name)) return *found;
  std::string message = "no vertex is named " + in_quotes(name);
  if (is_remote()) throw unknown_vertex(message);
  if (hint_for_unknown_name != nullptr) {
    const std::string hint = hint_for_unknown_name(*this, name);
    if (!hint.empty()) throw unknown_vertex(message + "; " + hint);
  }
  const auto nearest = detail::nearest_names(*this, name);
  for (std::size_t i = 0; i < nearest.size(); ++i) {
    message += i == 0 ? "; did you mean " : " or ";
    message += in_quotes((*this)[nearest[i]]);
  }
  if (!nearest.empty()) message += '?';
  if (size() == 0) message += "; the graph is empty";
  throw unknown_vertex(message);
}

}  // namespace kith
