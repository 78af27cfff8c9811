// The definitions for <kith/predict/forecast.hpp>.
#pragma once

#include <algorithm>
#include <cstddef>

#include <kith/core/detail/linkage.hpp>
#include <kith/graph/builder.hpp>
#include <kith/predict/detail/membership_model.hpp>
#include <kith/predict/forecast.hpp>

namespace kith {
namespace detail {

inline csr_graph graph_of_links(std::span<const predicted_link> links, std::size_t vertex_count) {
  graph_builder builder(vertex_count);
  for (const predicted_link& link : links) builder.add_edge(link.from, link.to);
  return builder.build().graph;
}

KITH_INLINE interaction_forecast forecast_from(past_view past, bool is_cumulative,
                                               std::span<const vertex_pair> pairs,
                                               const pair_scores& scored) {
  const csr_graph& last = past.back().graph;
  std::size_t wanted = last.edge_count();
  if (is_cumulative) wanted -= std::min(wanted, past[past.size() - 2].graph.edge_count());
  interaction_forecast forecast{.alpha = scored.alpha};
  std::vector<predicted_link> others;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    const predicted_link link{pairs[i].first, pairs[i].second, scored.scores[i]};
    if (is_cumulative && are_linked(last, link.from, link.to)) {
      forecast.links.push_back(link);
    } else if (link.score > 0) {
      others.push_back(link);
    }
  }
  std::sort(others.begin(), others.end(), is_likelier);
  others.resize(std::min(others.size(), wanted));
  forecast.links.insert(forecast.links.end(), others.begin(), others.end());
  std::sort(forecast.links.begin(), forecast.links.end(), is_likelier);
  forecast.graph = graph_of_links(forecast.links, last.vertex_count());
  return forecast;
}

/// The baseline. Unlike the models, it needs only one snapshot, and no communities.
inline interaction_forecast repeat_last_snapshot(const timeline& series) {
  require_snapshots(series, 1);
  const csr_graph& last = series.snapshots.back();
  interaction_forecast forecast;
  for (const auto& [u, v] : edges_of(last)) forecast.links.push_back({u, v, 1});
  forecast.graph = graph_of_links(forecast.links, last.vertex_count());
  return forecast;
}

}  // namespace detail

KITH_INLINE interaction_forecast forecast_interactions(const timeline& series,
                                                       const forecast_options& options) {
  if (options.method == forecaster::direct)
    throw argument_error("the direct method forecasts only communities, and not interactions");
  validate(options);
  if (options.method == forecaster::last) return detail::repeat_last_snapshot(series);
  const auto past = detail::moments_of(series, 0, options);
  const auto pairs = detail::likely_pairs(detail::recent(past), options);
  const detail::pair_scores scored = detail::score_pairs(
      past, detail::training_pairs_of(past, options), pairs, options.method, options);
  return detail::forecast_from(past, series.is_cumulative, pairs, scored);
}

KITH_INLINE std::vector<std::vector<vertex>> forecast_communities(const timeline& series,
                                                                  const forecast_options& options) {
  if (options.method != forecaster::direct)
    return detail::circles_in(forecast_interactions(series, options).graph, options);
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
