/// @file
/// METIS as a source of communities for CSAF. Link kith::metis to use it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>

#include <kith/analysis/community_sources.hpp>
#include <kith/partition/metis.hpp>

namespace kith {

/// Returns a source, named "metis", that runs metis_partition(). It asks for so many parts that
/// their mean size is that of the examples, and for at least two.
inline community_source metis_source() {
  return {"metis", [](const csr_graph& graph, const source_context& context) {
            const std::size_t members =
                std::accumulate(context.sizes.begin(), context.sizes.end(), std::size_t{0});
            const std::size_t parts =
                std::max<std::size_t>(graph.vertex_count() * context.sizes.size() / members, 2);
            return cover_of(metis_partition(graph, {parts, context.random_seed, context.run}));
          }};
}

}  // namespace kith
