/// @file
/// The Community Structure Analysis Framework (CSAF). It describes the structure of your example
/// communities, and tells which method makes communities that are most like them.
///
/// Methods disagree about what a community is, and no single measure of quality can choose between
/// them. CSAF therefore treats the output of each method as a class, and describes every community
/// by its structural features. A classifier learns to tell the classes apart, and is then asked
/// which class the examples belong to. The framework is from chapters 5 and 6 of Soundarajan's
/// thesis, "Communities in social networks".
///
/// run_csaf() does a whole study. Its steps are in <kith/analysis/class_samples.hpp> and
/// <kith/analysis/csaf_experiments.hpp>.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include <kith/analysis/csaf_experiments.hpp>
#include <kith/core/detail/linkage.hpp>
#include <kith/learn/feature_selection.hpp>
#include <kith/learn/nearest_neighbors.hpp>
#include <kith/learn/separability.hpp>

namespace kith {

/// The options of run_csaf().
struct csaf_options {
  /// How the classes are made. Its random seed and its run options serve the whole study.
  sampling_options sampling{};
  /// The kind of classifier. The thesis uses by_svm(), which needs LIBSVM.
  learner learn = by_nearest_neighbors();
  /// The number of folds in each cross-validation, from 2 to 100.
  std::size_t folds = 3;
};

/// The answer of run_csaf().
struct csaf_study {
  /// The classes and the features of their communities.
  class_samples samples{};
  /// The methods, with the one that is most like the examples first.
  std::vector<resemblance> ranking{};
  /// How well the classifier tells the classes apart in cross-validation. The examples are one of
  /// the classes, unless they are too few.
  classification separability{};
  /// The accuracy of that cross-validation with shuffled labels, which shows what chance gives.
  double shuffled_accuracy = 0;
  /// How far apart the classes are, measured without a classifier.
  j3_score j3{};
  /// A small set of features that tells the classes apart.
  feature_selection selection{};
  /// The cross-validated accuracy of nearest neighbours with all the features.
  double neighbor_accuracy = 0;
  /// The same accuracy with only the selected features. It is a little too high, because the
  /// selection has seen every row.
  double selected_accuracy = 0;
  /// The result of feature_tendencies(), with one row per class and one column per feature.
  number_rows tendencies{};

  /// Returns whether all the fields are equal.
  friend bool operator==(const csaf_study&, const csaf_study&) = default;
};

/// Checks the options.
///
/// @throws argument_error if one of them is out of range, or if the learner is an empty function.
inline void validate(const csaf_options& options) {
  detail::require_between<std::size_t>("folds", options.folds, 2, 100);
  if (!options.learn) throw argument_error("the learner of CSAF is empty");
  validate(options.sampling);
}

/// Samples the classes, and runs every experiment that needs only one graph.
///
/// @throws data_error if fewer than two methods make enough usable communities.
/// @throws argument_error if an option is out of range. It also throws what sample_classes()
/// throws.
/// @complexity That of sample_classes(), plus 2 * folds + 1 runs of the learner, and two
/// cross-validations of nearest neighbours.
template <indexed_graph G>
csaf_study run_csaf(const G& graph, const cover& examples, const csaf_options& options = {},
                    workspace& space = thread_workspace()) {
  validate(options);
  const std::uint64_t seed = options.sampling.random_seed;
  const auto phase = [&](double from, double to) {
    return detail::phase_of(options.sampling.run, from, to);
  };
  sampling_options sampling = options.sampling;
  // Whatever fold is held back, two distinct members must be left to learn from.
  sampling.min_distinct = std::max(sampling.min_distinct, options.folds == 2 ? 4 : options.folds);
  sampling.run = phase(0, 0.5);
  csaf_study study{sample_classes(graph, examples, sampling, space)};
  const dataset& data = study.samples.data;
  if (data.classes.size() - std::ranges::count(data.classes, examples_class) < 2) {
    std::string message = "fewer than two methods are left to compare";
    for (const class_census& each : study.samples.census) {
      if (!each.left_out.empty() && each.name != examples_class)
        message += "\n  " + each.name + ": " + each.left_out;
    }
    throw data_error(message);
  }

  study.ranking = classify_examples(study.samples, options.learn, {seed, phase(0.5, 0.57)});
  study.separability = cross_validate(data, options.learn, {options.folds, seed, phase(0.57, 0.7)});
  study.shuffled_accuracy = cross_validate(with_shuffled_labels(data, seed), options.learn,
                                           {options.folds, seed, phase(0.7, 0.96)})
                                .accuracy;
  study.j3 = j3_separability(data, seed);
  study.selection = select_features(data);
  study.neighbor_accuracy =
      cross_validate(data, by_nearest_neighbors(), {options.folds, seed, phase(0.96, 0.98)})
          .accuracy;
  study.selected_accuracy =
      cross_validate(with_features(data, study.selection.features), by_nearest_neighbors(),
                     {options.folds, seed, phase(0.98, 1)})
          .accuracy;
  study.tendencies = feature_tendencies(data);
  return study;
}

KITH_PREBUILT(run_csaf<csr_graph>);

}  // namespace kith
