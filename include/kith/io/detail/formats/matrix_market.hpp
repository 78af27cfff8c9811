// Matrix Market: an entry is an edge between its row and its column.
#pragma once

#include <algorithm>
#include <cstddef>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/io/detail/formats/name_comments.hpp>
#include <kith/io/detail/written_graph.hpp>

namespace kith::detail {

inline bool has_matrix_market_banner(std::string_view start) {
  const std::string first =
      lower_case(start.substr(std::min(start.find_first_not_of(" \t\r\n"), start.size()), 16));
  return first.starts_with("%%matrixmarket") || first.starts_with("%matrixmarket");
}

class matrix_market_reader {
 public:
  matrix_market_reader(input& in, const read_options& options)
      : banner_(has_matrix_market_banner(in.sample())
                    ? lower_case(in.sample().substr(
                          0, in.sample().find_first_of("\r\n", in.sample().find('%'))))
                    : ""),
        file_(in, options),
        is_two_sided_(options.bipartite) {
    file_.graph.keep_negative_values();
  }

  network read() && {
    if (file_.graph.needs_weights() && is_complex_)
      file_.lines.fail("complex numbers cannot be weights");
    std::string_view line;
    bool has_line = file_.next_filled(line);
    // The Network Repository puts the sizes in a comment.
    const auto commented = words_of(file_.last_comment());
    const auto given = words_of(has_line ? line : "");
    const bool is_commented =
        !is_dense() && commented.size() == 3 && commented[0] == commented[1] &&
        is_integer(commented[0]) &&
        (given.size() != 3 || (given[0] != given[1] && !banner_.starts_with("%%")));
    read_sizes(is_commented ? commented : given);
    if (!is_commented) has_line = file_.next_filled(line);

    std::size_t entries = 0;
    for (; has_line; has_line = file_.next_filled(line), ++entries) {
      if (entries == entries_)
        file_.lines.fail("there are more than the " + to_text(entries_) + " entries declared");
      if (is_dense()) {
        read_dense(line);
      } else {
        read_entry(line);
      }
    }
    if (entries < entries_)
      file_.lines.fail("the file is cut short: it has " + to_text(entries) + " of " +
                       to_text(entries_) + " entries");
    return is_two_sided_ ? finish_bipartite() : std::move(file_).finish(rows_, 2 * entries);
  }

 private:
  [[nodiscard]] bool is_dense() const { return is_among("array", banner_); }

  void read_sizes(const std::vector<std::string_view>& sizes) {
    if (sizes.size() != (is_dense() ? 2 : 3))
      file_.lines.fail("expected the numbers of rows, columns and entries of a Matrix Market file");
    rows_ = file_.graph.parse_count(sizes[0], file_.lines.line());
    columns_ = file_.graph.parse_count(sizes[1], file_.lines.line());
    // A symmetric matrix has the same vertices on both sides.
    is_two_sided_ = rows_ != columns_ || (is_two_sided_ && is_among("general", banner_));
    if (is_two_sided_ && rows_ + columns_ > most_vertices)
      file_.lines.fail("there are too many rows and columns");
    if (!is_dense()) {
      entries_ = file_.parse_size(sizes[2], "the number of entries");
    } else if (is_among("general", banner_)) {
      entries_ = rows_ * columns_;
    } else if (is_among("symmetric", banner_) && rows_ == columns_) {
      entries_ = rows_ * (rows_ + 1) / 2;
    } else {
      file_.lines.fail("a dense matrix must be general, or square and symmetric");
    }
  }

  void add(std::size_t row, std::size_t column, std::string_view value) {
    file_.graph.add_edge(static_cast<vertex>(row),
                         static_cast<vertex>(column + (is_two_sided_ ? rows_ : 0)), value,
                         file_.lines.line());
  }

  void read_entry(std::string_view line) {
    const vertex row = file_.graph.parse_vertex(take_word(line), rows_, file_.lines.line());
    const vertex column = file_.graph.parse_vertex(take_word(line), columns_, file_.lines.line());
    // The real part alone does not say whether a complex number is zero.
    add(row, column, is_complex_ ? "" : take_word(line));
  }

  /// Column by column, and of a symmetric matrix only the lower triangle. Zero is no edge.
  void read_dense(std::string_view value) {
    const auto number = parse_number<double>(value);
    if (!number) file_.lines.fail("expected a number, found " + in_quotes(value));
    if (*number != 0) add(row_, column_, value);
    if (++row_ < rows_) return;
    ++column_;
    row_ = is_among("general", banner_) ? 0 : column_;
  }

  network finish_bipartite() {
    file_.graph.require_mentioned(rows_ + columns_, 2 * entries_);
    return std::move(file_.graph).finish_two_sided(rows_, columns_);
  }

  std::string banner_;
  bool is_complex_ = is_among("complex", banner_);
  numbered_file file_;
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
  what.for_each_edge([&](vertex v, vertex u, const std::string& weight) {
    out << to_text(u + 1) + ' ' + to_text(v + 1) + (weight.empty() ? "" : ' ' + weight) + '\n';
  });
}

}  // namespace kith::detail
