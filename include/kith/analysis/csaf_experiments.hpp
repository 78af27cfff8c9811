// The experiments of chapter 6 of Soundarajan's thesis, on classes from sample_classes. That
// of 6.2, separability, is cross_validate itself. All throw argument_error or cancelled.
#pragma once

#include <span>
#include <string>
#include <vector>

#include <kith/analysis/class_samples.hpp>
#include <kith/learn/validation.hpp>

namespace kith {

struct resemblance {
  std::string name{};
  double whole = 0;  ///< The class's mean probability over the examples,
  double core = 0;   ///< and over their cores: 0 if there are none.

  friend bool operator==(const resemblance&, const resemblance&) = default;
};

/// Section 6.3: learns the methods' classes, and asks which of them made the examples. Likeliest
/// first.
std::vector<resemblance> classify_examples(const class_samples& samples, const learner& learn,
                                           const learning_context& context = {});

/// Figure 6.2: for each class and feature, the mean rank of its values among those of all classes,
/// from 0 to 1. A half is ordinary.
number_rows feature_tendencies(const dataset& data);

/// Section 6.2.1: learns from one dataset, and is scored on each of the others. Classes are matched
/// by name; rows of a class that was not learned are passed over.
std::vector<classification> test_on_others(const dataset& training, std::span<const dataset> others,
                                           const learner& learn,
                                           const learning_context& context = {});

struct graph_samples {
  std::string name;
  dataset data;
};

/// Section 6.4: the communities of these classes, or of all, each labelled by its graph. To tell
/// graphs apart, give that to cross_validate, or give two of different classes to test_on_others.
dataset label_by_graph(std::span<const graph_samples> graphs,
                       const std::vector<std::string>& classes = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/analysis/detail/csaf_experiments.ipp>
#endif
