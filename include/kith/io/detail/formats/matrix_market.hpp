// Matrix Market: an entry is an edge between its row and its column.
#pragma once

#include <algorithm>
#include <cstddef>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/io/detail/formats/numbered_file.hpp>

namespace kith::detail {

inline bool has_matrix_market_banner(std::string_view start) {
  const std::string first =
      lower_case(start.substr(std::min(start.find_first_not_of(" \t\r\n"), start.size()), 16));
  return first.starts_with("%%matrixmarket") || first.starts_with("%matrixmarket");
}

class matrix_market_reader : numbered_file {
 public:
  matrix_market_reader(input& in, const read_options& options)
      : matrix_market_reader(banner_of(in.sample()), in, options) {}

  network read() && {
    graph.keep_negative_values();
    if (banner_.find("symmetric") != std::string::npos || is_among("hermitian", banner_))
      graph.set_direction(false);
    if (graph.needs_weights() && is_complex_) lines.fail("complex numbers cannot be weights");
    std::string_view line;
    bool has_line = next_filled(line);
    // The Network Repository puts the sizes in a comment.
    const auto commented = words_of(last_comment);
    const auto given = words_of(has_line ? line : "");
    const bool is_commented =
        !is_dense() && commented.size() == 3 && commented[0] == commented[1] &&
        is_integer(commented[0]) &&
        (given.size() != 3 || (given[0] != given[1] && !banner_.starts_with("%%")));
    read_sizes(is_commented ? commented : given);
    if (!is_commented) has_line = next_filled(line);

    std::size_t entries = 0;
    for (; has_line; has_line = next_filled(line), ++entries) {
      if (entries == entries_)
        lines.fail("there are more than the " + to_text(entries_) + " entries declared");
      if (is_dense()) {
        read_dense(line);
      } else {
        read_entry(line);
      }
    }
    if (entries < entries_)
      lines.fail("the file is cut short: it has " + to_text(entries) + " of " + to_text(entries_) +
                 " entries");
    return is_two_sided_ ? finish_two_sided(rows_, columns_, 2 * entries)
                         : finish(rows_, 2 * entries);
  }

 private:
  /// The banner is taken first, because reading a line uses up the sample.
  matrix_market_reader(std::string banner, input& in, const read_options& options)
      : numbered_file(in, options), banner_(std::move(banner)), is_two_sided_(options.bipartite) {}

  static std::string banner_of(std::string_view start) {
    if (!has_matrix_market_banner(start)) return {};
    return lower_case(start.substr(0, start.find_first_of("\r\n", start.find('%'))));
  }

  [[nodiscard]] bool is_dense() const { return is_among("array", banner_); }

  void read_sizes(const std::vector<std::string_view>& sizes) {
    if (sizes.size() != (is_dense() ? 2 : 3))
      lines.fail("expected the numbers of rows, columns and entries of a Matrix Market file");
    rows_ = parse_count(sizes[0]);
    columns_ = parse_count(sizes[1]);
    // A symmetric matrix has the same vertices on both sides.
    is_two_sided_ = rows_ != columns_ || (is_two_sided_ && is_among("general", banner_));
    if (is_two_sided_ && rows_ + columns_ > most_vertices)
      lines.fail("there are too many rows and columns");
    if (!is_dense()) {
      entries_ = parse<std::size_t>(sizes[2], "the number of entries");
    } else if (is_among("general", banner_)) {
      entries_ = rows_ * columns_;
    } else if (rows_ == columns_ &&
               (banner_.find("symmetric") != std::string::npos || is_among("hermitian", banner_))) {
      row_ = is_skew_ ? 1 : 0;
      entries_ = rows_ * (rows_ + 1) / 2 - row_ * rows_;
    } else {
      lines.fail("a dense matrix must be general, or square and symmetric, skew or Hermitian");
    }
  }

  [[nodiscard]] std::size_t first_column() const { return is_two_sided_ ? rows_ : 0; }

  void read_entry(std::string_view line) {
    const vertex row = parse_vertex(take_word(line), rows_);
    const vertex column = parse_vertex(take_word(line), columns_);
    if (is_complex_ && is_zero(line)) return;
    add_edge(row, first_column() + column, is_complex_ ? "" : take_word(line));
  }

  [[nodiscard]] bool is_zero(std::string_view value) const {
    if (!is_complex_) return parse<double>(value, "a number") == 0;
    const auto real = parse<double>(take_word(value), "a number");
    return parse<double>(without_blanks(value), "an imaginary part") == 0 && real == 0;
  }

  /// Column by column: the lower triangle unless it is general, and no diagonal if it is skew.
  void read_dense(std::string_view value) {
    if (!is_zero(value) && !is_missing(value))
      add_edge(row_, first_column() + column_, is_complex_ ? "" : value);
    if (++row_ < rows_) return;
    ++column_;
    row_ = is_among("general", banner_) ? 0 : column_ + (is_skew_ ? 1 : 0);
  }

  std::string banner_;
  bool is_complex_ = is_among("complex", banner_);
  bool is_skew_ = is_among("skew-symmetric", banner_);
  bool is_two_sided_;
  std::size_t rows_ = 0;
  std::size_t columns_ = 0;
  std::size_t entries_ = 0;
  std::size_t row_ = 0;
  std::size_t column_ = 0;
};

inline void write_matrix_market(std::ostream& out, const graph_to_write& what) {
  out << "%%MatrixMarket matrix coordinate " << (what.graph.has_weights() ? "real" : "pattern")
      << " symmetric\n";
  write_name_comments(out, what.names);
  const std::string size = to_text(what.graph.vertex_count());
  out << size << ' ' << size << ' ' << to_text(what.graph.edge_count()) << '\n';
  write_numbered_edges(out, what, false);
}

}  // namespace kith::detail
