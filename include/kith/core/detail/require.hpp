// Range checks for options, which throw argument_error. Each is written so that NaN fails it.
#pragma once

#include <cmath>
#include <string>
#include <string_view>

#include <kith/core/error.hpp>
#include <kith/core/text.hpp>

namespace kith::detail {

/// Throws with the message "NAME must be RULE, not VALUE". A name of one word is that of an option.
[[noreturn]] inline void refuse_value(std::string_view name, std::string_view rule,
                                      const std::string& value) {
  const std::string subject(name);
  const bool is_option = subject.find(' ') == std::string::npos;
  throw argument_error((is_option ? message(subject, {subject, value, true}) : subject) +
                       (" must be " + std::string(rule) + ", not " + value));
}

template <number T>
void require(bool holds, std::string_view name, std::string_view rule, T value) {
  if (!holds) refuse_value(name, rule, to_text(value));
}

template <number T>
void require_between(std::string_view name, T value, T lowest, T highest) {
  if (value >= lowest && value <= highest) return;
  require(false, name, "from " + to_text(lowest) + " to " + to_text(highest), value);
}

inline void require_positive(std::string_view name, double value) {
  require(value > 0 && std::isfinite(value), name, "positive and finite", value);
}

/// Requires a value above 0 and below 1.
inline void require_fraction(std::string_view name, double value) {
  require(value > 0 && value < 1, name, "above 0 and below 1", value);
}

}  // namespace kith::detail
