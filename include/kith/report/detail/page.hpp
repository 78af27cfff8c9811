// The frame of a self-contained HTML page, and the numbers and colours in it.
#pragma once

#include <array>
#include <charconv>
#include <string>
#include <string_view>

namespace kith::detail {

/// With this many decimals. Precondition: it is below 1e40.
inline std::string fixed(double value, int decimals = 1) {
  std::array<char, 64> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value,
                                       std::chars_format::fixed, decimals)
                             .ptr};
}

/// With three significant digits.
std::string brief(double value);

/// From white at 0 to deep blue at 1, and to deep orange at -1.
std::string shade(double value);

/// `style` and `body` are markup; the title is text. The page may load nothing.
std::string html_page(std::string_view title, std::string_view style, std::string_view body);

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/report/detail/page.ipp>
#endif
