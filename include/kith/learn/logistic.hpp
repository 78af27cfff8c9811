/// @file
/// Logistic regression for two classes, with Wald's test of each coefficient.
///
/// The log-odds of the second class are a linear function of the features. Each feature is first
/// scaled to the range from -1 to 1, so that the coefficients can be compared with each other.
///
/// The fit uses Newton's method. It needs few rounds when the features are few, and the matrix of
/// second derivatives from its last round also gives the standard errors.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include <kith/learn/dataset.hpp>

namespace kith {

/// The options of fit_logistic() and by_logistic_regression().
struct logistic_options {
  /// The loss has a penalty of `ridge / 2` times the sum of the squared coefficients. This keeps
  /// the coefficients finite if the classes do not overlap.
  double ridge = 1e-6;
};

/// Checks the options.
///
/// @throws argument_error unless `ridge` is from 1e-12 to 1e12.
void validate(const logistic_options& options);

/// The part that one feature plays in a logistic_model.
struct logistic_term {
  /// The name of the feature.
  std::string feature{};
  /// The lowest value of the feature in the training data.
  double lowest = 0;
  /// The highest value of the feature in the training data.
  double highest = 0;
  /// How much the log-odds of the second class rise when the scaled feature rises by 1. It is 0 for
  /// a redundant feature, which is constant or a linear function of the features before it.
  double coefficient = 0;
  /// The standard error of the coefficient. It is empty for a redundant feature.
  std::optional<double> standard_error{};
  /// The two-sided p-value of Wald's test that the coefficient is 0. It is empty for a redundant
  /// feature.
  std::optional<double> p_value{};

  /// Returns the value on a scale where `lowest` is -1 and `highest` is 1. For a constant feature,
  /// it returns 0.
  [[nodiscard]] double scaled(double value) const {
    return highest > lowest ? 2 * (value - lowest) / (highest - lowest) - 1 : 0;
  }

  /// Returns true if all fields are equal.
  friend bool operator==(const logistic_term&, const logistic_term&) = default;
};

/// A fitted logistic regression. It can be used as a kith::classifier.
struct logistic_model {
  /// The log-odds of the second class when every scaled feature is 0.
  double intercept = 0;
  /// One term per feature, in the order of the features.
  std::vector<logistic_term> terms{};

  /// Returns the probabilities of the two classes.
  ///
  /// @throws argument_error if the number of features is not the number of terms.
  /// @complexity O(features).
  std::vector<double> operator()(std::span<const double> features) const;

  /// Returns true if all fields are equal.
  friend bool operator==(const logistic_model&, const logistic_model&) = default;
};

/// Returns the logistic regression that fits the data best. A positive coefficient favours the
/// second class.
///
/// @throws argument_error if the options or the data are invalid, or if there are more than two
///   classes.
/// @throws data_error if there are fewer than two classes, or if a class has no row.
/// @complexity O(rows * features * features) in each of at most 200 rounds.
logistic_model fit_logistic(const dataset& data, const logistic_options& options = {});

/// Returns a learner that calls fit_logistic() with these options.
///
/// @throws argument_error if the options are invalid.
learner by_logistic_regression(const logistic_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/learn/detail/logistic.ipp>
#endif
