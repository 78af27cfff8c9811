/// @file
/// Cuts a ranking at the place where the community ends.
///
/// The sorted scores of a community form a plateau, and a drop follows it. Danisch, Guillaume and
/// Le Grand, "Learning a proximity measure to complete a community", cut where the second
/// difference of the scores is highest. That rule follows the noise among the first few scores, and
/// so it fails on large communities.
///
/// kith therefore has two other rules as its defaults. `contrast` compares whole stretches of
/// scores instead of single scores. `recall` treats the seeds as a sample of the community, and
/// looks at how far down the ranking they are spread.
#pragma once

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/option.hpp>
#include <kith/core/detail/require.hpp>
#include <kith/core/result.hpp>
#include <kith/graph/seeds.hpp>
#include <kith/proximity/detail/score_curve.hpp>
#include <kith/proximity/sweep.hpp>

namespace kith {

/// The ways to choose k, the number of non-seeds to keep from the top of a ranking. Only `size` and
/// `conductance` can separate vertices that have equal scores.
enum class cut_rule {
  /// Uses `size` if a size is given. Otherwise it uses `recall` for five or more seeds, and
  /// `contrast` for fewer.
  automatic,
  /// Cuts where the mean of the first k scores is furthest above the mean of the next k.
  contrast,
  /// Cuts where the second difference of the scores is highest, as the paper does.
  curvature,
  /// Cuts at the largest drop from one score to the next.
  slope,
  /// Finds the k with the highest recall(k)^2 / (k + the number of seeds), where recall(k) is the
  /// share of the seeds that are ranked as high. It cuts at the best drop at or soon after that k.
  recall,
  /// Cuts where the set has the lowest conductance. It uses the weights of edges.
  conductance,
  /// Cuts at the number of members that cut_options::size gives.
  size,
};

/// The options of cut_ranking().
struct cut_options {
  /// The rule that chooses the place of the cut.
  cut_rule rule = cut_rule::automatic;
  /// The number of members that is wanted, including the seeds. 0 means that no size is given.
  std::size_t size = 0;
};

/// Checks that the rule and the size agree.
/// @throws argument_error if the rule is `size` and no size is given, or if a size is given with
///   any rule other than `size` and `automatic`.
inline void validate(const cut_options& options) {
  if (options.rule == cut_rule::size) {
    detail::require(options.size > 0, "size", "at least 1", options.size);
  } else if (options.rule != cut_rule::automatic && options.size > 0) {
    throw argument_error(detail::option("size", options.size) +
                         " is given, but the cut is not by size");
  }
}

namespace detail {

/// Fewer seeds are too small a sample of the community to estimate its recall from.
inline constexpr std::size_t fewest_seeds_for_recall = 5;

inline cut_rule resolve_cut(const cut_options& options, std::size_t seeds) {
  if (options.rule != cut_rule::automatic) return options.rule;
  if (options.size > 0) return cut_rule::size;
  return seeds >= fewest_seeds_for_recall ? cut_rule::recall : cut_rule::contrast;
}

/// Cuts without checks. `unranked_seeds` are the seeds that gave the scores, so their own places in
/// the ranking say nothing about recall.
template <local_graph G>
community<vertex_t<G>> cut_ranking(const G& graph, const seeds_of<G>& seeds,
                                   const ranking<vertex_t<G>>& scores, const cut_options& options,
                                   const seeds_of<G>& unranked_seeds, workspace& space) {
  std::vector<vertex_t<G>> order;
  std::vector<double> other_scores;
  std::vector<double> seed_scores;
  for (const auto& [v, score] : scores) {
    if (!seeds.contains(v)) {
      order.push_back(v);
      other_scores.push_back(score);
    } else if (!unranked_seeds.contains(v)) {
      seed_scores.push_back(score);
    }
  }
  if (order.empty()) return {seeds.vertices(), stop_reason::nothing_reached};
  bool some_unreached = true;
  if constexpr (counts_vertices<G>) {
    some_unreached = order.size() + seeds.size() < kith::vertex_count(graph);
  }
  const score_curve curve(std::move(other_scores), some_unreached);

  const cut_rule rule = resolve_cut(options, seeds.size());
  const std::size_t kept = [&] {
    switch (rule) {
      case cut_rule::size:
        return std::min(order.size(), options.size - std::min(options.size, seeds.size()));
      case cut_rule::conductance:
        return best_prefix(graph, seeds.vertices(), order, lowest_conductance{}, space).length;
      case cut_rule::recall:
        return recall_cut(curve, seed_scores, seeds.size());
      case cut_rule::curvature:
        return best_drop(curve, &score_curve::curvature);
      case cut_rule::slope:
        return best_drop(curve, &score_curve::slope);
      default:
        return best_drop(curve, &score_curve::contrast);
    }
  }();

  community<vertex_t<G>> found{seeds.vertices()};
  std::copy_n(order.begin(), kept, std::back_inserter(found.members));
  if (rule == cut_rule::size && found.members.size() >= options.size) {
    found.stop = stop_reason::size_reached;
  } else if (!curve.is_clear_boundary(kept)) {
    found.stop = stop_reason::no_clear_boundary;
  }
  return found;
}

}  // namespace detail

/// Returns the seeds, followed by the non-seeds that come before the cut of a ranking.
///
/// The ranking can come from any method. The `recall` rule reads the scores of the seeds in it, and
/// acts as `contrast` if it lists no seed. If k non-seeds are kept and the mean of the next k
/// scores is more than half of their mean, `stop` is stop_reason::no_clear_boundary, unless a
/// wanted size was reached.
/// @throws argument_error if there are no seeds, if the options disagree, if a vertex is ranked
///   twice, or if the scores are not positive, finite and in descending order.
/// @throws unknown_vertex if a seed or a ranked vertex is not in the graph.
/// @throws graph_error if it finds a fault in the edges that it reads.
/// @complexity O(the length of the ranking x log(seeds)). The `conductance` rule costs as much as
///   sweep().
template <local_graph G>
community<vertex_t<G>> cut_ranking(const G& graph, const seeds_of<G>& seeds,
                                   const ranking<vertex_t<G>>& scores,
                                   const cut_options& options = {},
                                   workspace& space = thread_workspace()) {
  validate(options);
  detail::require_any_seeds(graph, seeds);
  detail::require_ranking(graph, scores, space);
  if (!scores.empty()) detail::require_positive("each score of a ranking", scores.back().score);
  return detail::cut_ranking(graph, seeds, scores, options, {}, space);
}

KITH_PREBUILT(cut_ranking<csr_graph>);

}  // namespace kith
