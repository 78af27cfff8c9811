// The heat kernel, exp(-time (I - P)) from the seeds, after Kloster and Gleich, "Heat kernel based
// community detection": a walk of Poisson length, whose every step drops the mass that is too small
// to matter. Half the tolerance goes to ending the series, and half to what the steps drop.
#pragma once

#include <cstddef>
#include <numeric>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/proximity/detail/sieve.hpp>

namespace kith {

struct heat_kernel_options {
  double time = 5;          ///< The mean length of the walk, above 0 and at most 500.
  double tolerance = 1e-4;  ///< A score is below the true one by at most this times its degree.
};

void validate(const heat_kernel_options& options);

namespace detail {

/// The Poisson chances of 0, 1, 2, ... steps, until those left out add up to less than `rest`.
std::vector<double> walk_length_chances(double time, double rest);

}  // namespace detail

/// Uses weights. Throws argument_error or unknown_vertex.
template <local_graph G>
ranking<vertex_t<G>> rank_by_heat_kernel(const G& graph, const seeds_of<G>& seeds,
                                         const heat_kernel_options& options = {},
                                         workspace& space = thread_workspace()) {
  validate(options);
  detail::walker<G> walk(graph, seeds, space);
  detail::degree_sieve<G> sieve(graph, seeds);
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

#ifndef KITH_COMPILED
#include <kith/proximity/detail/heat_kernel.ipp>
#endif
