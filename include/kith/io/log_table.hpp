// How a table of interactions, visits or ratings is laid out in its file.
#pragma once

#include <kith/graph/names.hpp>
#include <kith/io/read_options.hpp>
#include <kith/io/times.hpp>

namespace kith {

struct log_options {
  table_options table{};  ///< The columns are the names, then the time or the rating.
  time_format times = time_format::automatic;
  progress_callback progress{};  ///< Counts bytes.
};

}  // namespace kith
