/// @file
/// Tests every forecast method on the last snapshot, which is held back.
///
/// The test follows section 6.6 of Blaise Ngonmang, "Detection and dynamic of local communities in
/// large social networks" (2014). kith adds a baseline that repeats the last snapshot, because
/// communities change slowly and a model is useful only if it does better than that. All methods
/// are scored on the same users, so that their scores can be compared.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include <kith/measure/set_agreement.hpp>
#include <kith/predict/forecast.hpp>

namespace kith {

/// How well one method predicted the snapshot that was held back.
///
/// A user is *known* if the user has an edge in a snapshot that the models read. The scores of the
/// communities are taken over the known users who also have an edge in the held-back snapshot. The
/// direct method predicts no interactions, so its `auc`, `auc_all_pairs`, `edges` and `links` are
/// empty.
struct forecast_evaluation {
  /// The method that these scores belong to.
  forecaster method = forecaster::last;
  /// The AUC of the predicted interactions, among the candidate pairs.
  std::optional<double> auc{};
  /// The AUC among all pairs of known users. A pair that is not a candidate scores 0.
  std::optional<double> auc_all_pairs{};
  /// How well the predicted edges agree with the true edges.
  std::optional<set_agreement> edges{};
  /// The interaction_forecast::alpha of the similarity model. It is empty for the other methods.
  std::optional<double> alpha{};
  /// The AUC of the predicted members, among the candidates of the direct method. The other methods
  /// score their members 1 and all other candidates 0.
  double membership_auc = 0;
  /// The mean NMI between the predicted and the true split of the users into a user's community and
  /// the rest.
  double nmi = 0;
  /// The mean Jaccard similarity between a user's predicted and true community.
  double jaccard = 0;
  /// The predicted edges, best first.
  std::vector<predicted_link> links{};
  /// The predicted community of every user, as forecast_communities() returns it.
  std::vector<std::vector<vertex>> communities{};
};

namespace detail {

/// Returns the NMI of two splits of `all` vertices into a set and the rest. The two sets have `a`
/// and `b` members, of which `shared` are in both.
double split_nmi(std::size_t shared, std::size_t a, std::size_t b, std::size_t all);

}  // namespace detail

/// Holds back the last snapshot, and returns the scores of all four methods in the order of
/// kith::forecaster. It does not use `options.method`.
///
/// @throws data_error if there are fewer than three snapshots, or if no user of the last snapshot
///   is known. It also throws what forecast_communities() throws.
/// @complexity About that of forecast_communities() for each method. The methods share the
///   communities of the past snapshots, and the candidate pairs.
std::vector<forecast_evaluation> evaluate_forecasts(const timeline& series,
                                                    const forecast_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/predict/detail/forecast_evaluation.ipp>
#endif
