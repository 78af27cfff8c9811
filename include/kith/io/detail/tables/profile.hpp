// The profile of the first rows of a table: what each column holds, and what two have in common.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <map>
#include <numeric>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <unordered_map>

#include <kith/io/detail/tables/sample.hpp>
#include <kith/io/detail/text/dates.hpp>
#include <kith/io/detail/text/decimals.hpp>

namespace kith::detail {

inline std::optional<double> number_in(std::string_view cell) {
  if (cell.empty() || !is_digit(cell.back())) return std::nullopt;
  if (cell.starts_with(minus_sign))
    return number_in('-' + std::string(cell.substr(minus_sign.size())));
  if (cell.find(',') == std::string_view::npos) return parse_number<double>(cell);
  const auto with_comma = parse_decimal(cell, ',');
  return with_comma ? with_comma : parse_decimal(cell, '.');
}

/// Whether the cell is a date or a time of day. Precondition: it is not a plain number.
inline bool is_date(std::string_view cell) {
  const bool is_clock = cell.size() >= 4 && cell[cell.size() - 3] == ':' &&
                        cell.find_first_not_of("0123456789:") == std::string_view::npos;
  return is_clock || (std::ranges::any_of(cell, is_digit) && parse_date(cell));
}

/// Only `counts` includes the cells whose value is missing.
struct column_profile {
  std::unordered_map<std::string_view, std::size_t> counts;
  std::size_t filled = 0;
  std::size_t distinct = 0;
  std::size_t numbers = 0;
  bool has_numbers = false;  ///< It holds only numbers.
  bool has_dates = false;    ///< It holds only dates.
  bool has_fractions = false;
  bool ascends = false;  ///< It holds only numbers, and they never fall.
  double widest_step = 0;
  std::int64_t common_step = 0;  ///< Divides the difference between any two of its integers.
  double least = std::numeric_limits<double>::infinity();
  double most = -std::numeric_limits<double>::infinity();

  [[nodiscard]] bool is_unique() const { return distinct == filled; }
  [[nodiscard]] bool counts_rows() const { return ascends && is_unique() && widest_step == 1; }

  /// Seconds or milliseconds since 1970, from about 1990 to 2040.
  [[nodiscard]] bool has_unix_times() const {
    return has_numbers && ((least > 6e8 && most < 2.2e9) || (least > 6e11 && most < 2.2e12));
  }

  /// Whether it has too few values, or too large ones, to be of one kind with `names`.
  [[nodiscard]] bool is_value_beside(const column_profile& names) const {
    return has_numbers && (distinct == 1 || 3 * distinct <= names.distinct ||
                           has_unix_times() != names.has_unix_times());
  }

  void add(std::string_view cell) {
    const bool is_new = counts[cell]++ == 0;
    if (is_missing(cell)) return;
    const bool is_first = filled++ == 0;
    const auto number = number_in(cell);
    distinct += is_new ? 1 : 0;
    has_numbers = (is_first || has_numbers) && number;
    has_dates = (is_first || has_dates) && !number && is_date(cell);
    ascends = (is_first || ascends) && number >= most;
    if (!number) return;
    ++numbers;
    has_fractions = has_fractions || *number != std::floor(*number);
    if (!is_first) widest_step = std::max(widest_step, *number - most);
    if (const double step = std::abs(*number - most); step < 1e15)
      common_step = std::gcd(common_step, static_cast<std::int64_t>(step));
    least = std::min(least, *number);
    most = std::max(most, *number);
  }
};

using column_pair = std::array<std::size_t, 2>;

/// The two ends of edges hold the same names, but hardly ever in the same row. Columns that share
/// values by accident, or that describe the ends, agree in a row at least as often as chance
/// predicts.
struct column_overlap {
  std::size_t shared = 0;  ///< Distinct values that both hold.
  double jaccard = 0;
  double loops = 0;  ///< Rows in which they agree.
  double chance_loops = 0;
};

/// Each column and each pair is measured once, when a rule first asks about it.
class table_profile {
 public:
  row_span rows;
  std::set<std::size_t> lengths;  ///< The numbers of fields that the rows have.

  explicit table_profile(row_span some) : rows(some) {
    for (const kept_record& row : rows) lengths.insert(row.fields.size());
  }

  [[nodiscard]] std::size_t height() const { return rows.size(); }
  [[nodiscard]] std::size_t width() const { return rows.empty() ? 0 : *lengths.rbegin(); }
  [[nodiscard]] bool is_even(std::size_t fields) const { return lengths == std::set{fields}; }
  [[nodiscard]] bool has_distinct_heads() const { return (*this)[0].counts.size() == height(); }

  const column_profile& operator[](std::size_t column) const {
    if (columns_.contains(column)) return columns_[column];
    column_profile& profile = columns_[column];
    for (const kept_record& row : rows) {
      if (column < row.fields.size()) profile.add(row[column]);
    }
    return profile;
  }

  [[nodiscard]] column_overlap overlap(column_pair pair) const {
    if (overlaps_.contains(pair)) return overlaps_[pair];
    const column_profile& a = (*this)[pair[0]];
    const column_profile& b = (*this)[pair[1]];
    column_overlap& both = overlaps_[pair];
    for (const auto& [value, count] : a.counts) {
      if (!b.counts.contains(value) || is_missing(value)) continue;
      ++both.shared;
      both.chance_loops += static_cast<double>(count * b.counts.at(value));
    }
    if (both.shared == 0) return both;
    both.chance_loops /= static_cast<double>(height());
    both.jaccard = static_cast<double>(both.shared) /
                   static_cast<double>(a.distinct + b.distinct - both.shared);
    for (const kept_record& row : rows)
      both.loops += row[pair[0]] == row[pair[1]] && !is_missing(row[pair[0]]) ? 1 : 0;
    return both;
  }

 private:
  mutable std::map<std::size_t, column_profile> columns_;
  mutable std::map<column_pair, column_overlap> overlaps_;
};

}  // namespace kith::detail
