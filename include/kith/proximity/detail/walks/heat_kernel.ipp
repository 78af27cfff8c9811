// The definitions for <kith/proximity/heat_kernel.hpp>.
#pragma once

#include <cmath>

#include <kith/core/detail/linkage.hpp>
#include <kith/proximity/heat_kernel.hpp>
#include <kith/proximity/walk.hpp>

namespace kith {

KITH_INLINE void validate(const heat_kernel_options& options) {
  detail::require(options.time > 0 && options.time <= 500, "time", "above 0 and at most 500",
                  options.time);
  detail::require_tolerance(options.tolerance);
}

namespace detail {

KITH_INLINE std::vector<double> walk_length_chances(double time, double rest) {
  std::vector<double> chances = {std::exp(-time)};
  while (true) {
    const double ratio = time / static_cast<double>(chances.size());
    // Past the mode, the tail is below a geometric series.
    if (chances.size() > 1 && ratio < 1 && chances.back() * ratio / (1 - ratio) < rest)
      return chances;
    chances.push_back(chances.back() * ratio);
  }
}

}  // namespace detail
}  // namespace kith
