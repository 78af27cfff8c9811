// The chooser is the network that gives each hypothesis a weight, which is the chance that this
// hypothesis is the community that is meant.
//
// It does not learn the weights from nothing. Its output is added to the logarithm of a Bayesian
// weight (size_prior.hpp), so it has to learn only the corrections. Two further corrections are
// written by hand, for cases that the training data does not cover.
//
// The thresholds are empirical, as "Thresholds" in docs/default.md explains.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include <kith/learn/detail/perceptron.hpp>
#include <kith/local/detail/find/levels/hypothesis_features.hpp>

namespace kith::detail {

/// The features that the chooser reads, in order.
inline std::vector<std::string> chooser_input_names() {
  const query_evidence query{
      .judged = {.order = {0}, .chances = {1}, .gains = {0, 0}, .seeds = 1, .degrees = {0}},
      .vertices = {0},
      .survey = std::make_shared<survey_data>()};
  std::vector<std::string> names;
  const hypothesis_features features(query, std::vector<hypothesis>{{.size = 1}}, &names);
  return names;
}

/// A share of about 1e-13 counts for nothing, but its logarithm is still finite.
inline constexpr float lowest_logit = -30;

/// The softmax: turns logarithms of weights into shares that add up to 1. Every share is above 0.
inline void to_shares(std::span<float> logits) {
  const float highest = std::ranges::max(logits);
  float sum = 0;
  for (float& logit : logits) sum += logit = std::exp(std::max(logit - highest, lowest_logit));
  for (float& share : logits) share /= sum;
}

/// Turns F1 scores into shares that add up to 1, and that go mostly to the highest scores.
inline void favor_highest(std::span<float> scores) {
  // A score that is 6% lower gets half the share. So sets that are almost equally good share the
  // credit, and clearly worse ones get almost none.
  constexpr float power = 12;
  for (float& score : scores) score = power * rough_log(score);
  to_shares(scores);
}

/// Whether the seeds are hubs whose neighbours form no community, so that walks from them fail.
/// Their degrees are then several times those of the likeliest candidates, and nearly all the edges
/// of the local answer leave it.
inline bool are_lone_hubs(const judgement& judged, const hypothesis& local_best) {
  // Enough candidates for a stable mean, and few enough that they are all close to the seeds.
  constexpr std::size_t compared_candidates = 16;
  // These two are strict, because the correction that follows from them is large.
  constexpr float most_inner_share = 0.05F;
  constexpr float least_degree_ratio = 4;  // Between the geometric means.
  const std::size_t count = std::min(judged.order.size(), judged.seeds + compared_candidates);
  if (judged.seeds == 1 || count == judged.seeds || local_best.inner_share > most_inner_share)
    return false;
  float log_ratio = 0;
  for (std::size_t place = 0; place < count; ++place) {
    const float degree = rough_log(judged.degrees[judged.order[place]] + 1);
    log_ratio += place < judged.seeds ? degree / static_cast<float>(judged.seeds)
                                      : -degree / static_cast<float>(count - judged.seeds);
  }
  return log_ratio > rough_log(least_degree_ratio);
}

/// Whether the set ends only because the candidates do, while the survey shows how it goes on.
inline bool is_cut_off(const query_evidence& query, const hypothesis& set,
                       std::span<const hypothesis> all) {
  // Candidates that keep this share of their edges end at a real boundary.
  constexpr float enclosed = 0.95F;
  const auto goes_on = [&](const hypothesis& other) {
    return other.from == origin::survey && other.size > set.size;
  };
  return set.from != origin::survey && 10 * set.size >= 9 * query.vertices.size() &&
         query.judged.inner_shares.back() < enclosed && std::ranges::any_of(all, goes_on);
}

/// Returns the weight of each hypothesis. The weights add up to 1.
inline std::vector<float> weigh_hypotheses(const perceptron& chooser, const query_evidence& query,
                                           std::span<const hypothesis> hypotheses) {
  const hypothesis_features features(query, hypotheses);
  std::vector<float> weights = features.priors();
  const std::vector<float> logits = features.table().logits(chooser);
  // A user who names only hubs means other vertices like them. Known communities do not show
  // this, so the factor is large enough to overrule the chooser.
  constexpr float peer_factor_for_hubs = 100;
  const float for_peers =
      are_lone_hubs(query.judged, hypotheses[0]) ? rough_log(peer_factor_for_hubs) : 0;
  for (vertex i = 0; i < weights.size(); ++i) {
    weights[i] += logits[i] - hint_penalty(query, hypotheses[i].size);
    if (is_cut_off(query, hypotheses[i], hypotheses)) weights[i] += lowest_logit;
    if (hypotheses[i].is_of_peers()) weights[i] += for_peers;
  }
  to_shares(weights);
  return weights;
}

}  // namespace kith::detail
