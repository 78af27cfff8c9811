// Decides whether the seeds belong together: which of them are strays, and which groups the others
// form.
//
// Both follow from one figure, a seed's misfit to some other seeds (seed_jury.hpp). Groups of seeds
// are joined, the closest first, until every two of them reject each other. A stray is a seed that
// every group rejects, also the rest of its own.
#pragma once

#include <cstddef>
#include <vector>

#include <kith/local/detail/find/evidence/evidence.hpp>

namespace kith::detail {

/// The numbers are positions in the list of seeds. Each seed is a stray or is in one group, and
/// every list ascends.
struct seed_fit {
  std::vector<std::size_t> strays{};
  std::vector<std::vector<std::size_t>> groups{};  ///< In the order of their first seeds.
};

seed_fit fit_of_seeds(const query_evidence& query);

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/local/detail/find/steering/seed_fit.ipp>
#endif
