// The definitions for <kith/core/detail/require.hpp>.
#pragma once

#include <cmath>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/require.hpp>

namespace kith::detail {

KITH_INLINE void refuse_value(std::string_view name, std::string_view rule,
                              const std::string& value) {
  const std::string subject(name);
  const bool is_option = subject.find(' ') == std::string::npos;
  throw argument_error((is_option ? message(subject, {subject, value, true}) : subject) +
                       (" must be " + std::string(rule) + ", not " + value));
}

KITH_INLINE void require_positive(std::string_view name, double value) {
  require(value > 0 && std::isfinite(value), name, "positive and finite", value);
}

KITH_INLINE void require_fraction(std::string_view name, double value) {
  require(value > 0 && value < 1, name, "above 0 and below 1", value);
}

}  // namespace kith::detail
