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
#include <span>
#include <string>
#include <vector>

#include <kith/learn/detail/perceptron.hpp>
#include <kith/local/detail/find/levels/hypothesis_features.hpp>

namespace kith::detail {

/// The features that the chooser reads, in order.
inline std::vector<std::string> chooser_input_names() {
  const survey_data survey{.row_fingerprints = {0}};
  const query_evidence query{
      .judged = {.order = {0}, .chances = {1}, .gains = {0, 0}, .seeds = 1, .degrees = {0}},
      .vertices = {0},
      .survey = &survey};
  std::vector<std::string> names;
  const hypothesis_features features(query, std::vector<hypothesis>{{.size = 1}}, &names);
  return names;
}

/// The softmax: turns logarithms of weights into shares that add up to 1. Every share is above 0.
inline void to_shares(std::span<float> logits) {
  // A share of about 1e-13 counts for nothing, but its logarithm is still finite.
  constexpr float lowest_logit = -30;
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

/// Returns the weight of each hypothesis. The weights add up to 1. Without a survey the chooser is
/// not used: all the hypotheses are then local, and their expected F1 weighs them.
inline std::vector<float> weigh_hypotheses(const perceptron& chooser, const query_evidence& query,
                                           std::span<const hypothesis> hypotheses) {
  std::vector<float> weights;
  if (query.survey == nullptr) {
    // Each tenth of expected F1 doubles the weight, because exp(0.7) is about 2.
    constexpr float per_gain = 7;
    // No chooser adds its own view of the size here, so the prior counts several times.
    constexpr float per_prior = 3;
    for (const hypothesis& each : hypotheses)
      weights.push_back(per_gain * query.judged.gains[each.size] +
                        per_prior * size_prior(query, each.size));
  } else {
    const hypothesis_features features(query, hypotheses);
    weights = features.priors();
    const std::vector<float> logits = features.table().logits(chooser);
    // A user who names only hubs means other vertices like them. Known communities do not show
    // this, so the factor is large enough to overrule the chooser.
    constexpr float peer_factor_for_hubs = 100;
    const float for_peers =
        are_lone_hubs(query.judged, hypotheses[0]) ? rough_log(peer_factor_for_hubs) : 0;
    // On graphs of small groups that it has not seen, the chooser trusts the survey too much. This
    // multiplies the weight of a local hypothesis by about 1.6.
    constexpr float for_local = 0.5F;
    for (vertex i = 0; i < weights.size(); ++i) {
      weights[i] += logits[i];
      if (hypotheses[i].is_local()) weights[i] += for_local;
      if (hypotheses[i].is_of_peers()) weights[i] += for_peers;
    }
  }
  for (std::size_t i = 0; i < weights.size(); ++i)
    weights[i] -= hint_penalty(query, hypotheses[i].size);
  to_shares(weights);
  return weights;
}

}  // namespace kith::detail
