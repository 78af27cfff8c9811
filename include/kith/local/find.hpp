// The default method: the one to call with no reason to prefer another. Learned networks judge the
// vertices near the seeds, and a survey of the whole graph adds the seeds' communities at every
// scale. Each of these sets is weighed as a hypothesis, and the answer has the highest expected F1.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/parallel.hpp>
#include <kith/graph/concepts.hpp>
#include <kith/local/detail/levels/gather.hpp>
#include <kith/local/detail/levels/ranked_answer.hpp>
#include <kith/local/detail/survey/lookup.hpp>
#include <kith/local/model.hpp>
#include <kith/local/survey.hpp>

namespace kith {

struct find_options {
  community_model model{};
  /// The most vertices to weigh, which bounds the cost and the answer. Seeds are never left out.
  std::size_t max_candidates = 250'000;
  progress_callback progress{};  ///< Counts the vertices weighed, or the steps of a survey.
  /// Of this graph. Without one, an indexed graph of up to most_edges_surveyed_unasked edges is
  /// surveyed at its first query, and any other is searched only near the seeds.
  graph_survey survey{};
  bool stay_local = false;     ///< Neither make nor use a survey.
  std::size_t about = 0;       ///< The size of the community to within a factor of two, if known.
  std::size_t size = 0;        ///< The exact number of members wanted, seeds included, if any.
  std::size_t max_levels = 3;  ///< From 1 to 64.
};

void validate(const find_options& options);

/// One plausible community of the seeds.
template <vertex_like V>
struct community_level {
  std::vector<V> members{};
  double likelihood = 0;  ///< That this level is the closest to what is meant.

  friend bool operator==(const community_level&, const community_level&) = default;
};

/// All the answers are prefixes of one order: the members, then the runners-up.
template <vertex_like V>
struct found_community : community<V> {
  std::vector<double> confidence{};  ///< For each member, the chance that it is one; 1 for a seed.
  ranking<V> runners_up{};           ///< The others that were weighed, with theirs.
  std::vector<V> smaller{};          ///< The next smaller answer; empty if there is none.
  std::vector<V> larger{};           ///< Likewise.
  std::vector<community_level<V>> levels{};  ///< Smallest first. The likelihoods add up to 1.

  friend bool operator==(const found_community&, const found_community&) = default;
};

namespace detail {

template <vertex_like V>
found_community<V> found_from(const ranked_answer& answer, std::span<const V> order) {
  const auto first = [&](std::size_t count) {
    return std::vector<V>(order.begin(), order.begin() + static_cast<std::ptrdiff_t>(count));
  };
  found_community<V> found{{first(answer.size), answer.stop}};
  const std::span<const float> chances = std::span(answer.chances).first(answer.size);
  found.confidence.assign(chances.begin(), chances.end());
  found.runners_up.reserve(order.size() - answer.size);
  for (std::size_t i = answer.size; i < order.size(); ++i)
    found.runners_up.push_back({order[i], answer.chances[i]});
  found.smaller = first(answer.smaller);
  found.larger = first(answer.larger);
  for (const level_cut& level : answer.levels)
    found.levels.push_back({first(level.size), level.likelihood});
  return found;
}

template <local_graph G>
std::vector<vertex_t<G>> vertices_in(const ranked_answer& answer,
                                     const gathered<vertex_t<G>>& query) {
  std::vector<vertex_t<G>> order;
  order.reserve(answer.order.size());
  for (const vertex v : answer.order) {
    if constexpr (indexed_graph<G>) {
      order.push_back(query.evidence.survey != nullptr ? static_cast<vertex_t<G>>(v)
                                                       : query.candidates[v]);
    } else {
      order.push_back(query.candidates[v]);
    }
  }
  return order;
}

}  // namespace detail

/// The survey that find_community makes by itself and keeps, or an empty one if the graph is too
/// large for that. Call it first to make that survey with several threads, or before a deadline.
/// Throws argument_error, limit_error or cancelled.
template <local_graph G>
graph_survey automatic_survey(const G& graph, const run_options& run = {}) {
  return graph_survey(detail::survey_for(graph, {}, {}, run));
}

/// The seeds' community, seeds included. Uses weights, and reads the edges of a few hundred
/// vertices, or of a few times the answer's size. A small graph of a type that can change is also
/// read once in each call, to see whether its survey still holds. The built-in model is free to
/// improve in any release: call a method by name to pin its answers.
/// Throws argument_error, unknown_vertex, cancelled, or data_error for a survey of another graph.
template <local_graph G>
found_community<vertex_t<G>> find_community(const G& graph, const seeds_of<G>& seeds,
                                            const find_options& options = {},
                                            workspace& space = thread_workspace()) {
  validate(options);
  detail::require_seeds(graph, seeds);
  const detail::model_networks& networks = networks_of(options.model);
  const bool uses_surveys = options.model.uses_surveys();
  const detail::shared_survey survey =
      uses_surveys && !options.stay_local
          ? detail::survey_for(graph, options.survey, seeds.vertices(), {1, options.progress})
          : nullptr;
  const detail::query_plan plan{
      &networks.local, uses_surveys ? detail::heavy_weights::soften : detail::heavy_weights::keep,
      survey.get(), std::max(options.about, options.size), options.max_candidates};
  const auto query = detail::gather_evidence(graph, seeds, plan, options.progress, space);
  const detail::ranked_answer answer = detail::answer_query(
      networks.chooser, query.evidence, {options.max_levels, options.size}, space);
  return detail::found_from<vertex_t<G>>(answer, detail::vertices_in<G>(answer, query));
}

KITH_PREBUILT(find_community<csr_graph>);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/local/detail/find.ipp>
#endif
