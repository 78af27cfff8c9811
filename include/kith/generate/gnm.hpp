// G(n, m): a graph drawn uniformly from all with n vertices and m edges.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include <kith/core/detail/random.hpp>
#include <kith/graph/csr_graph.hpp>

namespace kith {

struct gnm_options {
  std::size_t vertices = 1000;
  std::size_t edges = 7500;
  std::uint64_t random_seed = 1;
};

namespace detail {

/// `count` distinct numbers below `bound`, ascending. Quick while count is at most half of bound.
std::vector<std::uint64_t> distinct_below(std::uint64_t bound, std::size_t count,
                                          random_source& random);

}  // namespace detail

void validate(const gnm_options& options);

/// O(vertices + edges log edges). Throws argument_error.
csr_graph generate_gnm(const gnm_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/generate/detail/gnm.ipp>
#endif
