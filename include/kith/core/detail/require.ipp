// The definitions for <kith/core/detail/require.hpp>.
#pragma once

#include <cmath>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/require.hpp>

namespace kith::detail {

KITH_INLINE void require_positive(std::string_view name, double value) {
  require(value > 0 && std::isfinite(value), name, "positive and finite", value);
}

KITH_INLINE void require_fraction(std::string_view name, double value) {
  require(value > 0 && value < 1, name, "above 0 and below 1", value);
}

}  // namespace kith::detail
