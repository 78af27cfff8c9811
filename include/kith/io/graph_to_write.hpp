// What is known about vertices, as columns that are written with their graph.
#pragma once

#include <cstddef>
#include <string>
#include <variant>
#include <vector>

#include <kith/graph/cover.hpp>

namespace kith {

/// A value for each vertex. One that is empty or not finite is left out.
struct vertex_column {
  std::string name;
  std::variant<std::vector<int>, std::vector<double>, std::vector<std::string>> values;
};

/// `community` is a vertex's first, counted from 1, or 0. `communities` lists them all.
/// Throws unknown_vertex.
std::vector<vertex_column> membership_columns(const cover& communities, std::size_t vertex_count);

/// `score`, which is 0 for the vertices that the ranking lacks. Throws unknown_vertex.
vertex_column score_column(const ranking<vertex>& scores, std::size_t vertex_count);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/io/detail/graph_to_write.ipp>
#endif
