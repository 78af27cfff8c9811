// The definitions for <kith/local/threshold.hpp>.
#pragma once

#include <functional>

#include <kith/core/detail/linkage.hpp>
#include <kith/local/threshold.hpp>

namespace kith::detail {

KITH_INLINE void require_threshold(double threshold) {
  require_between("threshold", threshold, 0.0, 1.0);
}

KITH_INLINE learned_threshold best_threshold(std::span<const f1_steps> examples) {
  double total = 0;
  std::vector<std::pair<double, double>> changes;
  for (const f1_steps& example : examples) {
    total += example.start;
    changes.insert(changes.end(), example.changes.begin(), example.changes.end());
  }
  std::sort(changes.begin(), changes.end(), std::greater{});

  // The running total drifts, so a smaller gain than this is no reason to lower the threshold.
  constexpr double least_gain = 1e-9;
  learned_threshold best{1, total};
  for (std::size_t i = 0; i < changes.size(); ++i) {
    total += changes[i].second;
    const double next = i + 1 < changes.size() ? changes[i + 1].first : 0;
    if (!nearly_equal(next, changes[i].first) && total > best.f1 + least_gain) {
      best = {(changes[i].first + next) / 2, total};
    }
  }
  best.f1 /= static_cast<double>(examples.size());
  return best;
}

}  // namespace kith::detail
