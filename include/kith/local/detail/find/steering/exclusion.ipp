// Decides which members leave an answer together with the excluded ones.
//
// A short random walk from an excluded vertex shows which members are nearer to it than to the
// seeds. It would be wrong to remove them all: on real graphs most wrong members are scattered
// among right ones, so those near them are mostly right. They leave only if they form a group,
// which means that a sweep over them finds a cut of low conductance within the answer.
#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>

#include <kith/core/detail/linkage.hpp>
#include <kith/graph/detail/rows.hpp>
#include <kith/local/detail/find/evidence/evidence.hpp>
#include <kith/local/detail/find/steering/steered_query.hpp>

namespace kith::detail {

class excluded_groups {
 public:
  excluded_groups(const csr_graph& answer, std::span<const double> strengths,
                  std::span<const vertex> seeds)
      : graph_(answer), strengths_(strengths), seeds_(seeds), from_seeds_(nearness_to(seeds)) {
    for (vertex v = 0; v < graph_.size(); ++v) volume_ += graph_.strength(v);
    find_least_between_seeds();
  }

  /// Sweeps over the vertices that are nearer to `excluded` than to the seeds, and returns the
  /// prefix with the lowest conductance. Returns nothing if no prefix is separated well enough.
  [[nodiscard]] std::vector<vertex> group_of(vertex excluded) const {
    // At 0.5, a member would have as many edges to the rest of the answer as to its own group. A
    // group must be clearly better than that. The margin was chosen by trial.
    constexpr double conductance_limit = 0.4;
    double lowest = conductance_limit;
    std::vector<vertex> order = nearer_to(excluded);
    std::vector<bool> is_taken(graph_.size());
    std::size_t best = 0;
    double volume = 0;
    double cut = 0;
    for (std::size_t i = 0; i < order.size(); ++i) {
      graph_.for_each(order[i], [&](vertex u, double weight) {
        volume += weight;
        cut += is_taken[u] ? -weight : weight;
      });
      is_taken[order[i]] = true;
      const double smaller = std::min(volume, volume_ - volume);
      if (i == 0 || smaller <= 0 || cut >= lowest * smaller) continue;
      lowest = cut / smaller;
      best = i + 1;
    }
    order.resize(best);
    return order;
  }

  /// Whether the group is farther from the seeds than any seed is from the other seeds. If it is
  /// not, the community already spans such distances, and the group may well belong to it.
  [[nodiscard]] bool is_farther_than_any_seed(std::span<const vertex> group) const {
    double sum = 0;
    for (const vertex v : group) sum += from_seeds_[v];
    return sum < least_between_seeds_ * static_cast<double>(group.size());
  }

 private:
  /// For each vertex, the expected visits of a short, damped walk from a random one of `starts`,
  /// divided by the vertex's strength.
  [[nodiscard]] std::vector<double> nearness_to(std::span<const vertex> starts) const {
    // This is the customary damping of PageRank.
    constexpr double damping = 0.85;
    // After this many steps, less than a fifth of the walks are still going.
    constexpr int steps = 10;
    std::vector<double> mass(graph_.size());
    for (const vertex v : starts) mass[v] = 1 / static_cast<double>(starts.size());
    std::vector<double> visits = mass;
    std::vector<double> next(graph_.size());
    for (int step = 0; step < steps; ++step) {
      std::ranges::fill(next, 0.0);
      for (vertex v = 0; v < graph_.size(); ++v) {
        if (mass[v] == 0) continue;
        graph_.for_each(v, [&](vertex u, double weight) {
          next[u] += damping * mass[v] * (weight / strengths_[v]);
        });
      }
      mass.swap(next);
      for (vertex v = 0; v < graph_.size(); ++v) visits[v] += mass[v];
    }
    for (vertex v = 0; v < graph_.size(); ++v) visits[v] /= strengths_[v] > 0 ? strengths_[v] : 1;
    return visits;
  }

  /// Finds the lowest nearness of a seed to the other seeds. It stays infinite for a single seed.
  void find_least_between_seeds() {
    // Each seed that is examined costs one walk, so a few of them stand for all.
    constexpr std::size_t most_examined = 4;
    const std::size_t count = seeds_.size() > 1 ? std::min(seeds_.size(), most_examined) : 0;
    const auto all = static_cast<double>(seeds_.size());
    for (std::size_t i = 0; i < count; ++i) {
      const vertex seed = seeds_[spread_position(i, count, seeds_.size())];
      const double from_others =
          (all * from_seeds_[seed] - nearness_to({&seed, 1})[seed]) / (all - 1);
      least_between_seeds_ = std::min(least_between_seeds_, from_others);
    }
  }

  /// The vertices that are nearer to `excluded` than to the seeds, by the falling ratio of the two.
  [[nodiscard]] std::vector<vertex> nearer_to(vertex excluded) const {
    const std::vector<double> nearness = nearness_to({&excluded, 1});
    // This keeps the ratio finite where no walk from a seed arrives, so that the nearer of two such
    // vertices still comes first. Any tiny value would do.
    constexpr double tiny_share = 1e-9;
    ranking<vertex> ranked;
    for (vertex v = 0; v < graph_.size(); ++v) {
      if (nearness[v] > from_seeds_[v] && !std::ranges::binary_search(seeds_, v))
        ranked.push_back({v, nearness[v] / (from_seeds_[v] + tiny_share * nearness[excluded])});
    }
    sort_ranking(ranked);
    std::vector<vertex> order(ranked.size());
    std::ranges::transform(ranked, order.begin(), &scored<vertex>::vertex);
    return order;
  }

  rows_view graph_;
  std::span<const double> strengths_;
  std::span<const vertex> seeds_;  // Ascending.
  std::vector<double> from_seeds_;
  double volume_ = 0;
  double least_between_seeds_ = std::numeric_limits<double>::infinity();
};

/// Whether the excluded vertices are concentrated in the group. Then the user means that group,
/// wherever the seeds lie.
inline bool is_singled_out(std::span<const vertex> group, std::span<const vertex> excluded,
                           std::size_t answer_size) {
  // One or two excluded vertices often fall into the same group by chance, and a large group gets
  // many by its size alone. So the group must hold several, and this many times the number that its
  // size would explain. Both values were chosen by trial.
  constexpr std::size_t fewest_inside = 3;
  constexpr double least_concentration = 2.5;
  const auto inside = static_cast<std::size_t>(std::ranges::count_if(
      group, [&](vertex v) { return std::ranges::binary_search(excluded, v); }));
  return inside >= fewest_inside &&
         static_cast<double>(inside * answer_size) >=
             least_concentration * static_cast<double>(excluded.size() * group.size());
}

KITH_INLINE std::vector<vertex> groups_of_excluded(const csr_graph& answer,
                                                   std::span<const double> strengths,
                                                   std::span<const vertex> seeds,
                                                   std::span<const vertex> excluded) {
  // This bounds the cost of a long list. A group with many excluded vertices is found from any one.
  constexpr std::size_t most_walks = 32;
  // A right group that is larger than this nearly always has a wrong member or two, so one excluded
  // vertex is not enough to remove it. The value was chosen by trial.
  constexpr std::size_t largest_group_of_one_exclusion = 100;
  const excluded_groups groups(answer, strengths, seeds);
  std::vector<vertex> leaving;
  const std::size_t count = std::min(excluded.size(), most_walks);
  for (std::size_t i = 0; i < count; ++i) {
    const std::vector<vertex> group =
        groups.group_of(excluded[spread_position(i, count, excluded.size())]);
    if (is_singled_out(group, excluded, answer.vertex_count()) ||
        (group.size() <= largest_group_of_one_exclusion && groups.is_farther_than_any_seed(group)))
      leaving.insert(leaving.end(), group.begin(), group.end());
  }
  sort_distinct(leaving);
  return leaving;
}

}  // namespace kith::detail
