// Sums by key, for a few keys at a time out of many.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <kith/core/detail/memory.hpp>
#include <kith/core/detail/text.hpp>

namespace kith::detail {

template <number T>
class tally {
 public:
  /// Empties it, for keys below `keys`.
  void reset(std::size_t keys) {
    clear();
    if (sums_.size() >= keys) return;
    sums_ = large_vector<T>(keys);
    keys_.resize(keys + 1);
  }

  /// Precondition: the sum is above 0 afterwards.
  void add(std::uint32_t key, T amount) {
    // Without a branch, which would be taken at random.
    keys_[count_] = key;
    count_ += sums_[key] == 0 ? 1 : 0;
    sums_[key] += amount;
  }

  [[nodiscard]] T operator[](std::uint32_t key) const { return sums_[key]; }

  /// In order of first sight.
  [[nodiscard]] std::span<std::uint32_t> keys() { return std::span(keys_).first(count_); }

  void clear() {
    for (const std::uint32_t key : keys()) sums_[key] = 0;
    count_ = 0;
  }

 private:
  std::vector<T> sums_;
  std::vector<std::uint32_t> keys_;
  std::size_t count_ = 0;
};

}  // namespace kith::detail
