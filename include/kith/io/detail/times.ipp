// The definitions for <kith/io/times.hpp>.
#pragma once

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdint>

#include <kith/core/detail/linkage.hpp>
#include <kith/io/detail/text/dates.hpp>
#include <kith/io/times.hpp>

namespace kith {

KITH_INLINE double parse_time(std::string_view text) {
  if (const auto number = parse_number<double>(text); number && std::isfinite(*number))
    return *number;
  const auto date = detail::parse_date(text);
  if (!date || std::ranges::min(date->days) != std::ranges::max(date->days)) {
    throw argument_error("a time must be a number, or a date such as 2024-03-31, not " +
                         in_quotes(text));
  }
  return seconds_per_day * date->days[0] + date->seconds;
}

KITH_INLINE std::string describe_time(double time) {
  namespace chrono = std::chrono;
  if (const bool is_date = time >= 1e8 && time < 1e11; !is_date) {
    return std::abs(time) < 1e15 && time == std::floor(time) ? to_text(std::llround(time))
                                                             : to_text(time);
  }
  const auto whole = static_cast<std::int64_t>(time);
  const chrono::year_month_day date{chrono::sys_days(chrono::days(whole / 86'400))};
  const auto padded = [](std::int64_t value) { return to_text(100 + value).substr(1); };
  std::string text = to_text(static_cast<int>(date.year())) + '-' +
                     padded(static_cast<unsigned>(date.month())) + '-' +
                     padded(static_cast<unsigned>(date.day()));
  if (whole % 86'400 == 0) return text;
  return text + 'T' + padded(whole / 3600 % 24) + ':' + padded(whole / 60 % 60) + ':' +
         padded(whole % 60);
}

}  // namespace kith
