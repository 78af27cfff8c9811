// The Bayesian part of a hypothesis's weight, which is not learned: a prior on its size, and the
// likelihood of the seeds.
//
// The likelihood follows the size principle of Tenenbaum, "A Bayesian framework for concept
// learning". A seed that is drawn from a set C has the likelihood 1/|C|. So seeds that all fall in
// one small set are strong evidence for that set.
//
// The thresholds are empirical, as "Thresholds" in docs/default.md explains.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <kith/local/detail/find/levels/hypotheses.hpp>

namespace kith::detail {

/// A smaller component is often one community as a whole, and the chooser has learned when.
inline constexpr float small_component = 100;

inline bool is_most_of_survey(const query_evidence& query, float size) {
  return size > most_of_graph * static_cast<float>(query.survey->vertex_count());
}

/// Seeds that share no smaller set than most of their surroundings are more often far apart than
/// typical of so large a community. So beyond a half, the weight of a set falls to a tenth.
/// Surroundings that are only a part of their graph are spared, because their boundary is real.
inline float majority_prior(const query_evidence& query, std::size_t size) {
  constexpr float steepness = 8;
  constexpr float lowest = -2.4F;
  constexpr float near_one = 0.05F;
  const float share = static_cast<float>(size) / query.around.size;
  const bool is_spared =
      std::abs(share - 1) < near_one && !is_most_of_survey(query, query.around.size);
  if (is_spared || query.around.size < small_component) return 0;
  return std::clamp(steepness * (0.5F - share), lowest, 0.0F);
}

/// Even degrees mark a lattice or a cloud of points. There every patch looks like a community, but
/// only the smallest sealed set has a boundary. Returns the size of that set, or 0.
inline std::size_t size_of_cloud(const query_evidence& query, std::span<const hypothesis> all) {
  constexpr float most_relative_variance = 0.1F;
  float sum = 0;
  float squares = 0;
  for (const float degree : query.judged.degrees) {
    sum += degree;
    squares += degree * degree;
  }
  const auto count = static_cast<float>(query.judged.degrees.size());
  std::size_t size = query.survey->vertex_count();
  for (const hypothesis& each : all) {
    if (each.inner_share > 1 - sealed_leak) size = std::min(size, each.size);
  }
  const bool is_cloud = squares * count < (1 + most_relative_variance) * sum * sum &&
                        static_cast<float>(size) >= small_component &&
                        !is_most_of_survey(query, static_cast<float>(size));
  return is_cloud ? size : 0;
}

/// The logarithm of the prior weight of a size. A hint gives a normal curve over the logarithm of
/// the size, with a standard deviation of about a factor of two.
inline float size_prior(const query_evidence& query, std::size_t size) {
  // Without a hint, all small sizes are equally likely. But users rarely mean a huge set, so the
  // weight is halved at this size, and falls in proportion to the size beyond it.
  constexpr float large_size = 5000;
  if (query.about == 0)
    return majority_prior(query, size) - rough_log(1 + static_cast<float>(size) / large_size);
  const float off = rough_log(static_cast<float>(size) / static_cast<float>(query.about));
  return -off * off;
}

/// What is subtracted from the logarithm of a set's weight for contradicting the hint. A hint is
/// wrong by at most a factor of two, so beyond that a set is soon ruled out, however good it looks.
inline float hint_penalty(const query_evidence& query, std::size_t size) {
  constexpr float allowed_factor = 2;  // This is what find_options::about promises.
  // A set that is off by a factor of three keeps less than a hundredth of its weight.
  constexpr float steepness = 30;
  if (query.about == 0) return 0;
  const float off = rough_log(static_cast<float>(size) / static_cast<float>(query.about));
  const float beyond = std::max(std::abs(off) - rough_log(allowed_factor), 0.0F);
  return steepness * beyond * beyond;
}

/// How likely the seeds are under each hypothesis.
struct seed_likelihoods {
  /// For each hypothesis, the share of the seeds that it predicts. One seed is not counted.
  std::vector<float> predicted_shares;
  /// The logarithms of the likelihoods, shifted so that the highest is 0.
  std::vector<float> logarithms;

  seed_likelihoods(const query_evidence& query, std::span<const hypothesis> hypotheses) {
    // A seed that a set does not predict is taken to come from the surroundings, with this
    // chance. So one such seed counts against a set, but does not rule it out.
    constexpr float stray_chance = 0.25F;
    // No hypothesis is exactly right, so counting more seeds would only make the result too sure.
    constexpr float most_counted_seeds = 3;  // Besides the first.
    const auto others = static_cast<float>(query.judged.seeds - 1);
    const float largest = std::max(query.around.size, static_cast<float>(hypotheses[0].size));
    const float stray = rough_log(stray_chance / largest);
    for (const hypothesis& each : hypotheses) {
      const float share = others > 0 ? predicted_seeds(each, hypotheses) / others : 1;
      const float inside = -rough_log(static_cast<float>(each.size));
      predicted_shares.push_back(share);
      logarithms.push_back((stray + share * (inside - stray)) *
                           std::min(others, most_counted_seeds));
    }
    const float highest = std::ranges::max(logarithms);
    for (float& logarithm : logarithms) logarithm -= highest;
  }

 private:
  /// The number of seeds that fall in a part which another seed has picked. A local set holds every
  /// seed by construction, which is no evidence. So it gets the best count among the other sets
  /// that are at most twice as large.
  static float predicted_seeds(const hypothesis& own, std::span<const hypothesis> hypotheses) {
    std::size_t most = 0;
    for (const hypothesis& other : hypotheses) {
      if (own.is_local() ? other.size <= 2 * own.size : &other == &own)
        most = std::max(most, other.seeds_inside - other.parts.size());
    }
    return static_cast<float>(most);
  }
};

}  // namespace kith::detail
