// What a column holds in the first rows of a table, and what two columns have in common.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <numeric>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>

#include <kith/io/detail/tables/dialect.hpp>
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

/// Statistics of one column. Missing cells are ignored.
struct column_profile {
  std::unordered_map<std::string_view, std::size_t> counts;
  std::size_t filled = 0;
  std::size_t numbers = 0;
  bool has_numbers = true;  ///< It holds only numbers.
  bool has_dates = true;    ///< It holds only dates.
  bool has_fractions = false;
  bool ascends = true;  ///< Its numbers never fall.
  double widest_step = 0;
  std::int64_t common_step = 0;  ///< Divides the difference between any two of its integers.
  double least = std::numeric_limits<double>::infinity();
  double most = -std::numeric_limits<double>::infinity();

  column_profile(std::span<const kept_record> rows, std::size_t column) {
    for (const kept_record& row : rows) {
      if (!is_missing(row[column])) add(row[column]);
    }
    has_numbers = has_numbers && filled > 0;
    has_dates = has_dates && filled > 0;
    ascends = ascends && has_numbers;
  }

  [[nodiscard]] std::size_t distinct() const { return counts.size(); }
  [[nodiscard]] bool is_unique() const { return distinct() == filled; }
  [[nodiscard]] bool counts_rows() const { return ascends && is_unique() && widest_step == 1; }

  /// Seconds or milliseconds since 1970, from about 1990 to 2040.
  [[nodiscard]] bool has_unix_times() const {
    return has_numbers && ((least > 6e8 && most < 2.2e9) || (least > 6e11 && most < 2.2e12));
  }

 private:
  void add(std::string_view cell) {
    ++counts[cell];
    ++filled;
    const auto number = number_in(cell);
    has_numbers = has_numbers && number;
    has_dates = has_dates && !number && is_date(cell);
    if (!number) return;
    ++numbers;
    has_fractions = has_fractions || *number != std::floor(*number);
    ascends = ascends && *number >= most;
    if (filled > 1) widest_step = std::max(widest_step, *number - most);
    if (const double step = std::abs(*number - most); step < 1e15)
      common_step = std::gcd(common_step, static_cast<std::int64_t>(step));
    least = std::min(least, *number);
    most = std::max(most, *number);
  }
};

/// The two ends of edges hold the same names, but hardly ever in the same row. Columns that share
/// values by accident, or that describe the ends, agree in a row at least as often as chance
/// predicts.
struct column_overlap {
  std::size_t shared = 0;  ///< Distinct values that both hold.
  double jaccard = 0;
  double loops = 0;  ///< Rows in which they agree.
  double chance_loops = 0;

  column_overlap(std::span<const kept_record> rows, std::size_t a, const column_profile& first,
                 std::size_t b, const column_profile& second) {
    for (const auto& [value, count] : first.counts) {
      const auto found = second.counts.find(value);
      if (found == second.counts.end()) continue;
      ++shared;
      chance_loops += static_cast<double>(count * found->second);
    }
    if (shared == 0) return;
    chance_loops /= static_cast<double>(rows.size());
    jaccard = static_cast<double>(shared) /
              static_cast<double>(first.distinct() + second.distinct() - shared);
    for (const kept_record& row : rows) loops += row[a] == row[b] && !is_missing(row[a]) ? 1 : 0;
  }
};

}  // namespace kith::detail
