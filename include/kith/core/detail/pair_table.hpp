// A hash table whose keys are pairs of 32-bit numbers. It is a single array, which reset() reuses.
// It is written by hand because on the same work (--benchmark_filter=tables), index_table takes 2.1
// times as long, and std::unordered_map 4.2 times.
#pragma once

#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <kith/core/detail/hash.hpp>

namespace kith::detail {

template <std::semiregular Value>
class pair_table {
 public:
  /// Empties the table. From then on, it must never hold more than `most` pairs.
  void reset(std::size_t most) { entries_.assign(std::bit_ceil(most + most / 2 + 2), {}); }

  /// Returns null if the pair is absent. The pointer is valid until the next erase.
  [[nodiscard]] Value* find(std::uint32_t a, std::uint32_t b) {
    entry& here = entries_[place_of(key_of(a, b))];
    return here.key == vacant ? nullptr : &here.value;
  }

  /// Returns false, and changes nothing, if the pair is already present.
  bool insert(std::uint32_t a, std::uint32_t b, const Value& value = {}) {
    entry& here = entries_[place_of(key_of(a, b))];
    if (here.key != vacant) return false;
    here = {key_of(a, b), value};
    return true;
  }

  /// Returns false if the pair was absent.
  bool erase(std::uint32_t a, std::uint32_t b) {
    std::size_t gap = place_of(key_of(a, b));
    if (entries_[gap].key == vacant) return false;
    // Later entries move back, so that no search ends early at the gap.
    for (std::size_t at = wrap(gap + 1); entries_[at].key != vacant; at = wrap(at + 1)) {
      if (wrap(at - home(entries_[at].key)) < wrap(at - gap)) continue;
      entries_[gap] = entries_[at];
      gap = at;
    }
    entries_[gap] = {};
    return true;
  }

 private:
  static constexpr std::uint64_t vacant = ~std::uint64_t{0};

  struct entry {
    std::uint64_t key = vacant;
    [[no_unique_address]] Value value{};
  };

  static std::uint64_t key_of(std::uint32_t a, std::uint32_t b) {
    return std::uint64_t{a} << 32U | b;
  }

  [[nodiscard]] std::size_t wrap(std::size_t place) const { return place & (entries_.size() - 1); }
  [[nodiscard]] std::size_t home(std::uint64_t key) const { return wrap(mix_hash(0, key)); }

  [[nodiscard]] std::size_t place_of(std::uint64_t key) const {
    std::size_t place = home(key);
    while (entries_[place].key != key && entries_[place].key != vacant) place = wrap(place + 1);
    return place;
  }

  std::vector<entry> entries_;
};

}  // namespace kith::detail
