/// @file
/// Follows communities from one snapshot to the next, and finds their births, deaths, merges and
/// splits.
///
/// Two communities of consecutive snapshots match if their Jaccard similarity is high enough. The
/// number of matches that a community has then tells what happened to it. The idea is from Greene,
/// Doyle and Cunningham, "Tracking the evolution of communities in dynamic social networks". It
/// compares only sets of members, so any method can find the communities.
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

/// What happens to a community between two snapshots.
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

/// One change between two consecutive covers.
struct community_event {
  /// The position of the later cover. The earlier cover is at `step - 1`.
  std::size_t step = 0;
  /// What happened.
  community_change change = community_change::continuation;
  /// The positions of the communities in the earlier cover. It is empty for a birth.
  std::vector<std::size_t> before{};
  /// The positions of the communities in the later cover. It is empty for a death.
  std::vector<std::size_t> after{};

  /// Returns true if all fields are equal.
  friend bool operator==(const community_event&, const community_event&) = default;
};

/// Returns the events between each cover and the next one, in the order of their steps. Two
/// communities match if their Jaccard similarity is at least `options.min_jaccard`. A community can
/// take part in a split and in a merge at the same step.
///
/// @throws argument_error if an option is invalid.
/// @throws limit_error if the matches need more memory than `options.run` allows.
/// @throws cancelled if the progress callback returns false.
/// @complexity One call of similarity_graph() per step, on the communities of both covers.
std::vector<community_event> track_communities(std::span<const cover> covers,
                                               const similarity_options& options = {0.3});

/// Returns the communities that `find` gives for each snapshot, ready for track_communities(). It
/// leaves out the communities that have fewer than `min_size` members, and those of absent users. A
/// community counts as absent if none of its members has an edge in the snapshot.
///
/// @throws argument_error if `find` is empty, or if the snapshots differ in their number of
///   vertices.
/// @throws data_error if there are fewer than two snapshots.
/// @throws unknown_vertex if `find` returns a member that is not in the snapshot.
/// @complexity One call of `find` per snapshot.
std::vector<cover> covers_to_track(const timeline& series,
                                   const std::function<cover(const csr_graph&)>& find,
                                   std::size_t min_size = 3);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/predict/detail/tracking.ipp>
#endif
