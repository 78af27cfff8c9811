// The definitions for <kith/overlap/stages.hpp>.
#pragma once

#include <kith/core/detail/linkage.hpp>
#include <kith/graph/components.hpp>
#include <kith/overlap/stages.hpp>
#include <kith/sets/detail/nested_sets.hpp>

namespace kith {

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
