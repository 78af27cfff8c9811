// The definitions for <kith/partition/infomap.hpp>.
#pragma once

#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/graph/components.hpp>
#include <kith/measure/detail/code_length.hpp>
#include <kith/partition/detail/multilevel.hpp>
#include <kith/partition/detail/objectives.hpp>
#include <kith/partition/infomap.hpp>

namespace kith {

KITH_INLINE void validate(const infomap_options& options) {
  detail::require_between("attempts", options.attempts, 1, 10'000);
  validate(options.run);
}

namespace detail {

KITH_INLINE partition infomap(const rows_view& graph, const infomap_options& options,
                              workspace& space) {
  validate(options);
  // No sequence of merges need lead to this one, which is best where there is no structure.
  partition best = connected_components(graph, space);
  double shortest = code_length(graph, best);
  return with_scratch<multilevel<map_objective>>(graph, space, [&](auto& search) {
    pulse progress(options.run);
    const auto review = [&] {
      partition found = search.communities();
      const double length = code_length(graph, found);
      if (length < shortest - 1e-10) {
        shortest = length;
        best = std::move(found);
      }
      return length;
    };
    for (int attempt = 0; attempt < options.attempts; ++attempt) {
      search.start(graph, mix_hash(options.random_seed, golden_ratio * attempt));
      search.climb_to_top(progress);
      double length = review();
      for (bool is_worthwhile = true; is_worthwhile;) {
        search.tune_vertices(progress);
        search.tune_parts(progress);
        const double before = std::exchange(length, review());
        is_worthwhile = before - length > 1e-4 * before + 1e-10;
      }
    }
    return connected_parts(graph, best.labels, space);
  });
}

}  // namespace detail
}  // namespace kith
