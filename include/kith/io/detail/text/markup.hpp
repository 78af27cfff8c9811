// A user's text inside XML, HTML or SVG.
#pragma once

#include <string>
#include <string_view>

#include <kith/core/text.hpp>
#include <kith/io/detail/text/encoding.hpp>

namespace kith::detail {

/// Whether XML 1.0 has a way to write the character.
inline bool is_xml_character(char32_t c) {
  return c >= 0x20 ? c != 0xFFFE && c != 0xFFFF : c == '\t' || c == '\n' || c == '\r';
}

/// Escapes a text for use as content or between quotes. What XML cannot hold becomes the
/// replacement character.
inline std::string escaped(std::string_view text) {
  std::string out;
  while (!text.empty()) {
    const auto [c, length] = decode_utf8(text);
    if (length == 0 || !is_xml_character(c)) {
      append_utf8(out, 0xFFFD);
    } else if (c == '<' || c == '>' || c == '&' || c == '"') {
      out += c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '&' ? "&amp;" : "&quot;";
    } else if (c < 0x20 || c == '\'') {
      out += "&#" + to_text(static_cast<int>(c)) + ';';
    } else {
      out += text.substr(0, length);
    }
    text.remove_prefix(length == 0 ? 1 : length);
  }
  return out;
}

}  // namespace kith::detail
