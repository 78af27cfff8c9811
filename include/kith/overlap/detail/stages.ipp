// The definitions for <kith/overlap/stages.hpp>.
#pragma once

#include <algorithm>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/pace.hpp>
#include <kith/core/detail/radix_sort.hpp>
#include <kith/graph/builder.hpp>
#include <kith/graph/components.hpp>
#include <kith/overlap/stages.hpp>

namespace kith {
namespace detail {

/// Vertex i is sets[i], joined to the largest set that holds it, or the first of those. Each
/// component is then a maximal set with some of its subsets. A set that contains another must
/// contain its rarest member, so only the sets with that member are tried. Precondition: members
/// strictly ascend.
inline csr_graph containment_graph(const cover& sets, const run_options& run) {
  std::vector<std::uint32_t> largest_first;
  number_in_order(largest_first, sets.size());
  radix_sort(largest_first,
             [&](std::uint32_t i) { return ~static_cast<std::uint32_t>(sets[i].size()); });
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

}  // namespace detail

KITH_INLINE grouping by_components() {
  return [](const csr_graph& graph, const stage_context& context) {
    return cover_of(connected_components(graph, context.space));
  };
}

KITH_INLINE linking by_jaccard(const similarity_options& options) {
  validate(options);
  return [options](const cover& sets, const stage_context& context) {
    return similarity_graph(sets, detail::in_context(options, context), context.space);
  };
}

KITH_INLINE linking by_containment() {
  return [](const cover& sets, const stage_context& context) {
    return detail::containment_graph(sets, context.run);
  };
}

}  // namespace kith
