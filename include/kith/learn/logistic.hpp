// Logistic regression by Newton's method, with Wald's test of each coefficient.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include <kith/learn/dataset.hpp>

namespace kith {

struct logistic_options {
  /// A penalty of this times half the squared coefficients keeps them finite where the classes do
  /// not overlap.
  double ridge = 1e-6;
};

void validate(const logistic_options& options);

/// A feature is first scaled so that `lowest` is -1 and `highest` is 1.
struct logistic_term {
  std::string feature{};
  double lowest = 0;
  double highest = 0;
  double coefficient = 0;
  /// These are empty, and the coefficient is 0, for a feature that those before it determine.
  std::optional<double> standard_error{};
  std::optional<double> p_value{};

  [[nodiscard]] double scaled(double value) const {
    return highest > lowest ? 2 * (value - lowest) / (highest - lowest) - 1 : 0;
  }

  friend bool operator==(const logistic_term&, const logistic_term&) = default;
};

struct logistic_model {
  double intercept = 0;
  std::vector<logistic_term> terms{};

  /// The probabilities of the two classes. Throws argument_error.
  std::vector<double> operator()(std::span<const double> features) const;

  friend bool operator==(const logistic_model&, const logistic_model&) = default;
};

/// For two classes: a positive coefficient favours the second. O(rows x features squared) a round.
/// Throws argument_error or data_error.
logistic_model fit_logistic(const dataset& data, const logistic_options& options = {});

learner by_logistic_regression(const logistic_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/learn/detail/logistic.ipp>
#endif
