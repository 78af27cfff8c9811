/// @file
/// Labelled rows of numbers, and the types of the functions that learn from them.
///
/// A learner and a classifier are plain functions, so that you can use your own wherever kith uses
/// one of its built-in learners.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include <kith/core/parallel.hpp>

namespace kith {

/// A table of numbers, stored as one vector per row.
using number_rows = std::vector<std::vector<double>>;

/// One training example.
struct labeled_row {
  /// One finite value for each of dataset::features.
  std::vector<double> features{};
  /// The position of the row's class in dataset::classes.
  std::size_t label = 0;
  /// How many equal rows this row stands for, at least 1. Copies always stay in the same fold, so a
  /// classifier is never tested on a copy of a training row.
  std::size_t copies = 1;

  /// Returns true if all fields are equal.
  friend bool operator==(const labeled_row&, const labeled_row&) = default;
};

/// Training examples, with the names of their features and classes.
struct dataset {
  /// The name of each feature.
  std::vector<std::string> features{};
  /// The name of each class.
  std::vector<std::string> classes{};
  /// The examples, in any order.
  std::vector<labeled_row> rows{};

  /// Returns true if all fields are equal, including the order of the rows.
  friend bool operator==(const dataset&, const dataset&) = default;
};

/// A function that takes the features of a row, and returns the probability of each class. It must
/// be safe to call from several threads at once.
using classifier = std::function<std::vector<double>(std::span<const double> features)>;

/// What a learner is given besides the data.
struct learning_context {
  /// The random seed for all of the learner's random choices.
  std::uint64_t random_seed = 1;
  /// The threads that the learner may use, and where it reports its progress.
  run_options run{};
};

/// A function that trains a classifier on a dataset. The classifier must not refer to the dataset,
/// which may be destroyed first.
using learner = std::function<classifier(const dataset&, const learning_context&)>;

/// Checks every row.
///
/// @throws argument_error if a row has the wrong number of features, a feature that is not finite,
///   a label that is not a class, or no copies.
/// @complexity O(rows * features).
void validate(const dataset& data);

/// Returns a copy that has only the features at the positions `places`, in that order.
///
/// @throws argument_error if the data are invalid or a position is out of range.
/// @complexity O(rows * features).
dataset with_features(const dataset& data, std::span<const std::size_t> places);

/// Returns a copy that has these classes in this order, and only their rows. A class that the data
/// do not have gets no rows.
///
/// @throws argument_error if the data are invalid.
/// @complexity O(rows * (features + classes)).
dataset with_classes(const dataset& data, const std::vector<std::string>& classes);

/// Returns the data with the features and the labels paired at random. Nothing is left to learn, so
/// a score on the result shows what chance alone achieves.
///
/// @complexity O(rows), besides the copy of the argument.
dataset with_shuffled_labels(dataset data, std::uint64_t random_seed = 1);

namespace detail {

std::vector<std::vector<std::size_t>> rows_by_class(const dataset& data);

/// Validates the data. Throws data_error unless there are two classes or more, each with at least
/// `least` rows. `purpose` is the subject of the message.
void require_members(const dataset& data, std::size_t least, const std::string& purpose);

/// Returns the position of the highest value. In a tie, it is the first of them.
std::size_t place_of_max(std::span<const double> values);

}  // namespace detail
}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/learn/detail/dataset.ipp>
#endif
