// Time cut into equal periods, counted back from the end so that the latest is whole.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <kith/core/detail/option.hpp>
#include <kith/core/detail/require.hpp>
#include <kith/io/times.hpp>

namespace kith::detail {

/// Period 0 is the latest. A period includes its end, but not its start.
struct periods {
  double until;
  double length;

  [[nodiscard]] double end_of(std::size_t back) const {
    return until - static_cast<double>(back) * length;
  }

  /// Precondition: time <= until.
  [[nodiscard]] std::size_t back_of(double time) const {
    return static_cast<std::size_t>(std::min((until - time) / length, 1e15));
  }

  [[nodiscard]] std::string describe(std::size_t back) const {
    return "the period from " + describe_time(end_of(back + 1)) + " to " +
           describe_time(end_of(back));
  }
};

inline void require_time(std::string_view name, double time) {
  require(std::isfinite(time), name, "finite", time);
}

/// Throws data_error unless each of the latest `count` periods holds one of the times.
inline void require_filled(const periods& cut, std::size_t count, std::span<const double> times) {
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
