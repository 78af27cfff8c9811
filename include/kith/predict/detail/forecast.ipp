// The definitions for <kith/predict/forecast.hpp>.
#pragma once

#include <cstddef>

#include <kith/core/detail/linkage.hpp>
#include <kith/predict/detail/interaction_models.hpp>
#include <kith/predict/detail/membership_model.hpp>
#include <kith/predict/forecast.hpp>

namespace kith {

KITH_INLINE interaction_forecast forecast_interactions(const timeline& series,
                                                       const forecast_options& options) {
  if (options.method == forecaster::direct)
    throw argument_error("the direct method forecasts only communities, and not interactions");
  validate(options);
  interaction_forecast forecast;
  if (options.method == forecaster::last) {
    // Unlike the models, the baseline needs only one snapshot, and no communities.
    detail::require_snapshots(series, 1);
    for (const auto& [u, v] : detail::edges_of(series.snapshots.back()))
      forecast.links.push_back({u, v, 1});
  } else {
    const auto past = detail::moments_of(series, 0, options);
    const detail::interaction_models models(past, options);
    const auto [scores, alpha] = models.score(options.method);
    forecast = {.links = models.best(scores, series.is_cumulative), .alpha = alpha};
  }
  forecast.graph = detail::graph_of_links(forecast.links, series.snapshots.back().vertex_count());
  return forecast;
}

KITH_INLINE std::vector<std::vector<vertex>> forecast_communities(const timeline& series,
                                                                  const forecast_options& options) {
  forecast_options own = options;
  if (own.method == forecaster::automatic && series.is_cumulative) own.method = forecaster::last;
  if (own.method != forecaster::direct)
    return detail::circles_in(forecast_interactions(series, own).graph, options);
  const auto past = detail::moments_of(series, 0, options);
  const detail::balanced_model model = detail::learn_memberships(past, options);
  cover circles(past.back().graph.vertex_count());
  detail::parallel_for(circles.size(), options.run, [&](std::size_t i) {
    const auto user = static_cast<vertex>(i);
    circles[i] = detail::likeliest_circle(
        user, detail::membership_chances(detail::recent(past), user, model));
  });
  return circles;
}

}  // namespace kith
