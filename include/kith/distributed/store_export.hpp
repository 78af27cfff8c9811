/// @file
/// Copies a part of a stored graph into memory, with the attributes of its vertices, so that
/// write_graph can export it. Link `kith::redis`.
#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include <kith/distributed/store.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/subgraph.hpp>
#include <kith/io/graph_to_write.hpp>
#include <kith/measure/detail/distances.hpp>

namespace kith {
namespace detail {

/// The text always has a point or an exponent, so that a reader can tell it from an integer.
inline std::string real_attribute_text(double value) {
  if (!std::isfinite(value)) return "null";
  const bool is_plain = value == 0 || (std::abs(value) >= 1e-4 && std::abs(value) < 1e15);
  std::array<char, 48> digits{};
  const auto format = is_plain ? std::chars_format::fixed : std::chars_format::scientific;
  const std::string text(
      digits.data(),
      std::to_chars(digits.data(), digits.data() + digits.size(), value, format).ptr);
  return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

inline std::string attribute_text(const attribute_value& value) {
  if (const auto* flag = std::get_if<bool>(&value)) return *flag ? "true" : "false";
  if (const auto* whole = std::get_if<std::int64_t>(&value)) return to_text(*whole);
  if (const auto* real = std::get_if<double>(&value)) return real_attribute_text(*real);
  return std::get<std::string>(value);
}

/// Returns the value if it is a number below 2^53 in size, where a double holds every integer.
inline std::optional<double> attribute_number(const attribute_value& value) {
  std::optional<double> exact;
  if (const auto* whole = std::get_if<std::int64_t>(&value)) exact = static_cast<double>(*whole);
  if (const auto* real = std::get_if<double>(&value)) exact = *real;
  return exact && std::abs(*exact) < 0x1p53 ? exact : std::nullopt;
}

}  // namespace detail

/// Copies the vertices within `radius` edges of a seed, and all the edges among them.
///
/// @return The part, with its names and weights. Its vertices are numbered from 0, in the order of
/// their names.
/// @throws unknown_vertex if a seed is not in the graph, or store_error as stored_graph does.
/// @complexity O(s log s), where s is the number of copied vertices plus the sum of their degrees.
/// It takes one round trip for each distance, and more if the rows do not fit the cache.
inline network copy_around(const stored_graph& graph, const seed_set<vertex>& seeds,
                           std::size_t radius) {
  detail::require_members_below({seeds.vertices()}, graph.vertex_count());
  auto part = detail::copy_induced(graph, detail::within_radius(graph, seeds, radius),
                                   detail::edge_weights::use, thread_workspace());
  const vertex_names names = graph.temporary_names();
  names.prefetch(part.vertices);
  detail::name_list kept;
  for (const vertex v : part.vertices) kept.push_back(names[v]);
  return {std::move(part.graph), {std::move(kept), names.are_numeric()}};
}

/// Reads the types and attributes of the named vertices, as columns for write_graph.
///
/// @return One column for each attribute, and the column `vertex_type` if any vertex has a type, in
/// the order of the columns' names. A column holds numbers if every vertex has that attribute as a
/// number below 2⁵³ in size. Any other column holds text, which is empty for a vertex that lacks
/// the attribute or is not in the store.
/// @throws store_error as graph_store::get_vertices does.
/// @complexity That of graph_store::get_vertices for 4,096 names at a time. The result has one cell
/// for each name and column.
inline std::vector<vertex_column> attribute_columns(const graph_store& store,
                                                    const vertex_names& names) {
  constexpr std::size_t at_a_time = 4096;
  std::map<std::string, std::vector<std::string>> texts;
  std::map<std::string, std::vector<double>> numbers;
  const auto add = [&](std::size_t v, const std::string& key, const attribute_value& value) {
    texts.try_emplace(key, names.size()).first->second[v] = detail::attribute_text(value);
    if (const auto exact = detail::attribute_number(value)) numbers[key].push_back(*exact);
  };
  for (std::size_t v = 0; v < names.size();) {
    std::vector<std::string_view> some(std::min(at_a_time, names.size() - v));
    for (std::size_t i = 0; i < some.size(); ++i) some[i] = names[v + i];
    for (const auto& found : store.get_vertices(some)) {
      const stored_vertex about = found.value_or(stored_vertex{});
      if (!about.type.empty()) add(v, "vertex_type", about.type);
      for (const auto& [key, value] : about.attributes) add(v, key, value);
      ++v;
    }
  }
  std::vector<vertex_column> columns;
  for (auto& [key, values] : texts) {
    columns.push_back({key, std::move(values)});
    if (numbers[key].size() == names.size()) columns.back().values = std::move(numbers[key]);
  }
  return columns;
}

}  // namespace kith
