// The frame of a self-contained HTML page, and the numbers and colours in it.
#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <string>
#include <string_view>

#include <kith/io/detail/text/markup.hpp>

namespace kith::detail {

/// The value as text with this many decimals. Precondition: it is below 1e40.
inline std::string fixed(double value, int decimals = 1) {
  std::array<char, 64> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value,
                                       std::chars_format::fixed, decimals)
                             .ptr};
}

/// The value as text with three significant digits, or as a whole number from 100 to ten million.
inline std::string brief(double value) {
  if (std::abs(value) >= 100 && std::abs(value) < 1e7) return fixed(value, 0);
  std::array<char, 32> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value,
                                       std::chars_format::general, 3)
                             .ptr};
}

/// A colour that goes from white at 0 to deep blue at 1, and to deep orange at -1.
inline std::string shade(double value) {
  const std::array<int, 3> deepest = value < 0 ? std::array{190, 74, 0} : std::array{8, 69, 148};
  std::string color = "rgb(";
  for (const int channel : deepest) {
    color += to_text(std::lround(255 + (channel - 255) * std::min(std::abs(value), 1.0))) + ',';
  }
  color.back() = ')';
  return color;
}

/// A whole page. `style` and `body` are markup, and the title is plain text. The page's security
/// policy forbids it to load anything.
inline std::string html_page(std::string_view title, std::string_view style,
                             std::string_view body) {
  return R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>)" +
         escaped(title) + R"(</title>
<style>
body{font:15px/1.45 system-ui,sans-serif;color:#1c2430;background:#fff;max-width:1100px;margin:24px auto;padding:0 16px}
h1{font-size:24px}h2{font-size:18px;margin:32px 0 4px}p{max-width:75ch;margin:6px 0 12px}
)" + std::string(style) +
         "</style></head>\n<body><h1>" + escaped(title) + "</h1>\n" + std::string(body) +
         "</body></html>\n";
}

}  // namespace kith::detail
