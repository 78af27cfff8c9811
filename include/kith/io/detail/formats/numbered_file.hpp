// What Pajek, DL, Matrix Market and METIS share: they declare a count of vertices, and number them
// from 1. The last two have no place for names, so kith keeps those in comments.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/io/detail/collector.hpp>
#include <kith/io/detail/text/entities.hpp>
#include <kith/io/detail/text/line_reader.hpp>
#include <kith/io/detail/written_graph.hpp>

namespace kith::detail {

inline constexpr std::string_view name_comment = "% kith-name ";

inline void write_name_comments(std::ostream& out, const vertex_names& names) {
  std::size_t numbered = 0;
  while (numbered < names.size() && names[numbered] == to_text(numbered + 1)) ++numbered;
  for (std::size_t v = 0; v < names.size() && numbered < names.size(); ++v)
    out << name_comment << quoted_with_entities(names[v]) << '\n';
}

/// Writes each edge as a line of two numbers and any weight.
inline void write_numbered_edges(std::ostream& out, const graph_to_write& what,
                                 bool is_lower_first = true) {
  what.for_each_edge([&](vertex v, vertex u, const std::string& weight) {
    if (!is_lower_first) std::swap(v, u);
    out << to_text(v + 1) + ' ' + to_text(u + 1) + (weight.empty() ? "" : ' ' + weight) + '\n';
  });
}

/// The base of each reader: the file's lines, and the graph so far. Errors name the current line.
class numbered_file {
 public:
  numbered_file(input& in, const read_options& options)
      : lines(in, longest_list_line, options.table), graph(in.name(), options) {}

  line_reader lines;
  graph_collector graph;
  std::string last_comment;

  /// Gives the next line that does not start with %.
  bool next(std::string_view& line) {
    while (lines.next(line)) {
      line = without_blanks(line);
      if (!line.starts_with('%')) return true;
      if (line.starts_with(name_comment)) names_.push_back(unquoted_with_entities(line));
      last_comment = line.substr(1);
    }
    return false;
  }

  bool next_filled(std::string_view& line) {
    while (next(line)) {
      if (!line.empty()) return true;
    }
    return false;
  }

  /// `what` names the number in an error.
  template <number T>
  T parse(std::string_view text, const char* what) const {
    const auto value = parse_number<T>(text);
    if (!value) lines.fail("expected " + std::string(what) + ", found " + in_quotes(text));
    return *value;
  }

  /// Reads a number of vertices. Nothing is allocated for them until require_mentioned has passed.
  [[nodiscard]] std::size_t parse_count(std::string_view text,
                                        std::optional<std::size_t> line = {}) const {
    const auto count = parse_number<std::uint64_t>(text);
    if (!count || *count > most_vertices)
      lines.fail(line.value_or(lines.line()), "the number of vertices must be from 0 to " +
                                                  to_text(most_vertices) + ", not " +
                                                  in_quotes(text));
    return *count;
  }

  /// The vertex with this number, counted from 1.
  [[nodiscard]] vertex parse_vertex(std::string_view text, std::size_t count) const {
    const std::uint64_t number = parse_number<std::uint64_t>(text).value_or(0);
    if (number < 1 || number > count)
      lines.fail("expected a vertex from 1 to " + to_text(count) + ", found " + in_quotes(text));
    return static_cast<vertex>(number - 1);
  }

  void add_edge(std::size_t v, std::size_t u, std::string_view weight = "") {
    graph.add_edge(static_cast<vertex>(v), static_cast<vertex>(u), weight, lines.line());
  }

  network finish(std::size_t count, std::size_t mentioned) {
    graph.require_mentioned(count, mentioned + names_.size());
    if (!names_.empty() && names_.size() != count)
      lines.fail("the comments name " + to_text(names_.size()) + " of " + to_text(count) +
                 " vertices");
    for (vertex v = 0; v < names_.size(); ++v) graph.add_label(v, std::move(names_[v]));
    lines.add_notes(graph.report.notes);
    name_list ids;
    for (std::size_t v = 1; v <= count; ++v) ids.push_back(to_text(v));
    return std::move(graph).finish_listed(std::move(ids));
  }

  network finish_two_sided(std::size_t rows, std::size_t columns, std::size_t mentioned) {
    graph.require_mentioned(rows + columns, mentioned);
    lines.add_notes(graph.report.notes);
    return std::move(graph).finish_two_sided(rows, columns);
  }

 private:
  std::vector<std::string> names_;
};

}  // namespace kith::detail
