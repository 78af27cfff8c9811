/// @file
/// LexRank, which orders vertices by the chance that a walk from the seeds is there after one step.
/// Among equals it compares the chance after two steps, and so on.
///
/// It is from Hollocou, Bonald and Lelarge, "Improving PageRank for local community detection".
/// Unlike PageRank, it needs no damping factor to weigh the steps against each other.
///
/// Chances that differ only by rounding count as equal. Otherwise rounding noise in an early step
/// would decide what a later step should decide.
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

/// Returns the vertices that the walk reaches, in descending lexicographic order of their rows in
/// embed_walks().
///
/// An order has no scores of its own, so each vertex scores 1 / (1 + the number of vertices above
/// it). It uses the weights of edges and of seeds.
/// @throws argument_error if there are no seeds, or if an option is out of range.
/// @throws unknown_vertex if a seed is not in the graph.
/// @throws graph_error if it finds a fault in the edges that it reads.
/// @complexity That of embed_walks(), plus at most one sort of the vertices reached for each step.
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
#include <kith/proximity/detail/walks/lexrank.ipp>
#endif
