// Every forecaster on the last snapshot, which is held back: Ngonmang's thesis, section 6.6.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include <kith/predict/forecast.hpp>

namespace kith {

struct forecast_evaluation {
  forecaster method = forecaster::last;
  // Of interactions, so empty for the direct method.
  std::optional<double> auc{};            ///< Among the pairs that the models consider.
  std::optional<double> auc_all_pairs{};  ///< Among all pairs of known users; the others score 0.
  std::optional<set_agreement> edges{};   ///< Of the predicted graph with the true one.
  std::optional<double> alpha{};
  // Of the communities of the known users who were active in the last snapshot.
  double membership_auc = 0;  ///< Among the direct method's candidates.
  double nmi = 0;             ///< The mean, of the split into members and others.
  double jaccard = 0;         ///< The mean.
  std::vector<predicted_link> links{};
  std::vector<std::vector<vertex>> communities{};  ///< One for every user.
};

namespace detail {

/// Of two splits of `all` vertices into a set and the rest.
double split_nmi(std::size_t shared, std::size_t a, std::size_t b, std::size_t all);

}  // namespace detail

/// The baseline, then the three models; the options' method is not used. It needs three snapshots.
/// Throws argument_error, data_error, limit_error or cancelled.
std::vector<forecast_evaluation> evaluate_forecasts(const timeline& series,
                                                    const forecast_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/predict/detail/forecast_evaluation.ipp>
#endif
