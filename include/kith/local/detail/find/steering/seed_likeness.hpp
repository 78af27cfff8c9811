// Measures how alike the seeds are. The likeness of two seeds is a smoothed pointwise mutual
// information: the logarithm of how much more often they are found together than by chance. It is
// about 0 for unrelated seeds in a well-mixed graph, above 0 within one community, and below 0
// between separate communities.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include <kith/local/detail/find/evidence/candidates.hpp>
#include <kith/local/detail/find/evidence/evidence.hpp>
#include <kith/local/detail/find/survey/scales.hpp>

namespace kith::detail {

/// Each seed is compared with a limited number of seeds, which are called the references. So the
/// cost is linear in the number of seeds.
struct seed_likeness {
  std::vector<float> degrees{};           ///< The degree of each seed, or the size of its sample.
  std::vector<std::size_t> references{};  ///< Positions in the list of seeds, ascending.
  std::vector<float> values{};            ///< One row per seed, with one likeness per reference.

  [[nodiscard]] std::size_t seed_count() const { return degrees.size(); }
  [[nodiscard]] float at(std::size_t seed, std::size_t reference) const {
    return values[seed * references.size() + reference];
  }
};

inline seed_likeness blank_likeness(std::size_t seeds) {
  // This bounds the cost. A group with a tenth of the seeds can still expect three references.
  constexpr std::size_t most_references = 32;
  const std::size_t count = std::min(seeds, most_references);
  seed_likeness blank{std::vector<float>(seeds), std::vector<std::size_t>(count),
                      std::vector<float>(seeds * count)};
  for (std::size_t j = 0; j < count; ++j) blank.references[j] = spread_position(j, count, seeds);
  return blank;
}

/// `over_chance` says how many times more often than by chance two seeds are together.
inline float likeness_of_ratio(float over_chance) {
  // Even two members of one community may never be seen together, and the logarithm of that 0 would
  // outweigh everything else. The value was chosen by trial.
  constexpr float smoothing = 0.2F;
  return rough_log(smoothing + over_chance);
}

/// The scales at which the seeds are compared. If none is in the range, it takes the coarsest.
inline std::vector<std::size_t> scales_for_likeness(const survey_data& survey) {
  // The range is a factor of ten on each side of plain modularity. Finer scales separate the
  // members of one community, and coarser ones separate nothing.
  constexpr double coarsest_resolution = 0.1;
  constexpr double finest_resolution = 10;
  std::vector<std::size_t> chosen;
  for (std::size_t scale = 0; scale < survey.scales.size(); ++scale) {
    const double resolution = survey.scales[scale].resolution;
    if (resolution > coarsest_resolution && resolution < finest_resolution) chosen.push_back(scale);
  }
  if (chosen.empty() && !survey.scales.empty()) chosen.push_back(survey.scales.size() - 1);
  return chosen;
}

/// The parts that a seed lies in, ascending, each with its share of the seed.
using part_shares = std::vector<std::pair<std::uint32_t, float>>;

/// Spreads a seed over its own part and the parts of its neighbours, as one step of a lazy walk
/// does.
inline void find_part_shares(const survey_data& survey, std::size_t scale, vertex seed,
                             std::span<const vertex> neighbors, part_shares& shares) {
  constexpr float own_share = 0.5F;
  constexpr float neighbors_share = 1 - own_share;
  shares.assign(1, {survey.parts_of(seed)[scale], own_share});
  for (const vertex v : neighbors) {
    const std::uint32_t part = survey.parts_of(v)[scale];
    auto place = std::ranges::lower_bound(shares, part, {}, &part_shares::value_type::first);
    if (place == shares.end() || place->first != part) place = shares.emplace(place, part, 0.0F);
    place->second += neighbors_share / static_cast<float>(neighbors.size());
  }
}

/// How many times more often than by chance two seeds lie in the same part. By chance, a seed lies
/// in a part in proportion to the part's volume.
inline float sharing_over_chance(const survey_scale& scale, const part_shares& a,
                                 const part_shares& b) {
  float sum = 0;
  auto other = b.begin();
  for (const auto& [part, share] : a) {
    while (other != b.end() && other->first < part) ++other;
    if (other != b.end() && other->first == part && scale.parts[part].all > 0)
      sum += share * other->second / scale.parts[part].all;
  }
  return sum;
}

/// Compares the seeds by the parts of the survey that they share.
inline seed_likeness likeness_in_survey(const survey_data& survey, std::span<const vertex> seeds,
                                        std::span<const std::vector<vertex>> neighbors) {
  seed_likeness found = blank_likeness(seeds.size());
  for (std::size_t i = 0; i < seeds.size(); ++i)
    found.degrees[i] = static_cast<float>(neighbors[i].size());
  const std::vector<std::size_t> scales = scales_for_likeness(survey);
  std::vector<part_shares> shares(seeds.size());
  for (const std::size_t scale : scales) {
    for (std::size_t i = 0; i < seeds.size(); ++i)
      find_part_shares(survey, scale, seeds[i], neighbors[i], shares[i]);
    auto value = found.values.begin();
    for (const part_shares& own : shares) {
      for (const std::size_t j : found.references) {
        *value++ += likeness_of_ratio(sharing_over_chance(survey.scales[scale], own, shares[j])) /
                    static_cast<float>(scales.size());
      }
    }
  }
  return found;
}

/// For each candidate, the mean visits of a short walk from `start`, divided by the candidate's
/// strength among the candidates. The walk stays among the candidates.
inline std::vector<float> visits_from(const candidate_graph& graph, vertex start,
                                      std::span<const float> strengths) {
  // The walk must cross a community, but not yet forget where it started. The length was chosen by
  // trial.
  constexpr int steps = 6;
  std::vector<float> visits(graph.size());
  std::vector<float> mass(graph.size());
  std::vector<float> next(graph.size());
  mass[start] = 1;
  for (int step = 0; step < steps; ++step) {
    std::ranges::fill(next, 0.0F);
    for (const vertex v : graph.vertices()) {
      if (mass[v] == 0) continue;
      const float along = mass[v] / strengths[v];
      for (const auto edge : graph.edges_of(v))
        next[graph.targets[edge]] += along * graph.weights[edge];
    }
    mass.swap(next);
    for (const vertex v : graph.vertices()) visits[v] += mass[v] / (strengths[v] * steps);
  }
  return visits;
}

/// Compares the seeds by short walks.
inline seed_likeness likeness_in_candidates(const candidate_graph& graph) {
  seed_likeness found = blank_likeness(graph.seeds.size());
  // This avoids a division by zero at a candidate that has no edge to another candidate.
  constexpr float tiny_strength = 1e-9F;
  std::vector<float> strengths(graph.size(), tiny_strength);
  for (const vertex v : graph.vertices()) {
    for (const auto edge : graph.edges_of(v)) strengths[v] += graph.weights[edge];
  }
  // The candidates are the seeds' own surroundings, in which chance meetings are far more common
  // than in the whole graph. So their volume is enlarged, by a factor that was chosen by trial.
  constexpr float volume_factor = 2;
  const float volume = volume_factor * std::accumulate(strengths.begin(), strengths.end(), 0.0F);
  for (std::size_t j = 0; j < found.references.size(); ++j) {
    const std::vector<float> visits =
        visits_from(graph, graph.seeds[found.references[j]], strengths);
    for (std::size_t i = 0; i < graph.seeds.size(); ++i)
      found.values[i * found.references.size() + j] =
          likeness_of_ratio(visits[graph.seeds[i]] * volume);
  }
  for (std::size_t i = 0; i < graph.seeds.size(); ++i)
    found.degrees[i] = graph.degrees[graph.seeds[i]];
  return found;
}

}  // namespace kith::detail
