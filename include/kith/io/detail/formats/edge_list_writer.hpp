// Writing an edge list, with tabs or as CSV, so that it reads back as the same graph.
#pragma once

#include <algorithm>
#include <concepts>
#include <initializer_list>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>

#include <kith/io/detail/tables/dialect.hpp>
#include <kith/io/detail/text/spreadsheet.hpp>
#include <kith/io/detail/written_graph.hpp>

namespace kith::detail {

/// Calls flush(rows) with each edge once, a block at a time. An isolated vertex is a loop, which
/// reads back as that vertex and no edge.
template <std::invocable<std::string&, std::string_view> AppendName,
          std::invocable<std::string> Flush>
void format_edges(const graph_to_write& what, char separator, const AppendName& append_name,
                  const Flush& flush) {
  const csr_graph& graph = what.graph;
  std::string rows;
  const auto add_row = [&](vertex v, vertex u, double weight) {
    for (const vertex end : {v, u}) {
      append_name(rows, what.names[end]);
      rows += separator;
    }
    if (graph.has_weights()) rows += to_text(weight) + separator;
    rows.back() = '\n';
    if (rows.size() > 4 * input_block) flush(std::exchange(rows, {}));
  };
  for (vertex v = 0; v < graph.vertex_count(); ++v) {
    if (graph.degree(v) == 0) add_row(v, v, 1);
    for (const auto& [u, weight] : graph.weighted_neighbors(v)) {
      if (u > v) add_row(v, u, weight);
    }
  }
  flush(rows);
}

inline void write_edge_list(std::ostream& out, const graph_to_write& what,
                            bool (*would_be_misread)(std::string_view rows, bool weighted)) {
  bool is_first = true;
  format_edges(
      what, '\t', [](std::string& rows, std::string_view name) { append_field(rows, name); },
      [&](const std::string& rows) {
        if (std::exchange(is_first, false) && would_be_misread(rows, what.graph.has_weights()))
          out << "# " << no_header_comment << '\n';
        out << rows;
      });
}

/// CSV is for spreadsheets, so no name may start a formula. The headings are spelled in a case in
/// which they are not the name of a vertex.
inline void write_csv(std::ostream& out, const graph_to_write& what) {
  const auto unused = [&](std::initializer_list<const char*> forms) {
    const auto* const found =
        std::ranges::find_if(forms, [&](const char* form) { return !what.names.find(form); });
    return found == forms.end() ? *forms.begin() : *found;
  };
  out << unused({"Source", "source", "SOURCE"}) << ',' << unused({"Target", "target", "TARGET"})
      << (what.graph.has_weights() ? ",Weight\n" : "\n");
  format_edges(
      what, ',',
      [](std::string& rows, std::string_view name) { append_field(rows, defused(name), ",;#% "); },
      [&](const std::string& rows) { out << rows; });
}

}  // namespace kith::detail
