// Personalised PageRank to a tolerance, by the push of Andersen, Chung and Lang, "Local graph
// partitioning using PageRank vectors".
//
// All vertices that hold enough push together, round by round, instead of one at a time from a
// queue. The answer then does not depend on the order in which a graph lists neighbours.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/proximity/detail/sieve.hpp>

namespace kith {

struct push_options {
  double damping = 0.85;    ///< The chance of walking on, above 0 and at most 0.9999.
  double tolerance = 1e-4;  ///< A score is below the true one by at most this times its degree.
};

void validate(const push_options& options);

namespace detail {

/// A push that can go on to a finer tolerance. Vectors are by slot.
template <local_graph G>
class pusher {
 public:
  /// The seeds push at once, whatever their degrees, or a hub would have no answer.
  pusher(const G& graph, const seeds_of<G>& seeds, double damping, workspace& space)
      : walk_(graph, seeds, space),
        sieve_(graph, seeds),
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

/// Uses weights. Crosses the seeds' edges and at most 1 / (tolerance (1 - damping)) more.
/// Throws argument_error or unknown_vertex.
template <local_graph G>
ranking<vertex_t<G>> rank_by_push(const G& graph, const seeds_of<G>& seeds,
                                  const push_options& options = {},
                                  workspace& space = thread_workspace()) {
  validate(options);
  detail::pusher<G> push(graph, seeds, options.damping, space);
  push.refine(options.tolerance);
  return detail::ranking_of(push.vertices(), push.scores());
}

KITH_PREBUILT(rank_by_push<csr_graph>);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/proximity/detail/push.ipp>
#endif
