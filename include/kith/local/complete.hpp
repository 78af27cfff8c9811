// Completes a community from some of its members: ranks by proximity, then cuts.
#pragma once

#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/proximity/cut.hpp>
#include <kith/proximity/rank.hpp>

namespace kith {

struct completion_options {
  proximity_options rank{};
  cut_options cut{};
};

template <vertex_like V>
struct completion : community<V> {
  proximity_ranking<V> ranked{};       ///< The scores, and what each seed learned.
  cut_rule cut = cut_rule::automatic;  ///< The rule that was used.

  friend bool operator==(const completion&, const completion&) = default;
};

inline void validate(const completion_options& options) {
  validate(options.rank);
  validate(options.cut);
}

/// Costs what rank_by_proximity does. Throws argument_error, unknown_vertex or cancelled.
template <local_graph G>
completion<vertex_t<G>> complete_community(const G& graph, const seeds_of<G>& seeds,
                                           const completion_options& options = {},
                                           workspace& space = thread_workspace()) {
  validate(options);
  auto ranked = rank_by_proximity(graph, seeds, options.rank, space);
  // The seeds that were picked for ranking well are no fair sample, unless they are all there is.
  const bool some_held_out = ranked.combined.size() < seeds.size() || seeds.size() == 1;
  const seeds_of<G> unranked = some_held_out ? seeds_of<G>(ranked.combined) : seeds_of<G>{};
  auto found = detail::cut_ranking(graph, seeds, ranked.scores, options.cut, unranked, space);
  return {std::move(found), std::move(ranked), detail::resolve_cut(options.cut, seeds.size())};
}

KITH_PREBUILT(complete_community<csr_graph>);

}  // namespace kith
