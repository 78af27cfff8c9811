/// @file
/// The options of the carryover opinion, for the headers that need them without the algorithm.
#pragma once

#include <cstddef>

#include <kith/core/detail/require.hpp>
#include <kith/graph/csr_graph.hpp>

namespace kith {

/// Says when the rounds of the carryover opinion end.
struct carryover_options {
  /// The rounds end when no score changes by this much in one round. It is above 0 and below 1.
  double tolerance = 1e-4;
  /// The rounds also end after this many. It is at least 1.
  std::size_t max_rounds = 1000;
};

/// Checks that every option is within the range that its comment gives.
/// @throws argument_error for the first option that is not.
inline void validate(const carryover_options& options) {
  detail::require_fraction("tolerance", options.tolerance);
  detail::require(options.max_rounds > 0, "max_rounds", "at least 1", options.max_rounds);
}

}  // namespace kith
