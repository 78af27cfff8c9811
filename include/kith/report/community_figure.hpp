/// @file
/// Draws communities with their fringe.
///
/// Each community has a colour. A vertex in several communities is cut into slices, a seed has a
/// ring, and the fringe is grey.
///
/// The layout minimises stress: it places every pair of vertices about as far apart on the page as
/// they are in the graph, by moving one pair at a time (Zheng, Pawar and Goodman, "Graph drawing by
/// stochastic gradient descent"). An edge counts as shorter if its ends share neighbours and a
/// community, which separates the groups of a dense graph. kith has its own layout so that drawing
/// needs neither Boost nor Graphviz.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include <kith/report/excerpt.hpp>
#include <kith/report/svg.hpp>

namespace kith {

/// The title, labels and layout of a drawing.
struct drawing_options {
  std::string title = "Communities";  ///< Plain text, shown above the drawing.
  /// The most names to print: seeds first, then members by degree, then the fringe. A name that
  /// finds no room is not printed. Every name shows when the pointer is over its vertex.
  std::size_t max_labels = 45;
  std::uint64_t random_seed = 1;  ///< Another value gives another layout.
};

/// Lays an excerpt out and draws it. Weights are ignored, and edges within the fringe are not
/// drawn.
///
/// @return A figure for write_svg or write_html.
/// @pre The excerpt has one name for each vertex and its seeds are in ascending order, as
/// excerpt_of makes it.
/// @throws argument_error if the excerpt has more than 5,000 vertices, or unknown_vertex if a
/// member is not one of them.
/// @complexity O(n (n + m) log n) time and O(n² + m) memory, for the excerpt's n and m.
figure draw_communities(const excerpt& part, const drawing_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/report/detail/community_figure.ipp>
#endif
