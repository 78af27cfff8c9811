// Classification by the k nearest training rows.
#pragma once

#include <cstddef>

#include <kith/learn/dataset.hpp>

namespace kith {

struct nearest_neighbor_options {
  std::size_t neighbors = 5;
};

/// A class's probability is its share of the neighbours' votes, by Euclidean distance between
/// ranks. The i-th nearest has 1 / i of a vote, which settles ties. Throws argument_error or
/// data_error.
learner by_nearest_neighbors(const nearest_neighbor_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/learn/detail/nearest_neighbors.ipp>
#endif
