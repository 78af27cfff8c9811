// Range checks for options, which throw argument_error. Each is written so that NaN fails it.
#pragma once

#include <string>
#include <string_view>

#include <kith/core/detail/text.hpp>
#include <kith/core/error.hpp>

namespace kith::detail {

/// Throws with the message "NAME must be RULE, not VALUE". A name of one word is that of an option.
[[noreturn]] void refuse_value(std::string_view name, std::string_view rule,
                               const std::string& value);

template <number T>
void require(bool holds, std::string_view name, std::string_view rule, T value) {
  if (!holds) refuse_value(name, rule, to_text(value));
}

template <number T>
void require_between(std::string_view name, T value, T lowest, T highest) {
  if (value >= lowest && value <= highest) return;
  require(false, name, "from " + to_text(lowest) + " to " + to_text(highest), value);
}

void require_positive(std::string_view name, double value);

/// Requires a value above 0 and below 1.
void require_fraction(std::string_view name, double value);

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/core/detail/require.ipp>
#endif
