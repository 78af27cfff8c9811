// Random numbers that are the same on every platform. The C++ standard fixes the output of its
// engines but not that of its distributions, so the distributions are written here.
#pragma once

#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <random>
#include <ranges>
#include <utility>
#include <vector>

#include <kith/core/detail/hash.hpp>

namespace kith::detail {

/// Steele, Lea and Flood's SplitMix64, which costs nothing to seed.
struct split_mix {
  std::uint64_t state;

  explicit split_mix(std::uint64_t seed) : state(seed) {}

  std::uint64_t operator()() {
    std::uint64_t bits = state += golden_ratio;
    bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EB;
    return bits ^ (bits >> 31U);
  }
};

template <std::invocable Engine>
class random_numbers {
 public:
  explicit random_numbers(std::uint64_t seed) : engine_(seed) {}

  /// Uniform in [0, bound). Precondition: bound > 0.
  std::uint64_t below(std::uint64_t bound) {
    const std::uint64_t mask = ~std::uint64_t{0} >> std::countl_zero((bound - 1) | 1U);
    while (true) {
      if (const std::uint64_t drawn = engine_() & mask; drawn < bound) return drawn;
    }
  }

  /// Uniform in [0, 1).
  double fraction() { return static_cast<double>(engine_() >> 11U) * 0x1p-53; }

  /// `value` rounded up or down so that its expectation is kept. Precondition: value >= 0.
  std::uint64_t round(double value) { return static_cast<std::uint64_t>(value + fraction()); }

  template <std::ranges::random_access_range Range>
  void shuffle(Range& items) {
    for (auto left = std::ranges::size(items); left > 1; --left) {
      std::swap(items[left - 1], items[below(left)]);
    }
  }

 private:
  Engine engine_;
};

using random_source = random_numbers<std::mt19937_64>;

/// A source that is cheap to seed, for a method that is started millions of times.
using quick_random = random_numbers<split_mix>;

/// Draws `count` items from `pool` without replacement. It changes the order of the pool.
template <std::copyable T>
std::vector<T> sample_of(std::vector<T>& pool, std::size_t count, random_source& random) {
  for (std::size_t i = 0; i < count; ++i)
    std::swap(pool[i], pool[i + random.below(pool.size() - i)]);
  return {pool.begin(), pool.begin() + static_cast<std::ptrdiff_t>(count)};
}

}  // namespace kith::detail
