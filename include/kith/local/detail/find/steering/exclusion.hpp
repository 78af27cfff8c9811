// Decides which members leave an answer together with the excluded ones.
//
// A short random walk from an excluded vertex shows which members are nearer to it than to the
// seeds. It would be wrong to remove them all: on real graphs most wrong members are scattered
// among right ones, so those near them are mostly right. They leave only if they form a group,
// which means that a sweep over them finds a cut of low conductance within the answer.
#pragma once

#include <span>
#include <vector>

#include <kith/graph/csr_graph.hpp>

namespace kith::detail {

/// Returns the members that leave, in ascending order and without any seed. `answer` is the
/// subgraph of an answer's members. `strengths` are their strengths in the whole graph, so a walk
/// that steps out of the answer is lost. Precondition: `seeds` and `excluded` ascend.
std::vector<vertex> groups_of_excluded(const csr_graph& answer, std::span<const double> strengths,
                                       std::span<const vertex> seeds,
                                       std::span<const vertex> excluded);

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/local/detail/find/steering/exclusion.ipp>
#endif
