// Generated users who meet in groups of eight, over periods of length 10.
#pragma once

#include <kith/graph/history.hpp>

#include "support/graphs.hpp"

namespace support {

/// In each period a group falls silent for good with this chance, its members one by one.
inline std::vector<kith::interaction> group_talk(std::uint64_t seed, int periods, double fading = 0,
                                                 vertex groups = 12) {
  kith::detail::random_source random(seed);
  std::vector<kith::interaction> all;
  std::vector<vertex> talkers(groups, 8);
  for (int period = 0; period < periods; ++period) {
    for (vertex group = 0; group < groups; ++group) {
      if (talkers[group] < 8 || random.fraction() < fading)
        talkers[group] -= std::min<vertex>(talkers[group], 4);
      for (vertex i = 0; i < 3 * talkers[group]; ++i) {
        const vertex to = random.below(15) == 0 ? static_cast<vertex>(random.below(8 * groups))
                                                : 8 * group + static_cast<vertex>(random.below(8));
        all.push_back(
            {8 * group + i / 3, to, 10.0 * period + 1 + static_cast<double>(random.below(10))});
      }
    }
  }
  return all;
}

/// The same up to `time`, and something else after it.
inline std::vector<kith::interaction> changed_after(std::vector<kith::interaction> all,
                                                    double time) {
  for (kith::interaction& each : all) {
    if (each.time > time) each = {(5 * each.from + 3) % 64, (11 * each.to + 1) % 64, each.time};
  }
  return all;
}

}  // namespace support
