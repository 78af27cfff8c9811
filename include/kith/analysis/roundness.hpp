// Section 4.3 of Soundarajan's thesis: is a community knit throughout, as a random graph of its
// size is, or is it long? And its parts, and the graph of its parts? Weights play no part.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include <kith/core/parallel.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith {

struct roundness_options {
  std::size_t random_graphs = 3;      ///< A ratio is to the mean of this many connected ones,
  std::size_t max_attempts = 10'000;  ///< or of as many as turn up in this many draws.
  std::size_t max_size = 10'000;
  std::uint64_t random_seed = 1;
  run_options run{};
};

void validate(const roundness_options& options);

/// A graph's values over those of random graphs. Each is empty where no connected one turned up, or
/// their value is 0.
struct roundness_ratios {
  std::size_t vertices = 0;
  std::size_t edges = 0;
  std::optional<double> diameter{};          ///< The roundness: above 1 is long.
  std::optional<double> edge_betweenness{};  ///< The median.
  std::optional<double> transitivity{};

  friend bool operator==(const roundness_ratios&, const roundness_ratios&) = default;
};

/// Of one connected piece of a community. Sets are trimmed to their cores, where a tree has
/// nothing.
struct roundness {
  std::vector<vertex> members{};
  roundness_ratios core{};
  std::vector<roundness_ratios> parts{};  ///< By Louvain.
  roundness_ratios graph_of_parts{};      ///< Not trimmed.

  friend bool operator==(const roundness&, const roundness&) = default;
};

namespace detail {

/// Two parts are joined if either sends the other at least an even share of its outer edges.
csr_graph graph_of_parts(const csr_graph& graph, const partition& parts);

std::vector<roundness> roundness_of(const csr_graph& graph, const cover& communities,
                                    const roundness_options& options, workspace& space);

}  // namespace detail

/// One for each distinct connected piece of the communities, largest first.
/// Throws argument_error, unknown_vertex, limit_error or cancelled.
template <indexed_graph G>
std::vector<roundness> roundness_of(const G& graph, const cover& communities,
                                    const roundness_options& options = {},
                                    workspace& space = thread_workspace()) {
  return detail::roundness_of(detail::as_csr(graph), communities, options, space);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/analysis/detail/roundness.ipp>
#endif
