// The shell of a growing set, in buckets of vertices that would change the set in the same way.
//
// A step scores each bucket once, whatever the quality function is, and tied vertices come out
// together. Without weights there are far fewer buckets than vertices. Each bucket is a heap with
// its lowest vertex on top. A vertex that has moved to another bucket is dropped when it reaches
// the top.
#pragma once

#include <algorithm>
#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/hash.hpp>
#include <kith/core/detail/index_table.hpp>
#include <kith/local/detail/growth/growth_bounds.hpp>

namespace kith::detail {

class shell_buckets {
 public:
  using bucket_id = std::uint32_t;
  static constexpr bucket_id none = ~bucket_id{0};

  void clear() {
    live_.clear();
    toggled_.clear();
    bounds_.clear();
    bucket_of_.clear();
    table_.reset();
  }

  /// The buckets that hold a vertex.
  [[nodiscard]] std::span<const bucket_id> live() const { return live_; }
  [[nodiscard]] const shell_link& link(bucket_id b) const { return buckets_[b].link; }
  [[nodiscard]] bucket_id bucket_of(slot s) const {
    return s < bucket_of_.size() ? bucket_of_[s] : none;
  }

  /// `is_higher` orders slots by their vertices.
  template <std::predicate<slot, slot> Order>
  void file(slot s, const shell_link& link, const Order& is_higher) {
    const bucket_id b = bucket_for(link);
    if (bucket_of(s) == b) return;
    remove(s);
    if (s >= bucket_of_.size()) bucket_of_.resize(2 * std::size_t{s} + 2, none);
    bucket_of_[s] = b;
    bucket& into = buckets_[b];
    if (into.size++ == 0) {
      into.place = live_.size();
      live_.push_back(b);
      toggled_.push_back(b);
    }
    into.heap.push_back(s);
    std::push_heap(into.heap.begin(), into.heap.end(), is_higher);
  }

  void remove(slot s) {
    if (bucket_of(s) == none) return;
    const bucket_id b = std::exchange(bucket_of_[s], none);
    bucket& from = buckets_[b];
    if (--from.size > 0) return;
    toggled_.push_back(b);
    from.heap.clear();
    buckets_[live_.back()].place = from.place;
    live_[from.place] = live_.back();
    live_.pop_back();
  }

  template <std::predicate<slot, slot> Order>
  slot lowest(bucket_id b, const Order& is_higher) {
    std::vector<slot>& heap = buckets_[b].heap;
    while (bucket_of_[heap.front()] != b) {
      std::pop_heap(heap.begin(), heap.end(), is_higher);
      heap.pop_back();
    }
    return heap.front();
  }

  /// Brought up to date only when it is asked for.
  const growth_bounds& bounds() {
    for (const bucket_id b : toggled_) {
      bounds_.set(b,
                  buckets_[b].size > 0 ? growth_bounds::bound(change_by(link(b))) : std::nullopt);
    }
    toggled_.clear();
    return bounds_;
  }

  void append_all(bucket_id b, std::vector<slot>& slots) const {
    for (const slot s : buckets_[b].heap) {
      if (bucket_of_[s] == b) slots.push_back(s);
    }
  }

 private:
  struct bucket {
    shell_link link;
    std::vector<slot> heap;
    std::size_t size = 0;
    std::size_t place = 0;  // In live_.
  };

  static std::uint64_t hash_of(const shell_link& link) {
    const double digest = link.inner + 1031 * link.strength + 0.37 * link.closed_strength +
                          0.011 * link.deep_inner + 7.3 * link.shallow_inner;
    return mix_hash(link.depth, std::bit_cast<std::uint64_t>(digest));
  }

  bucket_id bucket_for(const shell_link& link) {
    const bucket_id count = table_.size();
    const bucket_id found = table_.number_of(
        hash_of(link), [&](bucket_id b) { return buckets_[b].link == link; },
        [this](bucket_id b) { return hash_of(buckets_[b].link); });
    if (found < count) return found;
    if (found == buckets_.size()) buckets_.emplace_back();
    buckets_[found].link = link;
    buckets_[found].heap.clear();
    buckets_[found].size = 0;
    return found;
  }

  std::vector<bucket> buckets_;  // Those that the table has not numbered are kept for their memory.
  index_table table_;
  std::vector<bucket_id> live_;
  std::vector<bucket_id> bucket_of_;
  std::vector<bucket_id> toggled_;  // Filled or emptied since bounds_ was last read.
  growth_bounds bounds_;
};

}  // namespace kith::detail
