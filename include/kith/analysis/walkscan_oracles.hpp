// WS-Expert and WS-Merge, of Hollocou, Bonald and Lelarge. They consult the truth to choose among
// WalkSCAN's first communities, so they measure what an expert could get from its output. They are
// not methods, and their scores do not compare with those of methods.
#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include <kith/analysis/evaluate.hpp>
#include <kith/core/detail/linkage.hpp>
#include <kith/local/walkscan.hpp>

namespace kith {

struct walkscan_oracle_options {
  walkscan_options walkscan{};
  std::size_t choices = 2;  ///< How many of the first communities the expert sees, up to 100.
  bool merge = false;       ///< WS-Merge: the union of two may be chosen too.
};

inline void validate(const walkscan_oracle_options& options) {
  validate(options.walkscan);
  detail::require_between<std::size_t>("choices", options.choices, 1, 100);
}

/// Consults the truth. Throws argument_error, data_error, unknown_vertex or cancelled.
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
  return detail::evaluate_trials(trials, choose, run);
}

KITH_PREBUILT(evaluate_walkscan_oracle<csr_graph>);

}  // namespace kith
