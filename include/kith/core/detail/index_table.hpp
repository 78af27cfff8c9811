// Gives distinct keys the numbers 0, 1, 2 and so on. The caller stores the keys, and this hash
// table stores only their numbers. So it serves keys of any type, in 8 to 32 bytes per key.
#pragma once

#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace kith::detail {

class index_table {
 public:
  /// Empties the table. It will not need to grow until it holds more than `expected` keys.
  void reset(std::size_t expected = 64) {
    entries_.assign(std::bit_ceil(2 * expected + 2), vacant);
    size_ = 0;
  }

  [[nodiscard]] std::uint32_t size() const { return size_; }

  /// Returns the number for which is_sought is true. If there is none, it returns a new number,
  /// which is the old size(), and the caller must store the key. hash_of(i) must return the hash of
  /// the key that has the number i.
  template <std::predicate<std::uint32_t> Sought, std::invocable<std::uint32_t> Hash>
  std::uint32_t number_of(std::uint64_t hash, const Sought& is_sought, const Hash& hash_of) {
    if (2 * std::size_t{size_} >= entries_.size()) [[unlikely]] {
      entries_.assign(4 * entries_.size(), vacant);
      for (std::uint32_t i = 0; i < size_; ++i)
        entry_for(hash_of(i), [](std::uint32_t /*other*/) { return false; }) = i;
    }
    std::uint32_t& entry = entry_for(hash, is_sought);
    if (entry == vacant) entry = size_++;
    return entry;
  }

 private:
  static constexpr std::uint32_t vacant = ~std::uint32_t{0};

  template <std::predicate<std::uint32_t> Sought>
  std::uint32_t& entry_for(std::uint64_t hash, const Sought& is_sought) {
    for (;; ++hash) {
      std::uint32_t& entry = entries_[hash & (entries_.size() - 1)];
      if (entry == vacant || is_sought(entry)) return entry;
    }
  }

  std::vector<std::uint32_t> entries_ = {vacant, vacant};
  std::uint32_t size_ = 0;
};

}  // namespace kith::detail
