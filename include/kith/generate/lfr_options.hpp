// The settings of the LFR benchmark.
#pragma once

#include <cstddef>
#include <cstdint>

#include <kith/core/parallel.hpp>

namespace kith {

struct lfr_options {
  std::size_t vertices = 1000;
  double mean_degree = 15;
  std::size_t max_degree = 50;
  double mixing = 0.1;  ///< The share of a vertex's edges that go to none of its communities.
  std::size_t min_community = 20;
  std::size_t max_community = 50;
  std::size_t overlapping = 0;  ///< How many vertices are in several communities.
  std::size_t memberships = 2;  ///< How many communities each of those is in.
  double degree_exponent = 2;
  double size_exponent = 1;
  std::uint64_t random_seed = 1;
  progress_callback progress{};  ///< Counts communities, and one more for the edges between them.
};

namespace detail {

/// Generators refuse more than this at once, instead of running until the memory is gone.
inline constexpr std::size_t most_generated_vertices = 1'000'000'000;
inline constexpr std::size_t most_generated_edges = 4'000'000'000;

inline std::size_t membership_count(const lfr_options& options) {
  return options.vertices + options.overlapping * (options.memberships - 1);
}

}  // namespace detail

void validate(const lfr_options& options);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/generate/detail/lfr_options.ipp>
#endif
