/// @file
/// Numbers and names as text, written as kith's own files and messages write them. Nothing here
/// depends on the locale.
#pragma once

#include <array>
#include <charconv>
#include <concepts>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <type_traits>

#ifndef __cpp_lib_to_chars
#include <kith/core/detail/read_real.hpp>
#endif

namespace kith {
namespace detail {

template <class T>
concept number = std::is_arithmetic_v<T>;

}  // namespace detail

/// Returns the shortest text that reads back as the same number.
template <detail::number T>
std::string to_text(T value) {
  std::array<char, 48> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr};
}

/// Reads a number in decimal notation, with a point as the decimal mark. It may start with a sign,
/// but not with a space. A floating-point number may have an exponent, or be "inf" or "nan".
///
/// @return The number, or nothing unless the whole of `text` is a number that fits in `T`.
/// @complexity Linear in the length of the text.
template <detail::number T>
std::optional<T> parse_number(std::string_view text) {
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
#ifndef __cpp_lib_to_chars
  // This standard library has no from_chars for real numbers.
  if constexpr (std::same_as<T, float> || std::same_as<T, double>) {
    return detail::read_real<T>(text);
  } else
#endif
  {
    T value{};
    const char* last = text.data() + text.size();
    const auto [end, problem] = std::from_chars(text.data(), last, value);
    if (problem != std::errc{} || end != last) return std::nullopt;
    return value;
  }
}

/// Makes a user's text safe to show inside a message.
///
/// @return The text in single quotes. Each ASCII control character is written as a hexadecimal
/// escape. A text of more than 80 bytes is cut between two UTF-8 characters, and ends in "...".
std::string in_quotes(std::string_view text);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/core/detail/text.ipp>
#endif
