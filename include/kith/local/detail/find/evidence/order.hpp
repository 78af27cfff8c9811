// An order of the candidates, and the features that follow from a vertex's place in it.
//
// This is a sweep that leaves the decision to a network. The prefix of a vertex is the set of all
// the vertices up to and including it. The features say how good that prefix is as a community, and
// whether better prefixes come before or after it.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/radix_sort.hpp>
#include <kith/local/detail/find/evidence/candidates.hpp>
#include <kith/local/detail/find/evidence/feature_table.hpp>

namespace kith::detail {

/// Sorts the highest key first. Precondition: the keys' vertices are in ascending order.
inline void sort_ranking_keys(std::vector<std::uint64_t>& keys) {
  radix_sort(keys, [](std::uint64_t key) { return ~static_cast<std::uint32_t>(key >> 32U); });
}

/// Returns the seeds, and then the other candidates, the highest score first.
inline std::vector<vertex> order_by(const candidate_graph& graph, std::span<const float> scores) {
  std::vector<std::uint64_t> keys(graph.size());
  for (const vertex v : graph.vertices()) keys[v] = ranking_key(scores[v], v);
  constexpr float above_any_score = 3e38F;
  for (const vertex seed : graph.seeds) keys[seed] = ranking_key(above_any_score, seed);
  sort_ranking_keys(keys);
  std::vector<vertex> order(keys.size());
  std::ranges::transform(keys, order.begin(), vertex_of_key);
  return order;
}

/// For each place, the highest value before it and the highest from it on.
struct peaks {
  std::vector<float> before;
  std::vector<float> onward;

  /// The places below `first` count as the last of them.
  peaks(std::span<const float> values, std::size_t first)
      : before(values.size(), values[first - 1]), onward(values.begin(), values.end()) {
    for (std::size_t i = first + 1; i < values.size(); ++i)
      before[i] = std::max(before[i - 1], values[i - 1]);
    for (std::size_t i = values.size() - 1; i > 0; --i)
      onward[i - 1] = std::max(onward[i - 1], onward[i]);
  }
};

/// An order of all the candidates, with the volume and the inner share of each prefix.
class candidate_order {
 public:
  candidate_order(const candidate_graph& graph, std::vector<vertex> order)
      : graph_(&graph),
        order_(std::move(order)),
        place_(order_.size()),
        prefixes_(order_.size()),
        inner_shares_(order_.size()) {
    for (vertex i = 0; i < order_.size(); ++i) place_[order_[i]] = i;
    for (const vertex v : graph.vertices()) prefixes_[place_[v]] = links_of(v);
    double volume = 0;
    double inner = 0;
    for (std::size_t i = 0; i < order_.size(); ++i) {
      volume += graph.strengths[order_[i]];
      inner += 2 * prefixes_[i].earlier;
      prefixes_[i].volume = static_cast<float>(volume);
      inner_shares_[i] = static_cast<float>(inner / volume);
    }
  }

  [[nodiscard]] const std::vector<vertex>& vertices() const { return order_; }
  [[nodiscard]] const std::vector<float>& inner_shares() const { return inner_shares_; }
  [[nodiscard]] std::size_t place_of(vertex v) const { return place_[v]; }

  /// Adds the features of each vertex's prefix. The inner share of a set is the share of its edge
  /// ends that stay inside it, which is 1 minus its conductance.
  void describe_prefixes(feature_table& table) const {
    const auto size = [&](vertex v) { return static_cast<float>(place_[v] + 1); };
    const auto prefix = [&](vertex v) { return prefixes_[place_[v]]; };
    const auto share = [&](std::size_t i) { return inner_shares_[std::min(i, order_.size() - 1)]; };
    table.add("size", [&](vertex v) { return log_scaled(size(v), 20); });
    table.add("inner_share", [&](vertex v) { return centered(share(place_[v])); });
    // The best inner share of a few prefixes that are up to twice as long, minus the best of a few
    // that are down to half as long.
    table.add("inner_share_rise", [&](vertex v) {
      const std::size_t i = place_[v];
      return 6 *
             (std::max({share(i), share(i + i / 4 + 1), share(i + i / 2 + 1), share(2 * i)}) -
              std::max({share(std::max<std::size_t>(i, 1) - 1), share(i * 3 / 4), share(i / 2)}));
    });
    // The share of the vertex's edges that lead to earlier vertices, and the share that lead into
    // the prefix that is twice as long.
    table.add("links_back",
              [&](vertex v) { return centered(prefix(v).earlier / graph_->strengths[v]); });
    table.add("links_near",
              [&](vertex v) { return centered(prefix(v).soon / graph_->strengths[v]); });
    // Its edges to earlier vertices, divided by the size of the prefix.
    table.add("density",
              [&](vertex v) { return log_scaled((prefix(v).earlier + 0.2F) / size(v), 0.2F); });

    // As in modularity, subtract the inner share that a random set of this volume would have.
    std::vector<float> surplus = inner_shares_;
    for (std::size_t i = 0; i < surplus.size(); ++i)
      surplus[i] -= prefixes_[i].volume / prefixes_.back().volume;
    const peaks best(surplus, graph_->seeds.size());
    // The best surplus of this or a longer prefix, minus the best surplus of a shorter one.
    table.add("surplus_to_come",
              [&](vertex v) { return 4 * (best.onward[place_[v]] - best.before[place_[v]]); });
  }

  /// Adds how steeply the scores that made the order fall before and after each vertex: from
  /// two thirds of its place to its own, and from there to one and a half times its place.
  void describe_drops(feature_table& table, std::span<const float> scores) const {
    const std::size_t first = std::min(graph_->seeds.size(), order_.size() - 1);
    const auto at = [&](std::size_t i) {
      return scores[order_[std::clamp(i, first, order_.size() - 1)]];
    };
    table.add("drop_before", [&](vertex v) {
      return 2 * log_scaled(at(place_[v] * std::size_t{2} / 3) + 1e-20F, scores[v] + 1e-20F);
    });
    table.add("drop_after", [&](vertex v) {
      return 2 * log_scaled(scores[v] + 1e-20F, at(place_[v] * std::size_t{3} / 2 + 1) + 1e-20F);
    });
  }

  /// Adds the probability that the prefix would hold if all its vertices had as much probability
  /// per unit of degree as its last one.
  void describe_mass(feature_table& table, std::span<const float> per_degree) const {
    table.add("mass", [&](vertex v) {
      return log_scaled(per_degree[v] * prefixes_[place_[v]].volume, 0.2F);
    });
  }

 private:
  struct prefix_sums {
    float earlier;  // The weight of the last vertex's edges into the prefix,
    float soon;     // and into the prefix twice as long.
    float volume;
  };

  /// Sums v's edges to earlier vertices. It does not branch on an edge, because the processor could
  /// not predict such a branch.
  [[nodiscard]] KITH_FLATTEN prefix_sums links_of(vertex v) const {
    const vertex* const targets = graph_->targets.data();
    const vertex* const places = place_.data();
    const std::int64_t own = places[v];
    const auto is_before = [=](std::uint64_t e, std::int64_t end) {
      return static_cast<std::uint32_t>(static_cast<std::uint64_t>(places[targets[e]] - end) >>
                                        63U);
    };
    if (graph_->has_weights) {
      const auto weight_before = [&](std::int64_t end) {
        return graph_->sum_over_edges(v, 0.0F, [&](std::uint64_t e) {
          return std::bit_cast<float>(std::bit_cast<std::uint32_t>(graph_->weights[e]) *
                                      is_before(e, end));
        });
      };
      return {weight_before(own), weight_before(2 * own), 0};
    }
    std::uint32_t earlier = 0;
    std::uint32_t soon = 0;
    for (const auto e : graph_->edges_of(v)) {
      earlier += is_before(e, own);
      soon += is_before(e, 2 * own);
    }
    return {static_cast<float>(earlier), static_cast<float>(soon), 0};
  }

  const candidate_graph* graph_;
  std::vector<vertex> order_;
  std::vector<vertex> place_;
  std::vector<prefix_sums> prefixes_;
  std::vector<float> inner_shares_;
};

}  // namespace kith::detail
