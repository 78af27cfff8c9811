// Numbers and text as bytes that every machine reads alike: little-endian, and text after its
// length.
#pragma once

#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include <kith/core/error.hpp>

namespace kith::detail {

template <std::unsigned_integral T>
void put_number(std::string& bytes, T value) {
  for (std::size_t i = 0; i < sizeof value; ++i) bytes += static_cast<char>(value >> (8 * i));
}

inline void put_real(std::string& bytes, double value) {
  put_number(bytes, std::bit_cast<std::uint64_t>(value));
}

inline void put_text(std::string& bytes, std::string_view text) {
  put_number<std::uint64_t>(bytes, text.size());
  bytes += text;
}

[[noreturn]] inline void fail_on_damage() {
  throw store_error("a record in the store is damaged; load the graph again");
}

class byte_reader {
 public:
  explicit byte_reader(std::string_view bytes) : rest_(bytes) {}

  [[nodiscard]] bool is_done() const { return rest_.empty(); }

  template <std::unsigned_integral T = std::uint64_t>
  T number() {
    const std::string_view bytes = take(sizeof(T));
    std::uint64_t value = 0;
    for (std::size_t i = 0; i < sizeof(T); ++i)
      value |= std::uint64_t{static_cast<unsigned char>(bytes[i])} << (8 * i);
    return static_cast<T>(value);
  }

  double real() { return std::bit_cast<double>(number()); }
  std::string_view text() { return take(number()); }

 private:
  std::string_view take(std::uint64_t count) {
    if (count > rest_.size()) fail_on_damage();
    const std::string_view bytes = rest_.substr(0, count);
    rest_.remove_prefix(count);
    return bytes;
  }

  std::string_view rest_;
};

}  // namespace kith::detail
