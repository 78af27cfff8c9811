// The definitions for <kith/graph/cover.hpp>.
#pragma once

#include <algorithm>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/error.hpp>
#include <kith/graph/cover.hpp>

namespace kith {

KITH_INLINE cover cover_of(const partition& parts) {
  cover communities(parts.count);
  for (vertex v = 0; v < parts.labels.size(); ++v) {
    if (parts.labels[v] >= parts.count) {
      throw argument_error("the label of " + detail::describe_vertex(v) + " must be below " +
                           to_text(parts.count) + ", not " + to_text(parts.labels[v]));
    }
    communities[parts.labels[v]].push_back(v);
  }
  return communities;
}

KITH_INLINE void sort_cover(cover& communities) {
  std::sort(communities.begin(), communities.end(), detail::is_listed_before);
  communities.erase(std::unique(communities.begin(), communities.end()), communities.end());
}

namespace detail {

KITH_INLINE std::uint32_t compact_labels(std::span<std::uint32_t> labels,
                                         std::vector<std::uint32_t>& scratch) {
  scratch.assign(labels.size(), no_label);
  std::uint32_t count = 0;
  for (std::uint32_t& label : labels) {
    if (scratch[label] == no_label) scratch[label] = count++;
    label = scratch[label];
  }
  return count;
}

KITH_INLINE void number_in_order(std::vector<std::uint32_t>& items, std::size_t count) {
  if (items.capacity() < count) items = large_vector<std::uint32_t>(count);
  items.resize(count);
  std::iota(items.begin(), items.end(), 0U);
}

KITH_INLINE cover tidied(cover sets) {
  std::erase_if(sets, [](const auto& members) { return members.empty(); });
  std::ranges::for_each(sets, sort_distinct<vertex>);
  return sets;
}

KITH_INLINE std::size_t vertex_bound(const cover& sets) {
  std::size_t bound = 0;
  for (const auto& members : sets) {
    for (const vertex v : members) bound = std::max(bound, std::size_t{v} + 1);
  }
  return bound;
}

KITH_INLINE void require_members_below(const cover& sets, std::size_t vertex_count) {
  if (const std::size_t bound = vertex_bound(sets); bound > vertex_count) {
    throw unknown_vertex(describe_vertex(bound - 1) + " is not in the graph");
  }
}

KITH_INLINE inverted_index memberships_of(const cover& sets, std::size_t vertex_count) {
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
