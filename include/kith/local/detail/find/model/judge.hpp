// Three networks judge the candidates in turn. The model file calls them guess, review and cut.
//
// 1. The guess gives each candidate a chance of being a member.
// 2. The review corrects that chance by the chances of the candidate's neighbours.
// 3. The cut goes through the candidates from the likeliest on, and predicts how much each one adds
//    to the F1 of those before it.
//
// The cut is learned, and not computed from the chances, because the chances are far from
// independent: either the whole of a larger community is meant, or none of it.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <vector>

#include <kith/learn/detail/activation.hpp>
#include <kith/local/detail/find/evidence/features.hpp>
#include <kith/local/detail/find/model/judgement.hpp>
#include <kith/local/detail/find/model/networks.hpp>

namespace kith::detail {

/// The features that a stage's network reads, in order.
inline std::vector<std::string> input_names(std::size_t stage) {
  std::vector<std::string> names;
  candidate_features features({.offsets = {0, 0}, .degrees = {0}, .strengths = {1}, .seeds = {0}},
                              &names);
  if (stage > 0) features.describe_beliefs(std::array{1.0F});
  return names;
}

inline std::vector<float> outputs_of(const perceptron& net, const candidate_features& features) {
  std::vector<float> outputs = features.table().logits(net);
  std::ranges::transform(outputs, outputs.begin(), logistic);
  return outputs;
}

/// Each candidate's chance of being a member. Twins get the same chance, and seeds get 1.
inline std::vector<float> chances_of(const perceptron& net, const candidate_features& features) {
  std::vector<float> chances = outputs_of(net, features);
  features.equalize_twins(chances);
  for (const vertex seed : features.graph().seeds) chances[seed] = 1;
  return chances;
}

/// Taking the n-th vertex changes F1 by between -1/n and 2/n. This maps that range to the range
/// from 0 to 1, which is what a network can give.
inline float gain_as_output(float gain, std::size_t size) {
  return (gain * static_cast<float>(size) + 1) / 3;
}

/// The inverse of gain_as_output.
inline float output_as_gain(float output, std::size_t size) {
  return (3 * output - 1) / static_cast<float>(size);
}

/// Runs the three networks. It leaves the beliefs of the review in `features`.
inline judgement judge(const stage_networks& networks, candidate_features& features) {
  judgement judged{.gains = std::vector<float>(features.graph().size() + 1),
                   .seeds = features.graph().seeds.size(),
                   .degrees = features.graph().degrees,
                   .clustering = features.clustering()};
  features.forget_beliefs();
  for (std::size_t stage = 0; stage < cut_stage; ++stage) {
    judged.chances = chances_of(networks.at(stage), features);
    features.describe_beliefs(judged.chances);
  }
  judged.order = features.order();
  judged.inner_shares = features.inner_shares();
  const std::vector<float> outputs = outputs_of(networks[cut_stage], features);
  double sum = 0;
  for (std::size_t size = judged.seeds + 1; size <= outputs.size(); ++size) {
    sum += output_as_gain(outputs[judged.order[size - 1]], size);
    judged.gains[size] = static_cast<float>(sum);
  }
  return judged;
}

}  // namespace kith::detail
