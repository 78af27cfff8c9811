// Turns a table of path counts into one score per vertex.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <Eigen/Core>

#include <kith/proximity/options.hpp>

namespace kith::detail {

/// One seed's table. Its first `seeds` rows are the seeds, of which `source` is this one.
struct labelled_counts {
  const Eigen::MatrixXd& counts;
  std::span<const std::size_t> degrees;
  std::size_t seeds;
  std::size_t source;
  std::size_t negatives;                   ///< The unreached ones too.
  std::span<const std::uint64_t> sizes{};  ///< How many vertices each row stands for; empty for 1.
};

/// For each row, the sum of alpha^l counts(row, l) up to `length`, by Horner's rule.
void damped_sums(const Eigen::MatrixXd& counts, int length, double alpha,
                 std::vector<double>& sums);

/// The degree that a vertex is penalised for. At least 1, which matters to an isolated seed alone.
inline double penalised_degree(std::size_t degree, double delta) {
  return std::max({static_cast<double>(degree), delta, 1.0});
}

std::vector<double> path_scores(const Eigen::MatrixXd& counts, std::span<const std::size_t> degrees,
                                const path_parameters& parameters);

/// 1 / (1 + distance): a vertex's first non-zero count is at its distance.
std::vector<double> distance_scores(const Eigen::MatrixXd& counts, int length);

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/proximity/detail/paths/path_score.ipp>
#endif
