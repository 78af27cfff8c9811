// The definitions for <kith/core/text.hpp>.
#pragma once

#include <algorithm>
#include <cstddef>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/utf8.hpp>
#include <kith/core/text.hpp>

namespace kith {

KITH_INLINE std::string in_quotes(std::string_view text) {
  constexpr std::string_view hex = "0123456789abcdef";
  std::size_t shown = std::min<std::size_t>(text.size(), 80);
  while (shown > 0 && shown < text.size() && detail::is_utf8_continuation(text[shown])) --shown;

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

}  // namespace kith
