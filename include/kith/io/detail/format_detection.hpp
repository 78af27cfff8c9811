// Which format a file is in, from its first bytes. Its name only settles what they cannot.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

#include <kith/io/detail/adjacency_list.hpp>
#include <kith/io/detail/edge_header.hpp>
#include <kith/io/detail/matrix_market.hpp>
#include <kith/io/detail/metis_file.hpp>
#include <kith/io/detail/snapshot_layout.hpp>
#include <kith/io/detect_format.hpp>

namespace kith::detail {

/// A few damaged bytes must not make a snapshot pass for text.
inline bool is_snapshot(std::string_view start) {
  std::size_t same = 0;
  for (std::size_t i = 0; i < std::min(start.size(), snapshot_magic.size()); ++i)
    same += start[i] == snapshot_magic[i] ? 1 : 0;
  return (same == start.size() && same > 0) || same == snapshot_magic.size() ||
         (same >= 4 && start.substr(0, 16).find('\0') != std::string_view::npos);
}

/// The first few thousand bytes without comment lines, in lower case, on one line.
inline std::string opening_text(const input& in) {
  input sample = in.rehearsal();
  line_reader lines(sample, longest_list_line);
  std::string text;
  for (std::string_view line; text.size() < 4096 && lines.next(line);) {
    line = without_blanks(line);
    if (!line.empty() && !line.starts_with('#') && !line.starts_with('%'))
      text += lower_case(line.substr(0, 4096)) + ' ';
  }
  return text;
}

/// Those that announce themselves; else `automatic`.
inline graph_format marked_format(const input& in) {
  using enum graph_format;
  if (is_snapshot(in.sample())) return snapshot;
  if (has_matrix_market_banner(in.sample())) return matrix_market;
  const auto comments = opening_comments(in);
  const std::string first_comment = comments.empty() ? "" : comments[0];
  if (first_comment == no_header_comment) return edge_list;
  if (first_comment == "adjacency list") return adjacency_list;
  if (first_comment == "metis" && in.sample().starts_with('%')) return metis;

  const std::string text = opening_text(in);
  for (const char* start : {"<?xml", "<graphml", "<gexf", "<!--", "<!doctype"}) {
    if (text.starts_with(start)) return graphml;
  }
  std::string_view rest = text;
  const std::string_view first = take_word(rest);
  if (first == "*network" || (first == "*vertices" && is_integer(take_word(rest)))) return pajek;
  if (text.starts_with("graph[") ||
      (is_among(first, "graph creator version comment") &&
       (text.find("graph [") != std::string::npos || text.find(" graph[") != std::string::npos)))
    return gml;
  if (is_among(first, "graph digraph strict graph{ digraph{") &&
      text.substr(0, 100).find('{') != std::string::npos && text.find(" {'") == std::string::npos &&
      text.find(" {}") == std::string::npos)
    return dot;
  if (text.starts_with("{\"") || text.starts_with("{ \"") || text.starts_with("[{") ||
      text.starts_with("[ {")) {
    throw parse_error(
        in.name(), 1,
        "the file looks like JSON, which cannot be read; --format edge-list overrules this");
  }
  return automatic;
}

inline graph_format detect_format(const input& in, const read_options& options) {
  using enum graph_format;
  const table_options& table = options.table;
  if (const graph_format marked = marked_format(in); marked != automatic) return marked;
  if (!table.columns.empty() || table.header || table.separator != 0 || table.skip > 0)
    return edge_list;

  const graph_format hint = format_for(in.name());
  if (hint == adjacency_list) return hint;
  const auto rows = first_records(in, with_separator(in, table, row_shape::even));
  if (rows.empty()) return edge_list;
  const kept_record& first = rows[0];
  const bool starts_with_counts = first.fields.size() >= 2 && first.fields.size() <= 4 &&
                                  std::ranges::all_of(first.fields, is_integer);
  if (hint == matrix_market && starts_with_counts && first.fields.size() == 3 &&
      first[0] == first[1])
    return hint;
  const bool is_even = rows.size() > 2 && std::ranges::all_of(rows, [&](const auto& row) {
                         return row.fields.size() == first.fields.size();
                       });
  if (starts_with_counts && could_be_metis(in)) {
    if (hint == metis || !is_even) return metis;
    if (hint != automatic) return edge_list;
    throw parse_error(in.name(), first.line,
                      "the file reads both as an edge list and as METIS; --format settles it");
  }
  if (hint == metis && starts_with_counts && !is_even) return metis;
  const bool has_header = std::ranges::any_of(
      top_of(rows), [](const auto& row) { return well_known_ends(row).has_value(); });
  if (options.weighted || has_header) return edge_list;
  // Lone vertices can be most of the rows, and hide the separator of the rest.
  return could_be_adjacency_list(rows) || could_be_adjacency_list(first_records(
                                              in, with_separator(in, table, row_shape::ragged)))
             ? adjacency_list
             : edge_list;
}

}  // namespace kith::detail
