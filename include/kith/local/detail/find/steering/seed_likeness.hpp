// Measures how alike the seeds are. The likeness of two seeds is a smoothed pointwise mutual
// information: the logarithm of how much more often they are found together than by chance. It is
// about 0 for unrelated seeds in a well-mixed graph, above 0 within one community, and below 0
// between separate communities.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <kith/local/detail/find/evidence/candidates.hpp>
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

/// The survey may have put a seed in its part by accident, so the parts of a sample of its
/// neighbours count too. The size of the sample bounds the cost for a hub.
inline constexpr std::size_t neighbors_for_likeness = 16;

/// Compares the seeds by the parts of the survey that they share. `neighbors` has a sample of the
/// neighbours of each seed.
seed_likeness likeness_in_survey(const survey_data& survey, std::span<const vertex> seeds,
                                 std::span<const std::vector<vertex>> neighbors);

/// Compares the seeds by short walks, for a query without a survey.
seed_likeness likeness_in_candidates(const candidate_graph& graph);

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/local/detail/find/steering/seed_likeness.ipp>
#endif
