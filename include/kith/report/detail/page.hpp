// The frame of a self-contained HTML page, and the numbers and colours in it.
#pragma once

#include <array>
#include <charconv>
#include <string>
#include <string_view>

namespace kith::detail {

/// The value as text with this many decimals. Precondition: it is below 1e40.
inline std::string fixed(double value, int decimals = 1) {
  std::array<char, 64> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value,
                                       std::chars_format::fixed, decimals)
                             .ptr};
}

/// The value as text with three significant digits, or as a whole number from 100 to ten million.
std::string brief(double value);

/// A colour that goes from white at 0 to deep blue at 1, and to deep orange at -1.
std::string shade(double value);

/// A whole page. `style` and `body` are markup, and the title is plain text. The page's security
/// policy forbids it to load anything.
std::string html_page(std::string_view title, std::string_view style, std::string_view body);

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/report/detail/page.ipp>
#endif
