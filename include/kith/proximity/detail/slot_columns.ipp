// The definitions for <kith/proximity/detail/slot_columns.hpp>.
#pragma once

#include <algorithm>

#include <kith/core/detail/linkage.hpp>
#include <kith/proximity/detail/slot_columns.hpp>

namespace kith::detail {

KITH_INLINE Eigen::MatrixXd as_columns(std::span<const std::vector<double>> vectors,
                                       std::size_t slots) {
  Eigen::MatrixXd matrix(slots, vectors.size());
  for (Eigen::Index i = 0; i < matrix.cols(); ++i) {
    double* column = matrix.col(i).data();
    std::fill(std::ranges::copy(vectors[i], column).out, column + slots, 0.0);
  }
  return matrix;
}

}  // namespace kith::detail
