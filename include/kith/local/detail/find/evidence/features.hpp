// The features of the candidates. The first 68 depend only on the graph and the seeds. The other 21
// describe the beliefs, which are the chances that an earlier network gave to the candidates.
//
// A saved model depends on the name, the position and the formula of every feature, so any change
// needs a new version of the model file. A feature whose name says what it is has no comment.
//
// In a graph with weights, each edge counts by its weight, so a degree is a strength. Only the
// clustering coefficients ignore the weights. The "inner share" of a set is the share of its
// members' edge ends that stay inside it. "Tie" stands for the similarity of similarities.hpp.
//
// Most features describe a vertex by its place in some order of the candidates, and not by a raw
// score. Raw scores differ widely between graphs, but a good prefix looks much the same in all of
// them. That is why one model can serve graphs that it has never seen.
#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/local/detail/find/evidence/seed_walks.hpp>
#include <kith/local/detail/find/evidence/similarities.hpp>

namespace kith::detail {

/// For each vertex, sums over its edges the edge's weight times the value at the other end.
inline std::vector<float> neighbor_sums(const candidate_graph& graph,
                                        std::span<const float> weights,
                                        const std::vector<float>& values) {
  std::vector<float> sums(graph.size());
  graph.multiply(weights, values, 0.0F, sums);
  return sums;
}

/// For each vertex, the weight of its edges to seeds.
inline std::vector<float> seed_sums(const candidate_graph& graph, std::span<const float> weights) {
  std::vector<float> sums(graph.size());
  for (const vertex seed : graph.seeds) {
    for (const auto e : graph.edges_of(seed)) sums[graph.targets[e]] += weights[e];
  }
  return sums;
}

/// The candidates of one query, with their table of features.
class candidate_features {
 public:
  explicit candidate_features(candidate_graph graph, std::vector<std::string>* names = nullptr)
      : graph_(std::move(graph)),
        similarities_(similarities_of(graph_)),
        table_(graph_.size(), names) {
    seed_links_ = seed_sums(graph_, graph_.weights);
    describe_query();
    describe_vertices();
    describe_walks();
    fixed_columns_ = table_.columns();
  }

  [[nodiscard]] const candidate_graph& graph() const { return graph_; }
  [[nodiscard]] const feature_table& table() const { return table_; }

  /// The mean clustering coefficient of the candidates.
  [[nodiscard]] float clustering() const {
    return std::accumulate(similarities_.clustering.begin(), similarities_.clustering.end(), 0.0F) /
           static_cast<float>(graph_.size());
  }

  /// The best order of the candidates so far: by the beliefs if there are any, and otherwise by the
  /// long walk.
  [[nodiscard]] const std::vector<vertex>& order() const {
    return table_.columns() == fixed_columns_ ? walk_order_ : belief_order_;
  }

  /// The inner share of each prefix of the order by beliefs.
  [[nodiscard]] const std::vector<float>& inner_shares() const { return inner_shares_; }

  /// Gives twins the mean of their values. Twins are vertices that no walk tells apart, so only
  /// their numbers decide which comes first in an order. That must not affect the answer.
  void equalize_twins(std::span<float> values) const {
    for (std::size_t first = 0, last = 0; first < values.size(); first = last) {
      double sum = values[walk_order_[last++]];
      while (last < values.size() && is_like_last_[last] != 0) sum += values[walk_order_[last++]];
      for (std::size_t i = first; i < last; ++i)
        values[walk_order_[i]] = static_cast<float>(sum / static_cast<double>(last - first));
    }
  }

  void forget_beliefs() { table_.keep_columns(fixed_columns_); }

  /// Adds the features that follow from each candidate's chance of being a member. They replace
  /// those of any earlier chances.
  void describe_beliefs(std::span<const float> chances) {
    forget_beliefs();
    table_.start_group("belief");
    // The odds that the vertex is a member, according to the previous network.
    table_.add("logit", [&](vertex v) { return log_scaled(chances[v], 1.0001F - chances[v]); });
    const candidate_order order(graph_, order_by(graph_, chances));
    order.describe_prefixes(table_);
    order.describe_drops(table_, chances);
    belief_order_ = order.vertices();
    inner_shares_ = order.inner_shares();

    // Squaring keeps a crowd of unlikely vertices from drowning a few likely ones.
    std::vector<float> weights(chances.begin(), chances.end());
    for (float& weight : weights) weight *= weight;
    describe_likely_members(weights);
    std::vector<float> before(chances.size());
    float sum = 0;
    for (const vertex v : belief_order_) before[v] = sum += chances[v];
    // The mean chance in its prefix, and the share of the sum of all chances that lies there.
    table_.add("precision", [&](vertex v) {
      return centered(before[v] / static_cast<float>(order.place_of(v) + 1));
    });
    table_.add("recall", [&](vertex v) { return centered(before[v] / sum); });
  }

 private:
  template <std::invocable<vertex> Value>
  [[nodiscard]] float mean_over_seeds(const Value& value) const {
    float sum = 0;
    for (const vertex seed : graph_.seeds) sum += value(seed);
    return sum / seed_count();
  }

  [[nodiscard]] float seed_count() const { return static_cast<float>(graph_.seeds.size()); }
  [[nodiscard]] float strength(vertex v) const { return graph_.strengths[v]; }
  [[nodiscard]] float log_strength(vertex v) const { return log_scaled(strength(v), 10); }

  void describe_query() {
    // Training sees hardly any larger round, so a larger count is reported as this one.
    constexpr float largest_count = 16384;
    float volume = 0;
    for (const float each : graph_.strengths) volume += each;
    const float inner = graph_.has_weights
                            ? std::accumulate(graph_.weights.begin(), graph_.weights.end(), 0.0F)
                            : static_cast<float>(graph_.weights.size());
    const auto size = static_cast<float>(graph_.size());
    table_.start_group("candidates");
    table_.add("count", log_scaled(std::min(size, largest_count), 256));
    table_.add("degree", log_scaled(volume / size, 10));  // Their mean degree.
    table_.add("inner_share", centered(inner / volume));  // That of the set of all candidates.
    table_.add("clustering", log_scaled(clustering() + 0.01F, 0.2F));

    const float links = mean_over_seeds([&](vertex v) { return seed_links_[v]; });
    table_.start_group("seeds");
    table_.add("count", log_scaled(seed_count(), 3));
    table_.add("alone", seed_count() == 1 ? 1.0F : 0.0F);
    // The mean logarithm of the seeds' degrees.
    table_.add("degree", mean_over_seeds([&](vertex v) { return log_strength(v); }));
    table_.add("clustering",
               centered(mean_over_seeds([&](vertex v) { return similarities_.clustering[v]; })));
    // The share of the pairs of seeds that are linked.
    table_.add("density", log_scaled((links + 1 / seed_count()) / seed_count(), 0.2F));
  }

  void describe_vertices() {
    const std::vector<float> seed_similarities = seed_sums(graph_, similarities_.by_edge);
    const std::vector<float> common = neighbor_sums(graph_, graph_.weights, seed_links_);
    table_.start_group("vertex");
    table_.add("degree", [&](vertex v) { return log_strength(v); });
    // The share of its edges that lead to candidates.
    table_.add("inner_share",
               [&](vertex v) { return centered(graph_.inner_strength(v) / strength(v)); });
    table_.add("clustering", [&](vertex v) { return centered(similarities_.clustering[v]); });
    // The mean similarity of its edges.
    table_.add("mean_tie",
               [&](vertex v) { return log_scaled(similarities_.totals[v] / strength(v), 0.3F); });
    // Its edges to seeds: their number, and that divided by the number of seeds and by its degree.
    table_.add("seed_links", [&](vertex v) { return 3 * log_scaled(1 + seed_links_[v]); });
    table_.add("seeds_linked",
               [&](vertex v) { return 2 * std::min(seed_links_[v] / seed_count(), 2.0F); });
    table_.add("links_to_seeds", [&](vertex v) { return 3 * seed_links_[v] / strength(v); });
    // The total similarity of those edges, divided by the number of seeds.
    table_.add("seed_ties",
               [&](vertex v) { return 3 * std::min(seed_similarities[v] / seed_count(), 2.0F); });
    // The mean number of neighbours that it shares with a seed, divided by its degree.
    table_.add("common_neighbors", [&](vertex v) {
      return log_scaled((common[v] + 0.2F) / (strength(v) * seed_count()), 0.1F);
    });
  }

  /// Three walks from the seeds each give an order of the candidates. `near` covers steps 1 to 3.
  /// `tied` covers steps 1 to 5, and follows the similarities of the edges. `far` goes on from
  /// where `near` ends, so it covers steps 4 to 11. Each list gives the weights of a walk's steps,
  /// and adds up to 1. The score of a vertex is its probability divided by its degree, or by its
  /// total similarity for `tied`. The order `grown`, and its pull, are those of similarity_growth.
  void describe_walks() {
    // Scores whose relative difference is below this differ only by the rounding of floats.
    constexpr float rounding_error = 1e-5F;
    seed_walk plain(graph_, graph_.weights, graph_.strengths);
    const group_scores short_walk = plain.walk({0.25F, 0.45F, 0.3F});
    const group_scores long_walk =
        plain.walk({0.05F, 0.1F, 0.15F, 0.15F, 0.15F, 0.15F, 0.15F, 0.1F});
    const group_scores similar = seed_walk(graph_, similarities_.by_edge, similarities_.totals)
                                     .walk({0.1F, 0.25F, 0.25F, 0.2F, 0.2F});
    describe_walk("near", short_walk);
    describe_walk("tied", similar);
    describe_walk("far", long_walk);
    for (std::size_t i = graph_.seeds.size() + 1; i < graph_.size(); ++i) {
      const vertex u = walk_order_[i - 1];
      const vertex v = walk_order_[i];
      const auto same = [&](const group_scores& scores) {
        return std::abs(scores[u].sum() - scores[v].sum()) <= rounding_error * scores[u].sum();
      };
      is_like_last_[i] =
          strength(u) == strength(v) && same(short_walk) && same(long_walk) && same(similar) ? 1
                                                                                             : 0;
    }

    auto [order, pull] = grow_by_similarity(graph_, similarities_);
    table_.start_group("grown");
    table_.add("pull", [&pull = pull](vertex v) { return 2 * log_scaled(pull[v] + 0.01F, 0.5F); });
    candidate_order(graph_, std::move(order)).describe_prefixes(table_);
  }

  void describe_walk(std::string_view name, const group_scores& by_group) {
    const std::vector<float> scores = total_scores(by_group);
    const candidate_order order(graph_, order_by(graph_, scores));
    table_.start_group(name);
    order.describe_prefixes(table_);
    order.describe_drops(table_, scores);
    order.describe_mass(table_, scores);
    describe_held_out(table_, order, scores, held_out_scores(graph_, by_group));
    describe_agreement(table_, by_group, graph_.seeds.size());
    walk_order_ = order.vertices();
  }

  /// Describes the likely members as a fuzzy set. `weights` say how far each vertex belongs to it.
  void describe_likely_members(const std::vector<float>& weights) {
    const std::vector<float> links = neighbor_sums(graph_, graph_.weights, weights);
    const std::vector<float> similar = neighbor_sums(graph_, similarities_.by_edge, weights);
    std::vector<float> shares(links.size());
    float size = 0;
    float volume = 0;
    float inner = 0;
    for (const vertex v : graph_.vertices()) {
      shares[v] = links[v] / strength(v);
      size += weights[v];
      volume += weights[v] * strength(v);
      inner += weights[v] * links[v];
    }
    const std::vector<float> second = neighbor_sums(graph_, graph_.weights, shares);
    table_.start_group("members");
    table_.add("count", log_scaled(size, 10));  // Each candidate counts by its weight.
    table_.add("inner_share", centered(inner / volume));
    // The share of the edges that lead to likely members: on average for a seed, for the vertex,
    // for the vertex with each edge counted by its similarity, and on average for its neighbours.
    table_.add("seeds_share", centered(mean_over_seeds([&](vertex v) { return shares[v]; })));
    table_.add("share", [&](vertex v) { return centered(shares[v]); });
    table_.add("tie_share",
               [&](vertex v) { return centered(similar[v] / similarities_.totals[v]); });
    table_.add("second_share", [&](vertex v) { return centered(second[v] / strength(v)); });
    // Its edges to likely members, divided by the number of those members.
    table_.add("density", [&](vertex v) { return log_scaled(links[v] / size + 0.001F, 0.1F); });
    // Those edges, and their share, each divided by the same for a typical likely member.
    table_.add("against_members",
               [&](vertex v) { return 2 * log_scaled(links[v] + 0.1F, inner / size + 0.1F); });
    table_.add("share_against_members",
               [&](vertex v) { return 2 * log_scaled(shares[v] + 0.01F, inner / volume + 0.01F); });
  }

  candidate_graph graph_;
  candidate_similarities similarities_;
  feature_table table_;
  std::vector<float> seed_links_;
  std::vector<vertex> walk_order_;
  // For each place in walk_order_, whether its vertex is a twin of the one before it.
  std::vector<std::uint8_t> is_like_last_ = std::vector<std::uint8_t>(graph_.size());
  std::vector<vertex> belief_order_;
  std::vector<float> inner_shares_;
  std::size_t fixed_columns_ = 0;
};

}  // namespace kith::detail
