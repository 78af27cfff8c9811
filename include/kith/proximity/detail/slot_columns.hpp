// Turns vectors that are indexed by slot into the matrices that results hold.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include <Eigen/Core>

namespace kith::detail {

/// Vectors by slot side by side, the shorter ones filled up with zeros.
Eigen::MatrixXd as_columns(std::span<const std::vector<double>> vectors, std::size_t slots);

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/proximity/detail/slot_columns.ipp>
#endif
