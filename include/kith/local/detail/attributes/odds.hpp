// Says how much likelier it is, before any seed, that the view shows the communities that are meant
// than that the edges do. The form of the rule is reasoned, and its constants are empirical.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

#include <kith/local/attribute_survey.hpp>

namespace kith::detail {

/// The chance that useless attributes are trusted. It is also their odds before any seed, so the
/// seeds speak for them by luck no more often than that.
inline constexpr double false_trust = 0.001;

/// The modularity of each level. Precondition: `volume` is positive.
inline std::vector<double> modularities(const survey_tree& tree, double volume) {
  std::vector<double> sums(tree.top_level + 1);
  for (part_id id = 0; id < tree.parts.size(); ++id) {
    const survey_part part = tree.parts[id];
    const double share = part.volume / volume;
    const std::size_t end = part.parent == no_part ? sums.size() : tree.parts[part.parent].level;
    for (std::size_t level = part.level; level < end; ++level)
      sums[level] += share - part.cut / volume - share * share;
  }
  return sums;
}

/// For each tree of a view, the first level whose parts are evidence for the attributes. Trusted
/// points are averaged along the edges, so the parts below the best scale only echo the edges.
inline std::vector<std::size_t> finest_levels_of(const attribute_data& data) {
  const survey_data& survey = *data_of(data.of_view);
  std::vector<std::size_t> levels;
  if (!data.is_trusted() || survey.volume <= 0) return levels;
  for (const survey_tree& tree : survey.trees) {
    const std::vector<double> all = modularities(tree, survey.volume);
    levels.push_back(static_cast<std::size_t>(std::ranges::max_element(all) - all.begin()));
  }
  return levels;
}

inline bool has_cycle(const survey_tree& tree, part_id id) {
  return id != no_part &&
         tree.parts[id].volume - tree.parts[id].cut >= 2 * static_cast<float>(tree.parts[id].size);
}

/// The mean over the vertices of the F1 between their parts in two trees. A part without a cycle
/// counts as 0, because both trees find the fragments of a sparse graph, which are no communities.
inline double likeness_of_levels(const survey_tree& one, std::size_t level,
                                 const survey_tree& other, std::size_t other_level) {
  std::vector<std::pair<part_id, part_id>> parts(one.leaves.size());
  for (vertex v = 0; v < parts.size(); ++v)
    parts[v] = {one.part_at(v, level), other.part_at(v, other_level)};
  std::sort(parts.begin(), parts.end());
  double sum = 0;
  for (auto run = parts.begin(); run != parts.end();) {
    const auto [first, second] = *run;
    const auto end = std::upper_bound(run, parts.end(), *run);
    const auto shared = static_cast<double>(end - std::exchange(run, end));
    if (has_cycle(one, first) && has_cycle(other, second))
      sum += 2 * shared * shared / (1.0 * one.parts[first].size + other.parts[second].size);
  }
  return sum / static_cast<double>(parts.size());
}

struct graph_clarity {
  double modularity = 0.01;  ///< That of the best scale, and never 0.
  double doubt = 1;  ///< How far the two trees differ at the good scale where they agree best.
};

inline graph_clarity clarity_of(const survey_data& survey) {
  // Small communities have a little less modularity than the best scale, which merges them.
  constexpr double good_share = 0.9;
  graph_clarity found;
  if (survey.trees.size() < 2 || survey.volume <= 0) return found;
  const std::vector<double> one = modularities(survey.trees[0], survey.volume);
  const std::vector<double> other = modularities(survey.trees[1], survey.volume);
  found.modularity = std::max({found.modularity, std::ranges::max(one), std::ranges::max(other)});
  const double good = good_share * std::min(std::ranges::max(one), std::ranges::max(other));
  for (std::size_t i = 0; i < one.size(); ++i) {
    for (std::size_t j = 0; j < other.size(); ++j) {
      const bool are_close = i <= j + 1 && j <= i + 1;
      const bool are_last = i + 1 == one.size() && j + 1 == other.size();
      if ((are_close || are_last) && std::min(one[i], other[j]) >= good)
        found.doubt =
            std::min(found.doubt, 1 - likeness_of_levels(survey.trees[0], i, survey.trees[1], j));
    }
  }
  return found;
}

/// What the trusted attributes offer.
struct attribute_strength {
  double features = 0;   ///< How many a vertex has on average. It is 0 if none is trusted.
  double agreement = 0;  ///< That of the direction which agrees best with the edges.
};

/// Compares what a vertex's features and its edges say about its community. An edge says the more,
/// the higher the modularity is. The features count in full only if they agree with the edges as
/// well as the edges' own communities do. Communities that both trees have found leave little
/// doubt, and the attributes can only remove doubt.
inline double odds_of_view(const attribute_data& data, const attribute_strength& offered,
                           double degree) {
  // A side with twice the evidence is then overruled only by seeds that gather on the other side.
  constexpr double sharpness = 4;
  // Equal values form clear parts of the view whatever they mean, so its doubt has a floor.
  constexpr double least_doubt = 0.25;
  // A few seeds in one small community of the edges can then always overrule the attributes.
  constexpr double highest_odds = 10;
  const auto [modularity, doubt] = clarity_of(*data_of(data.of_edges));
  const double view_doubt = std::max(clarity_of(*data_of(data.of_view)).doubt, least_doubt);
  const double fit = std::min(offered.agreement / modularity, 1.0);
  // A view whose trees disagree more than they agree is mostly noise.
  const double of_features =
      offered.features * fit * fit * std::min(2 * (1 - view_doubt), 1.0) / view_doubt;
  const double ratio = of_features * doubt / (degree * modularity * modularity);
  return std::clamp(std::pow(ratio, sharpness), false_trust, highest_odds);
}

}  // namespace kith::detail
