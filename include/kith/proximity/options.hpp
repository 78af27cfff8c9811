/// @file
/// The options that say how the proximity of a vertex to a set of seeds is measured, learned and
/// combined. See rank_by_proximity() for the method.
#pragma once

#include <cstddef>
#include <vector>

#include <kith/core/parallel.hpp>
#include <kith/proximity/carryover_kernel.hpp>

namespace kith {

/// The measures of how close a vertex j is to one seed. X(l) is the number of paths of length l
/// from the seed to j. The sums run over l from 0 to `length`.
enum class proximity {
  /// The sum of alpha^l X(l), divided by max(degree of j, delta)^beta. It counts only the paths
  /// that never turn straight back.
  non_backtracking,
  /// The Katz index: the sum of alpha^l X(l), where every walk counts as a path.
  katz,
  /// 1 / (1 + the distance to j), or 0 if that distance is greater than `length`.
  distance,
  /// The centre-piece walk of Tong and Faloutsos, which restarts at the seed and avoids hubs. It
  /// can read the seed's whole component.
  centerpiece,
  /// The carryover opinion. It reads the seed's whole component.
  carryover,
};

/// The ways to combine the scores that several seeds give to a vertex. All except `best_pair`
/// combine the number of seeds that proximity_options::best gives.
enum class combination {
  /// The product of the scores from two seeds. Among the best sixteen seeds, it takes the pair that
  /// ranks the other seeds best.
  best_pair,
  /// The product of the scores.
  product,
  /// The lowest of the scores. It does not accept seeds with weights.
  minimum,
  /// The geometric mean. It gives the order of the product, but stays within the range of a double.
  geometric_mean,
  /// The arithmetic mean. Only this rule scores a vertex that some of the combined seeds do not
  /// reach.
  mean,
};

/// The ways to search a parameter_grid for the best alpha and beta.
enum class grid_search {
  /// Tries a coarse lattice, and then ever finer steps around the best point. It can miss the best.
  coarse_to_fine,
  /// Tries every point.
  exhaustive,
};

/// The parameters of a proximity that counts paths. The defaults are used when there is only one
/// seed, so that nothing can be learned.
struct path_parameters {
  /// Each further edge multiplies the value of a path by this factor.
  double alpha = 0.05;
  /// A score is divided by the vertex's degree to this power, which holds hubs back.
  double beta = 0.7;
  /// The number of edges in the longest path that is counted.
  int length = 3;
  /// A degree below this value is penalised as if it had this value.
  double delta = 5;

  /// Returns whether all fields are equal.
  friend bool operator==(const path_parameters&, const path_parameters&) = default;
};

/// The values of the path_parameters that learning chooses from. A list with a single value fixes
/// that parameter. With only one seed, an empty list stands for the default in path_parameters.
struct parameter_grid {
  /// Each value is above 0 and at most 1. An empty list stands for 0.001^(i/100), for i from 0 to
  /// 100. For the Katz index, 1e-6 takes the place of 0.001.
  std::vector<double> alpha{};
  /// Each value is from 0 to 4. An empty list stands for 0.5 + 0.005 i, for i from 0 to 100.
  std::vector<double> beta{};
  /// Each value is from 1 to 16. An empty list stands for 3.
  std::vector<int> length{};
  /// Each value is from 0 to 1e9. An empty list stands for 5.
  std::vector<double> delta{};
  /// How alpha and beta are searched. Every length and every delta is always tried.
  grid_search search = grid_search::coarse_to_fine;
};

/// The options of proximity::centerpiece.
struct centerpiece_options {
  /// The chance that the walk returns to the seed at each step. It is at least 0.001 and below 1.
  double restart = 0.5;
  /// The weight of a step to a vertex is divided by that vertex's strength to this power. It is
  /// from 0 to 1.
  double normalization = 0.5;
  /// The walk ends when the chance that it has not yet restarted is below this value. It is above 0
  /// and below 1.
  double tolerance = 1e-9;
};

/// The options of rank_by_proximity().
struct proximity_options {
  /// How each seed scores the vertices.
  proximity measure = proximity::non_backtracking;
  /// The parameters to learn from. `non_backtracking` uses all four lists, `katz` uses alpha and
  /// length, and `distance` uses the greatest length.
  parameter_grid grid{};
  /// These apply only to proximity::centerpiece.
  centerpiece_options centerpiece{};
  /// These apply only to proximity::carryover.
  carryover_options carryover{};
  /// How the scores from several seeds become one score.
  combination combine = combination::best_pair;
  /// How many of the best seeds are combined, or 0 for all. combination::best_pair ignores it.
  std::size_t best = 0;
  /// The threads to use, and a progress callback that counts the seeds.
  run_options run{};
};

namespace detail {

inline void require_path_length(int length) {
  // Past this, the product of two seeds' counts could overflow.
  constexpr int longest_path = 16;
  require_between("length", length, 1, longest_path);
}

}  // namespace detail

/// Checks that every value of the grid is within the range that its comment gives.
/// @throws argument_error for the first value that is not.
/// @complexity Linear in the number of values.
inline void validate(const parameter_grid& grid) {
  for (const double alpha : grid.alpha) {
    detail::require(alpha > 0 && alpha <= 1, "alpha", "above 0 and at most 1", alpha);
  }
  for (const double beta : grid.beta) detail::require_between("beta", beta, 0.0, 4.0);
  for (const int length : grid.length) detail::require_path_length(length);
  for (const double delta : grid.delta) detail::require_between("delta", delta, 0.0, 1e9);
}

/// Checks that every option is within the range that its comment gives.
/// @throws argument_error for the first option that is not.
inline void validate(const centerpiece_options& options) {
  detail::require(options.restart >= 0.001 && options.restart < 1, "restart",
                  "at least 0.001 and below 1", options.restart);
  detail::require_between("normalization", options.normalization, 0.0, 1.0);
  detail::require_fraction("tolerance", options.tolerance);
}

/// Checks all the nested options, including those that the chosen measure does not use.
/// @throws argument_error for the first option that is out of range.
/// @complexity Linear in the number of values in the grid.
inline void validate(const proximity_options& options) {
  validate(options.grid);
  validate(options.centerpiece);
  validate(options.carryover);
  validate(options.run);
}

}  // namespace kith
