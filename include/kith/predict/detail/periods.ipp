// The definitions for <kith/predict/detail/periods.hpp>.
#pragma once

#include <cmath>
#include <optional>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/option.hpp>
#include <kith/core/detail/require.hpp>
#include <kith/io/times.hpp>
#include <kith/predict/detail/periods.hpp>

namespace kith::detail {

KITH_INLINE std::string periods::describe(std::size_t back) const {
  return "the period from " + describe_time(end_of(back + 1)) + " to " +
         describe_time(end_of(back));
}

KITH_INLINE void require_time(std::string_view name, double time) {
  require(std::isfinite(time), name, "finite", time);
}

KITH_INLINE void require_filled(const periods& cut, std::size_t count,
                                std::span<const double> times) {
  std::vector<bool> is_filled(std::min(count, times.size() + 1));
  for (const double time : times) {
    if (time <= cut.until && cut.back_of(time) < is_filled.size())
      is_filled[cut.back_of(time)] = true;
  }
  const auto empty = static_cast<std::size_t>(std::find(is_filled.begin(), is_filled.end(), false) -
                                              is_filled.begin());
  if (empty == is_filled.size()) return;
  std::optional<double> before;
  for (const double time : times) {
    if (time <= cut.end_of(empty)) before = std::max(time, before.value_or(time));
  }
  if (!before) {
    throw data_error("too few periods: " + to_text(count) + " are needed, and the data up to " +
                     describe_time(cut.until) + " span " + to_text(empty) +
                     "; choose a shorter period");
  }
  throw data_error(cut.describe(empty) + " is empty; the last event before it is at " +
                   describe_time(*before) + ", so set " + option("until") +
                   " to that time or earlier, or choose a longer period");
}

}  // namespace kith::detail
