/// @file
/// The random graph G(n, m), which is drawn uniformly from all the simple graphs with n vertices
/// and m edges. It has no communities, so it shows what chance alone gives.
///
/// The pairs of vertices are numbered, and m distinct numbers are drawn. If more than half of the
/// pairs are to be edges, the missing pairs are drawn instead. At most half of the draws are then
/// repeats, however dense the graph is.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include <kith/core/detail/random.hpp>
#include <kith/graph/csr_graph.hpp>

namespace kith {

/// The options of generate_gnm().
struct gnm_options {
  /// The number of vertices, n. It is at most 1,000,000,000.
  std::size_t vertices = 1000;
  /// The number of edges, m. It is at most the number of pairs of vertices, and at most
  /// 4,000,000,000.
  std::size_t edges = 7500;
  /// Fixes every random choice, so that the same seed gives the same answer.
  std::uint64_t random_seed = 1;
};

namespace detail {

/// `count` distinct numbers below `bound`, ascending. Quick while count is at most half of bound.
std::vector<std::uint64_t> distinct_below(std::uint64_t bound, std::size_t count,
                                          random_source& random);

}  // namespace detail

/// Checks the options.
///
/// @throws argument_error if one of them is out of range.
void validate(const gnm_options& options);

/// Returns a uniformly random graph without weights. The same options give the same graph.
///
/// @throws argument_error if an option is out of range.
/// @complexity O(vertices + edges * log(edges)).
csr_graph generate_gnm(const gnm_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/generate/detail/gnm.ipp>
#endif
