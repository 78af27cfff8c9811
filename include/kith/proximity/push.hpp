/// @file
/// Approximates converged personalised PageRank by the push of Andersen, Chung and Lang, "Local
/// graph partitioning using PageRank vectors".
///
/// Each vertex holds a score and a residual, which is probability that has not been passed on yet.
/// A push adds a part of the residual to the score, and shares the rest among the neighbours. Only
/// a vertex whose residual is large for its degree pushes, so the work does not depend on the size
/// of the graph.
///
/// The paper pushes one vertex at a time. Here all vertices that hold enough push together, round
/// by round. The answer then does not depend on the order in which a graph lists neighbours.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/proximity/detail/walks/sieve.hpp>

namespace kith {

/// The options of rank_by_push().
struct push_options {
  /// The chance that the walk follows an edge instead of returning to a seed. It is above 0 and at
  /// most 0.9999.
  double damping = 0.85;
  /// A score is below the exact one by at most this value times the vertex's degree. It is at least
  /// 1e-15 and below 1.
  double tolerance = 1e-4;
  /// Which way the walk takes on a directed graph.
  arc_rule arcs = arc_rule::follow;
};

/// Checks that every option is within the range that its comment gives.
/// @throws argument_error for the first option that is not.
inline void validate(const push_options& options) {
  detail::require_fraction("damping", options.damping);
  // The number of rounds grows as 1 / (1 - damping).
  detail::require(options.damping <= 0.9999, "damping", "at most 0.9999", options.damping);
  detail::require_tolerance(options.tolerance);
}

namespace detail {

/// A push that can go on to a finer tolerance. Vectors are by slot.
template <local_graph G>
class pusher {
 public:
  /// The seeds push at once, whatever their degrees, or a hub would have no answer.
  pusher(const G& graph, const seeds_of<G>& seeds, double damping, workspace& space,
         arc_rule arcs = arc_rule::ignore)
      : walk_(graph, seeds, space, arcs),
        sieve_(graph, seeds, walk_.arcs()),
        damping_(damping),
        moving_(walk_.start()) {
    push();
  }

  void refine(double tolerance) {
    while (sieve_.sift(walk_, residual_, tolerance, moving_)) push();
  }

  [[nodiscard]] std::span<const vertex_t<G>> vertices() const { return walk_.vertices(); }
  [[nodiscard]] std::span<const double> scores() const { return scores_; }
  [[nodiscard]] double degree_at(slot s) const { return sieve_.degree_of(vertices()[s]); }

  [[nodiscard]] std::size_t pushed_count() const {
    return std::ranges::count_if(scores_, [](double score) { return score > 0; });
  }

  /// The score, with what the vertex would keep of the mass that waits at it.
  [[nodiscard]] double estimate(slot s) const { return scores_[s] + (1 - damping_) * residual_[s]; }

 private:
  void push() {
    for (std::size_t s = 0; s < moving_.size(); ++s) scores_[s] += (1 - damping_) * moving_[s];
    walk_.step(moving_, moving_);
    scores_.resize(moving_.size());
    residual_.resize(moving_.size());
    for (std::size_t s = 0; s < moving_.size(); ++s) residual_[s] += damping_ * moving_[s];
  }

  walker<G> walk_;
  degree_sieve<G> sieve_;
  double damping_;
  std::vector<double> moving_;
  std::vector<double> scores_ = std::vector<double>(moving_.size());
  std::vector<double> residual_;
};

}  // namespace detail

/// Returns the vertices that have pushed, ranked by their approximate personalised PageRank.
///
/// It uses the weights of edges and of seeds. With weighted edges, the degree in the error bound is
/// the vertex's strength divided by the mean weight of the seeds' edges.
/// Along arcs, the bound holds only for the sum over all the vertices reached.
/// @throws argument_error if there are no seeds, or if an option is out of range.
/// @throws unknown_vertex if a seed is not in the graph.
/// @throws graph_error if it finds a fault in the edges that it reads.
/// @complexity Without edge weights, it crosses the seeds' edges and at most 1 / (tolerance x (1 -
///   damping)) more. Each round also passes once over the vertices reached.
template <local_graph G>
ranking<vertex_t<G>> rank_by_push(const G& graph, const seeds_of<G>& seeds,
                                  const push_options& options = {},
                                  workspace& space = thread_workspace()) {
  validate(options);
  detail::pusher<G> push(graph, seeds, options.damping, space, options.arcs);
  push.refine(options.tolerance);
  return detail::ranking_of(push.vertices(), push.scores());
}

KITH_PREBUILT(rank_by_push<csr_graph>);

}  // namespace kith
