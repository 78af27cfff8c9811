/// @file
/// Scores a classifier on rows that it has not seen, by stratified cross-validation or on test data
/// of your own.
///
/// Every class counts equally in the accuracy, whatever its size. Otherwise a classifier could
/// score well by always answering with the largest class.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include <kith/learn/dataset.hpp>

namespace kith {

/// The options of cross_validate().
struct validation_options {
  /// The number of folds, from 2 to 1000.
  std::size_t folds = 3;
  /// The random seed of the folds and of the learner.
  std::uint64_t random_seed = 1;
  /// The threads and the progress callback.
  run_options run{};
};

/// How a classifier treated the rows of each class.
struct classification {
  /// The names of the classes, in the order of the rows and columns of both tables.
  std::vector<std::string> classes{};
  /// `mass[i][j]` is the mean probability that the rows of class `i` were given for class `j`. If
  /// class `i` has no rows, all of `mass[i]` is 0.
  number_rows mass{};
  /// `confusion[i][j]` is the share of the rows of class `i` whose most probable class was `j`.
  number_rows confusion{};
  /// The mean of `confusion[i][i]` over the classes that have rows.
  double accuracy = 0;

  /// Returns true if all fields are equal.
  friend bool operator==(const classification&, const classification&) = default;
};

namespace detail {

dataset without_fold(const dataset& data, std::span<const std::size_t> fold_of, std::size_t fold);

std::vector<double> chances_by(const classifier& model, std::span<const double> features,
                               std::size_t classes);

}  // namespace detail

/// Returns how well a trained classifier classifies the rows of `data`.
///
/// @pre The classifier was trained on the same features and classes, in the same order.
/// @throws argument_error if the data are invalid, or if the classifier does not return one
///   probability per class.
/// @throws cancelled if the progress callback returns false.
/// @complexity One call of the classifier per row.
classification score_classifier(const classifier& model, const dataset& data,
                                const run_options& run = {});

/// Returns how well a learner classifies rows that it was not trained on. Every fold gets an equal
/// share of every class, and is classified by a model that was trained on the other folds.
///
/// @throws argument_error if the options or the data are invalid, or if a classifier does not
///   return one probability per class.
/// @throws data_error if there are fewer than two classes, or if a class has fewer distinct rows
///   than there are folds.
/// @throws cancelled if the progress callback returns false.
/// @complexity One run of the learner per fold, and one call of a classifier per row.
classification cross_validate(const dataset& data, const learner& learn,
                              const validation_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/learn/detail/validation.ipp>
#endif
