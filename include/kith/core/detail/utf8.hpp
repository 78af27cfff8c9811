// Tells where the characters of UTF-8 text start.
#pragma once

namespace kith::detail {

inline bool is_utf8_continuation(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

}  // namespace kith::detail
