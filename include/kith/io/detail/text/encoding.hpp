// UTF-8, and the other encodings in which text files arrive. The standard library converts them.
// iconv would be a further library on macOS and Windows, and the core must work without one.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <locale>
#include <string>
#include <string_view>

#include <kith/core/text.hpp>

namespace kith::detail {

/// Converts between UTF-8 and the UTF-16 or UTF-32 whose unit is given.
template <std::integral Unit>
const auto& utf8_codec() {
  static const auto& codec =
      std::use_facet<std::codecvt<Unit, char8_t, std::mbstate_t>>(std::locale::classic());
  return codec;
}

/// Appends UTF-16 as UTF-8, up to any character that is damaged or cut short. Returns the number of
/// units that it took.
inline std::size_t append_from_utf16(std::string& out, std::u16string_view units) {
  std::u8string bytes(3 * units.size(), 0);
  std::mbstate_t state{};
  const char16_t* taken = nullptr;
  char8_t* end = nullptr;
  utf8_codec<char16_t>().out(state, units.data(), units.data() + units.size(), taken, bytes.data(),
                             bytes.data() + bytes.size(), end);
  out.append(reinterpret_cast<const char*>(bytes.data()), end - bytes.data());
  return taken - units.data();
}

/// It is written by hand because through utf8_codec, an edge list in Windows-1252 takes 30% longer
/// to load.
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
  const auto* first = reinterpret_cast<const char8_t*>(text.data());
  char32_t c = *first;
  if (c < 0x80) return {c, 1};
  std::mbstate_t state{};
  const char8_t* next = nullptr;
  char32_t* end = nullptr;
  utf8_codec<char32_t>().in(state, first, first + text.size(), next, &c, &c + 1, end);
  if (end == &c || is_surrogate(c)) return {};
  return {c, static_cast<std::size_t>(next - first)};
}

inline bool is_utf8(std::string_view text) {
  constexpr int at_a_time = 1'000'000;  // The facet counts in an int.
  std::string_view rest = text;
  for (int length = at_a_time; length >= at_a_time; rest.remove_prefix(length)) {
    const auto* first = reinterpret_cast<const char8_t*>(rest.data());
    std::mbstate_t state{};
    length = utf8_codec<char32_t>().length(state, first, first + rest.size(), at_a_time);
  }
  // The library of GCC 12 lets a surrogate pass.
  const auto starts_surrogate = [](char a, char b) { return a == '\xED' && (b & 0x20) != 0; };
  return rest.empty() && std::ranges::adjacent_find(text, starts_surrogate) == text.end();
}

/// The standard library lacks this code page, which differs from Unicode's start in 32 bytes. The
/// five that it leaves undefined keep their Latin-1 meaning, as in browsers.
inline std::string from_windows_1252(std::string_view text) {
  constexpr std::u16string_view from_0x80 =
      u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
  static_assert(from_0x80.size() == 32);
  std::string out;
  for (const unsigned char byte : text)
    append_utf8(out, byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte);
  return out;
}

}  // namespace kith::detail
