// The likeliest missing edges. Metrics count edges; only the search for communities uses weights.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <kith/predict/detail/link_scorer.hpp>

namespace kith {

struct link_options {
  link_method method{};
  std::size_t top = 100;
  cover communities{};  ///< For community_basis::given.
  std::uint64_t random_seed = 1;
  run_options run{};
};

inline void validate(const link_options& options) {
  detail::require(options.top > 0, "top", "at least 1", options.top);
  validate(options.run);
}

namespace detail {

inline link_groups groups_for(const csr_graph& graph, const link_options& options) {
  validate(options);
  return find_link_groups(graph, resolved(options.method).basis, options.communities,
                          options.random_seed, phase_of(options.run, 0, 0.5));
}

}  // namespace detail

// Each of these throws argument_error, unknown_vertex, limit_error or cancelled.

/// The top pairs without an edge that score above 0: best first, each with its lower vertex first.
/// O(the sum of the squared degrees) at worst, in memory for the graph and the top.
template <indexed_graph G>
std::vector<predicted_link> predict_links(const G& graph, const link_options& options = {},
                                          workspace& space = thread_workspace()) {
  const csr_graph& rows = detail::as_csr(graph);
  const detail::link_groups groups = detail::groups_for(rows, options);
  return detail::link_scorer(rows, options.method.metric, groups)
      .best(options.top, detail::pair_choice::unlinked, detail::phase_of(options.run, 0.5, 1),
            space);
}

/// The top links from each seed, in ascending order of the seeds.
template <indexed_graph G>
std::vector<predicted_link> predict_links_from(const G& graph, const seeds_of<G>& seeds,
                                               const link_options& options = {},
                                               workspace& space = thread_workspace()) {
  detail::require_seeds(graph, seeds);
  const csr_graph& rows = detail::as_csr(graph);
  const detail::link_groups groups = detail::groups_for(rows, options);
  const detail::link_scorer scorer(rows, options.method.metric, groups);
  const detail::lease<detail::link_scorer::scratch> scratch(space);
  std::vector<predicted_link> links;
  for (const auto seed : seeds.vertices()) {
    const auto a = static_cast<vertex>(seed);
    detail::best_links best(options.top);
    scorer.for_each_score(a, 0, detail::pair_choice::unlinked, 0, *scratch,
                          [&](vertex b, double score) {
                            best.offer({a, b, score});
                          });
    for (const predicted_link& link : std::move(best).sorted()) links.push_back(link);
  }
  return links;
}

/// The score of each pair of distinct vertices, linked or not.
template <indexed_graph G>
std::vector<double> score_links(const G& graph, std::span<const std::pair<vertex, vertex>> pairs,
                                const link_options& options = {}) {
  const csr_graph& rows = detail::as_csr(graph);
  const detail::link_groups groups = detail::groups_for(rows, options);
  const detail::link_scorer scorer(rows, options.method.metric, groups);
  std::vector<double> scores;
  scores.reserve(pairs.size());
  for (const auto& [a, b] : pairs) {
    detail::require_vertex(rows, std::max(a, b));
    if (a == b) throw argument_error("a pair has " + detail::describe_vertex(a) + " twice");
    scores.push_back(scorer.score(a, b));
  }
  return scores;
}

}  // namespace kith
