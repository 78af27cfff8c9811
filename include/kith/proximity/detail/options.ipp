// The definitions for <kith/proximity/options.hpp>.
#pragma once

#include <kith/core/detail/linkage.hpp>
#include <kith/proximity/options.hpp>
#include <kith/proximity/path_counts.hpp>

namespace kith {

KITH_INLINE void validate(const parameter_grid& grid) {
  for (const double alpha : grid.alpha) {
    detail::require(alpha > 0 && alpha <= 1, "alpha", "above 0 and at most 1", alpha);
  }
  for (const double beta : grid.beta) detail::require_between("beta", beta, 0.0, 4.0);
  for (const int length : grid.length) validate(path_options{.length = length});
  for (const double delta : grid.delta) detail::require_between("delta", delta, 0.0, 1e9);
}

KITH_INLINE void validate(const centerpiece_options& options) {
  detail::require(options.restart >= 0.001 && options.restart < 1, "restart",
                  "at least 0.001 and below 1", options.restart);
  detail::require_between("normalization", options.normalization, 0.0, 1.0);
  detail::require_fraction("tolerance", options.tolerance);
}

KITH_INLINE void validate(const proximity_options& options) {
  validate(options.grid);
  validate(options.centerpiece);
  validate(options.carryover);
  validate(options.run);
}

}  // namespace kith
