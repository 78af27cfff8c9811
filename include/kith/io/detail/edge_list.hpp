// Edge lists: two names a row, then perhaps a weight. docs/formats.md has the rules.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <ostream>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/io/detail/collector.hpp>
#include <kith/io/detail/edge_header.hpp>
#include <kith/io/detail/spreadsheet.hpp>
#include <kith/io/detail/written_graph.hpp>

namespace kith::detail {

/// In a file of tabs or spaces, refuses lines that would be misread as edges.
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
                                 in_quotes(row.text) + "; --separator settles it");
      }
      if (first_line_without_tab_ == 0) first_line_without_tab_ = row.line;
    }
    if (names_hold_spaces_ && first_line_without_tab_ != 0) {
      lines.fail(first_line_without_tab_,
                 "names in this file hold spaces, so this line needs a tab between two");
    }
  }

  /// "1 2<TAB>3" on every line may be two vertices and a weight, or a vertex called "1 2".
  void finish(const line_reader& lines) const {
    if (first_line_ == 0 || !all_paired_) return;
    lines.fail(first_line_,
               "columns are separated by a space and then a tab; --separator space reads both as "
               "separators, and --separator tab only the tab");
  }

 private:
  static bool is_pair_of_integers(std::string_view name) {
    const std::size_t space = name.find(' ');
    return space != std::string_view::npos && is_integer(name.substr(0, space)) &&
           is_integer(trimmed(name.substr(space)));
  }

  static bool holds_space(std::string_view name) {
    return std::ranges::find(name, ' ') != name.end();
  }

  std::size_t first_line_without_tab_ = 0;
  std::size_t first_line_ = 0;
  bool names_hold_spaces_ = false;
  bool all_paired_ = true;
};

/// What KONECT's two opening comments declare.
struct konect_header {
  bool is_bipartite = false;
  std::size_t vertices = 0;

  explicit konect_header(const input& in) {
    const std::vector<std::string> comments = opening_comments(in);
    const auto kind = words_of(comments.empty() ? std::string_view() : comments[0]);
    if (!in.sample().starts_with('%') || kind.size() != 2 || !is_among(kind[0], "sym asym bip"))
      return;
    is_bipartite = kind[0] == "bip";
    const auto sizes = words_of(comments.size() < 2 ? std::string_view() : comments[1]);
    if (!is_bipartite && sizes.size() == 3 && sizes[1] == sizes[2])
      vertices = parse_number<std::size_t>(sizes[1]).value_or(0);
  }
};

class edge_list_reader {
 public:
  edge_list_reader(input& in, const read_options& options)
      : options_(&options),
        table_(with_separator(in, options.table, row_shape::even)),
        header_(edge_header_finder(in, table_).result()),
        konect_(in),
        is_plain_(std::ranges::count(opening_comments(in), no_header_comment) != 0),
        reader_(in, longest_edge_line, table_),
        graph_(in.name(), options),
        decimals_(table_) {
    if (table_.columns.size() == 3 && !options.weighted)
      throw argument_error("a third column is the weight, which needs --weighted");
    if (header_.sign <= header_sign::well_known) {
      const kept_record& header = header_.held.back();
      is_defused_ = table_.separator == ',' && lower_case(header[0]) == "source" &&
                    lower_case(header[1]) == "target";
    }
  }

  network read() && {
    std::size_t to_skip = header_.held.size() - (is_first_row_an_edge() ? 1 : 0);
    while (reader_.next()) {
      if (to_skip > 0) {
        --to_skip;
      } else if (header_.sign == header_sign::well_known &&
                 std::ranges::equal(reader_.fields(), header_.held.back().fields)) {
        ++repeated_headers_;
      } else {
        add(reader_.current());
      }
    }
    settle_held_rows();
    return std::move(*this).finish();
  }

 private:
  /// Then it is read in its turn, so that an error names the first line at fault.
  [[nodiscard]] bool is_first_row_an_edge() const {
    return !header_.held.empty() && header_.sign == header_sign::none;
  }

  vertex vertex_named(std::string_view name, const char* side) {
    if (konect_.is_bipartite) return names_.intern(side + std::string(name));
    return names_.intern(is_defused_ ? undefused(name) : name);
  }

  void add(const record& row) {
    const auto [first, second] = header_.ends;
    if (row.fields.size() <= std::max(first, second)) fail_on_short(row);
    if (row.fields[first].empty() || row.fields[second].empty())
      graph_.fail(row.line, "a name is empty");
    if (table_.separator == 0 && first + second == 1) blanks_.check(row, reader_.lines());
    watch_for_comment(row);
    const vertex u = vertex_named(row.fields[first], "left:");
    const vertex v = vertex_named(row.fields[second], "right:");
    if (options_->weighted) {
      const std::string_view weight = weight_of(row);
      graph_.add_edge(u, v, decimals_.read(weight, row.line), weight, row.line);
    } else {
      graph_.add_edge(u, v);
    }
    if (row.fields.size() > (options_->weighted ? 3U : 2U))
      ++graph_.report.lines_with_unread_columns;
    if (rows_++ > 0 && std::min(u, v) < 2) first_row_comes_again_ = true;
  }

  [[noreturn]] void fail_on_short(const record& row) const {
    const bool is_at_top = !header_.held.empty() && row.line <= header_.held.back().line;
    graph_.fail(
        row.line,
        "expected two names, found only " + in_quotes(row.text.empty() ? row.fields[0] : row.text) +
            (is_at_top ? "; --skip passes over a title, and --separator says what is between names"
                       : "; --format adjacency-list takes a vertex alone"));
  }

  [[nodiscard]] std::string_view weight_of(const record& row) const {
    if (!header_.weight)
      graph_.fail(row.line, "no column is headed as the weight; --columns names it");
    const std::size_t column = *header_.weight;
    if (row.fields.size() <= column)
      graph_.fail(row.line, "the edge has no weight in column " + to_text(column + 1));
    if (table_.separator == ',' && header_.sign != header_sign::none &&
        row.fields.size() > header_.held.back().fields.size() && row.fields.size() > column + 1 &&
        is_integer(row.fields[column]) && is_integer(row.fields[column + 1])) {
      graph_.fail(
          row.line,
          "the line has more fields than the header; a weight with a decimal comma needs quotes");
    }
    return row.fields[column];
  }

  /// "#comment here" among numbered vertices is hardly an edge.
  void watch_for_comment(const record& row) {
    const char mark = row.fields[0].empty() ? ' ' : row.fields[0][0];
    if ((mark != '#' && mark != '%') || row.text.empty() || is_integer(row.fields[1])) {
      are_integers_ = are_integers_ && is_integer(row.fields[header_.ends[0]]) &&
                      is_integer(row.fields[header_.ends[1]]);
    } else if (marked_rows_++ == 0) {
      first_marked_line_ = row.line;
    }
  }

  [[nodiscard]] bool comes_again(const kept_record& row) const {
    return names_.contains(row[header_.ends[0]]) || names_.contains(row[header_.ends[1]]);
  }

  [[nodiscard]] bool is_header(const kept_record& row) const {
    if (header_.sign == header_sign::well_known && comes_again(row)) {
      graph_.fail(row.line, shown(row) +
                                " looks like a header, but a vertex has such a name; --header yes "
                                "or --header no settles it");
    }
    if (header_.sign <= header_sign::well_known) return true;
    return header_.sign != header_sign::none && !comes_again(row) &&
           (header_.sign == header_sign::unlike_the_rest || are_integers_);
  }

  /// Several words, where a name would hardly be: three, or two without the tab that other rows
  /// have.
  [[nodiscard]] bool reads_as_sentence(const kept_record& row) const {
    const bool stands_out =
        !row.is_split_at_spaces || (!header_.held.back().is_split_at_spaces && rows_ > 1);
    return words_of(row.text).size() > (stands_out ? 1 : 2) && !is_number(row[2]) &&
           !names_.contains(row.text);
  }

  /// Of a first row that is read as an edge.
  void note_if_doubtful(const kept_record& row) {
    if (table_.header == false || is_plain_) return;
    if (are_integers_ && row[row.fields.size() - 1] == to_text(rows_ - 1) &&
        parse_number<std::size_t>(row[0]) >= names_.size() - 2) {
      graph_.report.notes.push_back(
          "read " + shown(row) +
          " as an edge, though it may count the vertices and edges; --header yes passes over it");
    } else if (!first_row_comes_again_ && !is_number(row[0]) && names_.size() < 2 * rows_) {
      graph_.report.notes.push_back(
          "read " + shown(row) +
          " as an edge, though its names never come again; --header yes makes it a header");
    }
  }

  void settle_held_rows() {
    if (header_.held.empty()) return;
    auto& notes = graph_.report.notes;
    const kept_record& last = header_.held.back();
    const bool has_header = is_header(last);
    if (has_header && (header_.sign > header_sign::well_known ||
                       (header_.sign == header_sign::well_known && rows_ == 0))) {
      notes.push_back("read " + shown(last) + " as a header; --header no makes it an edge");
    }
    if (is_first_row_an_edge() && rows_ > 5) note_if_doubtful(last);
    std::vector<const kept_record*> edges;
    for (const kept_record& row : std::span(header_.held).first(header_.held.size() - 1)) {
      const bool is_sentence = reads_as_sentence(row);
      if (has_header && row.fields.size() > 1 && comes_again(row) && !is_sentence) {
        graph_.fail(
            row.line,
            shown(row) +
                " is above the header, but could be an edge; --skip or --header no settles it");
      }
      if (has_header || (is_sentence && !comes_again(row))) {
        notes.push_back("passed over " + shown(row) + " as a title");
      } else {
        edges.push_back(&row);
      }
    }
    if (!has_header && !is_first_row_an_edge()) edges.push_back(&last);
    for (const kept_record* row : edges) {
      const std::vector<std::string_view> fields(row->fields.begin(), row->fields.end());
      add({fields, row->text, row->line, row->is_split_at_spaces});
    }
  }

  network finish() && {
    if (!is_plain_) blanks_.finish(reader_.lines());
    decimals_.finish(reader_.lines());
    if (!is_plain_ && marked_rows_ > 0 && rows_ > 2 * marked_rows_ && are_integers_ &&
        table_.comments == comment_rule::spaced) {
      graph_.fail(first_marked_line_,
                  "this could be a comment or an edge; --comments any skips it, and --comments "
                  "none reads it");
    }
    auto& notes = graph_.report.notes;
    reader_.lines().add_notes(notes);
    if (repeated_headers_ > 0)
      notes.push_back("passed over " + to_text(repeated_headers_) + " repeats of the header");
    if (const std::size_t lines = graph_.report.lines_with_unread_columns; lines > 0) {
      notes.push_back(
          "ignored the other columns on " + to_text(lines) + (lines == 1 ? " line" : " lines") +
          (options_->weighted || !header_.weight
               ? ""
               : "; --weighted reads column " + to_text(*header_.weight + 1) + " as a weight"));
    }
    if (konect_.is_bipartite)
      notes.emplace_back("the graph is bipartite, so its names begin with left: or right:");
    if (are_integers_) {
      graph_.require_mentioned(konect_.vertices, names_.size());
      const bool has_room = names_.size() < konect_.vertices;
      for (std::size_t v = 1; has_room && v <= konect_.vertices; ++v) names_.intern(to_text(v));
    }
    return std::move(graph_).finish(std::move(names_).take_names());
  }

  const read_options* options_;
  table_options table_;
  edge_header header_;
  konect_header konect_;
  bool is_plain_;  // The writer vouches that every row is an edge.
  record_reader reader_;
  graph_collector graph_;
  decimal_reader decimals_;
  name_interner names_;
  blank_separator_check blanks_;
  std::size_t rows_ = 0;
  std::size_t repeated_headers_ = 0;
  std::size_t marked_rows_ = 0;
  std::size_t first_marked_line_ = 0;
  bool are_integers_ = true;
  bool is_defused_ = false;
  bool first_row_comes_again_ = false;
};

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

/// For spreadsheets, so no name starts a formula. The header takes a case that no vertex has.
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
