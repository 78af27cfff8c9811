// Quoting for a POSIX shell.
#pragma once

#include <algorithm>
#include <span>
#include <string>
#include <string_view>

#include <kith/core/error.hpp>
#include <kith/io/detail/text/encoding.hpp>

namespace kith::detail {

inline bool is_plain_in_shell(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, [](char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
           std::string_view("%+,-./:@_").find(c) != std::string_view::npos;
  });
}

/// Whether a character survives being shown, copied and pasted. Control characters act on a
/// terminal, direction marks reorder the text on the screen, and browsers copy a no-break space as
/// a plain one.
inline bool can_be_pasted(char32_t c) {
  const bool is_control = c < 0x20 || (c >= 0x7F && c <= 0xA0);
  const bool steers_text = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
  // A shell drops line feeds at the end of printf's output, so a line feed is written literally.
  return c == '\n' || (!is_control && !steers_text);
}

/// A part of a shell word that has printf produce these bytes from octal escapes.
inline std::string printed_by_shell(std::string_view bytes) {
  std::string piece = "\"$(printf '";
  for (const char byte : bytes) {
    const unsigned value = static_cast<unsigned char>(byte);
    piece += '\\';
    for (const unsigned shift : {6U, 3U, 0U})
      piece += static_cast<char>('0' + (value >> shift & 7U));
  }
  return piece + "')\"";
}

/// Quotes a text as one shell word. Throws argument_error for a zero byte.
inline std::string shell_word(std::string_view text) {
  if (text.empty()) return "''";
  if (is_plain_in_shell(text)) return std::string(text);
  if (text.find('\0') != std::string_view::npos)
    throw argument_error("a name or word with a zero byte cannot be part of a command");
  std::string word;
  bool is_in_quotes = false;
  while (!text.empty()) {
    const auto [c, length] = decode_utf8(text);
    const std::string_view bytes = text.substr(0, length == 0 ? 1 : length);
    const bool is_literal = length != 0 && c != '\'' && can_be_pasted(c);
    if (is_literal != is_in_quotes) word += '\'';
    is_in_quotes = is_literal;
    if (is_literal) {
      word += bytes;
    } else {
      word += bytes == "'" ? "\\'" : printed_by_shell(bytes);
    }
    text.remove_prefix(bytes.size());
  }
  return is_in_quotes ? word + '\'' : word;
}

/// Quotes the words and joins them. In --flag=value, only the value is quoted.
inline std::string shell_line(std::span<const std::string> words) {
  std::string line;
  for (std::string_view word : words) {
    if (!line.empty()) line += ' ';
    const std::size_t sign = word.find('=');
    if (word.starts_with("--") && sign != std::string_view::npos &&
        is_plain_in_shell(word.substr(0, sign))) {
      line += word.substr(0, sign + 1);
      word.remove_prefix(sign + 1);
    }
    line += shell_word(word);
  }
  return line;
}

}  // namespace kith::detail
