// Scoring a learner on rows that it has not seen.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include <kith/learn/dataset.hpp>

namespace kith {

struct validation_options {
  std::size_t folds = 3;
  std::uint64_t random_seed = 1;
  run_options run{};
};

struct classification {
  std::vector<std::string> classes{};
  /// mass[i][j] is the mean probability of class j for the rows of class i: all 0 if there are
  /// none.
  number_rows mass{};
  number_rows confusion{};  ///< Likewise, the share of them for which j is the likeliest.
  double accuracy = 0;      ///< The mean of that diagonal, over the classes that have rows.

  friend bool operator==(const classification&, const classification&) = default;
};

namespace detail {

/// Each class is dealt round the folds.
std::vector<std::size_t> stratified_folds(const dataset& data, std::size_t folds,
                                          std::uint64_t seed);

dataset without_fold(const dataset& data, std::span<const std::size_t> fold_of, std::size_t fold);

std::vector<double> chances_by(const classifier& model, std::span<const double> features,
                               std::size_t classes);

}  // namespace detail

/// Scores a model of the data's classes. Throws argument_error, data_error or cancelled.
classification score_classifier(const classifier& model, const dataset& data,
                                const run_options& run = {});

/// Stratified. Each class needs as many distinct rows as there are folds.
/// Throws argument_error, data_error or cancelled.
classification cross_validate(const dataset& data, const learner& learn,
                              const validation_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/learn/detail/validation.ipp>
#endif
