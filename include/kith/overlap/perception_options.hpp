/// @file
/// The options of Node Perception. <kith/overlap/node_perception.hpp> describes the method.
#pragma once

#include <cstddef>
#include <cstdint>

#include <kith/overlap/stages.hpp>

namespace kith {

/// The options of node_perception(). The defaults are the version that the thesis calls Mod-Mod.
struct perception_options {
  /// The first stage, which groups the neighbours of one vertex.
  grouping split = by_louvain();
  /// The second stage, which makes the graph of the sub-communities.
  linking link = by_jaccard();
  /// The third stage, which groups the vertices of that graph.
  grouping join = by_louvain({.level = 1});

  /// A neighbourhood also takes in the vertices two steps away if it then has at most this many
  /// vertices. A group in it counts only if it has a direct neighbour of the centre.
  std::size_t max_two_step = 0;

  /// At most this share of the vertices, those of highest degree, are hubs. The range is from 0 to
  /// 1.
  double hub_share = 0;
  /// Replaces `split` for a hub, whose large neighbourhood may need a cheaper method.
  grouping split_hubs = by_components();

  /// More sub-communities, such as the authors of each paper.
  cover extra{};
  /// Known parts of communities. Each member, together with its neighbours in the same part, is a
  /// sub-community.
  cover known{};

  /// Whether a sub-community that several vertices find counts once for each of them.
  bool keep_copies = true;
  /// A member must be in at least this many of its community's sub-communities. It is at least 1.
  std::size_t min_votes = 1;
  /// Fixes every random choice, so that the same seed gives the same answer.
  std::uint64_t random_seed = 1;
  /// The threads, the progress callback and the memory limit.
  run_options run{};
};

/// Checks the options.
///
/// @throws argument_error if one of them is out of range, or if a stage is an empty function.
inline void validate(const perception_options& options) {
  if (!options.split || !options.link || !options.join || !options.split_hubs) {
    throw argument_error("a stage of Node Perception is empty");
  }
  detail::require_between("hub_share", options.hub_share, 0.0, 1.0);
  detail::require(options.min_votes > 0, "min_votes", "at least 1", options.min_votes);
  validate(options.run);
}

}  // namespace kith
