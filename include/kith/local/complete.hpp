/// @file
/// Completes a community from some of its members, following Danisch, Guillaume and Le Grand,
/// "Learning a proximity measure to complete a community".
///
/// It ranks the vertices with rank_by_proximity(), and cuts the ranking as cut_ranking() does. The
/// two steps are joined here because the `recall` cut must know which seeds gave the scores. Those
/// seeds were chosen for ranking well, so they are not a fair sample of the community.
#pragma once

#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/proximity/cut.hpp>
#include <kith/proximity/rank.hpp>

namespace kith {

/// The options of complete_community().
struct completion_options {
  /// How the vertices are ranked.
  proximity_options rank{};
  /// Where the ranking is cut.
  cut_options cut{};
};

/// The result of complete_community(): a community, with the ranking that it was cut from.
template <vertex_like V>
struct completion : community<V> {
  /// The whole ranking, and what each seed learned.
  proximity_ranking<V> ranked{};
  /// The rule that was used, after cut_rule::automatic was resolved.
  cut_rule cut = cut_rule::automatic;

  /// Returns whether the communities, the rankings and the rules are equal.
  friend bool operator==(const completion&, const completion&) = default;
};

/// Checks the options of the ranking and of the cut.
/// @throws argument_error for the first option that is not valid.
/// @complexity Linear in the number of values in the grid.
inline void validate(const completion_options& options) {
  validate(options.rank);
  validate(options.cut);
}

/// Returns the seeds, followed by the vertices that are close enough to them to be members.
/// @throws argument_error if the options of the cut disagree, or for any reason that
///   rank_by_proximity() gives.
/// @throws unknown_vertex if a seed is not in the graph.
/// @throws graph_error if it finds a fault in the edges that it reads.
/// @throws cancelled if the progress callback returns false.
/// @complexity That of rank_by_proximity() and cut_ranking().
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
