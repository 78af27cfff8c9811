// The definitions for <kith/partition/leiden.hpp>.
#pragma once

#include <kith/core/detail/linkage.hpp>
#include <kith/partition/detail/multilevel.hpp>
#include <kith/partition/detail/objectives.hpp>
#include <kith/partition/leiden.hpp>

namespace kith {

KITH_INLINE void validate(const leiden_options& options) {
  detail::require_positive("resolution", options.resolution);
  detail::require_between("iterations", options.iterations, 1, 10'000);
  validate(options.run);
}

namespace detail {

KITH_INLINE partition leiden(const rows_view& graph, const leiden_options& options,
                             workspace& space) {
  validate(options);
  return with_scratch<multilevel<modularity_objective>>(graph, space, [&](auto& search) {
    pulse progress(options.run);
    search.objective.resolution = options.resolution;
    search.start(graph, options.random_seed);
    search.use_threads(options.run.threads);
    for (int i = 0; i < options.iterations; ++i) search.climb_by_parts(progress);
    return search.communities();
  });
}

}  // namespace detail
}  // namespace kith
