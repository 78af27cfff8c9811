// The two models that predict who interacts in the next snapshot. They are from section 6.5.1 of
// Ngonmang, "Detection and dynamic of local communities in large social networks".
//
// The similarity model scores a pair by a weighted sum of its past edges and of the similarity of
// its users' communities. The AUC is not differentiable, so hill climbing finds the weight. The
// supervised model gives such features to a classifier. Each model learns by predicting the latest
// snapshot from the snapshots before it.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/pace.hpp>
#include <kith/core/detail/random.hpp>
#include <kith/core/detail/tally.hpp>
#include <kith/graph/builder.hpp>
#include <kith/local/batch.hpp>
#include <kith/measure/auc.hpp>
#include <kith/measure/set_agreement.hpp>
#include <kith/predict/detail/best_links.hpp>
#include <kith/predict/detail/moments.hpp>
#include <kith/predict/link_metrics.hpp>

namespace kith::detail {

/// Returns the candidate pairs in ascending order. These are the pairs that have interacted, and
/// the pairs that in the last snapshot have a common neighbour or have one user in the other's
/// community.
inline std::vector<vertex_pair> likely_pairs(past_view past, const forecast_options& options) {
  const moment& last = past.back();
  const std::size_t n = last.graph.vertex_count();
  const inverted_index holders = memberships_of(last.circles, n);
  std::vector<vertex_pair> pairs;
  tally<std::uint64_t> nearby;
  for (vertex v = 0; v < n; ++v) {
    nearby.reset(n);
    const auto add = [&](std::span<const vertex> others) {
      std::for_each(std::upper_bound(others.begin(), others.end(), v), others.end(),
                    [&](vertex u) { nearby.add(u, 1); });
    };
    for (const moment& then : past) add(then.graph.neighbors(v));
    for (const vertex u : last.graph.neighbors(v)) {
      if (last.graph.degree(u) <= options.max_degree) add(last.graph.neighbors(u));
    }
    add(last.circles[v]);
    add(holders[v]);
    std::sort(nearby.keys().begin(), nearby.keys().end());
    for (const vertex u : nearby.keys()) pairs.emplace_back(v, u);
    require_memory(options.run, 80.0 * static_cast<double>(pairs.size()), "the pairs to forecast");
  }
  return pairs;
}

/// Returns whether each pair is an edge of the graph.
inline std::vector<bool> linked_among(const rows_view& graph, std::span<const vertex_pair> pairs) {
  std::vector<bool> are_edges;
  for (const auto& [u, v] : pairs) are_edges.push_back(are_linked(graph, u, v));
  return are_edges;
}

class pair_features {
 public:
  pair_features(past_view past, const forecast_options& options) : past_(past), options_(&options) {
    for (const moment& then : past) {
      const auto weights = then.graph.weights();
      log_of_heaviest_.push_back(std::log1p(weights.empty() ? 1 : std::ranges::max(weights)));
    }
  }

  /// Returns the sum of the edge's strengths, and the sum of the Jaccard similarities of the two
  /// users' communities. Each snapshot counts 1 / its age.
  [[nodiscard]] std::pair<double, double> similarities(const vertex_pair& pair) const {
    std::pair<double, double> sums;
    for (std::size_t t = 0; t < past_.size(); ++t) {
      const auto age = static_cast<double>(past_.size() - t);
      sums.first += strength(t, pair) / age;
      sums.second += jaccard(t, pair, common_members(t, pair)) / age;
    }
    return sums;
  }

  [[nodiscard]] std::vector<double> features(const vertex_pair& pair) const {
    std::vector<double> row;
    for (std::size_t t = 0; t < past_.size(); ++t) {
      const csr_graph& graph = past_[t].graph;
      const std::size_t members = common_members(t, pair);
      const double weight = strength(t, pair);
      row.insert(row.end(), {std::log1p(static_cast<double>(count_shared(
                                 graph.neighbors(pair.first), graph.neighbors(pair.second)))),
                             std::log1p(static_cast<double>(members)), jaccard(t, pair, members),
                             weight > 0 ? 1.0 : 0.0, weight});
    }
    if (options_->attribute_similarity)
      row.push_back(options_->attribute_similarity(pair.first, pair.second));
    return row;
  }

 private:
  /// Returns log(1 + w) for the edge's weight w, divided by the same for the heaviest edge. Counts
  /// have long tails, and on this scale a few huge ones do not decide.
  [[nodiscard]] double strength(std::size_t t, const vertex_pair& pair) const {
    const rows_view graph(past_[t].graph);
    if (!are_linked(graph, pair.first, pair.second)) return 0;
    return std::log1p(graph.weight(arc_of(graph, pair.first, pair.second))) / log_of_heaviest_[t];
  }

  [[nodiscard]] std::size_t common_members(std::size_t t, const vertex_pair& pair) const {
    return count_shared(past_[t].circles[pair.first], past_[t].circles[pair.second]);
  }

  [[nodiscard]] double jaccard(std::size_t t, const vertex_pair& pair, std::size_t shared) const {
    return jaccard_of_counts(shared, past_[t].circles[pair.first].size(),
                             past_[t].circles[pair.second].size());
  }

  past_view past_;
  const forecast_options* options_;
  std::vector<double> log_of_heaviest_;
};

/// Returns the similarity model's scores. The thesis weighs the two sums by alpha and beta. Only
/// their ratio matters, so beta is set to 1 - alpha.
inline std::vector<double> blend(std::span<const std::pair<double, double>> sums, double alpha) {
  std::vector<double> scores;
  scores.reserve(sums.size());
  for (const auto& [edge, community] : sums)
    scores.push_back(alpha * edge + (1 - alpha) * community);
  return scores;
}

/// Returns the alpha with the highest AUC found.
inline double climb_alpha(std::span<const std::pair<double, double>> sums,
                          const std::vector<bool>& labels, const forecast_options& options) {
  // A climb starts with long steps, and halves them whenever neither direction raises the AUC.
  constexpr double first_step = 0.25;
  constexpr double least_step = 0.005;
  std::vector<double> alphas(options.restarts);
  std::vector<double> heights(options.restarts);
  random_source random(options.random_seed);
  for (double& alpha : alphas) alpha = random.fraction();
  parallel_for(alphas.size(), options.run, [&](std::size_t i) {
    heights[i] = auc_of(blend(sums, alphas[i]), labels);
    for (double step = first_step; step > least_step;) {
      const double start = alphas[i];
      for (const double alpha : {std::max(start - step, 0.0), std::min(start + step, 1.0)}) {
        const double height = auc_of(blend(sums, alpha), labels);
        if (height <= heights[i]) continue;
        heights[i] = height;
        alphas[i] = alpha;
      }
      if (alphas[i] == start) step /= 2;
    }
  });
  return alphas[place_of_max(heights)];
}

struct pair_scores {
  std::vector<double> scores{};
  std::optional<double> alpha{};
};

/// Both models learn from the likely pairs before the latest snapshot, and from whether each of
/// them is an edge of that snapshot.
class interaction_models {
 public:
  /// Precondition: the past has at least two snapshots.
  interaction_models(past_view past, const forecast_options& options)
      : past_(past),
        options_(&options),
        pairs_(likely_pairs(recent(past), options)),
        examples_(likely_pairs(past.first(past.size() - 1), options)),
        labels_(linked_among(past.back().graph, examples_)) {}

  /// Returns the candidates for the snapshot that follows the past.
  [[nodiscard]] const std::vector<vertex_pair>& pairs() const { return pairs_; }

  /// Scores the candidates. Precondition: the method is not direct.
  [[nodiscard]] pair_scores score(forecaster method) const {
    if (method == forecaster::last) {
      const std::vector<bool> linked = linked_among(past_.back().graph, pairs_);
      return {{linked.begin(), linked.end()}};
    }
    const pair_features then(past_.first(past_.size() - 1), *options_);
    const pair_features now(recent(past_), *options_);
    if (method != forecaster::similarity) {
      const balanced_model model(
          labels_, [&](std::size_t i) { return then.features(examples_[i]); }, *options_, "pairs");
      const auto chance_of = [&](const vertex_pair& pair) {
        return model.chance(now.features(pair));
      };
      return {run_batch(pairs_, chance_of, options_->run)};
    }
    const auto sums_of = [&](const pair_features& features, std::span<const vertex_pair> some) {
      return run_batch(
          some, [&](const vertex_pair& pair) { return features.similarities(pair); },
          options_->run);
    };
    const double alpha = climb_alpha(sums_of(then, examples_), labels_, *options_);
    return {blend(sums_of(now, pairs_), alpha), alpha};
  }

  /// Returns the candidates that make the next snapshot, best first.
  [[nodiscard]] std::vector<predicted_link> best(std::span<const double> scores,
                                                 bool is_cumulative) const {
    const csr_graph& last = past_.back().graph;
    std::size_t wanted = last.edge_count();
    if (is_cumulative) wanted -= std::min(wanted, past_[past_.size() - 2].graph.edge_count());
    std::vector<predicted_link> links;
    best_links others(wanted);
    for (std::size_t i = 0; i < pairs_.size(); ++i) {
      const predicted_link link{pairs_[i].first, pairs_[i].second, scores[i]};
      if (is_cumulative && are_linked(last, link.from, link.to)) {
        links.push_back(link);
      } else {
        others.offer(link);
      }
    }
    for (const predicted_link& link : std::move(others).sorted()) links.push_back(link);
    std::sort(links.begin(), links.end(), is_likelier);
    return links;
  }

 private:
  past_view past_;
  const forecast_options* options_;
  std::vector<vertex_pair> pairs_;
  std::vector<vertex_pair> examples_;
  std::vector<bool> labels_;
};

inline csr_graph graph_of_links(std::span<const predicted_link> links, std::size_t vertex_count) {
  graph_builder builder(vertex_count);
  for (const predicted_link& link : links) builder.add_edge(link.from, link.to);
  return builder.build().graph;
}

}  // namespace kith::detail
