// Values as text, for messages and files. Nothing here depends on the locale.
#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <concepts>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>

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

inline bool is_utf8_continuation(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

/// A user's text inside a message: quoted, shortened, and with no control character left in it.
inline std::string in_quotes(std::string_view text) {
  constexpr std::string_view hex = "0123456789abcdef";
  std::size_t shown = std::min<std::size_t>(text.size(), 80);
  while (shown > 0 && shown < text.size() && is_utf8_continuation(text[shown])) --shown;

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
