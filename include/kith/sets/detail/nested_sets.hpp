// Finds the sets that lie inside other sets. A set that contains another must contain its rarest
// member, so only the sets with that member are tried.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include <kith/core/detail/pace.hpp>
#include <kith/graph/builder.hpp>
#include <kith/graph/cover.hpp>

namespace kith::detail {

/// Vertex i is sets[i], joined to the largest set that holds it, or the first of those. Each
/// component is then a maximal set with some of its subsets. Precondition: members strictly ascend.
inline csr_graph containment_graph(const cover& sets, const run_options& run) {
  std::vector<std::uint32_t> largest_first;
  number_in_order(largest_first, sets.size());
  std::ranges::stable_sort(largest_first, std::greater{},
                           [&](std::uint32_t i) { return sets[i].size(); });
  inverted_index holders;
  holders.build(vertex_bound(sets), [&](const auto& file) {
    for (const std::uint32_t i : largest_first) {
      for (const vertex v : sets[i]) file(v, i);
    }
  });

  graph_builder builder(sets.size());
  pulse progress(run, sets.size());
  for (std::uint32_t i = 0; i < sets.size(); ++i, progress.beat()) {
    if (sets[i].empty()) continue;
    const vertex rarest =
        std::ranges::min(sets[i], {}, [&](vertex v) { return holders[v].size(); });
    // The search ends at the set itself, if not before.
    builder.add_edge(i, *std::ranges::find_if(holders[rarest], [&](std::uint32_t other) {
                       return std::ranges::all_of(sets[i], [&](vertex v) {
                         return std::ranges::binary_search(sets[other], v);
                       });
                     }));
  }
  return builder.build().graph;
}

}  // namespace kith::detail
