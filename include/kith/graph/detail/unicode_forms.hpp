// Names that look the same but are spelled with other code points, such as é as one or as two.
#pragma once

#include <algorithm>
#include <bit>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <ranges>
#include <string>
#include <string_view>

#include <kith/graph/detail/unicode_decompositions.hpp>

namespace kith::detail {

inline void append_decomposed(std::u32string& out, char32_t c) {
  constexpr char32_t first_syllable = 0xAC00;
  constexpr char32_t vowels = 21;
  constexpr char32_t finals = 28;
  if (c >= first_syllable && c < first_syllable + 19 * vowels * finals) {
    // Hangul decomposes by arithmetic.
    c -= first_syllable;
    out += {static_cast<char32_t>(0x1100 + c / (vowels * finals)),
            static_cast<char32_t>(0x1161 + c / finals % vowels)};
    if (c % finals != 0) out += static_cast<char32_t>(0x11A7 + c % finals);
    return;
  }
  constexpr std::size_t word = 13;
  const auto part = [](std::size_t entry, std::size_t i) {
    const char* digits = unicode_decompositions.data() + word * entry + 4 * i;
    std::uint32_t value = 0;
    std::from_chars(digits, digits + 4, value, 16);
    return static_cast<char32_t>(value);
  };
  const auto entries = std::views::iota(
      std::uint32_t{0},
      c < 0x80 ? 0U : static_cast<std::uint32_t>(unicode_decompositions.size() / word));
  const auto found =
      std::ranges::partition_point(entries, [&](std::size_t i) { return part(i, 0) < c; });
  if (found == entries.end() || part(*found, 0) != c) {
    out += c;
    return;
  }
  append_decomposed(out, part(*found, 1));
  if (part(*found, 2) != 0) append_decomposed(out, part(*found, 2));
}

/// Returns the same result for texts that differ only in their Unicode form. It serves only to word
/// a message, and is not true NFD, because it sorts accents by their code points.
inline std::u32string decomposed(std::string_view text) {
  std::u32string out;
  while (!text.empty()) {
    const auto lead = static_cast<unsigned char>(text[0]);
    const auto length =
        std::clamp<std::size_t>(std::countl_one(lead), 1, std::min<std::size_t>(text.size(), 4));
    char32_t c = length == 1 ? lead : lead & (0x7FU >> length);
    for (const char byte : text.substr(1, length - 1))
      c = c << 6U | (static_cast<unsigned char>(byte) & 0x3FU);
    append_decomposed(out, c);
    text.remove_prefix(length);
  }
  const auto is_accent = [](char32_t c) { return c >= 0x300 && c < 0x370; };
  for (auto start = out.begin(); start != out.end();) {
    const auto end = std::find_if_not(start, out.end(), is_accent);
    std::sort(start, end);
    start = std::find_if(end, out.end(), is_accent);
  }
  return out;
}

}  // namespace kith::detail
