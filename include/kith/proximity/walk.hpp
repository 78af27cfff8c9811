/// @file
/// Embeds the vertices near the seeds by a random walk. The coordinates of a vertex are the chances
/// that the walk is there after one step, after two steps, and so on.
///
/// The embedding is from Hollocou, Bonald and Lelarge, "Improving PageRank for local community
/// detection". PageRank reduces these chances to one weighted sum. LexRank and WalkSCAN keep them
/// apart, and so they can separate vertices that have the same sum.
///
/// The chances are computed exactly, and no walk is sampled. Only the vertices that are reached get
/// a row, so the cost does not depend on the size of the graph.
#pragma once

#include <span>
#include <utility>
#include <vector>

#include <Eigen/Core>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/require.hpp>
#include <kith/graph/seeds.hpp>
#include <kith/proximity/detail/slot_columns.hpp>
#include <kith/proximity/detail/walks/walker.hpp>

namespace kith {

/// The options of embed_walks() and rank_by_lexrank().
struct walk_options {
  /// The number of steps of the walk, from 1 to 10,000.
  int steps = 3;
  /// Which way the walk takes on a directed graph.
  arc_rule arcs = arc_rule::follow;
};

/// The chance that a walk from the seeds is at each vertex after each step.
template <vertex_like V>
struct walk_embedding {
  /// The seeds in ascending order, followed by all other vertices that the walk reaches.
  std::vector<V> vertices{};
  /// `probabilities(i, t)` is the chance that the walk is at `vertices[i]` after t + 1 steps.
  Eigen::MatrixXd probabilities{};
};

/// Checks that the number of steps is from 1 to 10,000.
/// @throws argument_error if it is not.
inline void validate(const walk_options& options) {
  detail::require_steps(options.steps);
}

namespace detail {

/// A row for each slot.
template <local_graph G>
Eigen::MatrixXd walk_probabilities(walker<G>& walk, int steps, workspace& space) {
  const lease<std::vector<std::vector<double>>> scratch(space);
  auto& after = *scratch;
  if (std::ssize(after) <= steps) after.resize(steps + 1);
  after[0] = walk.start();
  for (int t = 1; t <= steps; ++t) walk.step(after[t - 1], after[t]);
  return as_columns(std::span(after).subspan(1, steps), walk.vertices().size());
}

}  // namespace detail

/// Returns the chance that a random walk from the seeds is at each vertex after each step.
///
/// The walk starts at a seed, and follows edges, in proportion to their weights. A walk that starts
/// at a seed without edges stays there. A walk along arcs starts again at a dead end.
/// @throws argument_error if there are no seeds, or if an option is out of range.
/// @throws unknown_vertex if a seed is not in the graph.
/// @throws graph_error if it finds a fault in the edges that it reads.
/// @complexity O(steps x the sum of the degrees of the vertices within steps - 1 edges of a seed).
template <local_graph G>
walk_embedding<vertex_t<G>> embed_walks(const G& graph, const seeds_of<G>& seeds,
                                        const walk_options& options = {},
                                        workspace& space = thread_workspace()) {
  validate(options);
  detail::walker<G> walk(graph, seeds, space, options.arcs);
  Eigen::MatrixXd probabilities = detail::walk_probabilities(walk, options.steps, space);
  return {{walk.vertices().begin(), walk.vertices().end()}, std::move(probabilities)};
}

KITH_PREBUILT(embed_walks<csr_graph>);

}  // namespace kith
