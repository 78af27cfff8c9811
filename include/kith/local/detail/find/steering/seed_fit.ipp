// The definitions for <kith/local/detail/find/steering/seed_fit.hpp>.
#pragma once

#include <algorithm>
#include <functional>
#include <limits>
#include <numeric>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/sort_by_score.hpp>
#include <kith/local/detail/find/steering/seed_fit.hpp>
#include <kith/local/detail/find/steering/seed_jury.hpp>

namespace kith::detail {

/// The groups of the jurors, which are a sample of the seeds. So the cost is linear in the seeds.
class juror_groups {
 public:
  explicit juror_groups(const query_evidence& query)
      : query_(&query), jurors_(jurors_among(query.judged.seeds)), parts_(query, jurors_) {
    for (const std::size_t seed : jurors_) lifts_.push_back(parts_.lifts_of(seed));
    for (std::size_t j = 0; j < jurors_.size(); ++j)
      groups_.push_back(group_of({j}, votes_of(lifts_[j])));
    while (join_closest()) {
    }
  }

  [[nodiscard]] std::size_t size() const { return groups_.size(); }

  /// Returns the seed's group, and its lowest misfit to a group of several jurors, or else 0. A
  /// juror stays in its own group, and is judged there by the others.
  [[nodiscard]] std::pair<std::size_t, float> place_of(std::size_t seed) const {
    const std::size_t j = std::ranges::find(jurors_, seed) - jurors_.begin();
    const by_part lifts = j < jurors_.size() ? lifts_[j] : parts_.lifts_of(seed);
    std::pair<std::size_t, float> best(0, unjudged);
    std::size_t own = size();
    for (std::size_t g = 0; g < size(); ++g) {
      const group& each = groups_[g];
      if (std::ranges::count(each.members, j) > 0) own = g;
      if (each.members.size() == 1) continue;
      const float misfit =
          (own == g ? jury_without(each, lifts) : each.jury).misfit(lifts, degree_of(seed));
      if (misfit < best.second) best = {g, misfit};
    }
    return {own < size() ? own : best.first, best.second == unjudged ? 0 : best.second};
  }

 private:
  static constexpr float unjudged = std::numeric_limits<float>::max();

  struct group {
    std::vector<std::size_t> members;  // Positions in jurors_.
    by_part votes;
    seed_jury jury;
    std::vector<float> misfits{};  // Of each juror that is no member.

    [[nodiscard]] float mean_misfit(const group& other) const {
      float sum = 0;
      for (const std::size_t j : other.members) sum += misfits[j];
      return sum / static_cast<float>(other.members.size());
    }
  };

  static std::vector<std::size_t> jurors_among(std::size_t seeds) {
    // A group with a fifth of the seeds can still expect three jurors.
    constexpr std::size_t most_jurors = 16;
    std::vector<std::size_t> jurors(std::min(seeds, most_jurors));
    for (std::size_t j = 0; j < jurors.size(); ++j)
      jurors[j] = spread_position(j, jurors.size(), seeds);
    return jurors;
  }

  [[nodiscard]] float degree_of(std::size_t seed) const {
    return query_->judged.degrees[query_->judged.order[seed]];
  }

  [[nodiscard]] group group_of(const std::vector<std::size_t>& members,
                               const by_part& votes) const {
    group made{members, votes, seed_jury(priors_, votes, members.size())};
    for (std::size_t j = 0; j < jurors_.size(); ++j) {
      const bool is_member = std::ranges::count(members, j) > 0;
      made.misfits.push_back(is_member ? 0 : made.jury.misfit(lifts_[j], degree_of(jurors_[j])));
    }
    return made;
  }

  [[nodiscard]] seed_jury jury_without(const group& all, const by_part& lifts) const {
    by_part votes = votes_of(lifts);
    std::ranges::transform(all.votes, votes, votes.begin(), std::minus{});
    return {priors_, votes, all.members.size() - 1};
  }

  /// Joins the two groups that fit best, unless each of the two rejects the other.
  bool join_closest() {
    // More seeds have more ways to fall apart by chance. The factor is empirical.
    float lowest = rough_log(static_cast<float>(jurors_.size())) / 4;
    std::pair<std::size_t, std::size_t> closest(0, 0);
    for (std::size_t b = 1; b < size(); ++b) {
      for (std::size_t a = 0; a < b; ++a) {
        const float misfit =
            std::min(groups_[a].mean_misfit(groups_[b]), groups_[b].mean_misfit(groups_[a]));
        if (misfit >= lowest) continue;
        lowest = misfit;
        closest = {a, b};
      }
    }
    if (closest.second == 0) return false;
    group& kept = groups_[closest.first];
    const auto joined = groups_.begin() + static_cast<std::ptrdiff_t>(closest.second);
    kept.members.insert(kept.members.end(), joined->members.begin(), joined->members.end());
    std::ranges::transform(kept.votes, joined->votes, kept.votes.begin(), std::plus{});
    kept = group_of(kept.members, kept.votes);
    groups_.erase(joined);
    return true;
  }

  const query_evidence* query_;
  std::vector<std::size_t> jurors_;
  seed_parts parts_;
  by_part priors_ = parts_.priors();
  std::vector<by_part> lifts_;  // Of each juror.
  std::vector<group> groups_;
};

/// Each seed is one more chance to accuse a true member. So the bar rises with the number of seeds,
/// and falls with the number that pass it, as in Benjamini and Hochberg, "Controlling the false
/// discovery rate".
inline std::vector<std::size_t> strays_of(const std::vector<float>& misfits) {
  // With this level, about one query of four true seeds in thirty names a stray on real graphs.
  constexpr float level = 0.5F;
  const auto seeds = static_cast<float>(misfits.size());
  std::vector<std::size_t> strays(misfits.size());
  std::iota(strays.begin(), strays.end(), 0);
  sort_by_score(strays, [&](std::size_t seed) { return misfits[seed]; });
  while (!strays.empty() &&
         misfits[strays.back()] <= rough_log(seeds / (level * static_cast<float>(strays.size()))))
    strays.pop_back();
  // The other seeds must be a clear majority, or nothing shows which seeds are the wrong ones.
  if (3 * strays.size() > misfits.size()) return {};
  std::sort(strays.begin(), strays.end());
  return strays;
}

KITH_INLINE seed_fit fit_of_seeds(const query_evidence& query) {
  const juror_groups jurors(query);
  seed_fit fit{{}, std::vector<std::vector<std::size_t>>(jurors.size())};
  std::vector<float> misfits;
  for (std::size_t seed = 0; seed < query.judged.seeds; ++seed) {
    const auto [group, misfit] = jurors.place_of(seed);
    fit.groups[group].push_back(seed);
    // A seed without edges is in no community, and would only blur the evidence of the others.
    const bool is_alone = query.judged.degrees[query.judged.order[seed]] == 0;
    misfits.push_back(is_alone ? std::numeric_limits<float>::max() : misfit);
  }
  fit.strays = strays_of(misfits);
  for (std::vector<std::size_t>& group : fit.groups)
    std::erase_if(group, [&](std::size_t i) { return std::ranges::binary_search(fit.strays, i); });
  std::erase(fit.groups, std::vector<std::size_t>());
  std::sort(fit.groups.begin(), fit.groups.end());
  return fit;
}

}  // namespace kith::detail
