// Range checks for options. Each is written so that NaN fails it.
#pragma once

#include <cmath>
#include <string>
#include <string_view>

#include <kith/core/detail/text.hpp>
#include <kith/core/error.hpp>

namespace kith::detail {

template <number T>
void require(bool holds, std::string_view name, std::string_view rule, T value) {
  if (holds) return;
  throw argument_error(std::string(name) + " must be " + std::string(rule) + ", not " +
                       to_text(value));
}

template <number T>
void require_between(std::string_view name, T value, T lowest, T highest) {
  if (value >= lowest && value <= highest) return;
  require(false, name, "from " + to_text(lowest) + " to " + to_text(highest), value);
}

inline void require_positive(std::string_view name, double value) {
  require(value > 0 && std::isfinite(value), name, "positive and finite", value);
}

inline void require_fraction(std::string_view name, double value) {
  require(value > 0 && value < 1, name, "above 0 and below 1", value);
}

}  // namespace kith::detail
