// Turns vectors that are indexed by slot into the matrices that results hold.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <Eigen/Core>

namespace kith::detail {

/// Vectors by slot side by side, the shorter ones filled up with zeros.
inline Eigen::MatrixXd as_columns(std::span<const std::vector<double>> vectors, std::size_t slots) {
  Eigen::MatrixXd matrix(slots, vectors.size());
  for (Eigen::Index i = 0; i < matrix.cols(); ++i) {
    double* column = matrix.data() + i * matrix.rows();
    std::fill(std::ranges::copy(vectors[i], column).out, column + slots, 0.0);
  }
  return matrix;
}

}  // namespace kith::detail
