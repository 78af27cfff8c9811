// A priority queue of small numbers whose keys only rise. It is a binary heap that knows where each
// number is, so a raised key moves up in place, and most often by no step at all.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace kith::detail {

class rising_queue {
 public:
  /// Empties it, for items below `count`.
  void reset(std::size_t count) {
    heap_.clear();
    places_.assign(count, absent);
  }

  void make_room(std::size_t count) { places_.resize(count, absent); }

  [[nodiscard]] bool empty() const { return heap_.empty(); }

  /// Adds the item, or raises its key. `is_before` orders the items that have equal keys.
  template <std::predicate<std::uint32_t, std::uint32_t> Order>
  void raise(std::uint32_t item, float key, const Order& is_before) {
    if (places_[item] == absent) {
      places_[item] = static_cast<std::uint32_t>(heap_.size());
      heap_.emplace_back();
    }
    move_up(places_[item], {key, item}, is_before);
  }

  /// Takes the item with the highest key. Precondition: it is not empty.
  template <std::predicate<std::uint32_t, std::uint32_t> Order>
  std::uint32_t pop(const Order& is_before) {
    const std::uint32_t top = heap_.front().item;
    std::size_t gap = 0;
    for (std::size_t child = 1; child + 1 < heap_.size(); child = 2 * gap + 1) {
      child += precedes(heap_[child + 1], heap_[child], is_before) ? 1 : 0;
      put(gap, heap_[child]);
      gap = child;
    }
    if (gap + 1 < heap_.size()) move_up(gap, heap_.back(), is_before);
    heap_.pop_back();
    places_[top] = absent;
    return top;
  }

 private:
  static constexpr std::uint32_t absent = ~std::uint32_t{0};

  struct entry {
    float key = 0;
    std::uint32_t item = 0;
  };

  template <std::predicate<std::uint32_t, std::uint32_t> Order>
  static bool precedes(entry a, entry b, const Order& is_before) {
    if (a.key == b.key) [[unlikely]]
      return is_before(a.item, b.item);
    return a.key > b.key;
  }

  void put(std::size_t place, entry moved) {
    heap_[place] = moved;
    places_[moved.item] = static_cast<std::uint32_t>(place);
  }

  template <std::predicate<std::uint32_t, std::uint32_t> Order>
  void move_up(std::size_t gap, entry moved, const Order& is_before) {
    for (; gap > 0 && precedes(moved, heap_[(gap - 1) / 2], is_before); gap = (gap - 1) / 2)
      put(gap, heap_[(gap - 1) / 2]);
    put(gap, moved);
  }

  std::vector<entry> heap_;
  std::vector<std::uint32_t> places_;
};

}  // namespace kith::detail
