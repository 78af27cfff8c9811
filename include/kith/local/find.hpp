// The default method: the one to call with no reason to prefer another. It takes the vertices
// nearest the seeds, lets a learned model judge them, and takes more while the community seems to
// go on.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/parallel.hpp>
#include <kith/graph/concepts.hpp>
#include <kith/local/detail/learned/candidates.hpp>
#include <kith/local/detail/learned/judgement.hpp>
#include <kith/local/model.hpp>

namespace kith {

struct find_options {
  community_model model{};
  /// The most vertices to weigh, which bounds the cost and the answer. Seeds are never left out.
  std::size_t max_candidates = 250'000;
  progress_callback progress{};  ///< Counts the vertices weighed.
};

void validate(const find_options& options);

template <vertex_like V>
struct found_community : community<V> {
  std::vector<double> confidence{};  ///< For each member, the chance that it is one; 1 for a seed.
  ranking<V> runners_up{};           ///< The others that were weighed, with theirs.
  std::vector<V> smaller{};          ///< The next smaller answer; empty if there is none.
  std::vector<V> larger{};           ///< Likewise. Each answer starts with the one below it.

  friend bool operator==(const found_community&, const found_community&) = default;
};

namespace detail {

judgement judge_candidates(const community_model& model, candidate_graph graph);

template <vertex_like V>
found_community<V> answer_from(const judgement& judged, std::span<const V> vertices) {
  const auto first = [&](std::size_t count) {
    std::vector<V> members(count);
    for (std::size_t i = 0; i < count; ++i) members[i] = vertices[judged.order[i]];
    return members;
  };
  const std::size_t size = judged.best_size();
  found_community<V> found{{first(size), judged.stop_at(size)}};
  for (const vertex v : std::span(judged.order).first(size))
    found.confidence.push_back(judged.chances[v]);
  for (const vertex v : std::span(judged.order).subspan(size))
    found.runners_up.push_back({vertices[v], judged.chances[v]});
  found.smaller = first(judged.size_below(size));
  found.larger = first(judged.size_above(size));
  return found;
}

}  // namespace detail

/// The seeds' community, seeds included. Uses weights, and reads the edges of a few hundred
/// vertices, or of a few times the answer's size. The built-in model is free to improve in any
/// release: call a method by name to pin its answers.
/// Throws argument_error, unknown_vertex or cancelled.
template <local_graph G>
found_community<vertex_t<G>> find_community(const G& graph, const seeds_of<G>& seeds,
                                            const find_options& options = {},
                                            workspace& space = thread_workspace()) {
  validate(options);
  detail::candidate_search<G> search(graph, seeds, space);
  const std::size_t limit = std::max(options.max_candidates, seeds.size());
  for (std::size_t count = search.first_count();; count *= detail::candidate_growth) {
    auto nearest = search.nearest(std::min(count, limit));
    const detail::judgement judged =
        detail::judge_candidates(options.model, std::move(nearest.graph));
    detail::report_progress(options.progress, nearest.vertices.size(), 0);
    const bool goes_on = !nearest.are_all && judged.wants_more();
    if (goes_on && count < limit) continue;
    auto found = detail::answer_from<vertex_t<G>>(judged, nearest.vertices);
    if (goes_on) found.stop = stop_reason::size_reached;
    return found;
  }
}

KITH_PREBUILT(find_community<csr_graph>);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/local/detail/find.ipp>
#endif
