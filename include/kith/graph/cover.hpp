/// @file
/// The communities of a whole graph. In a *partition*, each vertex is in exactly one community. In
/// a *cover*, a vertex may be in several communities, or in none.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <numeric>
#include <span>
#include <vector>

#include <kith/core/text.hpp>
#include <kith/graph/csr_graph.hpp>

namespace kith {

/// A list of communities, which may overlap and may leave vertices out. kith's methods list the
/// members of each community in ascending order, and do not list a community twice.
using cover = std::vector<std::vector<vertex>>;

/// A division of a graph in which each vertex is in exactly one community.
struct partition {
  /// The number of the community of each vertex. kith's methods number the communities from 0, in
  /// the order of their lowest members.
  std::vector<std::uint32_t> labels{};

  /// The number of communities. Every label is below it.
  std::size_t count = 0;

  /// Compares the labels and the counts. The same communities with other labels are not equal.
  ///
  /// @complexity O(n).
  friend bool operator==(const partition&, const partition&) = default;
};

/// Converts a partition to a cover.
///
/// @return A cover whose community i holds the vertices with the label i, in ascending order.
/// @throws argument_error if a label is not below `parts.count`.
/// @complexity O(n + `parts.count`).
cover cover_of(const partition& parts);

/// Puts communities in the order in which kith lists them: the largest first, and those of one size
/// by their members. A community that is repeated is kept once.
///
/// @pre The members of each community are in ascending order.
/// @complexity O(c log c) comparisons for c communities.
void sort_cover(cover& communities);

namespace detail {

inline constexpr std::uint32_t no_label = std::numeric_limits<std::uint32_t>::max();

/// Renumbers the labels from 0 in the order of their first appearance, and returns how many
/// different labels there are. Precondition: each label is below labels.size().
std::uint32_t compact_labels(std::span<std::uint32_t> labels, std::vector<std::uint32_t>& scratch);

/// Sets `items` to the numbers from 0 to count - 1.
void number_in_order(std::vector<std::uint32_t>& items, std::size_t count);

/// The order of sort_cover: the larger set comes first, and sets of one size go by their members.
inline bool is_listed_before(const std::vector<vertex>& a, const std::vector<vertex>& b) {
  return a.size() != b.size() ? a.size() > b.size() : a < b;
}

/// Sorts each set and removes its repeated members, and drops the empty sets.
cover tidied(cover sets);

/// Returns the highest member plus one, or 0 if there are no members.
std::size_t vertex_bound(const cover& sets);

void require_members_below(const cover& sets, std::size_t vertex_count);

/// Holds a list of numbers for each key, in the order in which they were added.
class inverted_index {
 public:
  /// Builds the index in two passes. Each pass calls list(add), which must call add(key, number)
  /// for every entry.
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

/// Returns, for each vertex, the positions of the sets that hold it.
inverted_index memberships_of(const cover& sets, std::size_t vertex_count);

}  // namespace detail
}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/graph/detail/cover.ipp>
#endif
