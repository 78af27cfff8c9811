// The definitions for <kith/proximity/push.hpp>.
#pragma once

#include <kith/core/detail/linkage.hpp>
#include <kith/proximity/push.hpp>
#include <kith/proximity/walk.hpp>

namespace kith {

KITH_INLINE void validate(const push_options& options) {
  detail::require_fraction("damping", options.damping);
  // The number of rounds grows as 1 / (1 - damping).
  detail::require(options.damping <= 0.9999, "damping", "at most 0.9999", options.damping);
  detail::require_tolerance(options.tolerance);
}

}  // namespace kith
