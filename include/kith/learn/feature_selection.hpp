/// @file
/// Selects a few features that each say much about the class, and little about one another.
///
/// The method is from Hall, "Correlation-based feature selection for machine learning". It trains
/// no classifier, so it is fast, and its choice does not depend on a learner.
///
/// Correlation is measured as symmetric uncertainty, which also detects relations that are not
/// linear. For this, each feature is cut into ten bins by rank. The search is best-first from the
/// empty set. It ends when five expansions in a row bring no better set.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include <kith/learn/dataset.hpp>

namespace kith {

/// The answer of select_features().
struct feature_selection {
  /// The positions of the chosen features. The one that is most correlated with the class is first.
  std::vector<std::size_t> features{};
  /// Hall's merit of the chosen set. It rises with the correlations between the features and the
  /// class, and falls with the correlations among the features.
  double merit = 0;
  /// The correlation of every feature with the class, from 0 to 1.
  std::vector<double> correlations{};

  /// Returns true if all fields are equal.
  friend bool operator==(const feature_selection&, const feature_selection&) = default;
};

namespace detail {

/// Returns the correlation of every pair of features. The last row and column are the class.
number_rows symmetric_uncertainties(const dataset& data);

double merit_of(std::span<const std::size_t> features, const number_rows& correlations);

}  // namespace detail

/// Returns the set of features with the highest merit that the search finds. A constant feature is
/// never chosen.
///
/// @throws argument_error if the data are invalid.
/// @throws data_error if there are fewer than two classes, or if a class has no row.
/// @complexity O(rows * features * features) for the correlations, plus a sort of each feature. The
///   search does not read the rows.
feature_selection select_features(const dataset& data);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/learn/detail/feature_selection.ipp>
#endif
