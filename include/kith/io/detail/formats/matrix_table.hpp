// An adjacency matrix as a table of numbers, with or without the names of its rows and columns.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <ostream>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/io/detail/collector.hpp>
#include <kith/io/detail/known_names.hpp>
#include <kith/io/detail/tables/profile.hpp>
#include <kith/io/detail/text/spreadsheet.hpp>
#include <kith/io/detail/written_graph.hpp>

namespace kith::detail {

/// The number in a cell. A missing cell is 0, and a word gives nothing.
inline std::optional<double> matrix_cell(std::string_view cell) {
  if (cell == "0" || is_missing(cell)) return 0;
  if (cell == "TRUE" || cell == "True") return 1;
  return cell == "FALSE" || cell == "False" ? 0 : number_in(cell);
}

/// Whether a row is numbers that name the columns, such as the 0, 1, 2 that pandas writes.
inline bool is_numbering(const std::vector<std::string>& fields, std::size_t rows_below) {
  bool counts = true;
  for (std::size_t i = 0; i < fields.size(); ++i) counts = counts && fields[i] == to_text(i);
  if (counts && fields.size() > 3) return true;
  return fields.size() == rows_below && rows_below > (counts ? 2 : 3) &&
         std::ranges::all_of(fields, is_integer) &&
         std::set(fields.begin(), fields.end()).size() == rows_below;
}

/// Where the names of a table are, if it is a matrix.
struct matrix_shape {
  std::size_t titles = 0;  ///< Rows above it.
  bool has_header = false;
  bool has_row_names = false;
  bool has_corner = false;  ///< The header has a field above the rows' names.
  std::size_t width = 0;    ///< Without the rows' names.
};

inline matrix_shape matrix_shape_of(const table_sample& sample) {
  const table_profile all(sample.rows);
  if (all.height() == 0) return {};
  const auto is_word = [](std::string_view cell) { return !matrix_cell(cell); };
  const auto is_title = [&](const kept_record& row) {
    return all.width() > 2 && (is_word(row[0]) || row.text == to_text(all.height() - 1)) &&
           (row.fields.size() == 1 || sample.stands_out(row));
  };
  matrix_shape shape;
  while (shape.titles + 1 < top_of(all.rows).size() && is_title(all.rows[shape.titles]))
    ++shape.titles;
  const kept_record& top = all.rows[shape.titles];
  const table_profile below(all.rows.subspan(shape.titles + 1));
  const auto head = [&](std::size_t row) { return row < below.height() ? below.rows[row][0] : ""; };
  const bool is_short = top.fields.size() + 1 == below.width();
  const bool repeats_heads = (top[0].empty() || is_word(top[0])) && !head(0).empty() &&
                             head(0) == top[1] && (below.height() < 2 || head(1) == top[2]);
  shape.has_header = sample.dialect.header.value_or(
      std::ranges::any_of(std::span(top.fields).subspan(1), is_word) || is_short || repeats_heads ||
      (top[0].empty() && !head(0).empty()) || is_numbering(top.fields, below.height()));
  const bool has_numbered_rows = below.width() > 4 && below.width() == below.height() + 2 &&
                                 below[0].is_unique() && !below[0].counts.contains(top[0]);
  shape.has_row_names =
      std::ranges::any_of(below.rows, [&](const auto& row) { return is_word(row[0]); }) ||
      (shape.has_header ? is_short || top[0].empty() || repeats_heads : has_numbered_rows);
  shape.has_corner = shape.has_header && shape.has_row_names && !is_short &&
                     (below.height() == 0 || head(0) != top[0]);
  shape.width = shape.has_header
                    ? top.fields.size() - (shape.has_corner ? 1 : 0)
                    : std::max(below.width(), top.fields.size()) - (shape.has_row_names ? 1 : 0);
  return shape;
}

/// What the cells in the sample of a supposed matrix show.
struct matrix_signs {
  std::size_t cells = 0;
  std::size_t words = 0;
  std::size_t empty_starts = 0;  ///< Rows that an edge list would read as a loop on the vertex 0.
  bool is_binary = true;
  bool is_symmetric = true;
  bool has_empty_diagonal = true;

  matrix_signs(row_span rows, std::size_t start) {
    const auto cell = [&](std::size_t i, std::size_t j) { return matrix_cell(rows[i][start + j]); };
    for (std::size_t i = 0; i < rows.size(); ++i) {
      empty_starts += cell(i, 0) == 0 && cell(i, 1) == 0 ? 1 : 0;
      has_empty_diagonal = has_empty_diagonal && cell(i, i) == 0;
      for (std::size_t j = 0; start + j < rows[i].fields.size(); ++j, ++cells) {
        const auto value = cell(i, j);
        words += value ? 0 : 1;
        is_binary = is_binary && (value == 0 || value == 1);
        is_symmetric = is_symmetric && (j >= rows.size() || value == cell(j, i));
      }
    }
  }
};

/// How many rows are named like a column. It is 0 if two rows have the same name.
inline std::size_t count_named_like_columns(const table_profile& body, const kept_record& top,
                                            const matrix_shape& shape) {
  if (!shape.has_header || !shape.has_row_names || !body.has_distinct_heads()) return 0;
  const std::set<std::string_view> headings(top.fields.begin() + (shape.has_corner ? 1 : 0),
                                            top.fields.end());
  return std::ranges::count_if(body.rows,
                               [&](const auto& row) { return headings.contains(row[0]); });
}

/// Two or three columns of numbers are an edge list, unless they could hardly be one.
inline bool has_the_cells_of_a_matrix(const table_profile& body, const matrix_shape& shape,
                                      const matrix_signs& signs, bool is_square) {
  if (shape.width < 3) return false;
  if (is_square && (signs.has_empty_diagonal || signs.is_binary)) return true;
  if (is_square && signs.is_symmetric) return shape.width > 3;
  return (shape.has_row_names ? body.has_distinct_heads() : shape.width > 3) && body.height() > 2 &&
         (signs.is_binary || (signs.empty_starts > 1 && 5 * signs.empty_starts >= body.height()));
}

/// Whether a table is far likelier to be a matrix than a list of edges. `is_whole` says whether the
/// sample is all of it.
inline bool is_likely_matrix(const table_sample& sample, bool is_whole) {
  const matrix_shape shape = matrix_shape_of(sample);
  const table_profile body(
      row_span(sample.rows).subspan(shape.titles + (shape.has_header ? 1 : 0)));
  const bool has_names = shape.has_header && shape.has_row_names;
  if (body.height() == 0 || (shape.width < 3 && !has_names)) return false;
  const kept_record& top = sample.rows[shape.titles];
  const std::size_t start = shape.has_row_names ? 1 : 0;
  const matrix_signs signs(body.rows, start);
  const std::size_t named = count_named_like_columns(body, top, shape);
  const bool has_words = !matrix_cell(body.rows[0][0]);
  // Then the reader says which cell is at fault.
  if (has_words && named > 3 && 4 * named > 3 * body.height() && 4 * signs.words < signs.cells)
    return true;
  const std::size_t width = shape.width;
  const bool fits = has_names ? body.width() <= width + start : body.is_even(width + start);
  if (signs.words > 0 || !fits) return false;
  const bool is_square = body.height() == width || (!is_whole && body.height() < width);
  const bool is_mirrored =
      is_square && (width > 2 || top[0].empty()) && (width > 3 || signs.is_symmetric);
  return (named == body.height() && ((has_words && width > 2) || is_mirrored)) ||
         has_the_cells_of_a_matrix(body, shape, signs, is_square);
}

class matrix_table_reader {
 public:
  matrix_table_reader(input& in, const table_sample& sample, const read_options& options)
      : options_(&options),
        shape_(matrix_shape_of(sample)),
        reader_(in, longest_list_line, sample.dialect),
        graph_(in.name(), options),
        decimals_(sample.dialect) {}

  network read() && {
    for (std::size_t i = 0; i < shape_.titles && reader_.next(); ++i)
      graph_.report.notes.add(title_note(kept_record(reader_.current())));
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

  /// `rows` has the vertex of each row, if that is not its number. The vertices of the columns
  /// count from `first_column`.
  void add_entries(const std::vector<vertex>& rows, std::size_t first_column) {
    for (const auto& [row, column, value] : std::exchange(entries_, {}))
      graph_.add_edge(rows.empty() ? row : rows[row], static_cast<vertex>(first_column + column),
                      value, is_usable_weight(value) ? "" : to_text(value), lines_[row]);
  }

  network finish() && {
    const std::size_t height = lines_.size();
    const name_list rows =
        shape_.has_row_names ? std::move(rows_).take_names() : numbers_to(height);
    std::size_t named_twice = 0;
    for (std::size_t i = 0; i < rows.size() && shape_.has_row_names; ++i)
      named_twice += columns_.contains(rows[i]) ? 1 : 0;
    const bool are_words = height > 0 && !is_integer(rows[0]);
    if (!options_->bipartite && 2 * named_twice > height && (are_words || height == width_)) {
      if (named_twice < std::max(height, width_) && !options_->one_sided)
        reader_.fail("only " + to_text(named_twice) +
                     " rows and columns have the same names, so the matrix may be cut short; " +
                     option("one_sided", true) + " or " + option("bipartite", true) + " reads it");
      std::vector<vertex> row_vertices(height);
      for (std::size_t i = 0; i < height; ++i) row_vertices[i] = columns_.intern(rows[i]);
      add_entries(row_vertices, 0);
      return one_sided(std::move(columns_).take_names());
    }
    const name_list columns =
        shape_.has_header ? std::move(columns_).take_names() : numbers_to(width_);
    if (!options_->bipartite && height == width_ &&
        (!shape_.has_header || !shape_.has_row_names || is_undirected_square())) {
      add_entries({}, 0);
      return one_sided(shape_.has_row_names ? rows : columns);
    }
    add_entries({}, height);
    for (vertex v = 0; v < height && shape_.has_row_names; ++v)
      graph_.add_label(v, std::string(rows[v]));
    for (vertex v = 0; v < width_ && shape_.has_header; ++v)
      graph_.add_label(static_cast<vertex>(height + v), std::string(columns[v]));
    return std::move(graph_).finish_two_sided(height, width_);
  }

  network one_sided(name_list names) {
    network net = std::move(graph_).finish_listed(std::move(names));
    if (!options_->directed && net.report.folded > 0 && net.report.folded < net.graph.edge_count())
      net.report.notes.add("the matrix is not symmetric; the direction of its edges was dropped; " +
                           option("directed", true) + " keeps it");
    // A matrix gives each edge twice, which does not count as a repeat.
    net.report.folded = 0;
    return net;
  }

  const read_options* options_;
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
  const std::size_t count = what.names.size();
  for (vertex v = 0; v < count; ++v)
    out << ',' << csv_field(what.names[v]) << (v + 1 == count ? "\n" : "");
  for (vertex v = 0; v < count; ++v) {
    std::string line = csv_field(what.names[v]);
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
