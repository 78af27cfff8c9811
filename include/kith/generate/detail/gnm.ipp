// The definitions for <kith/generate/gnm.hpp>.
#pragma once

#include <algorithm>

#include <kith/core/detail/linkage.hpp>
#include <kith/generate/gnm.hpp>
#include <kith/generate/lfr_options.hpp>
#include <kith/graph/builder.hpp>

namespace kith {
namespace detail {

KITH_INLINE std::vector<std::uint64_t> distinct_below(std::uint64_t bound, std::size_t count,
                                                      random_source& random) {
  std::vector<std::uint64_t> drawn;
  drawn.reserve(count);
  while (drawn.size() < count) {
    const auto kept = std::ssize(drawn);
    while (drawn.size() < count) drawn.push_back(random.below(bound));
    std::sort(drawn.begin() + kept, drawn.end());
    std::inplace_merge(drawn.begin(), drawn.begin() + kept, drawn.end());
    drawn.erase(std::unique(drawn.begin(), drawn.end()), drawn.end());
  }
  return drawn;
}

}  // namespace detail

KITH_INLINE void validate(const gnm_options& options) {
  detail::require_between<std::size_t>("vertices", options.vertices, 0,
                                       detail::most_generated_vertices);
  detail::require_between<std::size_t>(
      "edges", options.edges, 0,
      std::min<std::size_t>(detail::pair_count(options.vertices), detail::most_generated_edges));
}

KITH_INLINE csr_graph generate_gnm(const gnm_options& options) {
  validate(options);
  detail::random_source random(options.random_seed);
  graph_builder builder(options.vertices);
  // Pairs are numbered (1,0), (2,0), (2,1), (3,0), ... and arrive here in that order.
  vertex higher = 1;
  const auto add_pair = [&](std::uint64_t pair) {
    while (detail::pair_count(higher + 1) <= pair) ++higher;
    builder.add_edge(higher, static_cast<vertex>(pair - detail::pair_count(higher)));
  };

  const std::uint64_t pairs = detail::pair_count(options.vertices);
  if (options.edges <= pairs / 2) {
    for (const std::uint64_t pair : detail::distinct_below(pairs, options.edges, random)) {
      add_pair(pair);
    }
  } else {
    const auto absent = detail::distinct_below(pairs, pairs - options.edges, random);
    for (std::uint64_t pair = 0; pair < pairs; ++pair) {
      if (!std::binary_search(absent.begin(), absent.end(), pair)) add_pair(pair);
    }
  }
  return builder.build().graph;
}

}  // namespace kith
