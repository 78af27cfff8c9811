/// @file
/// The vertices and edges of a stored graph, with their types and attributes.
///
/// This is the data model of section 7.4.1 of Blaise Ngonmang's thesis "Detection and dynamic of
/// local communities in large social networks". docs/store.md describes how it is written as bytes.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <numeric>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include <kith/distributed/detail/bytes.hpp>
#include <kith/distributed/detail/row_cache.hpp>

namespace kith {

/// The value of one attribute of a vertex: a boolean, an integer, a real number or text.
using attribute_value = std::variant<bool, std::int64_t, double, std::string>;

/// A vertex of a stored graph. The methods take no notice of its type and attributes.
struct stored_vertex {
  std::string name{};  ///< Identifies the vertex. It must not be empty.
  std::string type{};  ///< Any text, such as "person". It is empty after a load.
  std::map<std::string, attribute_value> attributes{};  ///< The attributes, by their names.

  /// Returns true if the names, types and attributes are equal. It is linear in their size.
  friend bool operator==(const stored_vertex&, const stored_vertex&) = default;
};

/// An edge of a stored graph. It has no direction. Two vertices have at most one edge of each type.
struct stored_edge {
  std::string from{};            ///< The name of one end.
  std::string to{};              ///< The name of the other end.
  std::string type{};            ///< Any text, such as "rating". It is empty after a load.
  std::string label{};           ///< Any text. Unlike the type, it does not identify the edge.
  std::optional<double> time{};  ///< A finite number in any unit, if the edge has a time.
  /// A positive weight. If a pair has several edges, the methods see the largest of their weights.
  double weight = 1;

  /// Returns true if all fields are equal, so the order of `from` and `to` matters here.
  friend bool operator==(const stored_edge&, const stored_edge&) = default;
};

namespace detail {

struct edge_facts {
  std::string label{};
  std::optional<double> time{};
  double weight = 1;
};

/// The fields of a vertex's hash.
struct vertex_fields {
  std::string name{};
  std::string row{};
  std::string weights{};
  std::string details{};
};

inline stored_row decode_row(std::string_view name, std::string_view targets,
                             std::string_view weights, std::size_t ids) {
  stored_row row{std::string(name)};
  row.targets.reserve(targets.size() / sizeof(vertex));
  row.weights.reserve(weights.size() / sizeof(double));
  for (byte_reader bytes(targets); !bytes.is_done();) {
    const auto target = bytes.number<vertex>();
    if (target >= ids || (!row.targets.empty() && target <= row.targets.back())) fail_on_damage();
    row.targets.push_back(target);
  }
  for (byte_reader bytes(weights); !bytes.is_done();) {
    if (!is_usable_weight(row.weights.emplace_back(bytes.real()))) fail_on_damage();
  }
  if (!row.weights.empty() && row.weights.size() != row.targets.size()) fail_on_damage();
  row.strength = row.weights.empty() ? static_cast<double>(row.targets.size())
                                     : std::accumulate(row.weights.begin(), row.weights.end(), 0.0);
  return row;
}

inline void put_attribute(std::string& bytes, const attribute_value& value) {
  put_number(bytes, static_cast<std::uint8_t>(value.index()));
  if (const auto* flag = std::get_if<bool>(&value)) put_number<std::uint8_t>(bytes, *flag ? 1 : 0);
  if (const auto* whole = std::get_if<std::int64_t>(&value))
    put_number(bytes, static_cast<std::uint64_t>(*whole));
  if (const auto* real = std::get_if<double>(&value)) put_real(bytes, *real);
  if (const auto* text = std::get_if<std::string>(&value)) put_text(bytes, *text);
}

inline attribute_value take_attribute(byte_reader& bytes) {
  switch (bytes.number<std::uint8_t>()) {
    case 0:
      return bytes.number<std::uint8_t>() != 0;
    case 1:
      return static_cast<std::int64_t>(bytes.number());
    case 2:
      return bytes.real();
    case 3:
      return std::string(bytes.text());
    default:
      fail_on_damage();
  }
}

struct vertex_record {
  stored_vertex about{};
  bool is_removed = false;
  /// The key is the id of the other end, and the type of the edge.
  std::map<std::pair<vertex, std::string>, edge_facts> edges{};

  /// Returns each neighbour with the largest weight of its edges.
  [[nodiscard]] std::vector<std::pair<vertex, double>> weights() const {
    std::vector<std::pair<vertex, double>> row;
    for (const auto& [key, facts] : edges) {
      if (row.empty() || row.back().first != key.first) row.emplace_back(key.first, 0);
      row.back().second = std::max(row.back().second, facts.weight);
    }
    return row;
  }

  [[nodiscard]] vertex_fields encoded() const {
    vertex_fields fields{about.name};
    const auto row = weights();
    const bool has_weights =
        std::ranges::any_of(row, [](const auto& edge) { return edge.second != 1; });
    for (const auto& [target, weight] : row) {
      put_number(fields.row, target);
      if (has_weights) put_real(fields.weights, weight);
    }
    std::string& bytes = fields.details;
    put_number<std::uint8_t>(bytes, is_removed ? 1 : 0);
    put_text(bytes, about.type);
    put_number<std::uint64_t>(bytes, about.attributes.size());
    for (const auto& [key, value] : about.attributes) {
      put_text(bytes, key);
      put_attribute(bytes, value);
    }
    for (const auto& [key, facts] : edges) {
      put_number(bytes, key.first);
      put_text(bytes, key.second);
      put_text(bytes, facts.label);
      put_real(bytes, facts.weight);
      put_number<std::uint8_t>(bytes, facts.time ? 1 : 0);
      if (facts.time) put_real(bytes, *facts.time);
    }
    return fields;
  }

  static vertex_record decoded(const vertex_fields& fields, std::size_t ids) {
    vertex_record record{{fields.name}};
    if (fields.details.empty()) {
      const stored_row row = decode_row({}, fields.row, fields.weights, ids);
      for (std::size_t i = 0; i < row.targets.size(); ++i)
        record.edges[{row.targets[i], ""}].weight = row.weights.empty() ? 1 : row.weights[i];
      return record;
    }
    byte_reader bytes(fields.details);
    record.is_removed = bytes.number<std::uint8_t>() != 0;
    record.about.type = bytes.text();
    for (auto left = bytes.number(); left > 0; --left) {
      const std::string key(bytes.text());
      record.about.attributes[key] = take_attribute(bytes);
    }
    while (!bytes.is_done()) {
      const auto target = bytes.number<vertex>();
      if (target >= ids) fail_on_damage();
      edge_facts& facts = record.edges[{target, std::string(bytes.text())}];
      facts.label = bytes.text();
      facts.weight = bytes.real();
      if (bytes.number<std::uint8_t>() != 0) facts.time = bytes.real();
      if (!is_usable_weight(facts.weight) || !std::isfinite(facts.time.value_or(0)))
        fail_on_damage();
    }
    return record;
  }
};

}  // namespace detail
}  // namespace kith
