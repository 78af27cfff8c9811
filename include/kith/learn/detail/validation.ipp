// The definitions for <kith/learn/validation.hpp>.
#pragma once

#include <algorithm>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/pace.hpp>
#include <kith/learn/detail/folds.hpp>
#include <kith/learn/validation.hpp>

namespace kith {
namespace detail {

KITH_INLINE dataset without_fold(const dataset& data, std::span<const std::size_t> fold_of,
                                 std::size_t fold) {
  dataset rest{data.features, data.classes};
  for (std::size_t i = 0; i < data.rows.size(); ++i) {
    if (fold_of[i] != fold) rest.rows.push_back(data.rows[i]);
  }
  return rest;
}

KITH_INLINE std::vector<double> chances_by(const classifier& model,
                                           std::span<const double> features, std::size_t classes) {
  std::vector<double> chances = model(features);
  require(chances.size() == classes, "the number of a classifier's probabilities", to_text(classes),
          chances.size());
  for (const double chance : chances)
    require_between("a classifier's probability", chance, 0.0, 1 + 1e-9);
  return chances;
}

inline classification tabulate(const dataset& data, const number_rows& chances) {
  const std::size_t count = data.classes.size();
  const number_rows zeros(count, std::vector<double>(count));
  classification result{data.classes, zeros, zeros};
  std::vector<double> totals(count);
  for (const labeled_row& row : data.rows) totals[row.label] += static_cast<double>(row.copies);
  for (std::size_t i = 0; i < data.rows.size(); ++i) {
    const std::size_t label = data.rows[i].label;
    const double weight = static_cast<double>(data.rows[i].copies) / totals[label];
    for (std::size_t j = 0; j < count; ++j) result.mass[label][j] += weight * chances[i][j];
    result.confusion[label][place_of_max(chances[i])] += weight;
  }
  const auto present = static_cast<double>(count - std::ranges::count(totals, 0.0));
  for (std::size_t i = 0; i < count && present > 0; ++i)
    result.accuracy += result.confusion[i][i] / present;
  return result;
}

}  // namespace detail

KITH_INLINE classification score_classifier(const classifier& model, const dataset& data,
                                            const run_options& run) {
  validate(data);
  number_rows chances(data.rows.size());
  detail::parallel_for(chances.size(), run, [&](std::size_t i) {
    chances[i] = detail::chances_by(model, data.rows[i].features, data.classes.size());
  });
  return detail::tabulate(data, chances);
}

KITH_INLINE classification cross_validate(const dataset& data, const learner& learn,
                                          const validation_options& options) {
  detail::require_between<std::size_t>("folds", options.folds, 2, 1000);
  detail::require_members(data, options.folds, "cross-validation");
  const auto fold_of =
      detail::deal_into_folds(detail::rows_by_class(data), options.folds, options.random_seed);
  number_rows chances(data.rows.size());
  const double share = 1 / static_cast<double>(options.folds);
  for (std::size_t fold = 0; fold < options.folds; ++fold) {
    const double start = share * static_cast<double>(fold);
    const classifier model =
        learn(detail::without_fold(data, fold_of, fold),
              {options.random_seed, detail::phase_of(options.run, start, start + 0.8 * share)});
    detail::parallel_for(
        chances.size(), detail::phase_of(options.run, start + 0.8 * share, start + share),
        [&](std::size_t i) {
          if (fold_of[i] == fold)
            chances[i] = detail::chances_by(model, data.rows[i].features, data.classes.size());
        });
  }
  return detail::tabulate(data, chances);
}

}  // namespace kith
