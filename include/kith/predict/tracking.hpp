// What becomes of communities from one snapshot to the next, by the Jaccard matching of Greene,
// Doyle and Cunningham.
#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include <kith/core/name_table.hpp>
#include <kith/predict/timeline.hpp>
#include <kith/sets/similar_sets.hpp>

namespace kith {

enum class community_change {
  continuation,  ///< An earlier and a later community match each other, and no other.
  birth,         ///< A later community matches no earlier one.
  death,         ///< An earlier community matches no later one.
  merge,         ///< A later community matches several earlier ones.
  split,         ///< An earlier community matches several later ones.
};

namespace detail {

inline constexpr auto community_change_rows = std::to_array<named_value<community_change>>({
    {"continuation", community_change::continuation},
    {"birth", community_change::birth},
    {"death", community_change::death},
    {"merge", community_change::merge},
    {"split", community_change::split},
});

}  // namespace detail

/// The name of each community_change, as the manual and the tool write it.
inline constexpr name_table<community_change> community_change_names("change of a community",
                                                                     detail::community_change_rows);

struct community_event {
  std::size_t step = 0;  ///< The later of the two covers.
  community_change change = community_change::continuation;
  std::vector<std::size_t> before{};  ///< Places in the earlier cover,
  std::vector<std::size_t> after{};   ///< and in the later.

  friend bool operator==(const community_event&, const community_event&) = default;
};

/// Communities of consecutive covers match if they are as alike as the options say. One may take
/// part in a split and a merge at once. Throws argument_error, limit_error or cancelled.
std::vector<community_event> track_communities(std::span<const cover> covers,
                                               const similarity_options& options = {});

std::vector<cover> covers_to_track(const timeline& series,
                                   const std::function<cover(const csr_graph&)>& find,
                                   std::size_t min_size = 3);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/predict/detail/tracking.ipp>
#endif
