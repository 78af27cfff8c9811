// Numbers the vertices that a query meets 0, 1, 2 and so on. Such a number is called a slot. All
// the other state of the query can then be short arrays, whatever the type and size of the graph.
//
// array_slots is written by hand because on the same work (--benchmark_filter=tables), index_table
// takes 1.35 times as long, and std::unordered_map 7.1 times.
#pragma once

#include <algorithm>
#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <unordered_map>
#include <utility>
#include <vector>

#include <kith/core/detail/hash.hpp>
#include <kith/core/detail/memory.hpp>
#include <kith/core/error.hpp>
#include <kith/graph/csr_graph.hpp>
#include <kith/graph/workspace.hpp>

namespace kith::detail {

using slot = std::uint32_t;
inline constexpr slot no_slot = std::numeric_limits<slot>::max();

template <vertex_like V>
class hashed_slots {
 public:
  void reserve(std::size_t /*size*/) {}

  /// Returns the slot of `v`, after giving it the next slot if it has none.
  slot insert(const V& v) {
    const auto [entry, is_new] = slots_.try_emplace(v, static_cast<slot>(vertices_.size()));
    if (is_new) vertices_.push_back(v);
    return entry->second;
  }

  void insert_all(std::span<const V> some, slot* slots) {
    for (const V& v : some) *slots++ = insert(v);
  }

  [[nodiscard]] slot find(const V& v) const {
    const auto found = slots_.find(v);
    return found == slots_.end() ? no_slot : found->second;
  }

  [[nodiscard]] std::size_t size() const { return vertices_.size(); }
  [[nodiscard]] std::span<const V> vertices() const { return vertices_; }

 private:
  std::unordered_map<V, slot> slots_;
  std::vector<V> vertices_;
};

/// The slots for an indexed graph. An array with one entry per vertex is fastest as long as it fits
/// in the cache. In a larger graph, a query starts with a small open-addressing hash table, and
/// moves to the array only if it outgrows that table.
template <std::integral V>
class array_slots {
 public:
  array_slots(std::size_t vertex_count, workspace& space)
      : arrays_(space), vertex_count_(vertex_count) {
    if (vertex_count > most_vertices) throw graph_error("the graph has too many vertices");
    arrays_->vertices.make_room(vertex_count + 1);
    vertices_ = arrays_->vertices.data();
    reserve(64);
  }

  ~array_slots() {
    if (table_ != nullptr) return;
    for (const V v : vertices()) by_vertex_[v] = 0;
  }

  array_slots(const array_slots&) = delete;
  array_slots& operator=(const array_slots&) = delete;

  /// Makes room for `size` vertices, so that the table need not grow step by step.
  void reserve(std::size_t size) {
    if (size <= room_) return;
    const std::size_t entries = std::bit_ceil(size * entries_per_vertex);
    if (vertex_count_ <= cached_vertices || entries > vertex_count_ / 8) {
      arrays_->by_vertex.make_room(vertex_count_);
      by_vertex_ = arrays_->by_vertex.data();
      table_ = nullptr;
      room_ = std::numeric_limits<std::size_t>::max();
    } else {
      arrays_->table.assign(entries, {});
      table_ = arrays_->table.data();
      mask_ = entries - 1;
      room_ = entries / entries_per_vertex;
    }
    for (slot s = 0; s < size_; ++s) claim(vertices_[s]) = s + 1;
  }

  slot insert(V v) {
    if (size_ == room_) [[unlikely]] {
      reserve(4 * size_);
    }
    return number(v, claim(v), size_);
  }

  void insert_all(std::span<const V> some, slot* slots) {
    reserve(size_ + some.size());
    std::size_t size = size_;
    if (vertex_count_ <= unprefetched_vertices) {
      for (const V v : some) *slots++ = number(v, by_vertex_[v], size);
      size_ = size;
      return;
    }
    constexpr std::size_t ahead = 16;
    for (std::size_t i = 0; i < some.size(); ++i) {
      const V coming = some[std::min(i + ahead, some.size() - 1)];
      if (table_ == nullptr) {
        prefetch_memory(by_vertex_ + coming);
      } else {
        prefetch_memory(table_ + (home(coming) & mask_));
      }
      slots[i] = number(some[i], claim(some[i]), size);
    }
    size_ = size;
  }

  [[nodiscard]] slot find(V v) const {
    return (table_ == nullptr ? by_vertex_[v] : entry_for(v).slot_plus_one) - 1;
  }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::span<const V> vertices() const { return {vertices_, size_}; }

 private:
  static constexpr std::size_t cached_vertices = std::size_t{1} << 19U;
  static constexpr std::size_t unprefetched_vertices = std::size_t{1} << 15U;
  static constexpr std::size_t entries_per_vertex = 4;

  struct entry {
    vertex key = 0;
    slot slot_plus_one = 0;
  };

  struct arrays {
    lazy_array<slot> by_vertex;  // Slots plus one. All zero between uses.
    lazy_array<V> vertices;
    std::vector<entry> table;
  };

  /// Written without a branch on whether v is new, which cannot be predicted.
  slot number(V v, slot& slot_plus_one, std::size_t& size) {
    const slot known = slot_plus_one;
    const slot is_new = known == 0 ? 1 : 0;
    vertices_[size] = v;
    size += is_new;
    slot_plus_one = known + (static_cast<slot>(size) & (0 - is_new));
    return slot_plus_one - 1;
  }

  static std::size_t home(V v) { return (static_cast<vertex>(v) * golden_ratio) >> 32U; }

  /// Returns the entry of `v`, or the empty entry where it belongs.
  [[nodiscard]] entry& entry_for(V v) const {
    const auto key = static_cast<vertex>(v);
    for (std::size_t place = home(v);; ++place) {
      entry& here = table_[place & mask_];
      // One branch tests "empty or equal", because each of the two alone is unpredictable.
      if (std::min(here.slot_plus_one, here.key ^ key) == 0) return here;
    }
  }

  slot& claim(V v) {
    if (table_ == nullptr) return by_vertex_[v];
    entry& here = entry_for(v);
    here.key = static_cast<vertex>(v);
    return here.slot_plus_one;
  }

  lease<arrays> arrays_;
  std::size_t vertex_count_;
  V* vertices_ = nullptr;
  slot* by_vertex_ = nullptr;
  entry* table_ = nullptr;  // Null once the array is in use.
  std::size_t mask_ = 0;
  std::size_t room_ = 0;
  std::size_t size_ = 0;
};

template <local_graph G>
auto make_slot_map(const G& graph, workspace& space) {
  if constexpr (indexed_graph<G>) {
    return array_slots<vertex_t<G>>(kith::vertex_count(graph), space);
  } else {
    return hashed_slots<vertex_t<G>>();
  }
}

template <local_graph G>
using slot_map = decltype(make_slot_map(std::declval<const G&>(), std::declval<workspace&>()));

}  // namespace kith::detail
