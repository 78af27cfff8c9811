/// @file
/// The experiments of CSAF, which work on the classes from sample_classes(). They are from chapter
/// 6 of Soundarajan's thesis, "Communities in social networks", and the section numbers below refer
/// to it. The experiment of section 6.2, on whether the classes can be told apart, is
/// cross_validate() itself.
#pragma once

#include <span>
#include <string>
#include <vector>

#include <kith/analysis/class_samples.hpp>
#include <kith/learn/validation.hpp>

namespace kith {

/// How much the examples look like the communities of one method.
struct resemblance {
  /// The name of the method's class.
  std::string name{};
  /// The mean probability that the classifier gives this class, over the examples.
  double whole = 0;
  /// The same mean over the cores of the examples. It is 0 if there are no cores.
  double core = 0;

  /// Returns whether all the fields are equal.
  friend bool operator==(const resemblance&, const resemblance&) = default;
};

/// Trains a classifier on the classes of the methods, and asks it which method made the examples
/// (section 6.3).
///
/// @return One entry per method, with the highest resemblance::whole first.
/// @throws data_error if there are fewer than two methods, or if one of them has no row.
/// @throws argument_error if the dataset is not valid. It also throws what the learner throws.
/// @complexity One run of the learner, and one classification of each example and each core.
std::vector<resemblance> classify_examples(const class_samples& samples, const learner& learn,
                                           const learning_context& context = {});

/// Tells which classes have high or low values of each feature (figure 6.2).
///
/// @return One row per class and one column per feature. Each entry is the mean rank of the class's
/// values among the values of all classes, from 0 to 1. An entry of 0.5 is average.
/// @throws data_error if there are fewer than two classes, or if one of them has no row.
/// @throws argument_error if the dataset is not valid.
/// @complexity O(features * rows * log(rows)).
number_rows feature_tendencies(const dataset& data);

/// Trains a classifier on one dataset, and returns its scores on each of the others (section
/// 6.2.1). Classes are matched by name. The rows of a class that the training data do not have are
/// ignored.
///
/// @throws argument_error if the datasets have different features. It also throws what the learner
/// throws.
/// @complexity One run of the learner, and one classification of each row of the others.
std::vector<classification> test_on_others(const dataset& training, std::span<const dataset> others,
                                           const learner& learn,
                                           const learning_context& context = {});

/// The communities of one graph, for label_by_graph().
struct graph_samples {
  /// The name of the graph, which becomes the name of its class.
  std::string name;
  /// The features of its communities, such as class_samples::data.
  dataset data;
};

/// Returns a dataset that has one class per graph (section 6.4). It holds the communities of the
/// named `classes`, or of all classes if none is named.
///
/// To learn whether the graphs can be told apart, give the result to cross_validate(). You can also
/// make two results from different classes, and give them to test_on_others().
///
/// @throws argument_error if the graphs have different features.
/// @complexity O(rows * log(rows)) comparisons of rows.
dataset label_by_graph(std::span<const graph_samples> graphs,
                       const std::vector<std::string>& classes = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/analysis/detail/csaf_experiments.ipp>
#endif
