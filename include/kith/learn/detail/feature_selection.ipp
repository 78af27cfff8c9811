// The definitions for <kith/learn/feature_selection.hpp>.
#pragma once

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/sort_by_score.hpp>
#include <kith/learn/detail/scaling.hpp>
#include <kith/learn/feature_selection.hpp>
#include <kith/measure/detail/code_length.hpp>

namespace kith {
namespace detail {

KITH_INLINE number_rows symmetric_uncertainties(const dataset& data) {
  constexpr std::size_t bins = 10;
  const dataset ranked = rank_scaling(data).applied_to(data);
  const std::size_t last = data.features.size();
  const std::size_t values = std::max(bins, data.classes.size());
  const auto value_of = [&](const labeled_row& row, std::size_t j) {
    return j == last ? row.label
                     : std::min(bins - 1, static_cast<std::size_t>(row.features[j] * bins));
  };
  const auto joint_entropy = [&](std::size_t a, std::size_t b) {
    std::vector<double> counts(values * values);
    double total = 0;
    for (const labeled_row& row : ranked.rows) {
      counts[value_of(row, a) * values + value_of(row, b)] += static_cast<double>(row.copies);
      total += static_cast<double>(row.copies);
    }
    double bits = 0;
    for (const double count : counts) bits -= p_log_p(count / total);
    return bits;
  };
  std::vector<double> entropies(last + 1);
  number_rows result(last + 1, std::vector<double>(last + 1));
  for (std::size_t a = 0; a <= last; ++a) {
    entropies[a] = joint_entropy(a, a);
    for (std::size_t b = 0; b < a && entropies[a] > 0; ++b) {
      const double shared = 2 - 2 * joint_entropy(a, b) / (entropies[a] + entropies[b]);
      result[a][b] = result[b][a] = shared > 1e-12 ? shared : 0;
    }
  }
  return result;
}

KITH_INLINE double merit_of(std::span<const std::size_t> features,
                            const number_rows& correlations) {
  double with_class = 0;
  double among = 0;
  for (const std::size_t a : features) {
    with_class += correlations[a].back();
    for (const std::size_t b : features) among += a == b ? 1 : correlations[a][b];
  }
  return features.empty() ? 0 : with_class / std::sqrt(among);
}

}  // namespace detail

KITH_INLINE feature_selection select_features(const dataset& data) {
  detail::require_members(data, 1, "feature selection");
  const number_rows correlations = detail::symmetric_uncertainties(data);
  feature_selection best{.correlations = correlations.back()};
  best.correlations.pop_back();

  using subset = std::vector<std::size_t>;
  std::set<std::pair<double, subset>> open = {{0, {}}};  // By falling merit.
  std::set<subset> seen;
  constexpr int max_fruitless = 5;  // Expansions in a row that find no better set.
  for (int fruitless = 0; fruitless < max_fruitless && !open.empty(); ++fruitless) {
    const subset parent = open.extract(open.begin()).value().second;
    for (std::size_t feature = 0; feature < data.features.size(); ++feature) {
      if (best.correlations[feature] == 0 || std::ranges::binary_search(parent, feature)) continue;
      subset child = parent;
      child.insert(std::ranges::lower_bound(child, feature), feature);
      if (!seen.insert(child).second) continue;
      const double merit = detail::merit_of(child, correlations);
      open.emplace(-merit, child);
      if (merit <= best.merit + 1e-9) continue;
      best.features = child;
      best.merit = merit;
      fruitless = -1;
    }
  }
  detail::sort_by_score(best.features, [&](std::size_t j) { return best.correlations[j]; });
  return best;
}

}  // namespace kith
