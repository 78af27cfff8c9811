// A random walk from the seeds, and the embedding of Hollocou, Bonald and Lelarge, "Improving
// PageRank for local community detection": each vertex's probability after each step.
#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <Eigen/Core>

#include <kith/core/detail/require.hpp>
#include <kith/graph/seeds.hpp>
#include <kith/proximity/detail/frontier.hpp>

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

/// Moves probability along edges in proportion to their weights. Vectors are by slot.
template <local_graph G>
class walker {
 public:
  walker(const G& graph, const seeds_of<G>& seeds, workspace& space)
      : graph_(&graph),
        seeds_(seeds.size()),
        reached_(graph, require_seeds(graph, seeds), space),
        shares_(space) {}

  [[nodiscard]] std::span<const vertex_t<G>> vertices() const { return reached_.vertices(); }
  [[nodiscard]] const frontier<G>& reached() const { return reached_; }

  /// Every seed alike.
  [[nodiscard]] std::vector<double> start() const {
    return std::vector<double>(seeds_, 1 / static_cast<double>(seeds_));
  }

  /// One step of `from` into `to`, which may be the same vector. An isolated seed keeps its mass.
  void step(const std::vector<double>& from, std::vector<double>& to) {
    std::vector<double>& shares = *shares_;
    shares = from;
    reached_.announce(shares);
    for (slot s = 0; s < shares.size(); ++s) {
      if (shares[s] == 0) continue;
      const double strength = kith::strength(*graph_, vertices()[s]);
      if (strength == 0) isolated_.push_back(s);
      shares[s] /= strength == 0 ? 1 : strength;
    }
    reached_.spread(shares, to, edge_weights::use);
    for (const slot s : isolated_) to[s] = shares[s];
    isolated_.clear();
  }

 private:
  const G* graph_;
  std::size_t seeds_;
  frontier<G> reached_;
  lease<std::vector<double>> shares_;
  std::vector<slot> isolated_;
};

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

}  // namespace kith
