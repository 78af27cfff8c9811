// Updates the weights of the hypotheses by Bayes' rule, after the user has said yes or no.
//
// A seed is a sample that the user drew from the community, so it also shows how large the
// community is. A vertex that kith asked about is not such a sample, and its answer says only
// whether it is a member. Treating a yes as a seed makes the community seem far smaller than it is.
//
// It also chooses the vertices to ask the user about. A question is worth the F1 that the best
// hypothesis is expected to have after the answer, averaged over a yes and a no. This looks one
// question ahead, since planning a whole series would cost far more. The vertices are drawn from
// samples of the hypotheses, so kith can also ask about a hypothesis that is too large to list.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/sort_by_score.hpp>
#include <kith/local/detail/find/levels/answer_shape.hpp>
#include <kith/local/detail/find/levels/posterior.hpp>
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

class question_chooser {
 public:
  /// `weights` are the flattened weights, or the posterior weights if there are answers already.
  question_chooser(const query_evidence& query, std::span<const hypothesis> all,
                   std::span<const float> weights)
      : query_(&query), test_(query) {
    // The cost of valuing a question grows with the square of the number of hypotheses, so only the
    // likeliest ones are kept. They must fit in the bits of a hypothesis_set.
    constexpr std::size_t most_kept = 32;
    std::vector<std::size_t> order(all.size());
    std::iota(order.begin(), order.end(), 0);
    sort_by_score(order, [&](std::size_t j) { return weights[j]; });
    order.resize(std::min(order.size(), most_kept));
    float sum = 0;
    for (const std::size_t j : order) sum += weights[j];
    for (const std::size_t j : order) {
      hypotheses_.push_back(all[j]);
      weights_.push_back(weights[j] / sum);
    }
    agreement_ = estimate_agreement(query, hypotheses_, test_);
  }

  /// Returns the questions, best first. Vertices that lie in the same hypotheses are the same
  /// question. Of those it takes the one with the most edges, which the user most likely knows.
  [[nodiscard]] std::vector<vertex> best(const ranked_answer& answer,
                                         const question_rules& rules) const {
    const std::map<hypothesis_set, std::vector<vertex>> kinds = kinds_of_vertices(answer, rules);
    std::vector<std::pair<float, const std::vector<vertex>*>> valued;
    valued.reserve(kinds.size());
    for (const auto& [holders, vertices] : kinds) valued.emplace_back(value_of(holders), &vertices);
    sort_by_score(valued, [](const auto& each) { return each.first; });
    valued.resize(std::min(valued.size(), rules.count));
    std::vector<vertex> questions;
    questions.reserve(valued.size());
    for (const auto& each : valued)
      questions.push_back(std::ranges::max(*each.second, {}, rules.degree_of));
    return questions;
  }

 private:
  /// Groups a sample of the vertices by the set of hypotheses that hold them.
  [[nodiscard]] std::map<hypothesis_set, std::vector<vertex>> kinds_of_vertices(
      const ranked_answer& answer, const question_rules& rules) const {
    // The vertices at the end of the answer are the most doubtful. So this many on each side of the
    // cut join the sample, even if the samples of the hypotheses miss them.
    constexpr std::size_t near_cut = 8;
    const std::span<const vertex> rest =
        std::span(answer.order).subspan(answer.size - std::min(answer.size, near_cut));
    std::vector<vertex> sample(rest.begin(), rest.begin() + static_cast<std::ptrdiff_t>(std::min(
                                                                rest.size(), 2 * near_cut)));
    for (const hypothesis& each : hypotheses_) {
      const std::vector<vertex> members = sample_members(*query_, each);
      sample.insert(sample.end(), members.begin(), members.end());
    }
    sort_distinct(sample);
    std::map<hypothesis_set, std::vector<vertex>> kinds;
    for (const vertex v : sample) {
      if (!test_.is_seed(v) && rules.may_ask(v)) kinds[test_.holders(hypotheses_, v)].push_back(v);
    }
    return kinds;
  }

  static float entropy(float chance) {
    return -chance * rough_log(chance) - (1 - chance) * rough_log(1 - chance);
  }

  /// The value of asking about a vertex that lies in exactly these hypotheses.
  [[nodiscard]] float value_of(hypothesis_set holders) const {
    // One answer seldom changes which hypothesis is best. So its mutual information with the
    // hypotheses counts a little too, for the sake of later questions. The weight was chosen by
    // trial.
    constexpr float information_weight = 0.1F;
    const std::size_t count = hypotheses_.size();
    std::vector<float> f1_if_yes(count);
    std::vector<float> f1_if_no(count);
    float chance_of_yes = 0;
    float conditional_entropy = 0;
    for (std::size_t j = 0; j < count; ++j) {
      const float member = (holders >> j & 1U) != 0 ? member_if_held : member_if_not_held;
      chance_of_yes += weights_[j] * member;
      conditional_entropy += weights_[j] * entropy(member);
      for (std::size_t i = 0; i < count; ++i) {
        f1_if_yes[i] += weights_[j] * member * agreement_[j * count + i];
        f1_if_no[i] += weights_[j] * (1 - member) * agreement_[j * count + i];
      }
    }
    return std::ranges::max(f1_if_yes) + std::ranges::max(f1_if_no) +
           information_weight * (entropy(chance_of_yes) - conditional_entropy);
  }

  const query_evidence* query_;
  membership_test test_;
  std::vector<hypothesis> hypotheses_;  // The likeliest ones.
  std::vector<float> weights_;
  std::vector<float> agreement_;  // The F1 of each pair of hypotheses.
};

}  // namespace kith::detail
