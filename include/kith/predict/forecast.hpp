// The next snapshot of a timeline, and its communities: Ngonmang's thesis, sections 6.4 and 6.5.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include <kith/predict/detail/interaction_models.hpp>

namespace kith {

struct interaction_forecast {
  /// Best first: as many as the last snapshot has, or, in a cumulative timeline, all of those and
  /// as many more as it added.
  std::vector<predicted_link> links{};
  csr_graph graph{};              ///< Of those, without weights.
  std::optional<double> alpha{};  ///< Of the similarity model.
};

namespace detail {

interaction_forecast forecast_from(past_view past, bool is_cumulative,
                                   std::span<const vertex_pair> pairs, const pair_scores& scored);

}  // namespace detail

// These throw argument_error, limit_error, cancelled, or data_error for fewer than two snapshots or
// a single class to learn from.

interaction_forecast forecast_interactions(const timeline& series,
                                           const forecast_options& options = {});

/// For each user, the members in ascending order. A user with no recent history is alone.
std::vector<std::vector<vertex>> forecast_communities(const timeline& series,
                                                      const forecast_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/predict/detail/forecast.ipp>
#endif
