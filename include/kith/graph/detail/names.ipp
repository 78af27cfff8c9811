// The definitions for <kith/graph/names.hpp>.
#pragma once

#include <string>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/error.hpp>
#include <kith/graph/detail/nearest_names.hpp>
#include <kith/graph/detail/unicode_forms.hpp>
#include <kith/graph/names.hpp>

namespace kith {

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
  const std::u32string form = numeric_ ? U"" : detail::decomposed(name);
  for (std::size_t v = 0; v < size() && !form.empty(); ++v) {
    if (detail::decomposed((*this)[v]) != form) continue;
    throw unknown_vertex(message + "; it differs from " + in_quotes((*this)[v]) +
                         " only in its Unicode form (NFC or NFD), so copy the name from the graph");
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

namespace detail {

KITH_INLINE std::string_view name_in(const vertex_names& names, vertex v) {
  if (v >= names.size()) throw unknown_vertex(describe_vertex(v) + " has no name");
  return names[v];
}

}  // namespace detail
}  // namespace kith
