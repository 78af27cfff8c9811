/// @file
/// Predicts churn, which means that a user is inactive for a whole period.
///
/// The idea is that users tend to leave when the people around them leave. A classifier therefore
/// sees a user's own activity and also the activity in the user's communities (see
/// churn_attributes.hpp). The method is from section 5.2 of Blaise Ngonmang, "Detection and dynamic
/// of local communities in large social networks" (2014). The baseline is from Dasgupta et al.,
/// "Social ties and their relevance to churn in mobile telecom networks".
///
/// The classifier learns from the users at the end of one period, and from what they did in the
/// next period. It is then applied to the users at the end of that next period. The data are split
/// by time, and not at random, so that the classifier never sees the period that it predicts.
#pragma once

#include <string>
#include <vector>

#include <kith/predict/churn_attributes.hpp>

namespace kith {

/// The answer of predict_churn().
struct churn_prediction {
  /// The probability of churn for every user who was active in one of the last two periods and is
  /// not a hub. The highest risk comes first.
  std::vector<scored<vertex>> risks{};
  /// The users who get no risk because they have more than churn_options::max_degree active
  /// friends.
  std::vector<vertex> hubs{};
  /// A logistic regression on the same attributes, whichever learner gave the risks. Its
  /// coefficients show which attributes matter.
  logistic_model regression{};
};

/// How well one set of attributes, or the baseline, predicted the period that was held back.
struct churn_trial {
  /// The name of the set, such as `node+local`. The baseline is `spreading-activation`.
  std::string name{};
  /// The total size of the circles that the attributes describe, as a mean over the users. It is at
  /// least 1, except that it is 0 for the baseline.
  double mean_vertices = 0;
  /// The probability that a user who churned got a higher risk than a user who stayed.
  double auc = 0;
  /// The risk of each user, in the order of churn_study::users.
  std::vector<double> risks{};
};

/// The answer of evaluate_churn().
struct churn_study {
  /// The users who were scored, in ascending order.
  std::vector<vertex> users{};
  /// For each of these users, whether the user was inactive in the period that was held back.
  std::vector<bool> churned{};
  /// One trial for each of the eleven sets of attributes in the thesis, and then one for the
  /// baseline.
  std::vector<churn_trial> trials{};
  /// A logistic regression on all the attributes of the training examples.
  logistic_model regression{};
};

namespace detail {

/// Returns the risks by the baseline of Dasgupta et al. Users who are already inactive start with
/// an activation of 1, which spreads along the edges. These users rank above all others.
std::vector<double> spread_activation(const churn_table& table, const churn_options& options);

}  // namespace detail

/// Returns each user's risk of being inactive in the period after the latest one.
///
/// @throws argument_error if an option is invalid or a time is not finite.
/// @throws unknown_vertex if a visit or an interaction has a user who is not in `history.friends`.
/// @throws data_error if one of the latest three periods has no visit, or if fewer than two users
///   of the training examples churned, or fewer than two stayed.
/// @throws cancelled if the progress callback returns false.
/// @complexity That of churn_attributes() twice, plus one run of the learner and of fit_logistic().
churn_prediction predict_churn(const user_history& history, const churn_options& options = {});

/// Holds back the latest period, predicts it from the three periods before it, and returns the AUC
/// of each set of attributes. It does not use `options.groups`.
///
/// @throws data_error if one of the latest four periods has no visit, or if every user or no user
///   churned in the latest period. It also throws what predict_churn() throws.
/// @complexity That of churn_attributes() twice, plus eleven runs of the learner.
churn_study evaluate_churn(const user_history& history, const churn_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/predict/detail/churn.ipp>
#endif
