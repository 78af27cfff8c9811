/// @file
/// Numbers and names as text, written as kith's own files and messages write them. Nothing here
/// depends on the locale.
#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <concepts>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <type_traits>

#include <kith/core/detail/linkage.hpp>
#ifndef __cpp_lib_to_chars
#include <kith/core/detail/read_real.hpp>
#endif

namespace kith {
namespace detail {

template <class T>
concept number = std::is_arithmetic_v<T>;

inline bool is_utf8_continuation(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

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
KITH_NEVER_INLINE inline std::string in_quotes(std::string_view text) {
  constexpr std::string_view hex = "0123456789abcdef";
  std::size_t shown = std::min<std::size_t>(text.size(), 80);
  while (shown > 0 && shown < text.size() && detail::is_utf8_continuation(text[shown])) --shown;

  std::string quoted = "'";
  for (const char c : text.substr(0, shown)) {
    const auto byte = static_cast<unsigned char>(c);
    if (byte < 0x20 || byte == 0x7F) {
      quoted += {'\\', 'x', hex[byte / 16], hex[byte % 16]};
    } else {
      quoted += c;
    }
  }
  return quoted + (shown < text.size() ? "...'" : "'");
}

namespace detail {

/// Returns the words by which a message refers to a vertex of any type.
template <std::copyable V>
std::string describe_vertex(const V& v) {
  if constexpr (number<V>) {
    return "vertex " + to_text(v);
  } else if constexpr (std::convertible_to<V, std::string_view>) {
    return "vertex " + in_quotes(v);
  } else {
    return "a vertex";
  }
}

}  // namespace detail
}  // namespace kith
