// The definitions for <kith/graph/components.hpp>.
#pragma once

#include <cstdint>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/graph/components.hpp>

namespace kith::detail {

KITH_INLINE partition partition_of(disjoint_sets& sets, vertex size) {
  partition parts{std::vector<std::uint32_t>(size)};
  for (vertex v = 0; v < size; ++v) {
    const vertex lowest = sets.find(v);
    parts.labels[v] =
        lowest == v ? static_cast<std::uint32_t>(parts.count++) : parts.labels[lowest];
  }
  return parts;
}

KITH_INLINE partition connected_components(const rows_view& graph, workspace& space) {
  return with_scratch<disjoint_sets>(graph, space, [&](disjoint_sets& sets) {
    return components_by(graph, sets, [](vertex /*u*/, vertex /*v*/) { return true; });
  });
}

KITH_INLINE partition connected_parts(const rows_view& graph, std::span<const std::uint32_t> labels,
                                      workspace& space) {
  return with_scratch<disjoint_sets>(graph, space, [&](disjoint_sets& sets) {
    return components_by(graph, sets, [&](vertex u, vertex v) { return labels[u] == labels[v]; });
  });
}

}  // namespace kith::detail
