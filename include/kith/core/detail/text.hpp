// Values as text, for messages and files. Nothing here depends on the locale.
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

namespace kith::detail {

template <class T>
concept number = std::is_arithmetic_v<T>;

/// The shortest text that reads back as the same number.
template <number T>
std::string to_text(T value) {
  std::array<char, 48> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr};
}

/// The number that the whole of `text` spells, if it spells one.
template <number T>
std::optional<T> parse_number(std::string_view text) {
  if (text.starts_with('+')) text.remove_prefix(1);
  T value{};
  const char* last = text.data() + text.size();
  const auto [end, problem] = std::from_chars(text.data(), last, value);
  if (problem != std::errc{} || end != last) return std::nullopt;
  return value;
}

#ifndef __cpp_lib_to_chars
template <number T>
  requires ieee_real<T>
std::optional<T> parse_number(std::string_view text) {
  if (text.starts_with('+')) text.remove_prefix(1);
  return read_real<T>(text);
}
#endif

inline bool is_utf8_continuation(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

/// A user's text inside a message: quoted, shortened, and with no control character left in it.
std::string in_quotes(std::string_view text);

/// A vertex of any type inside a message.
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

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/core/detail/text.ipp>
#endif
