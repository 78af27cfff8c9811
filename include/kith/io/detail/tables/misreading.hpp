// The last check after reading. It looks for shapes that real graphs seldom have, but that a table
// gives when it is read in the wrong way.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

#include <kith/core/detail/option.hpp>
#include <kith/io/detail/tables/column_profile.hpp>
#include <kith/io/detail/tables/headings.hpp>
#include <kith/io/network.hpp>

namespace kith::detail {

/// Words for the type of an edge, such as Cytoscape's types of interaction.
inline constexpr std::string_view edge_type_words =
    "pp pd pr rc cr gl pm mp -- -> <-> interacts interacts-with interacts_with";

struct first_edge {
  std::string from{};
  std::string to{};
  std::size_t line = 0;

  void remember(std::string_view a, std::string_view b, std::size_t at) {
    if (line == 0) *this = {std::string(a), std::string(b), at};
  }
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

/// A vertex that touches much of the graph, and is named like the type of an edge or like a missing
/// value.
inline std::string_view false_hub(const network& net) {
  for (const std::string_view words :
       {edge_type_words, std::string_view("NA N/A NaN nan NULL None -")}) {
    for (const std::string_view word : words_of(words)) {
      const auto v = net.names.find(word);
      if (v && net.graph.degree(*v) >= std::max<std::size_t>(3, net.names.size() / 10)) return word;
    }
  }
  return {};
}

/// The first edge's name, if it reads like a heading or a comment and never comes again.
inline std::string_view false_vertex(const network& net, const first_edge& first) {
  for (const std::string* name : {&first.from, &first.to}) {
    const auto v = net.names.find(*name);
    if (!v || net.graph.degree(*v) != 1 || net.graph.edge_count() < fewest_telling_edges) continue;
    const vertex u = net.graph.neighbors(*v)[0];
    if (is_vertex_heading(heading_key(*name)) ||
        (name->starts_with('#') && net.graph.degree(u) == 1))
      return *name;
  }
  return {};
}

/// Says what is suspicious about the graph, or returns an empty text.
inline std::string oddity_of(const network& net, const first_edge& first) {
  if (const auto word = false_hub(net); !word.empty())
    return "one of its hubs is called " + in_quotes(word);
  if (const auto name = false_vertex(net, first); !name.empty())
    return "the vertex " + in_quotes(name) + " looks like a heading";
  if (pairs_off_row_numbers(net))
    return "it only pairs off row numbers or names that never come again";
  const auto is_measure = [](const std::string& name) {
    return is_number(name) ? !is_integer(name) : is_date(name);
  };
  if (is_measure(first.from) != is_measure(first.to))
    return "one end looks like a measurement or a time";
  const auto hub = net.names.find(first.from);
  if (hub && net.graph.degree(*hub) == net.graph.edge_count() &&
      net.report.folded > fewest_telling_edges && net.report.lines_with_unread_columns > 0)
    return "every row has the same first name";
  if (net.names.size() <= 2 && net.report.lines_with_unread_columns > fewest_telling_edges &&
      net.report.loops > 0)
    return "its many rows name only " + to_text(net.names.size()) + " vertices";
  return {};
}

inline void note_if_misread(network& net, const first_edge& first) {
  if (first.line == 0) return;
  const std::string oddity = oddity_of(net, first);
  if (oddity.empty()) return;
  net.report.notes.add("the graph may be misread, since " + oddity + "; the first edge, on line " +
                       to_text(first.line) + ", was understood as " + in_quotes(first.from) +
                       " to " + in_quotes(first.to) + "; " + option("columns") + ", " +
                       option("header") + " or " + option("format") + " changes that");
}

}  // namespace kith::detail
