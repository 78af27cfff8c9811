// What becomes of communities from one snapshot to the next, by the Jaccard matching of Greene,
// Doyle and Cunningham.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include <kith/sets/similar_sets.hpp>

namespace kith {

enum class community_change { continuation, birth, death, merge, split };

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

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/predict/detail/tracking.ipp>
#endif
