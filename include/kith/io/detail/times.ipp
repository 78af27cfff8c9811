// The definitions for <kith/io/times.hpp>.
#pragma once

#include <algorithm>
#include <cmath>

#include <kith/core/detail/linkage.hpp>
#include <kith/io/detail/text/time_column.hpp>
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
  return detail::describe_time(time);
}

}  // namespace kith
