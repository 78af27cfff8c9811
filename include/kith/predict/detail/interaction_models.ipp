// The definitions for <kith/predict/detail/interaction_models.hpp>.
#pragma once

#include <algorithm>
#include <cstdint>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/pace.hpp>
#include <kith/core/detail/random.hpp>
#include <kith/core/detail/tally.hpp>
#include <kith/measure/auc.hpp>
#include <kith/predict/detail/interaction_models.hpp>

namespace kith::detail {

KITH_INLINE std::vector<vertex_pair> likely_pairs(past_view past, const forecast_options& options) {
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

KITH_INLINE std::vector<bool> linked_among(const rows_view& graph,
                                           std::span<const vertex_pair> pairs) {
  std::vector<bool> are_edges;
  for (const auto& [u, v] : pairs) are_edges.push_back(are_linked(graph, u, v));
  return are_edges;
}

KITH_INLINE pair_features::pair_features(past_view past, const forecast_options& options)
    : past_(past), options_(&options) {
  for (const moment& then : past) {
    const auto weights = then.graph.weights();
    log_of_heaviest_.push_back(std::log1p(weights.empty() ? 1 : std::ranges::max(weights)));
  }
}

KITH_INLINE std::pair<double, double> pair_features::similarities(const vertex_pair& pair) const {
  std::pair<double, double> sums;
  for (std::size_t t = 0; t < past_.size(); ++t) {
    const auto age = static_cast<double>(past_.size() - t);
    sums.first += strength(t, pair) / age;
    sums.second += jaccard(t, pair, common_members(t, pair)) / age;
  }
  return sums;
}

KITH_INLINE std::vector<double> pair_features::features(const vertex_pair& pair) const {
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

inline std::vector<double> blend(std::span<const std::pair<double, double>> sums, double alpha) {
  std::vector<double> scores;
  scores.reserve(sums.size());
  for (const auto& [edge, community] : sums)
    scores.push_back(alpha * edge + (1 - alpha) * community);
  return scores;
}

KITH_INLINE double climb_alpha(std::span<const std::pair<double, double>> sums,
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

KITH_INLINE training_pairs training_pairs_of(past_view past, const forecast_options& options) {
  std::vector<vertex_pair> pairs = likely_pairs(past.first(past.size() - 1), options);
  std::vector<bool> labels = linked_among(past.back().graph, pairs);
  return {std::move(pairs), std::move(labels)};
}

KITH_INLINE pair_scores score_pairs(past_view past, const training_pairs& examples,
                                    std::span<const vertex_pair> pairs, forecaster method,
                                    const forecast_options& options) {
  pair_scores result{std::vector<double>(pairs.size())};
  if (method == forecaster::last) {
    const std::vector<bool> linked = linked_among(past.back().graph, pairs);
    result.scores.assign(linked.begin(), linked.end());
    return result;
  }
  const pair_features then(past.first(past.size() - 1), options);
  const pair_features now(recent(past), options);
  if (method == forecaster::supervised) {
    const balanced_model model(
        examples.labels, [&](std::size_t i) { return then.features(examples.pairs[i]); }, options,
        "pairs");
    parallel_for(pairs.size(), options.run,
                 [&](std::size_t i) { result.scores[i] = model.chance(now.features(pairs[i])); });
    return result;
  }
  const auto sums_of = [&](const pair_features& features, std::span<const vertex_pair> some) {
    std::vector<std::pair<double, double>> sums(some.size());
    parallel_for(some.size(), options.run,
                 [&](std::size_t i) { sums[i] = features.similarities(some[i]); });
    return sums;
  };
  const double alpha = climb_alpha(sums_of(then, examples.pairs), examples.labels, options);
  return {blend(sums_of(now, pairs), alpha), alpha};
}

}  // namespace kith::detail
