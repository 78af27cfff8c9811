// How much of the full training is done.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>

struct training_amount {
  double share = 1;

  /// Scales a number of graphs, queries or steps. The result is at least 1.
  [[nodiscard]] std::size_t of(std::size_t full) const {
    return std::max<std::size_t>(std::llround(share * static_cast<double>(full)), 1);
  }
};
