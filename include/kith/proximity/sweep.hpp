/// @file
/// The sweep, which turns a ranking into a community. It adds the ranked vertices to the seeds one
/// at a time, and keeps the set with the lowest cost.
///
/// The sweep by conductance is that of Andersen, Chung and Lang, "Local graph partitioning using
/// PageRank vectors". Here it starts from the seeds, as in Hollocou, Bonald and Lelarge, "Improving
/// PageRank for local community detection", so that every seed is a member.
///
/// The size, volume and cut of the set are updated as each vertex joins. Trying every prefix of the
/// ranking therefore costs no more than measuring the longest one.
#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <iterator>
#include <limits>
#include <optional>
#include <span>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/result.hpp>
#include <kith/measure/quality.hpp>

namespace kith {

/// A function that gives the cost of a set from its set_totals. A lower cost is better.
///
/// It may declare `static constexpr double volume_horizon`, as lowest_conductance does.
template <class F>
concept sweep_objective = requires(const F& cost, const set_totals& set) {
  { cost(set) } -> std::convertible_to<double>;
};

/// The objective that prefers the set with the lowest conductance.
struct lowest_conductance {
  /// Returns the conductance of the set.
  double operator()(const set_totals& set) const { return conductance(set); }

  /// A set has the same conductance in every graph of more than twice its volume. If a graph does
  /// not store its volume, the sweep can therefore stop adding it up at this multiple of the
  /// largest set's volume.
  static constexpr double volume_horizon = 2;
};

/// The objective that prefers the set that adds most to Newman's modularity.
struct highest_modularity {
  /// Returns the set's term in the modularity, negated so that a lower value is better.
  /// @throws argument_error if the volume of the graph is unknown.
  double operator()(const set_totals& set) const { return -modularity(set); }
};

/// The result of sweep(): a community with its cost.
template <vertex_like V>
struct swept_community : community<V> {
  /// The value of the objective for the members.
  double cost = 0;

  /// Returns whether the members, the reason for stopping and the cost are equal.
  friend bool operator==(const swept_community&, const swept_community&) = default;
};

namespace detail {

template <local_graph G>
void require_ranking(const G& graph, const ranking<vertex_t<G>>& scores, workspace& space) {
  auto seen = make_slot_map(graph, space);
  seen.reserve(scores.size());
  double previous = std::numeric_limits<double>::max();
  for (const auto& [v, score] : scores) {
    require_vertex(graph, v);
    require(score <= previous, "each score of a ranking", "finite, and at most the score before it",
            score);
    previous = score;
    const std::size_t known = seen.size();
    if (seen.insert(v) < known)
      throw argument_error("the ranking holds " + describe_vertex(v) + " twice");
  }
}

struct prefix_choice {
  std::size_t length = 0;
  double cost = 0;
};

/// Entry k is for the seeds and the first k of `order`, without the graph's volume.
/// Precondition: `order` holds no seed, and no vertex twice.
template <local_graph G>
std::vector<set_totals> prefix_totals(const G& graph, std::span<const vertex_t<G>> seeds,
                                      std::span<const vertex_t<G>> order, workspace& space) {
  constexpr std::size_t rows_ahead = 4;
  detail::prefetch(graph, order);
  growing_set<G> set(graph, space);
  for (const auto& v : seeds) set.add(v);
  std::vector<set_totals> prefixes;
  prefixes.reserve(order.size() + 1);
  prefixes.push_back(set.totals());
  for (std::size_t k = 0; k < order.size(); ++k) {
    if (k + rows_ahead < order.size()) prefetch_row(graph, order[k + rows_ahead]);
    set.add(order[k]);
    prefixes.push_back(set.totals());
  }
  return prefixes;
}

/// Chooses how many vertices of `order` to take. It takes at least one if it can, never takes every
/// edge of the graph, and prefers the shorter prefix among equal costs.
template <local_graph G, sweep_objective Objective>
prefix_choice best_prefix(const G& graph, std::span<const vertex_t<G>> seeds,
                          std::span<const vertex_t<G>> order, const Objective& cost,
                          workspace& space) {
  std::vector<set_totals> prefixes = prefix_totals(graph, seeds, order, space);
  double enough = std::numeric_limits<double>::infinity();
  if constexpr (requires { Objective::volume_horizon; }) {
    enough = Objective::volume_horizon * prefixes.back().volume;
  }
  const std::optional<double> graph_volume = total_volume(graph, enough);

  // Running sums of weights drift by more than single scores do.
  constexpr double drift = 1e-10;
  prefix_choice best;
  for (std::size_t k = 0; k < prefixes.size(); ++k) {
    prefixes[k].graph_volume = graph_volume;
    if (k > 0 && prefixes[k].holds_every_edge()) break;
    const double here = cost(prefixes[k]);
    if (k <= 1 || here < best.cost - drift * std::min(std::abs(here), std::abs(best.cost)) ||
        (std::isnan(best.cost) && !std::isnan(here))) {
      best = {k, here};
    }
  }
  return best;
}

}  // namespace detail

/// Returns the seeds together with the prefix of the ranking that gives the lowest cost.
///
/// It adds at least one vertex if it can, but never so many that the set holds every edge of the
/// graph. Among equal costs it takes the smallest set. It uses the weights of edges. An exception
/// from the objective is passed on.
/// @throws argument_error if there are no seeds, if a vertex is ranked twice, or if the scores are
///   not finite and in descending order.
/// @throws unknown_vertex if a seed or a ranked vertex is not in the graph.
/// @throws graph_error if it finds a fault in the edges that it reads.
/// @complexity O(the sum of the degrees of the seeds and the ranked vertices). If the graph can
///   list its vertices but does not store its volume, that volume is added up too.
template <local_graph G, sweep_objective Objective = lowest_conductance>
swept_community<vertex_t<G>> sweep(const G& graph, const seeds_of<G>& seeds,
                                   const ranking<vertex_t<G>>& scores, const Objective& cost = {},
                                   workspace& space = thread_workspace()) {
  detail::require_any_seeds(graph, seeds);
  detail::require_ranking(graph, scores, space);
  std::vector<vertex_t<G>> order;
  order.reserve(scores.size());
  for (const auto& entry : scores) {
    if (!seeds.contains(entry.vertex)) order.push_back(entry.vertex);
  }
  const auto best = detail::best_prefix(graph, seeds.vertices(), order, cost, space);

  swept_community<vertex_t<G>> found{{seeds.vertices()}, best.cost};
  std::copy_n(order.begin(), best.length, std::back_inserter(found.members));
  if (best.length == 0) {
    found.stop = order.empty() ? stop_reason::nothing_reached : stop_reason::no_clear_boundary;
  }
  return found;
}

/// Returns the ranking with each score divided by its vertex's strength, sorted again.
///
/// Without weights, the strength is the degree. A long walk visits a vertex in proportion to its
/// strength, so this removes the advantage of hubs. Andersen, Chung and Lang sweep in this order. A
/// vertex without edges keeps its score.
/// @throws unknown_vertex if a ranked vertex is not in the graph.
/// @complexity O(n log n) for n ranked vertices, plus finding their strengths.
template <local_graph G>
ranking<vertex_t<G>> per_degree(const G& graph, ranking<vertex_t<G>> scores) {
  if constexpr (detail::prefetches<G>) {
    std::vector<vertex_t<G>> coming(scores.size());
    std::ranges::transform(scores, coming.begin(), &scored<vertex_t<G>>::vertex);
    detail::prefetch(graph, coming);
  }
  for (auto& [v, score] : scores) {
    detail::require_vertex(graph, v);
    if (const double strength = kith::strength(graph, v); strength > 0) score /= strength;
  }
  detail::sort_ranking(scores);
  return scores;
}

KITH_PREBUILT(sweep<csr_graph, lowest_conductance>);

}  // namespace kith
