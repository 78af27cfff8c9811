// The definitions for <kith/predict/forecast_evaluation.hpp>.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <span>

#include <kith/core/detail/linkage.hpp>
#include <kith/measure/auc.hpp>
#include <kith/measure/detail/code_length.hpp>
#include <kith/predict/detail/interaction_models.hpp>
#include <kith/predict/detail/membership_model.hpp>
#include <kith/predict/forecast_evaluation.hpp>

namespace kith {
namespace detail {

KITH_INLINE double split_nmi(std::size_t shared, std::size_t a, std::size_t b, std::size_t all) {
  if (shared == a && shared == b) return 1;
  const auto entropy = [all](std::initializer_list<std::size_t> counts) {
    double sum = 0;
    for (const std::size_t count : counts)
      sum -= p_log_p(static_cast<double>(count) / static_cast<double>(all));
    return sum;
  };
  const double apart = entropy({a, all - a}) + entropy({b, all - b});
  return std::max(0.0,
                  2 - 2 * entropy({shared, a - shared, b - shared, all + shared - a - b}) / apart);
}

class forecast_scorer {
 public:
  /// `past` has the snapshots that the models read.
  forecast_scorer(past_view past, const csr_graph& truth, const forecast_options& options)
      : truth_{truth, circles_in(truth, options)} {
    std::vector<bool> known(truth.vertex_count());
    for (vertex v = 0; v < known.size(); ++v) {
      known[v] = is_known(past, v);
      known_users_ += known[v] ? 1 : 0;
      all_users_ += known[v] || truth.degree(v) > 0 ? 1 : 0;
      if (known[v] && truth.degree(v) > 0) users_.push_back(v);
    }
    for (const auto& [u, v] : edges_of(truth)) known_edges_ += known[u] && known[v] ? 1 : 0;
    if (users_.empty())
      throw data_error(
          "no user of the last snapshot appears in the snapshots before it, so nothing can be "
          "predicted");
  }

  void score_interactions(std::span<const vertex_pair> pairs, std::span<const double> scores,
                          const csr_graph& predicted, forecast_evaluation& result) const {
    const std::vector<bool> labels = linked_among(truth_.graph, pairs);
    const std::size_t missed = known_edges_ - count_hits(labels);
    result.auc = auc_of(scores, labels);
    result.auc_all_pairs =
        auc_of(scores, labels, missed, pair_count(known_users_) - pairs.size() - missed);
    const std::size_t hits = count_hits(linked_among(truth_.graph, edges_of(predicted)));
    result.edges = agreement_of_counts(hits, predicted.edge_count(), truth_.graph.edge_count());
  }

  /// Only the direct method has probabilities. The others score a member 1 and anyone else 0.
  void score_communities(const std::vector<ranking<vertex>>& chances,
                         forecast_evaluation& result) const {
    std::vector<double> scores;
    std::vector<bool> labels;
    for (const vertex user : users_) {
      const std::vector<vertex>& found = result.communities[user];
      const std::vector<vertex>& real = truth_.circles[user];
      const std::size_t shared = count_shared(found, real);
      const std::size_t all = std::max(all_users_, found.size() + real.size() - shared);
      result.nmi +=
          split_nmi(shared, found.size(), real.size(), all) / static_cast<double>(users_.size());
      result.jaccard +=
          jaccard_of_counts(shared, found.size(), real.size()) / static_cast<double>(users_.size());
      for (const auto& [v, chance] : chances[user]) {
        const double is_member = std::ranges::binary_search(found, v) ? 1 : 0;
        scores.push_back(result.method == forecaster::direct ? chance : is_member);
        labels.push_back(std::ranges::binary_search(real, v));
      }
    }
    result.membership_auc = auc_of(scores, labels);
  }

 private:
  static std::size_t count_hits(const std::vector<bool>& are_edges) {
    return std::count(are_edges.begin(), are_edges.end(), true);
  }

  moment truth_;
  std::vector<vertex> users_;
  std::size_t known_users_ = 0;
  std::size_t all_users_ = 0;
  std::size_t known_edges_ = 0;
};

}  // namespace detail

KITH_INLINE std::vector<forecast_evaluation> evaluate_forecasts(const timeline& series,
                                                                const forecast_options& options) {
  const auto past = detail::moments_of(series, 1, options);
  const detail::forecast_scorer scorer(detail::recent(past), series.snapshots.back(), options);
  const detail::interaction_models models(past, options);
  std::vector<forecast_evaluation> results;
  for (const forecaster method :
       {forecaster::last, forecaster::similarity, forecaster::supervised}) {
    const auto [scores, alpha] = models.score(method);
    forecast_evaluation& result = results.emplace_back();
    result = {.method = method, .alpha = alpha, .links = models.best(scores, series.is_cumulative)};
    const csr_graph graph = detail::graph_of_links(result.links, past.back().graph.vertex_count());
    result.communities =
        method == forecaster::last ? past.back().circles : detail::circles_in(graph, options);
    scorer.score_interactions(models.pairs(), scores, graph, result);
  }
  const detail::balanced_model model = detail::learn_memberships(past, options);
  std::vector<ranking<vertex>> chances(series.snapshots.back().vertex_count());
  results.push_back({.method = forecaster::direct, .communities = cover(chances.size())});
  detail::parallel_for(chances.size(), options.run, [&](std::size_t i) {
    const auto user = static_cast<vertex>(i);
    chances[i] = detail::membership_chances(detail::recent(past), user, model);
    results.back().communities[i] = detail::likeliest_circle(user, chances[i]);
  });
  for (forecast_evaluation& result : results) scorer.score_communities(chances, result);
  return results;
}

}  // namespace kith
