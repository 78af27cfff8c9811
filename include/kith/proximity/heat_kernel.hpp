/// @file
/// Ranks vertices by the heat kernel, exp(-time (I - P)) applied to the seeds, where P is one step
/// of a random walk.
///
/// A vertex's score is the chance that a walk from the seeds ends there, when the length of the
/// walk has a Poisson distribution. Very long walks are rarer than in PageRank, so the scores stay
/// closer to the seeds. The method follows Kloster and Gleich, "Heat kernel based community
/// detection".
///
/// The series is summed one step at a time. Each step drops the probability that is too small for
/// its vertex's degree, which keeps the work local. Half of the tolerance pays for ending the
/// series, and the other half for what the steps drop.
#pragma once

#include <cmath>
#include <cstddef>
#include <numeric>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/proximity/detail/walks/sieve.hpp>

namespace kith {

/// The options of rank_by_heat_kernel().
struct heat_kernel_options {
  /// The mean number of steps of the walk. It is above 0 and at most 500.
  double time = 5;
  /// A score is below the exact one by at most this value times the vertex's degree. It is at least
  /// 1e-15 and below 1.
  double tolerance = 1e-4;
  /// Which way the walk takes on a directed graph.
  arc_rule arcs = arc_rule::follow;
};

/// Checks that every option is within the range that its comment gives.
/// @throws argument_error for the first option that is not.
inline void validate(const heat_kernel_options& options) {
  detail::require(options.time > 0 && options.time <= 500, "time", "above 0 and at most 500",
                  options.time);
  detail::require_tolerance(options.tolerance);
}

namespace detail {

/// The Poisson chances of 0, 1, 2, ... steps, until those left out add up to less than `rest`.
inline std::vector<double> walk_length_chances(double time, double rest) {
  std::vector<double> chances = {std::exp(-time)};
  while (true) {
    const double ratio = time / static_cast<double>(chances.size());
    // Past the mode, the tail is below a geometric series.
    if (chances.size() > 1 && ratio < 1 && chances.back() * ratio / (1 - ratio) < rest)
      return chances;
    chances.push_back(chances.back() * ratio);
  }
}

}  // namespace detail

/// Returns the vertices ranked by their heat kernel scores from the seeds.
///
/// It uses the weights of edges and of seeds. With weighted edges, the degree in the error bound is
/// the vertex's strength divided by the mean weight of the seeds' edges.
/// Along arcs, the bound holds only for the sum over all the vertices reached.
/// @throws argument_error if there are no seeds, or if an option is out of range.
/// @throws unknown_vertex if a seed is not in the graph.
/// @throws graph_error if it finds a fault in the edges that it reads.
/// @complexity Each step reads the edges of the vertices that hold enough probability, and passes
///   once over the vertices reached. The work grows with `time` and with 1 / `tolerance`.
template <local_graph G>
ranking<vertex_t<G>> rank_by_heat_kernel(const G& graph, const seeds_of<G>& seeds,
                                         const heat_kernel_options& options = {},
                                         workspace& space = thread_workspace()) {
  validate(options);
  detail::walker<G> walk(graph, seeds, space, options.arcs);
  detail::degree_sieve<G> sieve(graph, seeds, walk.arcs());
  const std::vector<double> chances =
      detail::walk_length_chances(options.time, options.tolerance / 2);
  std::vector<double> at_least(chances.size());
  std::partial_sum(chances.rbegin(), chances.rend(), at_least.rbegin());
  const double error_per_step = options.tolerance / 2 / static_cast<double>(chances.size() - 1);

  std::vector<double> scores;
  std::vector<double> arrived;
  std::vector<double> moving = walk.start();
  for (std::size_t step = 0; step < chances.size(); ++step) {
    if (step > 0) {
      walk.step(moving, arrived);
      // What is dropped here is lost to every walk of this length or more.
      if (!sieve.sift(walk, arrived, error_per_step / at_least[step], moving)) break;
    }
    scores.resize(moving.size());
    for (std::size_t s = 0; s < moving.size(); ++s) scores[s] += chances[step] * moving[s];
  }
  return detail::ranking_of(walk.vertices(), scores);
}

KITH_PREBUILT(rank_by_heat_kernel<csr_graph>);

}  // namespace kith
