// The definitions for <kith/local/detail/find/evidence/gather.hpp>.
#pragma once

#include <kith/core/detail/linkage.hpp>
#include <kith/local/detail/find/evidence/gather.hpp>
#include <kith/local/detail/find/model/judge.hpp>

namespace kith::detail {

KITH_INLINE judgement judge_candidates(const stage_networks& networks, candidate_graph graph) {
  candidate_features features(std::move(graph));
  return judge(networks, features);
}

}  // namespace kith::detail
