/// @file
/// WS-Expert and WS-Merge, from Hollocou, Bonald and Lelarge, "Improving PageRank for local
/// community detection".
///
/// WalkSCAN returns several communities, and a user would look through the first few. These two
/// procedures stand in for that user: they consult the truth and take the best. Their scores are
/// therefore upper bounds, which cannot be compared with the scores of real methods. That is why
/// they exist only as an evaluation.
#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include <kith/analysis/evaluate.hpp>
#include <kith/core/detail/linkage.hpp>
#include <kith/local/walkscan.hpp>

namespace kith {

/// The options of evaluate_walkscan_oracle().
struct walkscan_oracle_options {
  walkscan_options walkscan{};  ///< How WalkSCAN finds the communities.
  std::size_t choices = 2;      ///< How many of the first communities the expert sees, up to 100.
  bool merge = false;           ///< Whether the union of two may also be chosen, as in WS-Merge.
};

/// Checks the options.
///
/// @throws argument_error if one is out of range.
inline void validate(const walkscan_oracle_options& options) {
  validate(options.walkscan);
  detail::require_between<std::size_t>("choices", options.choices, 1, 100);
}

/// Scores, for each trial, the best of WalkSCAN's first communities. It consults the truth to
/// choose.
///
/// @throws argument_error for an option out of range, data_error if there is no trial,
/// unknown_vertex or cancelled.
/// @complexity For each trial, one call of walkscan(), and one comparison with the truth per
/// choice, or per pair of choices for WS-Merge.
template <local_graph G>
evaluation evaluate_walkscan_oracle(const G& graph, const std::vector<trial<vertex_t<G>>>& trials,
                                    const walkscan_oracle_options& options = {},
                                    const run_options& run = {}) {
  using V = vertex_t<G>;
  validate(options);
  const auto choose = [&](const trial<V>& asked) {
    const auto groups = walkscan(graph, asked.seeds, options.walkscan).communities;
    std::vector<V> best;
    double highest = -1;
    for (std::size_t i = 0; i < std::min(options.choices, groups.size()); ++i) {
      for (std::size_t j = options.merge ? 0 : i; j <= i; ++j) {
        std::vector<V> members = groups[i].members;
        if (j != i)
          members.insert(members.end(), groups[j].members.begin(), groups[j].members.end());
        if (const double f1 = detail::outcome_of(members, asked).score.f1; f1 > highest) {
          highest = f1;
          best = std::move(members);
        }
      }
    }
    return best;
  };
  return detail::evaluate_trials<V>(trials, choose, run);
}

KITH_PREBUILT(evaluate_walkscan_oracle<csr_graph>);

}  // namespace kith
