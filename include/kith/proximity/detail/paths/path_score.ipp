// The definitions for <kith/proximity/detail/paths/path_score.hpp>.
#pragma once

#include <array>
#include <cmath>

#include <kith/core/detail/linkage.hpp>
#include <kith/proximity/detail/paths/path_score.hpp>

namespace kith::detail {

KITH_INLINE void damped_sums(const Eigen::MatrixXd& counts, int length, double alpha,
                             std::vector<double>& sums) {
  sums.resize(counts.rows());
  Eigen::Map<Eigen::VectorXd> sum(sums.data(), counts.rows());
  sum = counts.col(length);
  for (int level = length - 1; level >= 0; --level) sum = alpha * sum + counts.col(level);
}

KITH_INLINE std::vector<double> path_scores(const Eigen::MatrixXd& counts,
                                            std::span<const std::size_t> degrees,
                                            const path_parameters& parameters) {
  std::vector<double> scores;
  damped_sums(counts, parameters.length, parameters.alpha, scores);
  // Most degrees are small and shared, and a power costs more than all the rest.
  std::array<double, 512> known_penalty{};
  for (std::size_t row = 0; row < scores.size(); ++row) {
    double rare_penalty = 0;
    double& penalty =
        degrees[row] < known_penalty.size() ? known_penalty[degrees[row]] : rare_penalty;
    if (penalty == 0) {
      penalty = std::pow(penalised_degree(degrees[row], parameters.delta), parameters.beta);
    }
    scores[row] /= penalty;
  }
  return scores;
}

KITH_INLINE std::vector<double> distance_scores(const Eigen::MatrixXd& counts, int length) {
  std::vector<double> scores(counts.rows());
  for (int level = length; level >= 0; --level) {
    for (Eigen::Index row = 0; row < counts.rows(); ++row) {
      if (counts(row, level) != 0) scores[row] = 1.0 / (1 + level);
    }
  }
  return scores;
}

}  // namespace kith::detail
