// Hashing for kith's own open-addressing tables.
#pragma once

#include <cstdint>

namespace kith::detail {

inline constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;

/// Folds `word` into `hash`, so that every bit of each affects both ends of the result.
inline std::uint64_t mix_hash(std::uint64_t hash, std::uint64_t word) {
  hash ^= word;
  hash = (hash ^ (hash >> 32U)) * golden_ratio;
  return hash ^ (hash >> 32U);
}

}  // namespace kith::detail
