// Reads everything that a query needs from the graph. Nothing after this step depends on the type
// of the graph.
//
// The size of the community is not known in advance. So the search goes in rounds: it judges a few
// hundred candidates, and takes more only while the community seems to go on beyond them. The cost
// then follows the size of the answer, and not that of the graph. If the whole graph has no survey,
// the last candidates are surveyed as a region of it.
//
// The thresholds are empirical, as "Thresholds" in docs/default.md explains.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <memory>
#include <numeric>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/parallel.hpp>
#include <kith/local/detail/find/evidence/candidates.hpp>
#include <kith/local/detail/find/evidence/evidence.hpp>
#include <kith/local/detail/find/evidence/peers.hpp>
#include <kith/local/detail/find/model/networks.hpp>

namespace kith::detail {

/// What gather_evidence needs to know from the options and the model.
struct query_plan {
  const stage_networks* networks = nullptr;
  /// The survey of the whole graph. If it is null, the candidates are surveyed instead.
  std::shared_ptr<const survey_data> survey{};
  std::size_t about = 0;
  std::size_t max_candidates = 250'000;
};

/// The evidence, with the candidates as the caller's vertices.
template <vertex_like V>
struct gathered {
  query_evidence evidence{};
  std::vector<V> candidates{};
  bool is_region = true;  ///< Whether the survey is of the candidates, and not of the whole graph.

  /// The vertex's number in the survey, if the survey has it.
  [[nodiscard]] std::optional<vertex> number_of(const V& v) const {
    if constexpr (std::integral<V>) {
      if (!is_region) return static_cast<vertex>(v);
    }
    const auto surveyed = std::span(candidates).first(evidence.vertices.size());
    const auto found = std::ranges::lower_bound(surveyed, v);
    if (found == surveyed.end() || *found != v) return std::nullopt;
    return static_cast<vertex>(found - surveyed.begin());
  }
};

judgement judge_candidates(const stage_networks& networks, candidate_graph graph);

/// Surveys the candidates as a region of their graph, and completes the evidence from them alone.
void survey_region(const candidate_graph& region, query_evidence& query, workspace& space);

/// Returns at most `most` of v's neighbours. The sample does not depend on the order in which the
/// graph lists them.
template <indexed_graph G>
std::vector<vertex> sample_neighbors(const G& graph, const vertex_t<G>& v, std::size_t most) {
  std::vector<vertex> row;
  for_each_neighbor(graph, v, [&](vertex_t<G> u) { row.push_back(static_cast<vertex>(u)); });
  if (!std::ranges::is_sorted(row)) std::sort(row.begin(), row.end());
  std::vector<vertex> sample(std::min(row.size(), most));
  for (std::size_t j = 0; j < sample.size(); ++j)
    sample[j] = row[spread_position(j, sample.size(), row.size())];
  return sample;
}

/// The size of the sample of each seed's neighbours, which bounds the cost for a hub.
inline constexpr std::size_t neighbors_per_seed = 16;

/// Whether a community that is larger than the candidates would stand out in a survey. If so, more
/// candidates would cost many edges and add nothing.
inline bool is_dense_enough_for_survey(const candidate_graph& graph) {
  // The mean number of neighbours among the candidates from which they count as dense. Half as many
  // will do if more than two thirds of their edge ends stay among them, because they then are
  // nearly a community themselves.
  constexpr std::size_t many_neighbors = 32;
  const std::size_t inner_ends = graph.targets.size();
  const double ends = std::accumulate(graph.degrees.begin(), graph.degrees.end(), 0.0);
  const bool holds_most = 3 * static_cast<double>(inner_ends) > 2 * ends;
  return inner_ends > graph.size() * (holds_most ? many_neighbors / 2 : many_neighbors);
}

/// Adds the evidence that is numbered as in the survey. Precondition: the query has its survey.
template <indexed_graph G>
void look_around(const G& graph, const seeds_of<G>& seeds, query_evidence& query,
                 workspace& space) {
  for (const auto& seed : seeds.vertices())
    query.seed_neighbors.push_back(sample_neighbors(graph, seed, neighbors_per_seed));
  query.peers = peer_search<G>(graph, seeds, space).best(query.most_peers());
}

/// Judges the candidates in rounds, and then finds the seeds' surroundings and peers.
template <local_graph G>
gathered<vertex_t<G>> gather_evidence(const G& graph, const seeds_of<G>& seeds,
                                      const query_plan& plan, const progress_callback& progress,
                                      workspace& space) {
  candidate_search<G> search(graph, seeds, space);
  const std::size_t limit = std::max(plan.max_candidates, seeds.size());
  gathered<vertex_t<G>> all{{.survey = plan.survey, .about = plan.about, .max_size = limit}};
  query_evidence& query = all.evidence;
  all.is_region = !plan.survey;
  // The community may be twice as large as the hint, and its boundary shows only if there are some
  // candidates beyond it. So the first round takes two and a half times the hint.
  const std::size_t past_hint = std::min({plan.about, limit, std::size_t{most_vertices}}) * 5 / 2;
  const std::size_t first = search.first_count(plan.survey != nullptr);
  std::size_t most = limit;
  if constexpr (indexed_graph<G>) {
    if (plan.survey) {
      query.around = surroundings_of(*plan.survey, seed_set<vertex>(seeds.vertices()).vertices());
      // What lies beyond the surroundings is unrelated graph, which must not sway the networks.
      const auto size = static_cast<std::size_t>(query.around.size);
      most = std::min(limit, std::max({size, past_hint, seeds.size()}));
    }
  }
  candidate_graph region;
  for (std::size_t count = std::max(first, past_hint);; count *= candidate_growth) {
    auto nearest = search.nearest(std::min(count, most));
    const bool is_dense = is_dense_enough_for_survey(nearest.graph);
    if (all.is_region) region = nearest.graph;
    query.judged = judge_candidates(*plan.networks, std::move(nearest.graph));
    all.candidates = std::move(nearest.vertices);
    report_progress(progress, all.candidates.size(), 0);
    const bool are_all = nearest.are_all || (count >= most && most < limit);
    query.is_cut_short = !are_all && plan.about == 0 && query.judged.wants_more();
    if (count >= most) break;
    if (is_dense && plan.survey) query.is_cut_short = false;
    if (!query.is_cut_short) break;
  }
  if (all.is_region) {
    survey_region(region, query, space);
  } else if constexpr (indexed_graph<G>) {
    for (const auto v : all.candidates) query.vertices.push_back(static_cast<vertex>(v));
    look_around(graph, seeds, query, space);
  }
  return all;
}

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/local/detail/find/evidence/gather.ipp>
#endif
