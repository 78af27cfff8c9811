// The communities of a whole graph.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <numeric>
#include <span>
#include <string>
#include <vector>

#include <kith/core/detail/memory.hpp>
#include <kith/core/detail/text.hpp>
#include <kith/core/error.hpp>
#include <kith/graph/csr_graph.hpp>

namespace kith {

/// Sets of vertices, which may overlap and may leave vertices out. kith's methods give each in
/// ascending order, and none twice.
using cover = std::vector<std::vector<vertex>>;

/// Each vertex in one community.
struct partition {
  /// One a vertex. kith's methods number communities from 0, in the order of their lowest members.
  std::vector<std::uint32_t> labels{};
  std::size_t count = 0;  ///< Every label is below this.

  friend bool operator==(const partition&, const partition&) = default;
};

/// Community i holds the vertices with label i. Throws argument_error for a label past the count.
inline cover cover_of(const partition& parts) {
  cover communities(parts.count);
  for (vertex v = 0; v < parts.labels.size(); ++v) {
    if (parts.labels[v] >= parts.count) {
      throw argument_error("the label of " + detail::describe_vertex(v) + " must be below " +
                           detail::to_text(parts.count) + ", not " +
                           detail::to_text(parts.labels[v]));
    }
    communities[parts.labels[v]].push_back(v);
  }
  return communities;
}

namespace detail {

inline constexpr std::uint32_t no_label = std::numeric_limits<std::uint32_t>::max();

/// Renumbers labels in order of first sight, and returns how many there are. Precondition: each is
/// below labels.size().
inline std::uint32_t compact_labels(std::span<std::uint32_t> labels,
                                    std::vector<std::uint32_t>& scratch) {
  scratch.assign(labels.size(), no_label);
  std::uint32_t count = 0;
  for (std::uint32_t& label : labels) {
    if (scratch[label] == no_label) scratch[label] = count++;
    label = scratch[label];
  }
  return count;
}

inline void number_in_order(std::vector<std::uint32_t>& items, std::size_t count) {
  if (items.capacity() < count) items = large_vector<std::uint32_t>(count);
  items.resize(count);
  std::iota(items.begin(), items.end(), 0U);
}

/// Largest first, then by members.
inline bool is_listed_before(const std::vector<vertex>& a, const std::vector<vertex>& b) {
  return a.size() != b.size() ? a.size() > b.size() : a < b;
}

inline void sort_cover(cover& communities) {
  std::sort(communities.begin(), communities.end(), is_listed_before);
  communities.erase(std::unique(communities.begin(), communities.end()), communities.end());
}

/// Each set sorted and without repeats. Empty sets are dropped.
inline cover tidied(cover sets) {
  std::erase_if(sets, [](const auto& members) { return members.empty(); });
  std::ranges::for_each(sets, sort_distinct<vertex>);
  return sets;
}

/// One more than the highest member.
inline std::size_t vertex_bound(const cover& sets) {
  std::size_t bound = 0;
  for (const auto& members : sets) {
    for (const vertex v : members) bound = std::max(bound, std::size_t{v} + 1);
  }
  return bound;
}

inline void require_members_below(const cover& sets, std::size_t vertex_count) {
  if (const std::size_t bound = vertex_bound(sets); bound > vertex_count) {
    throw unknown_vertex(describe_vertex(bound - 1) + " is not in the graph");
  }
}

/// For each key, the numbers filed under it, in the order of filing.
class inverted_index {
 public:
  /// list(file) calls file(key, number) for every entry, and is called twice.
  template <class List>
    requires std::invocable<List, void (*)(std::uint32_t, std::uint32_t)>
  void build(std::size_t keys, const List& list) {
    offsets_.assign(keys + 2, 0);
    list([this](std::uint32_t key, std::uint32_t /*number*/) { ++offsets_[std::size_t{key} + 2]; });
    std::partial_sum(offsets_.begin(), offsets_.end(), offsets_.begin());
    numbers_.resize(offsets_.back());
    list([this](std::uint32_t key, std::uint32_t number) {
      numbers_[offsets_[key + 1]++] = number;
    });
  }

  [[nodiscard]] std::span<const std::uint32_t> operator[](std::size_t key) const {
    return std::span(numbers_).subspan(offsets_[key], offsets_[key + 1] - offsets_[key]);
  }

 private:
  std::vector<std::uint64_t> offsets_;
  std::vector<std::uint32_t> numbers_;
};

/// For each vertex, the sets that hold it.
inline inverted_index memberships_of(const cover& sets, std::size_t vertex_count) {
  inverted_index index;
  index.build(vertex_count, [&](const auto& file) {
    for (std::uint32_t i = 0; i < sets.size(); ++i) {
      for (const vertex v : sets[i]) file(v, i);
    }
  });
  return index;
}

}  // namespace detail
}  // namespace kith
