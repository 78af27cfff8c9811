// An adjacency matrix as a table of numbers, with or without the names of its rows and columns.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/io/detail/collector.hpp>
#include <kith/io/detail/tables/matrix_shape.hpp>
#include <kith/io/detail/text/spreadsheet.hpp>
#include <kith/io/detail/written_graph.hpp>

namespace kith::detail {

class matrix_table_reader {
 public:
  matrix_table_reader(input& in, const read_options& options)
      : options_(&options),
        table_(with_separator(in, options.table, row_shape::even)),
        shape_(shape_of(in, table_)),
        reader_(in, longest_list_line, table_),
        graph_(in.name(), options),
        decimals_(table_) {}

  network read() && {
    for (std::size_t i = 0; i < shape_.titles && reader_.next(); ++i)
      graph_.report.notes.add("passed over " + shown(kept_record(reader_.current())) +
                              " as a title");
    if (shape_.has_header && reader_.next()) read_header();
    while (reader_.next()) read_row();
    if (graph_.needs_weights()) decimals_.finish(reader_.lines());
    reader_.lines().add_notes(graph_.report.notes);
    if (is_binary_ && !graph_.needs_weights()) graph_.omit_note_on_weights();
    return std::move(*this).finish();
  }

 private:
  struct entry {
    vertex row;
    vertex column;
    double value;
  };

  static matrix_shape shape_of(const input& in, const table_dialect& table) {
    const auto rows = first_records(in, table);
    return rows.empty() ? matrix_shape() : matrix_sample(rows, table).shape;
  }

  void add_name(name_interner& names, std::string_view name, const char* what) {
    if (name.empty()) reader_.fail(std::string("a ") + what + " has no name");
    if (names.contains(undefused(name)))
      reader_.fail(std::string("two ") + what + "s are called " + in_quotes(name));
    names.intern(undefused(name));
  }

  void read_header() {
    for (const std::string_view name : reader_.fields().subspan(shape_.has_corner ? 1 : 0))
      add_name(columns_, name, "column");
    width_ = columns_.size();
  }

  void read_row() {
    const auto cells = reader_.fields().subspan(shape_.has_row_names ? 1 : 0);
    if (shape_.has_row_names) add_name(rows_, reader_.fields()[0], "row");
    if (lines_.empty() && !shape_.has_header) width_ = cells.size();
    // Spreadsheets leave empty cells, but between spaces a missing one would shift the rest.
    const bool may_be_short = shape_.has_header && !reader_.current().is_split_at_spaces;
    if (cells.size() > width_ || (cells.size() < width_ && !may_be_short))
      reader_.fail("the matrix has " + count_of(width_, "column") + ", but this row has " +
                   to_text(cells.size()));
    for (vertex column = 0; column < cells.size(); ++column) {
      if (cells[column] == "0") continue;
      auto value = is_number(cells[column]) ? decimals_.read(cells[column], reader_.line())
                                            : matrix_cell(cells[column]);
      if (!value) reader_.fail("expected a number, found " + in_quotes(cells[column]));
      if (*value == 0) continue;
      is_binary_ = is_binary_ && *value == 1;
      entries_.push_back({static_cast<vertex>(lines_.size()), column, *value});
    }
    lines_.push_back(reader_.line());
  }

  /// R makes headings of its own, such as V1, X101 and New.York, so these say nothing of the sides.
  [[nodiscard]] bool is_undirected_square() const {
    const auto has_mirror = [this](const entry& each) {
      const auto place = [](const entry& e) { return std::pair(e.row, e.column); };
      return std::ranges::binary_search(entries_, std::pair(each.column, each.row), {}, place);
    };
    return std::ranges::all_of(entries_, has_mirror) ||
           (!is_binary_ &&
            std::ranges::none_of(entries_, [](const entry& e) { return e.row == e.column; }));
  }

  static name_list numbers_to(std::size_t count) {
    name_list names;
    for (std::size_t i = 1; i <= count; ++i) names.push_back(to_text(i));
    return names;
  }

  /// `columns` gives the vertex of each column, and `rows` that of each row.
  template <std::invocable<vertex> RowVertex, std::invocable<vertex> ColumnVertex>
  void add_entries(const RowVertex& rows, const ColumnVertex& columns) {
    for (const auto& [row, column, value] : std::exchange(entries_, {}))
      graph_.add_edge(rows(row), columns(column), value,
                      is_usable_weight(value) ? "" : to_text(value), lines_[row]);
  }

  network finish() && {
    const std::size_t height = lines_.size();
    const name_list rows =
        shape_.has_row_names ? std::move(rows_).take_names() : numbers_to(height);
    std::size_t named_twice = 0;
    for (std::size_t i = 0; i < rows.size() && shape_.has_row_names; ++i)
      named_twice += columns_.contains(rows[i]) ? 1 : 0;
    const auto same = [](vertex v) { return v; };
    const bool are_words = height > 0 && !is_integer(rows[0]);
    if (!options_->bipartite && 2 * named_twice > height && (are_words || height == width_)) {
      if (named_twice < std::max(height, width_))
        graph_.report.notes.add("only " + to_text(named_twice) + " of the matrix's " +
                                count_of(height, "row") + " and " + count_of(width_, "column") +
                                " have the same names; it may be cut short");
      add_entries([&](vertex row) { return columns_.intern(rows[row]); }, same);
      for (std::size_t i = 0; i < height; ++i) columns_.intern(rows[i]);
      return one_sided(std::move(columns_).take_names());
    }
    const name_list columns =
        shape_.has_header ? std::move(columns_).take_names() : numbers_to(width_);
    if (!options_->bipartite && height == width_ &&
        (!shape_.has_header || !shape_.has_row_names || is_undirected_square())) {
      add_entries(same, same);
      return one_sided(shape_.has_row_names ? rows : columns);
    }
    add_entries(same, [height](vertex column) { return static_cast<vertex>(height + column); });
    for (vertex v = 0; v < height && shape_.has_row_names; ++v)
      graph_.add_label(v, std::string(rows[v]));
    for (vertex v = 0; v < width_ && shape_.has_header; ++v)
      graph_.add_label(static_cast<vertex>(height + v), std::string(columns[v]));
    return std::move(graph_).finish_two_sided(height, width_);
  }

  network one_sided(name_list names) {
    network net = std::move(graph_).finish_listed(std::move(names));
    if (net.report.folded > 0 && net.report.folded < net.graph.edge_count())
      net.report.notes.add("the matrix is not symmetric; the direction of its edges was dropped");
    // A matrix gives each edge twice, which does not count as a repeat.
    net.report.folded = 0;
    return net;
  }

  const read_options* options_;
  table_dialect table_;
  matrix_shape shape_;
  record_reader reader_;
  graph_collector graph_;
  decimal_reader decimals_;
  name_interner rows_;
  name_interner columns_;
  std::vector<entry> entries_;  // Row by row, without the zeros.
  std::vector<std::size_t> lines_;
  std::size_t width_ = 0;
  bool is_binary_ = true;
};

/// Writes the matrix as CSV with names, which takes time and space for every pair of vertices.
inline void write_matrix_table(std::ostream& out, const graph_to_write& what) {
  const auto name_of = [&](vertex v) {
    std::string field;
    append_field(field, defused(what.names[v]), ",;#% ");
    return field;
  };
  const std::size_t count = what.names.size();
  for (vertex v = 0; v < count; ++v) out << ',' << name_of(v) << (v + 1 == count ? "\n" : "");
  for (vertex v = 0; v < count; ++v) {
    std::string line = name_of(v);
    std::size_t column = 0;
    for (const auto& [u, weight] : what.graph.weighted_neighbors(v)) {
      for (; column < u; ++column) line += ",0";
      (line += ',') += to_text(weight);
      ++column;
    }
    for (; column < count; ++column) line += ",0";
    out << line << '\n';
  }
}

}  // namespace kith::detail
