// The order in which vertices get to move: all once, shuffled, then those whose neighbours moved.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/memory.hpp>
#include <kith/core/detail/random.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith::detail {

class visit_queue {
 public:
  /// Where neighbours have close numbers, shuffling only short runs keeps their rows in the cache.
  bool keeps_locality = false;

  void fill(vertex count, quick_random& random) {
    number_in_order(ring_, count);
    if (keeps_locality) {
      constexpr std::size_t run = 64;
      for (std::size_t i = 1; i < count; ++i)
        std::swap(ring_[i], ring_[i - random.below(i % run + 1)]);
    } else {
      random.shuffle(ring_);
    }
    is_waiting_.assign(count, 1);
    head_ = 0;
    size_ = count;
  }

  [[nodiscard]] bool empty() const { return size_ == 0; }

  /// Also starts loading the rows that come next and their labels, which lie anywhere in memory.
  vertex pop(const rows_view& graph, std::span<const std::uint32_t> labels) {
    if (!keeps_locality && size_ > 8 && ring_.size() > 100'000) {
      for (const vertex u : graph.row(ring_[wrap(head_ + 2)])) prefetch_memory(&labels[u]);
      prefetch_memory(&graph.offsets[ring_[wrap(head_ + 8)]]);
      const std::uint64_t arc = graph.offsets[ring_[wrap(head_ + 4)]];
      prefetch_memory(graph.targets.data() + arc);
      if (!graph.weights.empty()) prefetch_memory(graph.weights.data() + arc);
    }
    const vertex v = ring_[head_];
    head_ = wrap(head_ + 1);
    --size_;
    is_waiting_[v] = 0;
    return v;
  }

  void push(vertex v) {
    if (is_waiting_[v] != 0) return;
    is_waiting_[v] = 1;
    ring_[wrap(head_ + size_++)] = v;
  }

 private:
  [[nodiscard]] std::size_t wrap(std::size_t place) const {
    return place < ring_.size() ? place : place - ring_.size();
  }

  std::vector<vertex> ring_;
  std::vector<std::uint8_t> is_waiting_;
  std::size_t head_ = 0;
  std::size_t size_ = 0;
};

}  // namespace kith::detail
