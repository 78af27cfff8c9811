// The definitions for <kith/local/find.hpp>.
#pragma once

#include <kith/core/detail/linkage.hpp>
#include <kith/local/detail/learned/judge.hpp>
#include <kith/local/find.hpp>

namespace kith {

KITH_INLINE void validate(const find_options& options) {
  detail::require(options.max_candidates > 0, "max_candidates", "at least 1",
                  options.max_candidates);
}

namespace detail {

KITH_INLINE judgement judge_candidates(const community_model& model, candidate_graph graph) {
  candidate_features features(std::move(graph));
  return judge(networks_of(model), features);
}

}  // namespace detail
}  // namespace kith
