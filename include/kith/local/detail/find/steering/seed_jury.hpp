// Measures how badly a seed fits some other seeds, which are called its jury.
//
// The jury's community is taken to be one part of the survey, or else to lie anywhere. A
// seed's lift in a part is a likelihood ratio: how much likelier the seed is if it was drawn from
// that part than if it was drawn from anywhere. The jury's lifts weigh the parts by Bayes' rule.
// The seed's mean lift under those weights is then the Bayes factor of "it is from their community"
// against "it is from anywhere".
//
// The constants are empirical, as "Thresholds" in docs/default.md explains.
#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include <kith/local/detail/find/evidence/evidence.hpp>

namespace kith::detail {

/// One number for each part of a seed_parts.
using by_part = std::vector<float>;

/// How many vertices "anywhere" has. Beside the many leaves of a giant hub, even unrelated seeds
/// would seem close. So it is at most twice the smallest part that holds all the seeds.
inline float size_of_anywhere(const query_evidence& query) {
  float size = query.around.size;
  for (const survey_tree& tree : query.survey->trees) {
    part_id part = tree.leaves[query.at_place(0)].part;
    for (std::size_t seed = 1; seed < query.judged.seeds; ++seed) {
      while (part != no_part && tree.part_at(query.at_place(seed), tree.parts[part].level) != part)
        part = tree.parts[part].parent;
    }
    if (part != no_part) size = std::min(size, 2 * static_cast<float>(tree.parts[part].size));
  }
  return size;
}

/// The parts of the survey, in all trees and at all scales, that hold one of some seeds.
class seed_parts {
 public:
  /// Here and below, a seed is a position in the list of seeds.
  seed_parts(const query_evidence& query, std::span<const std::size_t> seeds)
      : query_(&query), anywhere_(size_of_anywhere(query)) {
    for (const std::size_t seed : seeds) {
      for_each_holder(query.at_place(seed), [&](key part) {
        if (share_of(at(part)) <= 1 && at(part).volume < query.around.volume) keys_.push_back(part);
      });
    }
    sort_distinct(keys_);
  }

  /// The logarithms of the weights that the parts have before any seed is seen.
  [[nodiscard]] by_part priors() const {
    // Broad parts are favoured so much that it takes three seeds to make a narrow one as likely.
    // Seeds often lie closer together than their community, and must not accuse its other members.
    constexpr float breadth_power = 2.8F;
    // A part counts by the range of scales over which it lasts. At a far coarser scale than its
    // own volume, it lasts only for want of anything to join.
    constexpr double longest_life = 50;
    by_part priors;
    for (const key& each : keys_) {
      const survey_tree& tree = query_->survey->trees[each.first];
      const survey_part& part = at(each);
      const double first = tree.scales[part.level];
      const double end = std::min(
          part.parent == no_part ? tree.scales.back() : tree.scales[tree.parts[part.parent].level],
          2 * first + longest_life * part.volume);
      priors.push_back(breadth_power * rough_log(share_of(part)) +
                       2 * rough_log(rough_log(static_cast<float>(end / first))));
    }
    return priors;
  }

  /// The survey may have placed a seed by accident, so the seed also lies where its neighbours do.
  /// They count only as far as they exceed what any outsider has in the part, as in that of a hub.
  [[nodiscard]] by_part lifts_of(std::size_t seed) const {
    constexpr float own_share = 2.0F / 3;
    by_part lifts(keys_.size());
    const auto add = [&](vertex v, float amount) {
      for_each_holder(v, [&](key part) {
        const auto found = std::ranges::lower_bound(keys_, part);
        if (found != keys_.end() && *found == part) lifts[found - keys_.begin()] += amount;
      });
    };
    const std::vector<vertex>& neighbors = query_->seed_neighbors[seed];
    for (const vertex v : neighbors) add(v, 1 / static_cast<float>(neighbors.size()));
    for (std::size_t i = 0; i < lifts.size(); ++i) {
      if (lifts[i] == 0) continue;
      const survey_part& part = at(keys_[i]);
      const float of_outsider = part.cut / (query_->around.volume - part.volume);
      lifts[i] = (1 - own_share) * std::max(lifts[i] - of_outsider, 0.0F);
    }
    add(query_->at_place(seed), own_share);
    for (std::size_t i = 0; i < lifts.size(); ++i) {
      if (lifts[i] > 0) lifts[i] /= share_of(at(keys_[i]));
    }
    return lifts;
  }

 private:
  using key = std::pair<std::size_t, part_id>;  // A tree, and one of its parts.

  [[nodiscard]] const survey_part& at(key part) const {
    return query_->survey->trees[part.first].parts[part.second];
  }

  [[nodiscard]] float share_of(const survey_part& part) const {
    return static_cast<float>(part.size) / anywhere_;
  }

  template <std::invocable<key> Visit>
  void for_each_holder(vertex v, const Visit& visit) const {
    for (std::size_t t = 0; t < query_->survey->trees.size(); ++t)
      query_->survey->trees[t].for_each_holder(v, [&](part_id part) { visit(key(t, part)); });
  }

  const query_evidence* query_;
  float anywhere_;
  std::vector<key> keys_;  // Ascending.
};

/// What a seed says for each part: the logarithm of its lift, if any seed may lie outside its part.
inline by_part votes_of(by_part lifts) {
  constexpr float outside_chance = 0.1F;
  for (float& lift : lifts) lift = rough_log(outside_chance + (1 - outside_chance) * lift);
  return lifts;
}

class seed_jury {
 public:
  /// `votes` are the sums of the votes of `count` seeds.
  seed_jury(by_part priors, const by_part& votes, std::size_t count) : weights_(std::move(priors)) {
    // No part is exactly the community, so counting more seeds would only make the jury too sure.
    constexpr float most_counted = 4;
    const float counted = std::min(most_counted / static_cast<float>(count), 1.0F);
    for (std::size_t i = 0; i < votes.size(); ++i)
      total_ += weights_[i] = std::exp(weights_[i] + counted * votes[i]);
  }

  /// Minus the logarithm of the Bayes factor, so it is above 0 for a seed that is likelier to come
  /// from anywhere. Few edges place a seed less surely, so it is scaled by their logarithm.
  [[nodiscard]] float misfit(const by_part& lifts, float degree) const {
    const float sum = std::inner_product(lifts.begin(), lifts.end(), weights_.begin(), of_no_part);
    return rough_log(total_ / sum) * rough_log(degree + 1);
  }

 private:
  /// The weight of a community that is no part, and in which every seed has a lift of 1.
  static constexpr float of_no_part = 3;

  by_part weights_;
  float total_ = of_no_part;
};

}  // namespace kith::detail
