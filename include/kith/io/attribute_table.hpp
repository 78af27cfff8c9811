/// @file
/// Attributes from a table, a file of tags, a graph's file, or a function. docs/formats.md says how
/// each column is taken. The result does not depend on the order of the rows.
#pragma once

#include <filesystem>

#include <kith/graph/attributes.hpp>
#include <kith/io/network.hpp>

namespace kith {

/// Which columns are read, and how. Name each by its heading or number, or several as in `word*`.
struct attribute_table_options {
  table_options table{};  ///< The layout of the text. Its `columns` are the only ones read.
  std::vector<std::string> ignore{};      ///< The columns to leave out.
  std::vector<std::string> categories{};  ///< The columns that are categories, whatever they hold.
  std::string key{};  ///< The column that names the vertices, or empty to find it.
};

/// Attributes as a reader returns them.
struct attribute_table : vertex_attributes {
  note_list notes{};  ///< What the reader assumed or skipped, as messages to show to the user.
};

/// Reads a table with a row for each vertex. Rows of vertices that `names` lacks are left out.
/// @throws file_error if the file cannot be read or unpacked.
/// @throws parse_error if a row is too long, or if the key or a decimal mark is in doubt.
/// @throws argument_error if an option is invalid, or names a column that the table lacks.
/// @complexity O(b log b) for b bytes, in memory that is linear in b plus the number of vertices.
attribute_table read_attributes(const std::filesystem::path& path, const vertex_names& names,
                                const attribute_table_options& options = {});

/// Reads lines that each have a vertex and some of its tags. Otherwise it is like read_attributes.
attribute_table read_tags(const std::filesystem::path& path, const vertex_names& names,
                          const table_options& options = {});

/// Takes columns such as read_report::attributes as read_attributes would.
attribute_table attributes_of(std::size_t vertex_count, const std::vector<vertex_attribute>& given,
                              const attribute_table_options& options = {});

/// Makes a column of value_of(v) for each vertex, such as a bundled property of a Boost graph, and
/// takes it as read_attributes would. A value is a text or a number, or a range or optional of
/// these.
template <std::invocable<vertex> ValueOf>
attribute_table attributes_of(std::size_t vertex_count, const std::string& name,
                              const ValueOf& value_of,
                              const attribute_table_options& options = {}) {
  std::vector<vertex_attribute> given{{name}};
  const auto add = [&]<class Value>(const auto& self, vertex v, const Value& value) -> void {
    if constexpr (std::convertible_to<Value, std::string_view>) {
      given[0].values.emplace_back(v, std::string_view(value));
    } else if constexpr (std::ranges::range<Value>) {
      for (const auto& each : value) self(self, v, each);
    } else if constexpr (requires { value.has_value(); }) {
      if (value) self(self, v, *value);
    } else {
      given[0].values.emplace_back(v, to_text(+value));
    }
  };
  for (vertex v = 0; v < vertex_count; ++v) add(add, v, value_of(v));
  return attributes_of(vertex_count, given, options);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/io/detail/attribute_table.ipp>
#endif
