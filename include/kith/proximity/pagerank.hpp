/// @file
/// Personalised PageRank after a fixed number of steps. A walk starts at the seeds, and at each
/// step it either follows an edge or returns to a seed:
///
///     r(0)     = the seeds, in proportion to their weights
///     r(t + 1) = (1 - damping) r(0) + damping x (r(t) after one step of the walk)
///
/// This is the form in Hollocou, Bonald and Lelarge, "Improving PageRank for local community
/// detection". It stops after a few steps, so it reads only the graph near the seeds. To
/// approximate the converged values at a bounded cost, use rank_by_push().
#pragma once

#include <cstddef>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/proximity/detail/walks/walker.hpp>

namespace kith {

/// The options of rank_by_pagerank().
struct pagerank_options {
  /// The number of steps, from 1 to 10,000. At the default damping, about 200 steps give the
  /// converged values.
  int steps = 3;
  /// The chance that the walk follows an edge instead of returning to a seed. It is above 0 and
  /// below 1.
  double damping = 0.85;
  /// Which way the walk takes on a directed graph.
  arc_rule arcs = arc_rule::follow;
};

/// Checks that every option is within the range that its comment gives.
/// @throws argument_error for the first option that is not.
inline void validate(const pagerank_options& options) {
  detail::require_steps(options.steps);
  detail::require_fraction("damping", options.damping);
}

/// Returns the vertices ranked by their personalised PageRank. The scores add up to 1. It uses the
/// weights of edges and of seeds.
/// @throws argument_error if there are no seeds, or if an option is out of range.
/// @throws unknown_vertex if a seed is not in the graph.
/// @throws graph_error if it finds a fault in the edges that it reads.
/// @complexity That of embed_walks(), plus the sorting of the scores.
template <local_graph G>
ranking<vertex_t<G>> rank_by_pagerank(const G& graph, const seeds_of<G>& seeds,
                                      const pagerank_options& options = {},
                                      workspace& space = thread_workspace()) {
  validate(options);
  detail::walker<G> walk(graph, seeds, space, options.arcs);
  const std::vector<double> start = walk.start();
  std::vector<double> scores = start;
  for (int t = 0; t < options.steps; ++t) {
    walk.step(scores, scores);
    for (double& score : scores) score *= options.damping;
    for (std::size_t s = 0; s < start.size(); ++s) scores[s] += (1 - options.damping) * start[s];
  }
  return detail::ranking_of(walk.vertices(), scores);
}

KITH_PREBUILT(rank_by_pagerank<csr_graph>);

}  // namespace kith
