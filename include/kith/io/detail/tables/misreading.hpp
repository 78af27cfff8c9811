// Signs that a table has been read in the wrong way: in its rows, and in shapes of the finished
// graph that real graphs seldom have.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

#include <kith/core/detail/option.hpp>
#include <kith/io/detail/tables/headings.hpp>
#include <kith/io/network.hpp>

namespace kith::detail {

/// Words for the type of an edge, such as Cytoscape's types of interaction.
inline constexpr std::string_view edge_type_words =
    "pp pd pr rc cr gl pm mp -- -> <-> interacts interacts-with interacts_with";

inline bool is_pair_of_integers(std::string_view name) {
  const std::size_t space = name.find(' ');
  return space != std::string_view::npos && is_integer(name.substr(0, space)) &&
         is_integer(trimmed(name.substr(space)));
}

/// In a file of tabs or spaces, refuses lines in which a space could either separate two names or
/// be part of one.
class blank_separator_check {
 public:
  void check(const record& row, const line_reader& lines) {
    const auto fields = row.fields;
    all_paired_ = all_paired_ && !row.text.empty() && is_pair_of_integers(fields[0]) &&
                  !holds_space(fields[1]);
    if (first_line_ == 0) first_line_ = row.line;

    if (!row.is_split_at_spaces) {
      names_hold_spaces_ = names_hold_spaces_ || holds_space(fields[0]) || holds_space(fields[1]);
    } else if (!row.text.empty()) {
      if (fields[0].ends_with(',') || fields[0].ends_with(';') || fields[1] == ",") {
        lines.fail(row.line, "most lines are separated by tabs or spaces alone, but not " +
                                 in_quotes(row.text) + "; " + option("separator") + " settles it");
      }
      if (first_line_without_tab_ == 0) first_line_without_tab_ = row.line;
    }
    if (names_hold_spaces_ && first_line_without_tab_ != 0) {
      lines.fail(first_line_without_tab_,
                 "names in this file hold spaces, so this line needs a tab between its two names");
    }
  }

  /// "1 2<TAB>3" on every line may be two vertices and a weight, or a vertex called "1 2".
  void finish(const line_reader& lines) const {
    if (first_line_ == 0 || !all_paired_) return;
    lines.fail(first_line_, "columns are separated by a space and then a tab; " +
                                option("separator", ' ') + " splits at both, and " +
                                option("separator", '\t') + " splits only at the tab");
  }

 private:
  static bool holds_space(std::string_view name) {
    return std::ranges::find(name, ' ') != name.end();
  }

  std::size_t first_line_without_tab_ = 0;
  std::size_t first_line_ = 0;
  bool names_hold_spaces_ = false;
  bool all_paired_ = true;
};

struct first_edge {
  std::string from;
  std::string to;
  std::size_t line;
};

/// A smaller graph may have any shape.
inline constexpr std::size_t fewest_telling_edges = 4;

/// Whether the graph falls into many pieces, in which numbers that come once hang on other names.
inline bool pairs_off_row_numbers(const network& net) {
  const std::size_t edges = net.graph.edge_count();
  if (edges < fewest_telling_edges || edges + 2 > net.names.size()) return false;
  std::size_t hanging = 0;
  for (vertex v = 0; v < net.names.size(); ++v) {
    if (net.graph.degree(v) != 1) continue;
    const vertex u = net.graph.neighbors(v)[0];
    const bool is_number = is_integer(net.names[v]) && !is_integer(net.names[u]);
    hanging +=
        is_number || (net.graph.degree(u) == 1 && v < u && !is_integer(net.names[u])) ? 1 : 0;
  }
  return hanging + 1 >= edges;
}

inline std::size_t degree_by_name(const network& net, std::string_view name) {
  const auto v = net.names.find(name);
  return v ? net.graph.degree(*v) : 0;
}

/// Says what is suspicious about the graph, or returns an empty text.
inline std::string oddity_of(const network& net, const first_edge& first) {
  const std::string false_hubs = std::string(edge_type_words) + " NA N/A NaN nan NULL None -";
  for (const std::string_view word : words_of(false_hubs)) {
    if (degree_by_name(net, word) >= std::max<std::size_t>(3, net.names.size() / 10))
      return "one of its hubs is called " + in_quotes(word);
  }
  const bool is_apart = degree_by_name(net, first.from) == degree_by_name(net, first.to);
  for (std::string_view name : {first.from, first.to}) {
    if (degree_by_name(net, name) == 1 && net.graph.edge_count() >= fewest_telling_edges &&
        (is_vertex_heading(heading_key(name)) || (name.starts_with('#') && is_apart)))
      return "the vertex " + in_quotes(name) + " looks like a heading";
  }
  if (pairs_off_row_numbers(net))
    return "it only pairs off row numbers or names that never come again";
  const auto is_measure = [](std::string_view name) {
    return is_number(name) ? !is_integer(name) : is_date(name);
  };
  if (is_measure(first.from) != is_measure(first.to))
    return "one end looks like a measurement or a time";
  if (degree_by_name(net, first.from) == net.graph.edge_count() &&
      net.report.folded > fewest_telling_edges && net.report.lines_with_unread_columns > 0)
    return "every row has the same first name";
  if (net.names.size() <= 2 && net.report.lines_with_unread_columns > fewest_telling_edges &&
      net.report.loops > 0)
    return "its many rows name only " + to_text(net.names.size()) + " vertices";
  return {};
}

inline void note_if_misread(network& net, const first_edge& first) {
  const std::string oddity = oddity_of(net, first);
  if (oddity.empty()) return;
  net.report.notes.add("the graph may be misread, since " + oddity + "; the first edge, on line " +
                       to_text(first.line) + ", was understood as " + in_quotes(first.from) +
                       " to " + in_quotes(first.to) + "; " + option("columns") + ", " +
                       option("header") + " or " + option("format") + " changes that");
}

}  // namespace kith::detail
