// What the seeds and the user's hint say about each hypothesis, before anything is learned.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <kith/local/detail/learned/feature_table.hpp>
#include <kith/local/detail/levels/hypotheses.hpp>

namespace kith::detail {

/// As a logarithm. A hint gives a normal curve whose deviation is a factor of two. Without one, all
/// scales are alike up to a few thousand members, and past that a larger set is less likely meant.
inline float size_prior(const query_evidence& query, std::size_t size) {
  if (query.about == 0) return -rough_log(1 + static_cast<float>(size) / 5000);
  const float off = rough_log(static_cast<float>(size) / static_cast<float>(query.about));
  return -off * off;
}

/// As a logarithm. A hint is wrong by at most a factor of two, so past that a set is soon ruled
/// out, however good it looks.
inline float hint_penalty(const query_evidence& query, std::size_t size) {
  if (query.about == 0) return 0;
  const float off = rough_log(static_cast<float>(size) / static_cast<float>(query.about));
  const float beyond = std::max(std::abs(off) - rough_log(2), 0.0F);
  return 30 * beyond * beyond;
}

/// The size principle: a seed drawn from a set C has likelihood 1/|C|, so seeds that all fall in
/// one small set are strong evidence for it. See Tenenbaum, "A Bayesian framework for concept
/// learning".
struct seed_likelihoods {
  std::vector<float> predicted_shares;  ///< Of the seeds but one, those that each hypothesis holds.
  std::vector<float> logarithms;        ///< The highest is 0.

  seed_likelihoods(std::size_t seeds, std::span<const hypothesis> hypotheses) {
    const auto others = static_cast<float>(seeds - 1);
    // A seed that a set does not predict may have come from anywhere.
    const auto largest = std::ranges::max_element(hypotheses, {}, &hypothesis::size)->size;
    const float stray = rough_log(0.25F / static_cast<float>(largest));
    for (const hypothesis& each : hypotheses) {
      const float share = others > 0 ? predicted_seeds(each, hypotheses) / others : 1;
      const float inside = -rough_log(static_cast<float>(each.size));
      predicted_shares.push_back(share);
      // No hypothesis is exactly right, so more seeds than four would only make it too sure.
      logarithms.push_back((stray + share * (inside - stray)) * std::min(others, 3.0F));
    }
    const float highest = std::ranges::max(logarithms);
    for (float& logarithm : logarithms) logarithm -= highest;
  }

 private:
  /// The seeds that fall in a part which another seed picked. A local set holds every seed by
  /// construction, so it gets the count of the parts that are not much larger.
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
