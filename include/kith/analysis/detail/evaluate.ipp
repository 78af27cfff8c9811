// The definitions for <kith/analysis/evaluate.hpp>.
#pragma once

#include <cmath>

#include <kith/analysis/evaluate.hpp>
#include <kith/core/detail/linkage.hpp>

namespace kith::detail {

/// The 97.5th percentile of Student's t: exact values, then Fisher's series, good to 0.1%.
inline double student_t(std::size_t degrees) {
  constexpr std::array<double, 4> first = {12.706, 4.303, 3.182, 2.776};
  if (degrees <= first.size()) return first.at(degrees - 1);
  const double inverse = 1 / static_cast<double>(degrees);
  return 1.959964 + inverse * (2.372272 + inverse * (2.822499 + inverse * 2.555850));
}

KITH_INLINE evaluation summarize_outcomes(std::vector<trial_outcome> outcomes) {
  const auto count = static_cast<double>(outcomes.size());
  const auto mean_of = [&](const auto& value) {
    double sum = 0;
    for (const trial_outcome& outcome : outcomes) sum += value(outcome);
    return sum / count;
  };
  evaluation all{.mean = {mean_of([](const auto& o) { return o.score.precision; }),
                          mean_of([](const auto& o) { return o.score.recall; }),
                          mean_of([](const auto& o) { return o.score.f1; })},
                 .mean_size = mean_of([](const auto& o) { return static_cast<double>(o.size); }),
                 .mean_seconds = mean_of([](const auto& o) { return o.seconds; })};
  if (outcomes.size() > 1) {
    const double spread =
        mean_of([&](const auto& o) { return std::pow(o.score.f1 - all.mean.f1, 2); });
    const double margin = student_t(outcomes.size() - 1) * std::sqrt(spread / (count - 1));
    all.f1_low = std::max(0.0, all.mean.f1 - margin);
    all.f1_high = std::min(1.0, all.mean.f1 + margin);
  }
  all.outcomes = std::move(outcomes);
  return all;
}

}  // namespace kith::detail
