/// @file
/// Grows a set of a given size from one vertex, by a simple random rule.
///
/// These sets are the baselines of CSAF: they show what a connected set looks like when little or
/// nothing was optimised. The rules are from section 5.2 of Soundarajan's thesis, "Communities in
/// social networks". The weights of the edges are ignored.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include <kith/graph/csr_graph.hpp>
#include <kith/graph/workspace.hpp>

namespace kith {

/// The rule by which grow_at_random() adds vertices.
enum class random_growth {
  /// A breadth-first search. It takes a random part of the last layer.
  breadth_first,
  /// A random walk, which takes every vertex that it visits.
  walk,
  /// A random walk in which each step returns to the start with probability 0.15.
  walk_with_restart,
  /// A breadth-first search, followed by swaps. While an outsider has more edges into the set than
  /// a member has, the two change places. There are at most twice as many swaps as members.
  alpha_beta,
};

/// The options of grow_at_random().
struct random_growth_options {
  /// How the set grows.
  random_growth rule = random_growth::breadth_first;
  /// The number of members that is wanted, from 1 to 1,000,000.
  std::size_t size = 10;
  /// Fixes every random choice, so that the same seed gives the same answer.
  std::uint64_t random_seed = 1;
};

/// Returns the members of a set that is grown from `start`, in ascending order. The swaps of
/// random_growth::alpha_beta may remove `start` itself.
///
/// The set is smaller than was asked if the connected component is too small, or if a walk has not
/// found enough vertices after 1,000 steps per wanted member.
///
/// @throws argument_error if the size is out of range.
/// @throws unknown_vertex if `start` is not in the graph.
/// @complexity A breadth-first search reads the edges of the members, and a walk takes at most
/// 1,000 steps per member. Each swap looks at every member and at every neighbour that was seen.
std::vector<vertex> grow_at_random(const csr_graph& graph, vertex start,
                                   const random_growth_options& options = {},
                                   workspace& space = thread_workspace());

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/analysis/detail/random_communities.ipp>
#endif
