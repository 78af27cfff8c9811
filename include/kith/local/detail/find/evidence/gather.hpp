// Reads everything that a query needs from the graph. Nothing after this step depends on the type
// of the graph.
//
// The size of the community is not known in advance. So the search goes in rounds: it judges a few
// hundred candidates, and takes more only while the community seems to go on beyond them. The cost
// then follows the size of the answer, and not that of the graph.
//
// The thresholds are empirical, as "Thresholds" in docs/default.md explains.
#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

#include <kith/core/parallel.hpp>
#include <kith/local/detail/find/evidence/candidates.hpp>
#include <kith/local/detail/find/evidence/evidence.hpp>
#include <kith/local/detail/find/evidence/peers.hpp>
#include <kith/local/detail/find/model/networks.hpp>
#include <kith/local/detail/find/steering/seed_fit.hpp>

namespace kith::detail {

/// What gather_evidence needs to know from the options and the model.
struct query_plan {
  const stage_networks* networks = nullptr;
  const survey_data* survey = nullptr;
  std::size_t about = 0;
  std::size_t max_candidates = 250'000;
  bool compares_seeds = false;  ///< Whether walks among the first candidates compare the seeds.
};

/// The evidence, with the candidates as the caller's vertices.
template <vertex_like V>
struct gathered {
  query_evidence evidence{};
  std::vector<V> candidates{};
  seed_fit fit{};  ///< Only if the plan compares the seeds.
};

judgement judge_candidates(const stage_networks& networks, candidate_graph graph);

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

/// Returns a sample of the seeds' neighbours, with an equal limit for each seed that is sampled.
template <indexed_graph G>
std::vector<vertex> sample_seed_neighbors(const G& graph, const seeds_of<G>& seeds) {
  // The sample only estimates which share of the seeds' edges a set holds, so a small one will do.
  constexpr std::size_t enough = 48;
  constexpr std::size_t most_seeds = 16;  // This leaves three neighbours for each seed.
  const std::size_t asked = std::min(seeds.size(), most_seeds);
  std::vector<vertex> sample;
  for (std::size_t i = 0; i < asked; ++i) {
    const std::vector<vertex> some =
        sample_neighbors(graph, seeds[spread_position(i, asked, seeds.size())], enough / asked);
    sample.insert(sample.end(), some.begin(), some.end());
  }
  return sample;
}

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

/// Judges the candidates in rounds. With a survey, it also finds the seeds' peers.
template <local_graph G>
gathered<vertex_t<G>> gather_evidence(const G& graph, const seeds_of<G>& seeds,
                                      const query_plan& plan, const progress_callback& progress,
                                      workspace& space) {
  candidate_search<G> search(graph, seeds, space);
  const std::size_t limit = std::max(plan.max_candidates, seeds.size());
  gathered<vertex_t<G>> all{{.survey = plan.survey, .about = plan.about, .max_size = limit}};
  query_evidence& query = all.evidence;
  // The community may be twice as large as the hint, and its boundary shows only if there are some
  // candidates beyond it. So the first round takes two and a half times the hint.
  const std::size_t past_hint = std::min({plan.about, limit, std::size_t{most_vertices}}) * 5 / 2;
  const std::size_t first = search.first_count(plan.survey != nullptr);
  for (std::size_t count = std::max(first, past_hint);; count *= candidate_growth) {
    auto nearest = search.nearest(std::min(count, limit));
    if (plan.compares_seeds && all.candidates.empty()) all.fit = fit_in_candidates(nearest.graph);
    const bool is_dense = is_dense_enough_for_survey(nearest.graph);
    query.judged = judge_candidates(*plan.networks, std::move(nearest.graph));
    all.candidates = std::move(nearest.vertices);
    report_progress(progress, all.candidates.size(), 0);
    query.is_cut_short = !nearest.are_all && plan.about == 0 && query.judged.wants_more();
    if (count >= limit) break;
    if (is_dense && plan.survey != nullptr) query.is_cut_short = false;
    if (!query.is_cut_short) break;
  }
  query.vertices.resize(all.candidates.size());
  std::iota(query.vertices.begin(), query.vertices.end(), 0);
  if constexpr (indexed_graph<G>) {
    if (plan.survey == nullptr) return all;
    for (vertex& v : query.vertices) v = static_cast<vertex>(all.candidates[v]);
    query.seed_neighbors = sample_seed_neighbors(graph, seeds);
    query.peers = peer_search<G>(graph, seeds, space)
                      .best(std::min(all.candidates.size(), limit - seeds.size()));
  }
  return all;
}

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/local/detail/find/evidence/gather.ipp>
#endif
