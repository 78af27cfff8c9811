// Updates the weights of the hypotheses by Bayes' rule, after the user has said yes or no.
//
// A seed is a sample that the user drew from the community, so it also shows how large the
// community is. A vertex that kith asked about is not such a sample, and its answer says only
// whether it is a member. Treating a yes as a seed makes the community seem far smaller than it is.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <kith/local/detail/find/model/chooser.hpp>

namespace kith::detail {

/// Even the best hypothesis is not exactly the community. These are the chances that a vertex is a
/// member when that hypothesis holds it, and when it does not. They are far enough from 1 and 0
/// that no single answer rules a hypothesis out. The values were chosen by trial.
inline constexpr float member_if_held = 0.75F;
inline constexpr float member_if_not_held = 0.05F;

/// The chooser's weights are fitted to give one answer. Questions are useful when that answer is
/// wrong, so questions and answers start from weights that are closer to each other.
inline std::vector<float> flattened(std::span<const float> weights) {
  // Each weight is raised to this power. 1 would change nothing, and 0 would make all the weights
  // equal. The value was chosen by trial.
  constexpr float exponent = 0.6F;
  std::vector<float> flat(weights.size());
  std::ranges::transform(weights, flat.begin(), [](float w) { return exponent * std::log(w); });
  to_shares(flat);
  return flat;
}

/// Returns the posterior weights. The prior is the flattened `weights`, and the answers are taken
/// to be independent of each other.
inline std::vector<float> weights_after_answers(const membership_test& test,
                                                std::span<const hypothesis> hypotheses,
                                                std::span<const float> weights,
                                                std::span<const vertex> yes,
                                                std::span<const vertex> no) {
  std::vector<float> logarithms = flattened(weights);
  const std::vector<std::uint32_t> yes_held = test.count(hypotheses, yes);
  const std::vector<std::uint32_t> no_held = test.count(hypotheses, no);
  const float log_ratio_of_yes = std::log(member_if_held / member_if_not_held);
  const float log_ratio_of_no = std::log((1 - member_if_held) / (1 - member_if_not_held));
  for (std::size_t j = 0; j < logarithms.size(); ++j) {
    logarithms[j] = std::log(logarithms[j]) + log_ratio_of_yes * static_cast<float>(yes_held[j]) +
                    log_ratio_of_no * static_cast<float>(no_held[j]);
  }
  to_shares(logarithms);
  return logarithms;
}

}  // namespace kith::detail
