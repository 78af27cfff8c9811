// Stores the neighbours of a vertex as bits, so that common neighbours are counted 64 at a time.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <kith/core/detail/vector_width.hpp>

namespace kith::detail {

inline std::size_t words_for(std::size_t bits) {
  return (bits + 63) / 64;
}

inline void set_bit(std::uint64_t* words, std::size_t bit) {
  words[bit / 64] |= std::uint64_t{1} << (bit % 64);
}

/// A row that keeps only those of its words that are not 0.
class sparse_bit_row {
 public:
  void assign(std::span<const std::uint64_t> words) {
    if (words.size() > kept_.size()) kept_.resize(words.size());
    std::size_t count = 0;
    for (std::size_t i = 0; i < words.size(); ++i) {
      kept_[count] = {i, words[i]};
      count += words[i] != 0 ? 1 : 0;
    }
    count_ = count;
  }

  /// Counts the bits that both rows have. Call it inside with_widest_vectors, where counting the
  /// bits of a word takes one instruction.
  [[nodiscard]] std::uint32_t count_common(std::span<const std::uint64_t> other) const {
    std::size_t count = count_;
    while (count > 0 && kept_[count - 1].place >= other.size()) --count;
    int common = 0;
    for (const auto& [place, bits] : std::span(kept_).first(count))
      common += std::popcount(bits & other[place]);
    return common;
  }

 private:
  struct word {
    std::size_t place = 0;
    std::uint64_t bits = 0;
  };

  std::vector<word> kept_;
  std::size_t count_ = 0;
};

}  // namespace kith::detail
