// JSON that is safe inside a page's script element.
#pragma once

#include <concepts>
#include <initializer_list>
#include <ranges>
#include <string>
#include <string_view>
#include <utility>

#include <kith/io/detail/text/encoding.hpp>

namespace kith::detail {

/// A JSON string, escaped so that it cannot end the script element. A byte that is not UTF-8
/// becomes the replacement character.
inline std::string script_string(std::string_view text) {
  constexpr std::string_view digits = "0123456789abcdef";
  std::string out = "\"";
  while (!text.empty()) {
    const auto [c, length] = decode_utf8(text);
    if (length == 0) {
      append_utf8(out, 0xFFFD);
    } else if (c < 0x20 || c == '"' || c == '\\' || c == '<') {
      out += {'\\', 'u', '0', '0', digits[c / 16], digits[c % 16]};
    } else {
      out += text.substr(0, length);
    }
    text.remove_prefix(length == 0 ? 1 : length);
  }
  return out + '"';
}

/// A JSON array. to_json(item) returns the JSON of one item.
template <std::ranges::input_range Range, std::invocable<std::ranges::range_value_t<Range>> ToJson>
std::string script_array(const Range& items, const ToJson& to_json) {
  std::string out = "[";
  for (const auto& item : items) out.append(out.size() == 1 ? "" : ",") += to_json(item);
  return out + ']';
}

/// A JSON object, from pairs of a key and the JSON of its value.
inline std::string script_object(
    std::initializer_list<std::pair<std::string_view, std::string>> fields) {
  std::string out = "{";
  for (const auto& [key, value] : fields)
    out.append(out.size() == 1 ? "" : ",").append(script_string(key)).append(":") += value;
  return out + '}';
}

}  // namespace kith::detail
