/// @file
/// Classifies a row by a vote among the k nearest training rows.
///
/// Each feature is first replaced by its rank in the training data, so that a feature with a few
/// huge values does not decide the Euclidean distance alone. The i-th nearest row has 1 / i of a
/// vote, which makes ties rare.
#pragma once

#include <cstddef>

#include <kith/learn/dataset.hpp>

namespace kith {

/// The options of by_nearest_neighbors().
struct nearest_neighbor_options {
  /// The number of training rows that vote, at least 1. Each copy of a row counts as one.
  std::size_t neighbors = 5;
};

/// Returns a learner whose classifier gives each class its share of the votes. The learner throws
/// argument_error for invalid data, and data_error unless there are two classes or more and each
/// has a row.
///
/// @throws argument_error if `options.neighbors` is 0.
/// @complexity Learning sorts each feature. Classifying one row takes O(rows * features).
learner by_nearest_neighbors(const nearest_neighbor_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/learn/detail/nearest_neighbors.ipp>
#endif
