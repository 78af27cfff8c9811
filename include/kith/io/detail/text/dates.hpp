// One date and time of day, as people and spreadsheets write them. Nothing depends on the locale.
#pragma once

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include <kith/core/text.hpp>
#include <kith/graph/history.hpp>
#include <kith/io/detail/text/words.hpp>

namespace kith::detail {

inline constexpr std::int32_t no_day = INT32_MIN;

/// Days since 1970 if the date is read day first, month first and year first; no_day where it
/// cannot be.
using day_readings = std::array<std::int32_t, 3>;

struct written_date {
  day_readings days{no_day, no_day, no_day};
  double seconds = 0;  ///< From the start of that day in UTC.
};

/// It is written by hand because std::get_time is slow: even with the one right format, it makes a
/// log of 300,000 ISO dates take a third longer to load.
class date_parser {
 public:
  /// `text` is in lower case.
  explicit date_parser(std::string_view text) : rest_(text) {}

  std::optional<written_date> parse() {
    if (const std::string_view word = next_word();
        word.size() >= 3 && is_among(word.substr(0, 3), "mon tue wed thu fri sat sun")) {
      rest_.remove_prefix(word.size());
      skip(", ");
    }
    written_date date;
    if (!take_day(date.days)) return std::nullopt;
    skip(", ");
    if (!take("at ")) take("t");
    if (rest_.empty()) return date;
    if (!is_digit(rest_[0]) || !take_clock(date.seconds) || !take_zone(date.seconds) ||
        !rest_.empty())
      return std::nullopt;
    return date;
  }

 private:
  struct part {
    int value = 0;
    std::size_t digits = 0;  ///< 0 for the name of a month.
  };

  bool take(std::string_view start) {
    if (!rest_.starts_with(start)) return false;
    rest_.remove_prefix(start.size());
    return true;
  }

  void skip(std::string_view marks) {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(marks), rest_.size()));
  }

  [[nodiscard]] std::string_view next_word() const {
    return rest_.substr(0, rest_.find_first_not_of("abcdefghijklmnopqrstuvwxyz"));
  }

  part take_digits(std::size_t most) {
    part number;
    for (; number.digits < most && !rest_.empty() && is_digit(rest_[0]); rest_.remove_prefix(1))
      number = {10 * number.value + (rest_[0] - '0'), number.digits + 1};
    return number;
  }

  /// Takes a number or the name of a month. The value is 0 if there is neither.
  part take_part() {
    if (const part number = take_digits(8); number.digits > 0) {
      if (is_among(next_word(), "st nd rd th")) rest_.remove_prefix(2);
      return number;
    }
    const std::string_view word = next_word();
    rest_.remove_prefix(word.size());
    std::string_view months =
        "january february march april may june july august september october november december";
    for (int month = 1; month <= 12 && word.size() >= 3; ++month) {
      if (take_word(months).starts_with(word)) return {month, 0};
    }
    return {};
  }

  /// A year of two digits is from 1969 to 2068, as in POSIX.
  static std::int32_t day_number(part year, part month, part day) {
    namespace chrono = std::chrono;
    if ((year.digits != 2 && year.digits != 4) || month.digits > 2 || day.digits == 0 ||
        day.digits > 2)
      return no_day;
    if (year.digits == 2) year.value += year.value < 69 ? 2000 : 1900;
    const chrono::year_month_day date = chrono::year(year.value) / month.value / day.value;
    return date.ok() ? static_cast<std::int32_t>(chrono::sys_days(date).time_since_epoch().count())
                     : no_day;
  }

  bool take_day(day_readings& days) {
    const part a = take_part();
    if (a.digits == 8) {
      days.fill(day_number({a.value / 10'000, 4}, {a.value / 100 % 100, 2}, {a.value % 100, 2}));
      return days[0] != no_day;
    }
    const bool has_points = rest_.starts_with('.');
    skip("-/. ");
    const part b = take_part();
    skip("-/., ");
    const part c = take_part();
    days = {day_number(c, b, a), day_number(c, a, b), day_number(a, b, c)};
    // A year in front, a month's name or points leave no doubt.
    if (a.digits == 4) {
      days.fill(days[2]);
    } else if (a.digits == 0) {
      days.fill(days[1]);
    } else if (b.digits == 0 || (has_points && c.digits == 4)) {
      days.fill(days[0]);
    }
    return std::ranges::max(days) != no_day;
  }

  bool take_clock(double& seconds) {
    int hour = take_digits(2).value;
    const bool has_colons = take(":");
    const part minute = take_digits(2);
    double second = 0;
    if (!has_colons || take(":")) second = take_digits(2).value;
    if (take(".") || take(",")) {
      const part fraction = take_digits(9);
      second += fraction.value / std::pow(10.0, static_cast<double>(fraction.digits));
    }
    // Recent systems put a narrow no-break space before AM and PM.
    take("\xE2\x80\xAF");
    skip(" ");
    const bool is_afternoon = take("pm");
    if (is_afternoon || take("am")) {
      if (hour == 0 || hour > 12) return false;
      hour = hour % 12 + (is_afternoon ? 12 : 0);
    }
    seconds = 3600.0 * hour + 60.0 * minute.value + second;
    return minute.digits == 2 && minute.value < 60 && second < 61 &&
           (hour < 24 || seconds == seconds_per_day);
  }

  bool take_zone(double& seconds) {
    skip(" ");
    if (!take("z") && !take("utc")) take("gmt");
    const bool is_east = take("+");
    if (!is_east && !take("-")) return true;
    const part hours = take_digits(2);
    take(":");
    const part minutes = take_digits(2);
    seconds -= (is_east ? 1 : -1) * (3600.0 * hours.value + 60.0 * minutes.value);
    return hours.digits > 0 && hours.value <= 14 && minutes.value < 60;
  }

  std::string_view rest_;
};

inline std::optional<written_date> parse_date(std::string_view text) {
  constexpr std::size_t longest = 64;
  return text.size() > longest ? std::nullopt : date_parser(lower_case(text)).parse();
}

}  // namespace kith::detail
