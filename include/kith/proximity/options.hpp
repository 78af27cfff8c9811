// How the proximity of a vertex to a set of seeds is measured, learned and combined.
#pragma once

#include <cstddef>
#include <vector>

#include <kith/core/parallel.hpp>
#include <kith/proximity/carryover_kernel.hpp>

namespace kith {

/// The proximity of j to one seed, where X(l) counts the paths of length l from the seed to j.
enum class proximity {
  non_backtracking,  ///< The sum of alpha^l X(l), over max(degree j, delta)^beta.
  katz,              ///< The sum of alpha^l X(l), counting every walk.
  distance,          ///< 1 / (1 + distance), as far as `length`.
  centerpiece,       ///< A walk with restart that avoids hubs. Reads the seed's whole component.
  carryover,         ///< The carryover opinion. Reads the seed's whole component.
};

/// How the seeds' scores of a vertex become one.
enum class combination {
  best_pair,  ///< The product of the two seeds that together rank the other seeds best.
  product,    ///< This and the rest take the `best` seeds.
  minimum,
  geometric_mean,
  mean,  ///< The only one that scores a vertex which some seed does not reach.
};

enum class grid_search { coarse_to_fine, exhaustive };

/// The parameters of a path proximity. The defaults serve where nothing can be learned.
struct path_parameters {
  double alpha = 0.05;
  double beta = 0.7;
  int length = 3;
  double delta = 5;

  friend bool operator==(const path_parameters&, const path_parameters&) = default;
};

/// The values that learning chooses from, on each axis. A single value fixes that parameter.
struct parameter_grid {
  std::vector<double> alpha{};  ///< In (0, 1]. Empty for 0.001^(i/100), i = 0 to 100.
  std::vector<double> beta{};   ///< From 0 to 4. Empty for 0.5 + 0.005 i, i = 0 to 100.
  std::vector<int> length{};    ///< From 1 to 16. Empty for 3.
  std::vector<double> delta{};  ///< From 0 to 1e9. Empty for 5.
  grid_search search = grid_search::coarse_to_fine;
};

struct centerpiece_options {
  double restart = 0.5;        ///< The chance of returning to the seed at each step.
  double normalization = 0.5;  ///< A step to j is weighed down by strength(j) to this power.
  double tolerance = 1e-9;     ///< The walk ends when less probability than this is under way.
};

struct proximity_options {
  proximity measure = proximity::non_backtracking;
  parameter_grid grid{};
  centerpiece_options centerpiece{};
  carryover_options carryover{};
  combination combine = combination::best_pair;
  std::size_t best = 0;  ///< How many seeds to combine, best first; 0 for all. Not for best_pair.
  run_options run{};
};

void validate(const parameter_grid& grid);

void validate(const centerpiece_options& options);

void validate(const proximity_options& options);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/proximity/detail/options.ipp>
#endif
