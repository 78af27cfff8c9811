// Time cut into equal periods, counted back from the end so that the latest is whole.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>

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

  [[nodiscard]] std::string describe(std::size_t back) const;
};

void require_time(std::string_view name, double time);

/// Throws data_error unless each of the latest `count` periods holds one of the times.
void require_filled(const periods& cut, std::size_t count, std::span<const double> times);

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/predict/detail/periods.ipp>
#endif
