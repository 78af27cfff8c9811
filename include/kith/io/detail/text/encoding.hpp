// UTF-8, and the other encodings in which text files arrive.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <string>
#include <string_view>

#include <kith/core/detail/text.hpp>

namespace kith::detail {

inline void append_utf8(std::string& out, char32_t c) {
  constexpr std::array<char32_t, 3> limits = {0x80, 0x800, 0x10000};
  constexpr std::array<unsigned, 4> leads = {0, 0xC0, 0xE0, 0xF0};
  auto more = static_cast<unsigned>(std::ranges::upper_bound(limits, c) - limits.begin());
  out += static_cast<char>(leads.at(more) | c >> (6 * more));
  while (more-- > 0) out += static_cast<char>(0x80U | (c >> (6 * more) & 0x3FU));
}

inline bool is_surrogate(char32_t c) {
  return c >= 0xD800 && c < 0xE000;
}

struct decoded_character {
  char32_t value = 0;
  std::size_t length = 0;  ///< 0 if the bytes are not UTF-8.
};

/// Decodes the first character. Precondition: the text is not empty.
inline decoded_character decode_utf8(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return {lead, 1};
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (length < 2 || length > 4 || length > text.size()) return {};
  char32_t c = lead & (0x7FU >> length);
  for (const char byte : text.substr(1, length - 1)) {
    if (!is_utf8_continuation(byte)) return {};
    c = c << 6U | (static_cast<unsigned char>(byte) & 0x3FU);
  }
  constexpr std::array<char32_t, 3> least = {0x80, 0x800, 0x10000};
  if (c < least.at(length - 2) || c > 0x10FFFF || is_surrogate(c)) return {};
  return {c, length};
}

inline bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    const std::size_t length = decode_utf8(text).length;
    if (length == 0) return false;
    text.remove_prefix(length);
  }
  return true;
}

/// The five bytes that Windows-1252 leaves undefined keep their Latin-1 meaning, as in browsers.
inline std::string from_windows_1252(std::string_view text) {
  constexpr std::u16string_view from_0x80 =
      u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
  static_assert(from_0x80.size() == 32);
  std::string out;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    append_utf8(out, byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte);
  }
  return out;
}

}  // namespace kith::detail
