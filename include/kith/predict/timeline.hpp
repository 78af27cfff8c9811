// Time-stamped interactions as a series of graphs.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include <kith/core/parallel.hpp>
#include <kith/graph/history.hpp>

namespace kith {

struct timeline_options {
  /// The length of a snapshot. They are counted back from the end, so the first may be short.
  std::optional<double> period{};
  std::size_t snapshots = 6;      ///< Without a period, the time is cut into this many.
  std::optional<double> from{};   ///< Earlier interactions are left out.
  std::optional<double> until{};  ///< Later ones too. By default, it is the last.
  bool cumulative = false;        ///< A snapshot also holds all that came before it.
  run_options run{};
};

void validate(const timeline_options& options);

struct timeline {
  /// Oldest first, all on the same vertices. An edge weighs its number of interactions.
  std::vector<csr_graph> snapshots{};
  std::vector<double> ends{};  ///< The last moment of each.
  bool is_cumulative = false;
};

/// A user's interactions with themselves are left out. Throws argument_error, limit_error,
/// cancelled, or data_error for an empty period or more than 10,000 of them.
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
