// Who will be inactive in the next period: Ngonmang's thesis, section 5.2.
//
// A model learns from the users at the end of one period, and what they did in the next. It is then
// applied to the users at the end of that next one.
#pragma once

#include <string>
#include <vector>

#include <kith/predict/churn_attributes.hpp>

namespace kith {

struct churn_prediction {
  /// Of every user who was active in the last two periods and is no hub, highest first.
  std::vector<scored<vertex>> risks{};
  std::vector<vertex> hubs{};
  logistic_model regression{};  ///< On the same attributes, to explain them.
};

struct churn_trial {
  std::string name{};
  double mean_vertices = 0;  ///< How many its attributes read for a user; 0 for the baseline.
  double auc = 0;
  std::vector<double> risks{};  ///< For each of the study's users.
};

struct churn_study {
  std::vector<vertex> users{};
  std::vector<bool> churned{};
  std::vector<churn_trial>
      trials{};  ///< The thesis's eleven sets of attributes, then the baseline.
  logistic_model regression{};
};

namespace detail {

/// Dasgupta et al.'s baseline: those who are inactive already start with 1, and pass it on. They
/// themselves rank above all others.
std::vector<double> spread_activation(const churn_table& table, const churn_options& options);

}  // namespace detail

/// For the period after the latest. It needs three periods, none of them empty.
/// Throws argument_error, data_error, unknown_vertex or cancelled.
churn_prediction predict_churn(const user_history& history, const churn_options& options = {});

/// Holds the latest period back, and predicts it from the three before. Throws as predict_churn.
churn_study evaluate_churn(const user_history& history, const churn_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/predict/detail/churn.ipp>
#endif
