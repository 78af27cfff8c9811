/// @file
/// Cuts time-stamped interactions into a series of graphs, which are called snapshots.
///
/// Periods are counted back from the end. The latest snapshot, which matters most to a forecast, is
/// then a whole period, and only the oldest one may be short.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include <kith/core/parallel.hpp>
#include <kith/graph/history.hpp>

namespace kith {

/// The options of timeline_of().
struct timeline_options {
  /// The length of a snapshot, in the unit of the times. It must be positive.
  std::optional<double> period{};
  /// If there is no `period`, the time is cut into this many equal periods, from 1 to 10,000.
  std::size_t snapshots = 6;
  /// Interactions before this time are left out.
  std::optional<double> from{};
  /// The end of the last snapshot. Later interactions are left out. By default, it is the time of
  /// the last interaction.
  std::optional<double> until{};
  /// If true, each snapshot also holds all the interactions before it.
  bool cumulative = false;
  /// The progress callback and the memory limit.
  run_options run{};
};

/// Checks the options.
///
/// @throws argument_error if a number is out of range or a time is not finite.
void validate(const timeline_options& options);

/// The graphs of consecutive periods of time.
struct timeline {
  /// The graphs, oldest first. They all have the same vertices. The weight of an edge is the number
  /// of its interactions.
  std::vector<csr_graph> snapshots{};
  /// The time at which each snapshot ends. An interaction at that time belongs to the snapshot.
  std::vector<double> ends{};
  /// True if each snapshot also holds all the interactions before it.
  bool is_cumulative = false;
};

/// Returns the snapshots of these interactions, which may be in any order. An interaction of a user
/// with the same user is left out.
///
/// @throws argument_error if an option is invalid or a time is not finite.
/// @throws data_error if a period has no interaction, if there would be more than 10,000 periods,
///   or if there is no `period` and the time to cut has no length.
/// @throws limit_error if the snapshots need more memory than `options.run` allows.
/// @throws cancelled if the progress callback returns false.
/// @complexity About linear in the interactions and in the total size of the snapshots. Every
///   snapshot has a row for every user.
timeline timeline_of(std::span<const interaction> interactions,
                     const timeline_options& options = {});

namespace detail {

/// Throws data_error if there are fewer than `needed` snapshots, and argument_error unless all of
/// them have the same number of vertices.
void require_snapshots(const timeline& series, std::size_t needed);

}  // namespace detail
}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/predict/detail/timeline.ipp>
#endif
