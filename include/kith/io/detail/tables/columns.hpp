// Finding columns: those that the user names, and those whose headings are well known.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <kith/io/detail/tables/dialect.hpp>

namespace kith::detail {

/// A header, and the title above it, are within this many rows of the top.
inline constexpr std::size_t deepest_header = 10;

inline std::span<const kept_record> top_of(std::span<const kept_record> rows) {
  return rows.first(std::min(rows.size(), deepest_header));
}

/// The column headed by the first of `headings` that the row has.
inline std::optional<std::size_t> column_headed(const kept_record& row, std::string_view headings) {
  std::vector<std::string> keys(std::min<std::size_t>(row.fields.size(), 1000));
  for (std::size_t i = 0; i < keys.size(); ++i) keys[i] = heading_key(row[i]);
  for (const std::string_view heading : words_of(headings)) {
    if (const auto found = std::ranges::find(keys, heading); found != keys.end())
      return found - keys.begin();
  }
  return std::nullopt;
}

/// numpy and graph-tool write their header as a comment. Returns the comment just above the rows,
/// if it has as many fields as the first row.
inline std::optional<kept_record> commented_header(const input& in, const table_options& options,
                                                   std::span<const kept_record> rows) {
  const auto comments = opening_comments(in);
  if (comments.empty() || rows.empty()) return std::nullopt;
  const auto found = first_records(input("", comments.back()), table_options{options.separator});
  if (found.empty() || found[0].fields.size() != rows[0].fields.size()) return std::nullopt;
  return found[0];
}

struct chosen_columns {
  std::vector<std::size_t> places;
  std::optional<std::size_t> header;  ///< Its place among the rows, if a column was named.
};

inline std::optional<std::size_t> column_called(const kept_record& row, const std::string& name) {
  auto found = std::ranges::find(row.fields, name);
  if (found == row.fields.end())
    found = std::ranges::find(row.fields, lower_case(name),
                              [](const std::string& field) { return lower_case(trimmed(field)); });
  if (found == row.fields.end()) return std::nullopt;
  return found - row.fields.begin();
}

inline chosen_columns find_columns(const input& in, std::span<const kept_record> rows,
                                   const std::vector<std::string>& columns) {
  const auto number_of = [](const std::string& column) {
    return parse_number<std::size_t>(column);
  };
  chosen_columns chosen;
  if (!std::ranges::all_of(columns,
                           [&](const auto& column) { return number_of(column).has_value(); })) {
    const auto top = top_of(rows);
    const auto header = std::ranges::find_if(top, [&](const kept_record& row) {
      return std::ranges::all_of(columns, [&](const auto& column) {
        return number_of(column) || column_called(row, column);
      });
    });
    if (header == top.end()) {
      std::string problem = "no row near the top has the columns";
      for (const std::string& column : columns) problem += ' ' + in_quotes(column);
      throw parse_error(
          in.name(), rows.empty() ? 1 : rows[0].line,
          problem + (rows.empty() ? "" : "; the first is " + in_quotes(rows[0].text)));
    }
    chosen.header = header - top.begin();
  }
  for (const std::string& column : columns) {
    if (number_of(column) == 0U) throw argument_error("columns are numbered from 1, not 0");
    const std::size_t place =
        number_of(column) ? number_of(column).value_or(1) - 1
                          : column_called(rows[chosen.header.value_or(0)], column).value_or(0);
    if (std::ranges::count(chosen.places, place) != 0)
      throw argument_error("the column " + in_quotes(column) + " is chosen twice");
    chosen.places.push_back(place);
  }
  return chosen;
}

inline std::string shown(const kept_record& row) {
  std::string text;
  for (const std::string& field : row.fields) text.append(text.empty() ? "" : " ") += field;
  return "line " + to_text(row.line) + " (" + in_quotes(text) + ")";
}

}  // namespace kith::detail
