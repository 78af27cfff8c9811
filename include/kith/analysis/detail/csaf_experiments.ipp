// The definitions for <kith/analysis/csaf_experiments.hpp>.
#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <map>

#include <kith/analysis/csaf_experiments.hpp>
#include <kith/core/detail/linkage.hpp>
#include <kith/learn/detail/scaling.hpp>

namespace kith {

KITH_INLINE std::vector<resemblance> classify_examples(const class_samples& samples,
                                                       const learner& learn,
                                                       const learning_context& context) {
  std::vector<std::string> methods = samples.data.classes;
  std::erase(methods, examples_class);
  const dataset data = with_classes(samples.data, methods);
  detail::require_members(data, 1, "classifying the examples");
  const classifier model = learn(data, context);
  const auto mean_chances = [&](const number_rows& rows) {
    dataset unlabeled{data.features, methods};
    for (const auto& features : rows) unlabeled.rows.push_back({features});
    return score_classifier(model, unlabeled, {context.run.threads}).mass[0];
  };
  const std::vector<double> whole = mean_chances(samples.examples);
  const std::vector<double> core = mean_chances(samples.cores);
  std::vector<resemblance> ranked;
  for (std::size_t i = 0; i < methods.size(); ++i) {
    ranked.insert(std::ranges::upper_bound(ranked, whole[i], std::greater{}, &resemblance::whole),
                  {methods[i], whole[i], core[i]});
  }
  return ranked;
}

KITH_INLINE number_rows feature_tendencies(const dataset& data) {
  detail::require_members(data, 1, "a tendency");
  const dataset ranked = detail::rank_scaling(data).applied_to(data);
  number_rows means(data.classes.size(), std::vector<double>(data.features.size()));
  std::vector<double> counts(data.classes.size());
  for (const auto& [features, label, copies] : ranked.rows) {
    const double share =
        static_cast<double>(copies) / (counts[label] += static_cast<double>(copies));
    for (std::size_t j = 0; j < features.size(); ++j)
      means[label][j] += share * (features[j] - means[label][j]);
  }
  return means;
}

namespace detail {

inline void require_same_features(const dataset& a, const dataset& b) {
  if (a.features != b.features)
    throw argument_error("the graphs' communities have different features");
}

}  // namespace detail

KITH_INLINE std::vector<classification> test_on_others(const dataset& training,
                                                       std::span<const dataset> others,
                                                       const learner& learn,
                                                       const learning_context& context) {
  for (const dataset& other : others) detail::require_same_features(training, other);
  const classifier model = learn(training, context);
  std::vector<classification> results;
  for (const dataset& other : others)
    results.push_back(
        score_classifier(model, with_classes(other, training.classes), {context.run.threads}));
  return results;
}

KITH_INLINE dataset label_by_graph(std::span<const graph_samples> graphs,
                                   const std::vector<std::string>& classes) {
  dataset all;
  if (!graphs.empty()) all.features = graphs[0].data.features;
  for (const auto& [name, data] : graphs) {
    detail::require_same_features(all, data);
    // Methods often agree on a community, which must then be one row, never on both sides of a
    // fold.
    std::map<std::vector<double>, std::size_t> copies;
    for (const labeled_row& row : with_classes(data, classes.empty() ? data.classes : classes).rows)
      copies[row.features] += row.copies;
    for (const auto& [features, count] : copies)
      all.rows.push_back({features, all.classes.size(), count});
    all.classes.push_back(name);
  }
  return all;
}

}  // namespace kith
