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

KITH_INLINE interaction_forecast forecast_from(past_view past, bool is_cumulative,
                                               std::span<const vertex_pair> pairs,
                                               const pair_scores& scored) {
  const csr_graph& last = past.back().graph;
  std::size_t wanted = last.edge_count();
  if (is_cumulative)
    wanted -= past.size() < 2 ? wanted : std::min(wanted, past[past.size() - 2].graph.edge_count());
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
  graph_builder builder(last.vertex_count());
  for (const predicted_link& link : forecast.links) builder.add_edge(link.from, link.to);
  forecast.graph = builder.build().graph;
  return forecast;
}

inline std::size_t snapshots_needed(forecaster method) {
  return method == forecaster::last ? 1 : 2;
}

}  // namespace detail

KITH_INLINE interaction_forecast forecast_interactions(const timeline& series,
                                                       const forecast_options& options) {
  if (options.method == forecaster::direct)
    throw argument_error("the direct method forecasts communities, and no interactions");
  const auto past =
      detail::moments_of(series, 0, detail::snapshots_needed(options.method), options);
  const auto pairs = detail::likely_pairs(detail::recent(past), options);
  return detail::forecast_from(past, series.is_cumulative, pairs,
                               detail::score_pairs(past, pairs, options.method, options));
}

KITH_INLINE std::vector<std::vector<vertex>> forecast_communities(const timeline& series,
                                                                  const forecast_options& options) {
  if (options.method != forecaster::direct)
    return detail::circles_in(forecast_interactions(series, options).graph, options);
  const auto past = detail::moments_of(series, 0, 2, options);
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
