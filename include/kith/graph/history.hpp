// What users did. A time is in seconds since 1970 where it came from a date, and else in any unit.
#pragma once

#include <cstdint>

#include <kith/graph/csr_graph.hpp>

namespace kith {

inline constexpr double seconds_a_day = 86'400;

struct interaction {
  vertex from = 0;
  vertex to = 0;
  double time = 0;

  friend bool operator==(const interaction&, const interaction&) = default;
};

/// A moment at which a user was active.
struct visit {
  vertex user = 0;
  double time = 0;

  friend bool operator==(const visit&, const visit&) = default;
};

struct rating {
  vertex user = 0;
  std::uint32_t item = 0;
  double value = 1;

  friend bool operator==(const rating&, const rating&) = default;
};

}  // namespace kith
