// The Community Structure Analysis Framework, from chapters 5 and 6 of Soundarajan's "Communities
// in social networks": what do these examples look like, and which method makes their like?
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

struct csaf_options {
  sampling_options sampling{};             ///< Its seed and run options serve the whole study.
  learner learn = by_nearest_neighbors();  ///< The thesis's is by_svm(), which needs LIBSVM.
  std::size_t folds = 3;
};

struct csaf_study {
  class_samples samples{};
  std::vector<resemblance> ranking{};  ///< The methods, most like the examples first.
  classification separability{};       ///< Cross-validated, with the examples as a class.
  double shuffled_accuracy = 0;        ///< The same with shuffled labels: what chance gives.
  j3_score j3{};
  feature_selection selection{};
  /// Of nearest neighbours, with all features and with the selected ones. The selection has seen
  /// every row, which flatters the second a little.
  double neighbor_accuracy = 0;
  double selected_accuracy = 0;
  number_rows tendencies{};  ///< For each class and feature.

  friend bool operator==(const csaf_study&, const csaf_study&) = default;
};

inline void validate(const csaf_options& options) {
  detail::require_between<std::size_t>("folds", options.folds, 2, 100);
  if (!options.learn) throw argument_error("the learner of CSAF is empty");
  validate(options.sampling);
}

/// Every experiment on one graph. Throws argument_error, data_error, unknown_vertex or cancelled.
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
