// The definitions for <kith/predict/links.hpp>.
#pragma once

#include <algorithm>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/pace.hpp>
#include <kith/predict/detail/link_scorer.hpp>
#include <kith/predict/links.hpp>

namespace kith {

KITH_INLINE void validate(const link_options& options) {
  detail::require(options.top > 0, "top", "at least 1", options.top);
  validate(options.run);
}

namespace detail {

inline link_groups groups_for(const csr_graph& graph, const link_options& options) {
  validate(options);
  return find_link_groups(graph, resolved(options.method, graph).basis, options.communities,
                          options.random_seed, phase_of(options.run, 0, 0.5));
}

KITH_INLINE std::vector<predicted_link> predict_links(const csr_graph& graph,
                                                      const link_options& options,
                                                      workspace& space) {
  const link_groups groups = groups_for(graph, options);
  return link_scorer(graph, resolved(options.method, graph), groups)
      .best(options.top, pair_choice::unlinked, phase_of(options.run, 0.5, 1), space);
}

KITH_INLINE std::vector<predicted_link> predict_links_from(const csr_graph& graph,
                                                           const seed_set<vertex>& seeds,
                                                           const link_options& options,
                                                           workspace& space) {
  const link_groups groups = groups_for(graph, options);
  const link_scorer scorer(graph, resolved(options.method, graph), groups);
  const lease<link_scorer::scratch> scratch(space);
  std::vector<predicted_link> links;
  for (const vertex a : seeds.vertices()) {
    best_links best(options.top);
    scorer.for_each_score(a, 0, pair_choice::unlinked, 0, *scratch, [&](vertex b, double score) {
      best.offer({a, b, score});
    });
    for (const predicted_link& link : std::move(best).sorted()) links.push_back(link);
  }
  return links;
}

KITH_INLINE std::vector<double> score_links(const csr_graph& graph,
                                            std::span<const std::pair<vertex, vertex>> pairs,
                                            const link_options& options) {
  const link_groups groups = groups_for(graph, options);
  const link_scorer scorer(graph, resolved(options.method, graph), groups);
  std::vector<double> scores;
  scores.reserve(pairs.size());
  for (const auto& [a, b] : pairs) {
    require_vertex(graph, std::max(a, b));
    if (a == b) throw argument_error("a pair has " + describe_vertex(a) + " at both ends");
    scores.push_back(scorer.score(a, b));
  }
  return scores;
}

}  // namespace detail
}  // namespace kith
