// Scores pairs by one metric: a single pair, all the pairs of a vertex, or the best pairs of the
// graph. <kith/predict/link_metrics.hpp> defines the metrics and names their papers.
//
// The scores of one vertex are a row of the squared adjacency matrix. Each row is computed and then
// dropped, so the whole matrix is never stored. The search for the best pairs skips a vertex if an
// upper bound on its scores cannot beat the pairs that it already has.
//
// With weights, a common neighbour counts as the mean weight of its two edges, and the strength of
// a vertex replaces its degree.
#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <map>
#include <optional>
#include <span>
#include <vector>

#include <kith/core/detail/tally.hpp>
#include <kith/graph/detail/inducer.hpp>
#include <kith/partition/infomap.hpp>
#include <kith/partition/louvain.hpp>
#include <kith/predict/detail/best_links.hpp>
#include <kith/predict/detail/three_step_scorer.hpp>
#include <kith/predict/two_sided.hpp>

namespace kith::detail {

inline bool is_of_edges(link_metric metric) {
  using enum link_metric;
  return metric == cn_edge1 || metric == cn_edge2 || metric == ra_edge1;
}

/// Returns whether a common neighbour counts more if it is in the pair's communities.
inline bool rewards_neighbors(link_metric metric) {
  return uses_communities(metric) && metric != link_metric::cn2;
}

/// Returns whether each community of the pair adds a point. The pair can then score without a
/// common neighbour.
inline bool rewards_pairs(link_metric metric) {
  using enum link_metric;
  return metric == cn2 || metric == cn3 || metric == cn_edge2;
}

/// Returns the metric without communities that this metric extends, or else the metric itself.
inline link_metric base_of(link_metric metric) {
  if (!uses_communities(metric)) return metric;
  return metric >= link_metric::ra1 ? link_metric::ra : link_metric::cn;
}

/// Fills in the metric and the basis, which stays `automatic` if the metric uses no communities.
inline link_method resolved(link_method method, const csr_graph& graph) {
  using enum community_basis;
  if (method.metric == link_metric::automatic)
    method.metric = method.basis == automatic ? default_link_metric(graph) : link_metric::ra_edge1;
  if (!uses_communities(method.metric)) return {method.metric, automatic, method.weighted};
  if (method.basis == automatic)
    method.basis = is_of_edges(method.metric) ? link_communities : community_basis::louvain;
  return method;
}

struct link_groups {
  cover communities{};
  inverted_index memberships{};
  /// The link community of each arc. It is empty for other kinds of communities.
  std::vector<std::uint32_t> arc_labels{};
};

/// Precondition: the basis is resolved.
inline link_groups find_link_groups(const csr_graph& graph, community_basis basis,
                                    const cover& given, std::uint64_t random_seed,
                                    const run_options& run) {
  link_groups groups;
  if (basis == community_basis::automatic) return groups;
  if (basis == community_basis::louvain) {
    groups.communities = cover_of(kith::louvain(graph, {.random_seed = random_seed, .run = run}));
  } else if (basis == community_basis::infomap) {
    groups.communities = cover_of(kith::infomap(graph, {.random_seed = random_seed, .run = run}));
  } else if (basis == community_basis::given) {
    require_members_below(given, graph.vertex_count());
    groups.communities = tidied(given);
    sort_cover(groups.communities);
  } else {
    const link_partition links = kith::link_communities(graph, {.run = run});
    groups.communities = cover_of(links);
    groups.arc_labels.resize(2 * links.edges.size());
    const rows_view rows(graph);
    for (std::size_t i = 0; i < links.edges.size(); ++i) {
      const auto [u, v] = links.edges[i];
      groups.arc_labels[arc_of(rows, u, v)] = groups.arc_labels[arc_of(rows, v, u)] =
          links.groups.labels[i];
    }
  }
  groups.memberships = memberships_of(groups.communities, graph.vertex_count());
  return groups;
}

/// Finds each kind of communities that the methods use, once.
inline std::map<community_basis, link_groups> link_groups_by_basis(
    const csr_graph& graph, std::span<const link_method> methods, const cover& given,
    std::uint64_t random_seed, const run_options& run) {
  std::map<community_basis, link_groups> found;
  for (const link_method& method : methods) {
    const community_basis basis = resolved(method, graph).basis;
    if (found.contains(basis)) continue;
    found[basis] = find_link_groups(graph, basis, given, random_seed, run);
  }
  return found;
}

/// Which pairs a search lists. The metrics of three steps always list only unlinked pairs.
enum class pair_choice { unlinked, all };

class link_scorer {
 public:
  struct scratch {
    tally<double> sums;
    std::vector<std::uint32_t> shared;
    three_step_scorer::scratch steps;
  };

  /// The graph and the groups must outlive it.
  link_scorer(const rows_view& graph, const link_method& method, const link_groups& groups)
      : graph_(method.weighted ? graph : without_weights(graph)),
        metric_(method.metric),
        groups_(&groups),
        by_arcs_(is_of_edges(metric_) && !groups.arc_labels.empty()),
        by_members_(rewards_neighbors(metric_) && !by_arcs_) {
    if (uses_paths_of_three(metric_)) {
      paths_.emplace(graph_, metric_);
    } else if (is_weighted()) {
      sum_up_weights();
    }
  }

  link_scorer(const rows_view& graph, link_metric metric, const link_groups& groups)
      : link_scorer(graph, link_method{metric}, groups) {}

  [[nodiscard]] double score(vertex a, vertex b) const {
    if (paths_) return paths_->score(a, b);
    double sum = 0;
    std::vector<std::uint32_t> shared;
    if (by_members_) list_shared(a, b, shared);
    for_each_shared(graph_.row(a), graph_.row(b), [&](std::size_t i, std::size_t j) {
      const vertex c = graph_.row(a)[i];
      const std::uint64_t arc = graph_.offsets[a] + i;
      const std::uint64_t other_arc = graph_.offsets[b] + j;
      sum += worth_of(c) * points(arc, other_arc, shared, c) * mean_weight(arc, other_arc);
    });
    return finished(a, b, sum);
  }

  /// Precondition: no pair has an edge.
  [[nodiscard]] std::vector<double> scores(std::span<const vertex_pair> pairs,
                                           workspace& space) const {
    if (paths_) return paths_->scores(pairs, space);
    std::vector<double> all(pairs.size());
    for (std::size_t i = 0; i < pairs.size(); ++i) all[i] = score(pairs[i].first, pairs[i].second);
    return all;
  }

  /// Calls visit(b, score) for each b from `lowest` on that scores above 0 with a. It may leave out
  /// those that score below `least`.
  template <std::invocable<vertex, double> Visit>
  void for_each_score(vertex a, vertex lowest, pair_choice pairs, double least, scratch& space,
                      const Visit& visit) const {
    if (paths_) {
      paths_->for_each_score(a, space.steps, [&](vertex b, double score) {
        if (b >= lowest) visit(b, score);
      });
      return;
    }
    add_up(a, lowest, pairs, least, space);
    for (const vertex b : space.sums.keys()) {
      if (space.sums[b] > 0) visit(b, finished(a, b, space.sums[b]));
    }
  }

  /// Returns the `count` best pairs. It takes O(the sum of the squared degrees) at worst, and each
  /// thread needs O(vertices + count) memory.
  [[nodiscard]] std::vector<predicted_link> best(std::size_t count, pair_choice pairs,
                                                 const run_options& run, workspace& space) const {
    if (paths_) return paths_->best(count, run, space);
    const auto search = [&](std::size_t first, std::size_t last, best_links& own) {
      const lease<scratch> kept(space);
      for (auto a = static_cast<vertex>(first); a < last; ++a) {
        if (!is_likelier({a, a, upper_bound_for(a, *kept)}, own.threshold())) continue;
        for_each_score(a, a + 1, pairs, own.threshold().score, *kept, [&](vertex b, double score) {
          own.offer({a, b, score});
        });
      }
    };
    return best_by_blocks(count, graph_.size(), 2048, run, search);
  }

  /// Paths of length three are added up in more than one order, so their scores differ by rounding.
  [[nodiscard]] bool are_tied(double score, double other) const {
    return paths_ ? nearly_equal(score, other) : score == other;
  }

  /// Returns how many pairs without an edge have exactly this score. Precondition: score > 0.
  [[nodiscard]] std::size_t count_with(double score, workspace& space) const {
    if (paths_) return paths_->count_with(score, space);
    const lease<scratch> kept(space);
    std::size_t count = 0;
    for (vertex a = 0; a < graph_.size(); ++a) {
      if (upper_bound_for(a, *kept) < score) continue;
      for_each_score(a, a + 1, pair_choice::unlinked, score, *kept,
                     [&](vertex /*b*/, double other) { count += other == score ? 1 : 0; });
    }
    return count;
  }

 private:
  [[nodiscard]] bool is_weighted() const { return !graph_.weights.empty(); }

  void sum_up_weights() {
    strengths_.resize(graph_.size());
    heaviest_.resize(graph_.size());
    double total = 0;
    for (vertex v = 0; v < graph_.size(); ++v) {
      total += strengths_[v] = graph_.strength(v);
      graph_.for_each(v, [&](vertex /*u*/, double w) { heaviest_[v] = std::max(heaviest_[v], w); });
      if (strengths_[v] > 0) least_strength_ = std::min(least_strength_, strengths_[v]);
    }
    community_worth_ = total / static_cast<double>(graph_.targets.size());
  }

  [[nodiscard]] double strength_of(vertex v) const {
    return is_weighted() ? strengths_[v] : static_cast<double>(graph_.degree(v));
  }

  [[nodiscard]] double mean_weight(std::uint64_t arc, std::uint64_t other_arc) const {
    return is_weighted() ? (graph_.weights[arc] + graph_.weights[other_arc]) / 2 : 1;
  }

  [[nodiscard]] double worth_of(vertex c) const {
    const double strength = strength_of(c);
    if (metric_ != link_metric::adamic_adar)
      return base_of(metric_) == link_metric::ra ? 1 / strength : 1;
    if (graph_.degree(c) < 2) return 0;
    // A strength may be below 1.
    return 1 / (is_weighted() ? std::log1p(strength) : std::log(strength));
  }

  /// Returns a lower bound on the number of communities that a pair without a common neighbour must
  /// share to score `least`.
  [[nodiscard]] double communities_needed(double least) const {
    return is_weighted() ? least / community_worth_ * (1 - rounding_noise) : least;
  }

  void list_shared(vertex a, vertex b, std::vector<std::uint32_t>& shared) const {
    shared.clear();
    const auto own = groups_->memberships[a];
    for_each_shared(own, groups_->memberships[b],
                    [&](std::size_t i, std::size_t /*j*/) { shared.push_back(own[i]); });
  }

  /// Returns 1 plus the bonus for communities of a path with two edges. `shared` lists the
  /// communities that two of its vertices share, and `third` is the remaining vertex.
  [[nodiscard]] double points(std::uint64_t arc, std::uint64_t other_arc,
                              std::span<const std::uint32_t> shared, vertex third) const {
    if (by_arcs_) return groups_->arc_labels[arc] == groups_->arc_labels[other_arc] ? 2 : 1;
    return shared.empty()
               ? 1
               : 1 + static_cast<double>(count_shared(shared, groups_->memberships[third]));
  }

  void add_up(vertex a, vertex lowest, pair_choice pairs, double least, scratch& space) const {
    space.sums.reset(graph_.size());
    for (auto arc = graph_.offsets[a]; arc < graph_.offsets[a + 1]; ++arc)
      add_through(a, arc, lowest, space);
    if (rewards_pairs(metric_)) mark_co_members(a, lowest, communities_needed(least), space);
    // The pairs that are not wanted get a negative sum.
    constexpr double unwanted = -1e300;
    space.sums.add(a, unwanted);
    if (pairs == pair_choice::unlinked) {
      for (const vertex b : graph_.row(a)) space.sums.add(b, unwanted);
    }
  }

  void add_through(vertex a, std::uint64_t arc, vertex lowest, scratch& space) const {
    const vertex c = graph_.targets[arc];
    if (graph_.degree(c) < 2) return;
    const double worth = worth_of(c);
    const std::uint64_t first = graph_.offsets[c];
    std::uint64_t out = graph_.offsets[c + 1];
    space.shared.clear();
    if (by_members_) list_shared(a, c, space.shared);
    if (!by_arcs_ && space.shared.empty() && !is_weighted()) {
      while (out-- > first && graph_.targets[out] >= lowest)
        space.sums.add(graph_.targets[out], worth);
      return;
    }
    while (out-- > first && graph_.targets[out] >= lowest)
      space.sums.add(
          graph_.targets[out],
          worth * points(arc, out, space.shared, graph_.targets[out]) * mean_weight(arc, out));
  }

  /// Marks every vertex that may share `least` communities with a. Such a vertex must be in a
  /// community other than the `least - 1` largest ones, so those are not read.
  void mark_co_members(vertex a, vertex lowest, double least, scratch& space) const {
    // This puts a vertex into the tally, and is too small to change a sum from common neighbours.
    constexpr double mark = 1e-300;
    const cover& sets = groups_->communities;
    std::vector<std::uint32_t>& own = space.shared;
    own.assign(groups_->memberships[a].begin(), groups_->memberships[a].end());
    std::sort(own.begin(), own.end(),
              [&](std::uint32_t i, std::uint32_t j) { return sets[i].size() > sets[j].size(); });
    for (auto i = static_cast<std::size_t>(
             std::clamp(std::ceil(least) - 1, 0.0, static_cast<double>(own.size())));
         i < own.size(); ++i) {
      const std::vector<vertex>& members = sets[own[i]];
      std::for_each(std::lower_bound(members.begin(), members.end(), lowest), members.end(),
                    [&](vertex b) { space.sums.add(b, mark); });
    }
  }

  [[nodiscard]] double finished(vertex a, vertex b, double sum) const {
    if (rewards_pairs(metric_))
      return sum + community_worth_ * static_cast<double>(count_shared(groups_->memberships[a],
                                                                       groups_->memberships[b]));
    if (sum == 0 || !is_ratio()) return sum;
    const double of_a = strength_of(a);
    const double of_b = strength_of(b);
    const double divisor = metric_ == link_metric::lhn
                               ? of_a * of_b
                               : of_a + of_b - (metric_ == link_metric::jaccard ? sum : 0);
    // Rounding must not carry a score above its upper bound.
    return is_weighted() ? std::min(sum / divisor, highest_ratio(of_a, of_b)) : sum / divisor;
  }

  [[nodiscard]] bool is_ratio() const {
    return metric_ >= link_metric::jaccard && metric_ <= link_metric::lhn;
  }

  /// Returns the score of two vertices that have these strengths and the same neighbours.
  [[nodiscard]] double highest_ratio(double of_a, double of_b) const {
    if (metric_ == link_metric::lhn) return (1 / of_a + 1 / of_b) / 2;
    return metric_ == link_metric::jaccard ? 1 : 0.5;
  }

  /// Returns what a would score with a copy of itself, which no other vertex can exceed. With
  /// weights, the copy has the heaviest edge of each neighbour.
  [[nodiscard]] double upper_bound_for(vertex a, scratch& space) const {
    if (is_weighted() && is_ratio())
      return graph_.degree(a) == 0 ? 0 : highest_ratio(strengths_[a], least_strength_);
    double sum = 0;
    space.shared.clear();
    for (auto arc = graph_.offsets[a]; arc < graph_.offsets[a + 1]; ++arc) {
      const vertex c = graph_.targets[arc];
      if (by_members_) list_shared(a, c, space.shared);
      sum += worth_of(c) * (by_arcs_ ? 2 : 1 + static_cast<double>(space.shared.size())) *
             (is_weighted() ? (graph_.weights[arc] + heaviest_[c]) / 2 : 1);
    }
    return finished(a, a, sum);
  }

  rows_view graph_;
  link_metric metric_;
  const link_groups* groups_;
  bool by_arcs_;
  bool by_members_;
  std::optional<three_step_scorer> paths_;  // If set, it does all the work.
  std::vector<double> strengths_;           // This and the rest are set only with weights.
  std::vector<double> heaviest_;
  double least_strength_ = std::numeric_limits<double>::max();
  double community_worth_ = 1;  // The mean weight, so that the unit of weight does not matter.
};

}  // namespace kith::detail
