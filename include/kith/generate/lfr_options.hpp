/// @file
/// The options of the LFR benchmark. <kith/generate/lfr.hpp> describes the model.
#pragma once

#include <cstddef>
#include <cstdint>

#include <kith/core/parallel.hpp>

namespace kith {

/// The options of generate_lfr().
struct lfr_options {
  /// The number of vertices, from 2 to 1,000,000,000.
  std::size_t vertices = 1000;
  /// The mean of the degrees that are drawn, from 1 to `max_degree`.
  double mean_degree = 15;
  /// The highest degree that is drawn. It is less than `vertices`.
  std::size_t max_degree = 50;
  /// The share of a vertex's edges that go to none of its communities, from 0 to 1.
  double mixing = 0.1;
  /// The smallest number of members in a community, at least 2.
  std::size_t min_community = 20;
  /// The largest number of members in a community, from `min_community` to `vertices`.
  std::size_t max_community = 50;
  /// The number of vertices that are in several communities.
  std::size_t overlapping = 0;
  /// The number of communities that each of those vertices is in, from 1 to 64.
  std::size_t memberships = 2;
  /// The chance of degree k is proportional to k to the power of minus this value, from 0 to 10.
  double degree_exponent = 2;
  /// The same exponent for the sizes of the communities, from 0 to 10.
  double size_exponent = 1;
  /// Fixes every random choice, so that the same seed gives the same answer.
  std::uint64_t random_seed = 1;
  /// Is called after the edges of each community are made, and once more after the edges between
  /// the communities.
  progress_callback progress{};
};

namespace detail {

/// Generators refuse more than this at once, instead of running until the memory is gone.
inline constexpr std::size_t most_generated_vertices = 1'000'000'000;
inline constexpr std::size_t most_generated_edges = 4'000'000'000;

inline std::size_t membership_count(const lfr_options& options) {
  return options.vertices + options.overlapping * (options.memberships - 1);
}

}  // namespace detail

/// Checks the options.
///
/// @throws argument_error if one of them is out of range, or if no communities of the allowed sizes
/// add up to the number of memberships.
void validate(const lfr_options& options);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/generate/detail/lfr_options.ipp>
#endif
