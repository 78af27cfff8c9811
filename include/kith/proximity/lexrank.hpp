// LexRank, of Hollocou, Bonald and Lelarge: by the probability after one step, then, among equals,
// after two, and so on.
#pragma once

#include <cstddef>
#include <vector>

#include <Eigen/Core>

#include <kith/core/detail/linkage.hpp>
#include <kith/proximity/walk.hpp>

namespace kith {
namespace detail {

/// For each row, how many rows come before it in descending lexicographic order. Values within
/// rounding noise are equal, and leave the matter to the next column.
std::vector<std::size_t> lexicographic_places(const Eigen::MatrixXd& rows);

}  // namespace detail

/// An order has no scores of its own, so a vertex gets 1 / (1 + the number ranked above it).
/// Uses weights. Costs what embed_walks does. Throws argument_error or unknown_vertex.
template <local_graph G>
ranking<vertex_t<G>> rank_by_lexrank(const G& graph, const seeds_of<G>& seeds,
                                     const walk_options& options = {},
                                     workspace& space = thread_workspace()) {
  const auto [vertices, probabilities] = embed_walks(graph, seeds, options, space);
  const std::vector<std::size_t> places = detail::lexicographic_places(probabilities);
  std::vector<double> scores(places.size());
  for (Eigen::Index row = 0; row < probabilities.rows(); ++row) {
    if (probabilities.row(row).sum() > 0) scores[row] = 1 / static_cast<double>(1 + places[row]);
  }
  return detail::ranking_of<vertex_t<G>>(vertices, scores);
}

KITH_PREBUILT(rank_by_lexrank<csr_graph>);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/proximity/detail/lexrank.ipp>
#endif
