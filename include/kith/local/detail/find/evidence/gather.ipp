// The definitions for <kith/local/detail/find/evidence/gather.hpp>.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/local/detail/find/evidence/gather.hpp>
#include <kith/local/detail/find/model/judge.hpp>
#include <kith/local/detail/find/survey/grow.hpp>

/// A degree is that in the whole graph, so it may exceed the number of neighbours in the region.
template <>
struct kith::graph_traits<kith::detail::candidate_graph> {
  using region = detail::candidate_graph;
  using vertex_type = vertex;
  static constexpr bool indexed = true;

  static std::size_t vertex_count(const region& g) { return g.size(); }
  static std::size_t degree(const region& g, vertex v) {
    return static_cast<std::size_t>(g.degrees[v]);
  }
  static std::span<const vertex> neighbors(const region& g, vertex v) {
    return std::span(g.targets).subspan(g.offsets[v], g.offsets[v + 1] - g.offsets[v]);
  }
};

namespace kith::detail {

template <>
inline constexpr bool is_sound<candidate_graph> = true;

KITH_INLINE void survey_region(const candidate_graph& region, query_evidence& query,
                               workspace& space) {
  std::vector<double> weights;
  if (region.has_weights) weights.assign(region.weights.begin(), region.weights.end());
  std::vector<double> strengths(region.strengths.begin(), region.strengths.end());
  surveyed_rows surveyed{{}, strengths};
  surveyed.rows.offsets = region.offsets;
  surveyed.rows.targets = region.targets;
  surveyed.rows.weights = weights;
  query.survey = std::make_shared<survey_data>(
      survey_data{.unit = region.median_weight,
                  .vertices = std::vector<surveyed_vertex>(region.size()),
                  .trees = grow_trees(surveyed, {1})});
  number_in_order(query.vertices, region.size());
  query.around = surroundings_of(*query.survey, region.seeds);
  look_around(region, region.seeds, query, space);
}

KITH_INLINE judgement judge_candidates(const stage_networks& networks, candidate_graph graph) {
  candidate_features features(std::move(graph));
  return judge(networks, features);
}

}  // namespace kith::detail
