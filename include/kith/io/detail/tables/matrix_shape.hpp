// Whether a table is a matrix, and where its names are.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>

#include <kith/io/detail/tables/column_profile.hpp>
#include <kith/io/detail/tables/columns.hpp>

namespace kith::detail {

struct matrix_shape {
  std::size_t titles = 0;  ///< Rows above it.
  bool has_header = false;
  bool has_row_names = false;
  bool has_corner = false;  ///< The header has a field above the rows' names.
};

/// The number in a cell. A missing cell is 0, and a word gives nothing.
inline std::optional<double> matrix_cell(std::string_view cell) {
  if (cell == "0" || is_missing(cell)) return 0;
  if (cell == "TRUE" || cell == "True") return 1;
  return cell == "FALSE" || cell == "False" ? 0 : number_in(cell);
}

/// The first rows of a table, seen as a matrix of one shape.
class matrix_sample {
 public:
  matrix_shape shape;

  /// Precondition: there is a row.
  matrix_sample(std::span<const kept_record> rows, const table_options& options) {
    const bool is_wide =
        std::ranges::any_of(rows, [](const auto& row) { return row.fields.size() > 2; });
    const auto is_title = [&](const kept_record& row) {
      return !row[0].empty() && !matrix_cell(row[0]) && is_wide &&
             (row.fields.size() == 1 ||
              (row.is_split_at_spaces && !rows.back().is_split_at_spaces));
    };
    while (shape.titles + 1 < top_of(rows).size() && is_title(rows[shape.titles])) ++shape.titles;
    top_ = &rows[shape.titles];
    const auto rest = rows.subspan(shape.titles + 1);
    for (const kept_record& row : rest) width_ = std::max(width_, row.fields.size());
    const bool has_word_column =
        std::ranges::any_of(rest, [](const kept_record& row) { return !matrix_cell(row[0]); });
    const bool is_short = top_->fields.size() + 1 == width_;
    const bool has_words = std::ranges::any_of(
        std::span(top_->fields).subspan(1), [](const auto& field) { return !matrix_cell(field); });
    const bool has_odd_corner = !rest.empty() &&
                                (top_->fields[0].empty() || !matrix_cell(top_->fields[0])) &&
                                mirrors_rows(rest);
    shape.has_header =
        options.header.value_or(has_words || is_short || has_odd_corner ||
                                (top_->fields[0].empty() && !rest.empty() && !rest[0][0].empty()) ||
                                is_numbering(rest.size()));
    shape.has_row_names =
        has_word_column || (!shape.has_header && has_numbered_rows(rows.subspan(shape.titles))) ||
        (shape.has_header && (is_short || top_->fields[0].empty() || has_odd_corner));
    shape.has_corner = shape.has_header && shape.has_row_names && !is_short &&
                       (rest.empty() || rest[0][0] != top_->fields[0]);
    body_ = rows.subspan(shape.titles + (shape.has_header ? 1 : 0));
    width_ = shape.has_header
                 ? top_->fields.size() - (shape.has_corner ? 1 : 0)
                 : std::max(width_, top_->fields.size()) - (shape.has_row_names ? 1 : 0);
  }

  /// Whether it is far likelier to be a matrix than a list of edges.
  [[nodiscard]] bool is_likely(bool is_whole) const {
    if (body_.empty()) return false;
    // Then the reader says which cell is at fault.
    if (shape.has_header && shape.has_row_names && is_nearly_a_named_matrix()) return true;
    if (!is_all_numbers()) return false;
    const bool is_square = body_.size() == width_ || (!is_whole && body_.size() < width_);
    if (shape.has_header && shape.has_row_names && names_its_rows()) {
      const bool has_words = !matrix_cell(body_[0][0]);
      const bool is_telling = width_ > 2 || top_->fields[0].empty();
      if ((has_words && width_ > 2) || (is_square && is_telling && (width_ > 3 || is_symmetric())))
        return true;
    }
    // Two or three columns of numbers are an edge list, unless they could hardly be one.
    if (width_ < 3) return false;
    if (is_square && (is_symmetric() || has_empty_diagonal() || is_binary()))
      return width_ > 3 || has_empty_diagonal() || is_binary();
    if (shape.has_row_names && !has_distinct_row_names()) return false;
    return (width_ > 3 || shape.has_row_names) && body_.size() > 2 && has_no_ends();
  }

 private:
  [[nodiscard]] std::optional<double> cell(std::size_t row, std::size_t column) const {
    return matrix_cell(body_[row][column + (shape.has_row_names ? 1 : 0)]);
  }

  /// Whether the first row's name is the first heading after the corner.
  [[nodiscard]] bool mirrors_rows(std::span<const kept_record> rest) const {
    return rest[0][0] == (*top_)[1] && !rest[0][0].empty() &&
           (rest.size() < 2 || rest[1][0] == (*top_)[2]);
  }

  /// Whether the top row is numbers that name the columns, such as the 0, 1, 2 that pandas writes.
  [[nodiscard]] bool is_numbering(std::size_t rows) const {
    const auto& fields = top_->fields;
    bool counts = true;
    for (std::size_t i = 0; i < fields.size(); ++i) counts = counts && fields[i] == to_text(i);
    if (counts && fields.size() > 3) return true;
    return fields.size() == rows && rows > (counts ? 2 : 3) &&
           std::ranges::all_of(fields, is_integer) &&
           std::set(fields.begin(), fields.end()).size() == rows;
  }

  /// Whether the first column is numbers that name the rows of a square.
  [[nodiscard]] bool has_numbered_rows(std::span<const kept_record> rows) const {
    return width_ > 4 && width_ == rows.size() + 1 && column_profile(rows, 0).is_unique();
  }

  [[nodiscard]] bool is_all_numbers() const {
    const std::size_t start = shape.has_row_names ? 1 : 0;
    return std::ranges::all_of(body_, [&](const kept_record& row) {
      const bool may_be_short = shape.has_header && shape.has_row_names;
      return (row.fields.size() == width_ + start ||
              (may_be_short && row.fields.size() <= width_)) &&
             std::ranges::all_of(std::span(row.fields).subspan(start),
                                 [](const auto& field) { return matrix_cell(field).has_value(); });
    });
  }

  /// Most of its rows are named like its columns, and most of its cells are numbers.
  [[nodiscard]] bool is_nearly_a_named_matrix() const {
    const std::set<std::string_view> headings(top_->fields.begin(), top_->fields.end());
    std::size_t named = 0;
    std::size_t words = 0;
    std::size_t cells = 0;
    for (const kept_record& row : body_) {
      named += !matrix_cell(row[0]) && headings.contains(row[0]) ? 1 : 0;
      for (std::size_t i = 1; i < row.fields.size(); ++i, ++cells)
        words += matrix_cell(row[i]) ? 0 : 1;
    }
    return named > 3 && 4 * named > 3 * body_.size() && 4 * words < cells &&
           has_distinct_row_names();
  }

  [[nodiscard]] bool names_its_rows() const {
    const std::set<std::string_view> headings(top_->fields.begin() + (shape.has_corner ? 1 : 0),
                                              top_->fields.end());
    return has_distinct_row_names() &&
           std::ranges::all_of(body_, [&](const auto& row) { return headings.contains(row[0]); });
  }

  [[nodiscard]] bool has_distinct_row_names() const {
    std::set<std::string_view> names;
    return std::ranges::all_of(body_, [&](const auto& row) { return names.insert(row[0]).second; });
  }

  /// This function and the next see only the rows that are in the sample.
  [[nodiscard]] bool is_symmetric() const {
    for (std::size_t i = 0; i < body_.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        if (cell(i, j) != cell(j, i)) return false;
      }
    }
    return true;
  }

  [[nodiscard]] bool has_empty_diagonal() const {
    for (std::size_t row = 0; row < body_.size(); ++row) {
      if (cell(row, row) != 0) return false;
    }
    return true;
  }

  [[nodiscard]] bool is_binary() const {
    return std::ranges::all_of(body_, [this](const kept_record& row) {
      return std::ranges::all_of(std::span(row.fields).subspan(shape.has_row_names ? 1 : 0),
                                 [](const auto& field) {
                                   const auto value = matrix_cell(field);
                                   return value == 0 || value == 1;
                                 });
    });
  }

  /// Whether the first two columns of numbers would be little but the vertex 0, joined to itself.
  [[nodiscard]] bool has_no_ends() const {
    std::size_t empty_rows = 0;
    for (std::size_t row = 0; row < body_.size(); ++row)
      empty_rows += cell(row, 0) == 0 && cell(row, 1) == 0 ? 1 : 0;
    return is_binary() || (empty_rows > 1 && 5 * empty_rows >= body_.size());
  }

  const kept_record* top_;
  std::span<const kept_record> body_;
  std::size_t width_ = 0;  // In the end, without the rows' names.
};

inline bool is_likely_matrix(std::span<const kept_record> rows, bool is_whole,
                             const table_options& options) {
  return matrix_sample(rows, options).is_likely(is_whole);
}

}  // namespace kith::detail
