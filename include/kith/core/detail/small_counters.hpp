// A counter for each vertex. Most counts fit in a byte, and the bytes of millions of vertices fit
// in the cache. The higher bytes of a count are in a second array, which is rarely written.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <ranges>
#include <utility>
#include <vector>

#include <kith/core/detail/memory.hpp>

namespace kith::detail {

class small_counters {
 public:
  void reset(std::size_t count) {
    for (const std::size_t v : overflowed_) high_.data()[v] = 0;
    overflowed_.clear();
    low_.make_room(count);
    high_.make_room(count);
    std::fill_n(low_.data(), count, std::uint8_t{0});
  }

  template <std::ranges::input_range Vertices>
  void add(const Vertices& vertices, std::uint64_t amount) {
    std::uint8_t* const low = low_.data();
    for (const auto v : vertices) {
      const std::uint64_t sum = low[v] + amount;
      low[v] = static_cast<std::uint8_t>(sum);
      if (sum > UINT8_MAX) [[unlikely]] {
        if (high_.data()[v] == 0) overflowed_.push_back(v);
        high_.data()[v] += sum >> 8U;
      }
    }
  }

  /// Returns the count, and sets it to 0.
  std::uint64_t take(std::size_t v) {
    const std::uint64_t high = high_.data()[v];
    if (high != 0) high_.data()[v] = 0;
    return high << 8U | std::exchange(low_.data()[v], 0);
  }

  [[nodiscard]] const std::vector<std::size_t>& overflowed() const { return overflowed_; }
  [[nodiscard]] const std::uint8_t* low_bytes() const { return low_.data(); }

 private:
  lazy_array<std::uint8_t> low_;
  lazy_array<std::uint64_t> high_;
  std::vector<std::size_t> overflowed_;
};

}  // namespace kith::detail
