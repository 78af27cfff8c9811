/// @file
/// The options of the LFR benchmark. <kith/generate/lfr.hpp> describes the model.
#pragma once

#include <cstddef>
#include <cstdint>

#include <kith/core/detail/option.hpp>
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
inline void validate(const lfr_options& options) {
  using detail::require;
  using detail::require_between;
  const std::size_t n = options.vertices;
  require_between<std::size_t>("vertices", n, 2, detail::most_generated_vertices);
  require_between<std::size_t>("max_degree", options.max_degree, 1, n - 1);
  require_between("mean_degree", options.mean_degree, 1.0, static_cast<double>(options.max_degree));
  const double edges = options.mean_degree * static_cast<double>(n) / 2;
  require(edges <= static_cast<double>(detail::most_generated_edges), "the number of edges",
          "at most " + to_text(detail::most_generated_edges), edges);
  require_between("mixing", options.mixing, 0.0, 1.0);
  require_between<std::size_t>("max_community", options.max_community, 2, n);
  require_between<std::size_t>("min_community", options.min_community, 2, options.max_community);
  require_between<std::size_t>("overlapping", options.overlapping, 0, n);
  require_between<std::size_t>("memberships", options.memberships, 1, 64);
  require_between("degree_exponent", options.degree_exponent, 0.0, 10.0);
  require_between("size_exponent", options.size_exponent, 0.0, 10.0);

  const std::size_t places = detail::membership_count(options);
  const std::size_t fewest = (places + options.max_community - 1) / options.max_community;
  if (fewest * options.min_community > places) {
    throw argument_error("no communities of " + to_text(options.min_community) + " to " +
                         to_text(options.max_community) + " vertices add up to " + to_text(places) +
                         " memberships; widen the range from " + detail::option("min_community") +
                         " to " + detail::option("max_community"));
  }
}

}  // namespace kith
