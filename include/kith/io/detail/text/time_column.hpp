// The times of one column. 01/02/2024 could be either of two days, so the whole column settles it.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/core/detail/option.hpp>
#include <kith/io/detail/text/dates.hpp>
#include <kith/io/detail/text/decimals.hpp>
#include <kith/io/time_format.hpp>

namespace kith::detail {

class time_column {
 public:
  time_column(time_format format, const table_options& table) : format_(format), decimals_(table) {
    if (format < time_format::day_first) return;
    is_possible_.fill(false);
    is_possible_.at(static_cast<std::size_t>(format) -
                    static_cast<std::size_t>(time_format::day_first)) = true;
  }

  void add(std::string_view text, std::size_t line, const line_reader& lines) {
    const auto number = format_ < time_format::day_first && !has_two_points(text)
                            ? decimals_.read(text, line)
                            : std::nullopt;
    if (number && std::isfinite(*number)) {
      add_number(*number, text, line, lines);
    } else {
      add_date(text, line, lines);
    }
    if (times_.size() == 1) first_ = {std::string(text), line};
    if (days_.empty() || days_.size() == times_.size()) return;
    lines.fail(line, in_quotes(text) + " here and " + in_quotes(first_.first) + " on line " +
                         to_text(first_.second) + " mix numbers and dates");
  }

  /// In the order of adding.
  std::vector<double> finish(const line_reader& lines) && {
    decimals_.finish(lines);
    if (days_.empty() && (could_be_compact_dates_ || could_be_serials_) && !times_.empty()) {
      lines.fail(first_.second,
                 in_quotes(first_.first) + " could be a date or a number" +
                     settled_by(could_be_serials_ ? "spreadsheet" : "year-first", "seconds"));
    }
    const auto order =
        static_cast<std::size_t>(std::ranges::find(is_possible_, true) - is_possible_.begin());
    for (std::size_t other = order + 1; other < is_possible_.size(); ++other) {
      const auto& [text, line] = doubts_.at(order + other - 1);
      if (!is_possible_.at(other) || line == 0) continue;
      lines.fail(line, "the date " + in_quotes(text) + " is ambiguous" +
                           settled_by(order_names.at(order), order_names.at(other)));
    }
    for (std::size_t i = 0; i < days_.size(); ++i)
      times_[i] += seconds_per_day * days_[i].at(order);
    return std::move(times_);
  }

 private:
  using sighting = std::pair<std::string, std::size_t>;
  static constexpr double serial_of_1970 = 25'569;
  static constexpr std::array order_names = {"day-first", "month-first", "year-first"};

  /// The end of a message that offers two values of time_format.
  static message settled_by(const std::string& one, const std::string& other) {
    return "; " + enum_option("times", "time_format", one) + " or " +
           enum_option("times", "time_format", other) + " settles it";
  }

  static bool has_two_points(std::string_view text) { return text.find('.') != text.rfind('.'); }

  void add_number(double number, std::string_view text, std::size_t line,
                  const line_reader& lines) {
    if (format_ == time_format::automatic && std::abs(number) >= 1e11) {
      lines.fail(line, "the time " + in_quotes(text) + " is past the year 5000 in seconds" +
                           settled_by("milliseconds", "seconds"));
    }
    could_be_compact_dates_ =
        could_be_compact_dates_ && number >= 19e6 && number < 21e6 && parse_date(text);
    could_be_serials_ =
        could_be_serials_ && number >= serial_of_1970 && number < 2.5 * serial_of_1970;
    if (format_ == time_format::spreadsheet)
      number = std::round((number - serial_of_1970) * seconds_per_day);
    times_.push_back(format_ == time_format::milliseconds ? number / 1000 : number);
  }

  void add_date(std::string_view text, std::size_t line, const line_reader& lines) {
    const bool takes_dates = format_ == time_format::automatic || format_ >= time_format::day_first;
    const std::optional<written_date> date = takes_dates ? parse_date(text) : std::nullopt;
    if (!date) {
      lines.fail(line, "the time " + in_quotes(text) +
                           (takes_dates ? " is neither a number nor a date such as 2024-03-31 14:05"
                                        : " is not a number"));
    }
    for (std::size_t a = 0; a < is_possible_.size(); ++a) {
      is_possible_.at(a) = is_possible_.at(a) && date->days.at(a) != no_day;
      for (std::size_t b = 0; b < a; ++b) {
        sighting& doubt = doubts_.at(a + b - 1);
        if (doubt.second == 0 && date->days.at(a) != date->days.at(b))
          doubt = {std::string(text), line};
      }
    }
    if (std::ranges::count(is_possible_, true) == 0) {
      lines.fail(line,
                 "the date " + in_quotes(text) +
                     " does not have its day, month and year in the order of " +
                     (format_ == time_format::automatic ? "those above it" : option("times")));
    }
    days_.push_back(date->days);
    times_.push_back(date->seconds);
  }

  time_format format_;
  decimal_reader decimals_;
  std::vector<double> times_;
  std::vector<day_readings> days_;
  std::array<bool, 3> is_possible_{true, true, true};
  std::array<sighting, 3> doubts_;  // The first date on which each pair of orders differs.
  sighting first_;
  bool could_be_compact_dates_ = format_ == time_format::automatic;
  bool could_be_serials_ = could_be_compact_dates_;
};

}  // namespace kith::detail
