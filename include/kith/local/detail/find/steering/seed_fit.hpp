// Decides whether the seeds belong together: which of them are strays, and which groups the others
// form.
//
// The seeds are sorted by how much less they resemble the others than the others resemble each
// other. The strays are those before a clear gap in that order. A fixed threshold would not do,
// because the likeness within a community differs widely between graphs. The remaining seeds are
// then clustered by average linkage.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include <kith/local/detail/find/evidence/candidates.hpp>
#include <kith/local/detail/find/survey/scales.hpp>

namespace kith::detail {

/// The numbers are positions in the list of seeds. Each seed is a stray or is in one group, and
/// every list ascends.
struct seed_fit {
  std::vector<std::size_t> strays{};
  std::vector<std::vector<std::size_t>> groups{};  ///< In the order of their first seeds.
};

/// The survey may have put a seed in its part by accident, so the parts of a sample of its
/// neighbours count too. The size of the sample bounds the cost for a hub.
inline constexpr std::size_t neighbors_for_likeness = 16;

/// `neighbors` has a sample of the neighbours of each seed.
seed_fit fit_in_survey(const survey_data& survey, std::span<const vertex> seeds,
                       std::span<const std::vector<vertex>> neighbors);

/// For a query without a survey.
seed_fit fit_in_candidates(const candidate_graph& graph);

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/local/detail/find/steering/seed_fit.ipp>
#endif
