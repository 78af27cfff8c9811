/// @file
/// Attributes of vertices, such as communities and scores, for write_graph to write with a graph.
/// Programs such as Gephi can then colour the vertices by them.
#pragma once

#include <cstddef>
#include <string>
#include <variant>
#include <vector>

#include <kith/graph/cover.hpp>

namespace kith {

/// One attribute, with a value for each vertex.
struct vertex_column {
  /// The attribute's name: letters, digits and underscores, not starting with a digit. Apart from
  /// case, it must differ from `id`, `label`, `weight` and the names of the other columns.
  std::string name;
  /// The values, indexed by vertex. An empty text, or a number that is not finite, is not written.
  std::variant<std::vector<int>, std::vector<double>, std::vector<std::string>> values;
};

/// Turns communities into two columns. The communities are numbered from 1.
///
/// @return The column `community`, with the first community of each vertex or 0 if it has none; and
/// the column `communities`, with all the communities of each vertex, separated by spaces.
/// @throws unknown_vertex if a member is not below `vertex_count`.
/// @complexity Linear in `vertex_count` plus the total size of the communities.
std::vector<vertex_column> membership_columns(const cover& communities, std::size_t vertex_count);

/// Turns a ranking into the column `score`. A vertex that is not in the ranking gets 0.
///
/// @throws unknown_vertex if a ranked vertex is not below `vertex_count`.
/// @complexity Linear in `vertex_count` plus the length of the ranking.
vertex_column score_column(const ranking<vertex>& scores, std::size_t vertex_count);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/io/detail/graph_to_write.ipp>
#endif
