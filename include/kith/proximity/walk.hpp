// A random walk from the seeds, and the embedding of Hollocou, Bonald and Lelarge, "Improving
// PageRank for local community detection": each vertex's probability after each step.
#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <Eigen/Core>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/require.hpp>
#include <kith/graph/seeds.hpp>
#include <kith/proximity/detail/slot_columns.hpp>
#include <kith/proximity/detail/walker.hpp>

namespace kith {

struct walk_options {
  int steps = 3;  ///< From 1 to 10,000.
};

template <vertex_like V>
struct walk_embedding {
  std::vector<V> vertices{};        ///< The seeds in ascending order, then all others reached.
  Eigen::MatrixXd probabilities{};  ///< A row for each of those; column t is after t + 1 steps.
};

inline void validate(const walk_options& options) {
  detail::require_between("steps", options.steps, 1, 10'000);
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

/// Uses weights. O(steps x the degrees of the vertices within steps - 1 of a seed).
/// Throws argument_error or unknown_vertex.
template <local_graph G>
walk_embedding<vertex_t<G>> embed_walks(const G& graph, const seeds_of<G>& seeds,
                                        const walk_options& options = {},
                                        workspace& space = thread_workspace()) {
  validate(options);
  detail::walker<G> walk(graph, seeds, space);
  Eigen::MatrixXd probabilities = detail::walk_probabilities(walk, options.steps, space);
  return {{walk.vertices().begin(), walk.vertices().end()}, std::move(probabilities)};
}

KITH_PREBUILT(embed_walks<csr_graph>);

}  // namespace kith
