/// @file
/// The options for reading a log: a table of interactions, visits or ratings.
#pragma once

#include <kith/graph/names.hpp>
#include <kith/io/read_options.hpp>
#include <kith/io/times.hpp>

namespace kith {

/// How read_interactions, read_visits and read_ratings read a file.
struct log_options {
  /// The layout of the table. Its `columns` are the names, and then the time or the rating.
  table_options table{};
  time_format times = time_format::automatic;  ///< How the file writes its times.
  /// Is called with the number of bytes read so far and the file's size, which is 0 if unknown.
  progress_callback progress{};
};

}  // namespace kith
