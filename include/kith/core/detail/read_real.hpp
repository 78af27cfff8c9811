// Converts text to float or double, for a standard library such as libc++ whose std::from_chars
// cannot. Like std::from_chars, it rounds correctly and ignores the locale, and it accepts the same
// texts.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <optional>
#include <string>
#include <string_view>

namespace kith::detail {

template <class T>
concept ieee_real = std::same_as<T, float> || std::same_as<T, double>;

/// The number is the digits of `whole` and `fraction`, read as one integer, times 10^exponent.
struct decimal_parts {
  std::string_view whole{};
  std::string_view fraction{};
  std::int64_t exponent = 0;
};

/// Removes the digits at the start of `text`, and returns them.
inline std::string_view take_digits(std::string_view& text) {
  std::size_t count = 0;
  while (count < text.size() && text[count] >= '0' && text[count] <= '9') ++count;
  const std::string_view digits = text.substr(0, count);
  text.remove_prefix(count);
  return digits;
}

/// Returns nothing unless the whole of `text` is a decimal number without a sign.
inline std::optional<decimal_parts> split_decimal(std::string_view text) {
  decimal_parts parts{.whole = take_digits(text)};
  if (text.starts_with('.')) {
    text.remove_prefix(1);
    parts.fraction = take_digits(text);
  }
  if (parts.whole.empty() && parts.fraction.empty()) return std::nullopt;
  if (text.starts_with('e') || text.starts_with('E')) {
    text.remove_prefix(1);
    const bool is_negative = text.starts_with('-');
    if (is_negative || text.starts_with('+')) text.remove_prefix(1);
    const std::string_view digits = take_digits(text);
    if (digits.empty()) return std::nullopt;
    constexpr std::int64_t beyond_any_range = 1'000'000'000'000'000;
    for (const char digit : digits)
      parts.exponent = std::min(10 * parts.exponent + (digit - '0'), beyond_any_range);
    if (is_negative) parts.exponent = -parts.exponent;
  }
  if (!text.empty()) return std::nullopt;
  parts.exponent -= static_cast<std::int64_t>(parts.fraction.size());
  return parts;
}

/// Converts a number that has up to 19 digits and a small exponent, as nearly all numbers in files
/// do. The value is computed in integers, so that the final conversion to T is the only rounding.
template <ieee_real T>
std::optional<T> round_short_decimal([[maybe_unused]] const decimal_parts& parts) {
#ifdef __SIZEOF_INT128__
  static constexpr auto powers_of_five = [] {
    std::array<std::uint64_t, 28> powers{1};
    for (std::size_t i = 1; i < powers.size(); ++i) powers[i] = 5 * powers[i - 1];
    return powers;
  }();
  if (std::abs(parts.exponent) >= std::ssize(powers_of_five)) return std::nullopt;
  std::uint64_t digits = 0;
  for (const std::string_view part : {parts.whole, parts.fraction}) {
    for (const char digit : part) {
      if (digits >= 1'000'000'000'000'000'000) return std::nullopt;
      digits = 10 * digits + (digit - '0');
    }
  }
  if (digits == 0) return T{0};
  const auto exponent = static_cast<int>(parts.exponent);
  const std::uint64_t power = powers_of_five[std::abs(exponent)];
  if (exponent >= 0) return std::ldexp(static_cast<T>(__uint128_t{digits} * power), exponent);

  // The quotient has 64 bits or more. A remainder sets its lowest bit, so that the value is not
  // rounded as if it were exactly halfway between two numbers.
  const int shift = 63 + std::countl_zero(digits);
  const __uint128_t scaled = __uint128_t{digits} << shift;
  const __uint128_t quotient = scaled / power;
  const __uint128_t is_inexact = quotient * power != scaled ? 1 : 0;
  return std::ldexp(static_cast<T>(quotient | is_inexact), exponent - shift);
#else
  return std::nullopt;
#endif
}

/// Converts any other number with the C library. Only the decimal point depends on the locale, so
/// the text is written without one.
template <ieee_real T>
T round_long_decimal(const decimal_parts& parts) {
  std::string text(parts.whole);
  text.append(parts.fraction).append("e").append(std::to_string(parts.exponent));
  if constexpr (std::same_as<T, float>) {
    return std::strtof(text.c_str(), nullptr);
  } else {
    return std::strtod(text.c_str(), nullptr);
  }
}

/// Reads "inf", "infinity", "nan" or "nan(word)", in upper or lower case.
template <ieee_real T>
std::optional<T> read_non_finite(std::string_view text) {
  const auto starts_with = [text](std::string_view word) {
    return text.size() >= word.size() &&
           std::equal(word.begin(), word.end(), text.begin(), [](char lower, char any) {
             return any == lower || any == lower - 'a' + 'A';
           });
  };
  if (text.size() == 3 ? starts_with("inf") : text.size() == 8 && starts_with("infinity"))
    return std::numeric_limits<T>::infinity();
  constexpr std::string_view word_characters =
      "0123456789_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  const bool has_word = starts_with("nan(") && text.ends_with(')') &&
                        text.find_first_not_of(word_characters, 4) == text.size() - 1;
  if (has_word || (text.size() == 3 && starts_with("nan")))
    return std::numeric_limits<T>::quiet_NaN();
  return std::nullopt;
}

/// Returns nothing if the number is too large for T, or is not zero but would round to zero.
template <ieee_real T>
std::optional<T> round_decimal(const decimal_parts& parts) {
  std::optional<T> value = round_short_decimal<T>(parts);
  if (!value) value = round_long_decimal<T>(parts);
  const auto is_zero = [](std::string_view digits) {
    return digits.find_first_not_of('0') == std::string_view::npos;
  };
  if (std::isinf(*value) || (*value == 0 && !(is_zero(parts.whole) && is_zero(parts.fraction))))
    return std::nullopt;
  return value;
}

/// The number that the whole of `text` spells, if it spells one in T's range.
template <ieee_real T>
std::optional<T> read_real(std::string_view text) {
  const bool is_negative = text.starts_with('-');
  if (is_negative) text.remove_prefix(1);
  const std::optional<decimal_parts> parts = split_decimal(text);
  const std::optional<T> value = parts ? round_decimal<T>(*parts) : read_non_finite<T>(text);
  return value && is_negative ? -*value : value;
}

}  // namespace kith::detail
