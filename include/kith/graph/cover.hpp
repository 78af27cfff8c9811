// The communities of a whole graph.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <numeric>
#include <span>
#include <vector>

#include <kith/core/detail/text.hpp>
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
cover cover_of(const partition& parts);

/// Puts communities in the order in which kith lists them: the largest first, and those of one size
/// by their members. A community that is repeated is kept once.
///
/// @pre The members of each community are in ascending order.
/// @complexity O(c log c) comparisons for c communities.
void sort_cover(cover& communities);

namespace detail {

inline constexpr std::uint32_t no_label = std::numeric_limits<std::uint32_t>::max();

/// Renumbers labels in order of first sight, and returns how many there are. Precondition: each is
/// below labels.size().
std::uint32_t compact_labels(std::span<std::uint32_t> labels, std::vector<std::uint32_t>& scratch);

void number_in_order(std::vector<std::uint32_t>& items, std::size_t count);

/// Largest first, then by members.
inline bool is_listed_before(const std::vector<vertex>& a, const std::vector<vertex>& b) {
  return a.size() != b.size() ? a.size() > b.size() : a < b;
}

/// Each set sorted and without repeats. Empty sets are dropped.
cover tidied(cover sets);

/// One more than the highest member.
std::size_t vertex_bound(const cover& sets);

void require_members_below(const cover& sets, std::size_t vertex_count);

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
inverted_index memberships_of(const cover& sets, std::size_t vertex_count);

}  // namespace detail
}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/graph/detail/cover.ipp>
#endif
