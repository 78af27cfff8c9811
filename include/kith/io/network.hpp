/// @file
/// What read_graph returns: a graph, the names of its vertices, and a report on the reading.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <kith/core/message.hpp>
#include <kith/graph/names.hpp>
#include <kith/io/read_options.hpp>

namespace kith {

/// The side of a vertex in a bipartite graph.
enum class vertex_side : std::uint8_t {
  left,   ///< The first end in an edge list, or a row of a matrix.
  right,  ///< The second end in an edge list, or a column of a matrix.
};

/// An attribute that a file gives to its vertices, such as the club of each person.
struct vertex_attribute {
  std::string name{};  ///< The attribute's name in the file.
  /// Pairs of a vertex and a value. A vertex may have no value, or several.
  std::vector<std::pair<vertex, std::string>> values{};
};

/// What reading left out, what it assumed, and what it found beside the graph.
struct read_report : build_report {
  /// The number of rows of an edge list that have more columns than were used.
  std::size_t lines_with_unread_columns = 0;
  graph_format format = graph_format::edge_list;  ///< The format that the file was read as.
  /// What the reader assumed or skipped, as messages to show to the user.
  note_list notes{};
  /// The side of each vertex. It is empty unless the graph was read as bipartite.
  std::vector<vertex_side> sides{};
  /// The vertices in the order in which the file declares them. It is empty for a format that has
  /// no such order, such as an edge list.
  std::vector<vertex> file_order{};
  /// The attributes of the vertices. It is empty unless read_options::attributes is set.
  std::vector<vertex_attribute> attributes{};
  /// The number of rows that gave no edge, because their weight is zero, negative or below
  /// read_options::min_weight.
  std::size_t edges_left_out = 0;
};

/// A graph with the names of its vertices.
struct network {
  csr_graph graph{};     ///< The graph, whose vertices are numbered from 0.
  vertex_names names{};  ///< Turns a vertex into its name, and a name into its vertex.
  read_report report{};  ///< How the file was read.

  /// Returns the side of a vertex, or nothing unless the graph was read as bipartite.
  [[nodiscard]] std::optional<vertex_side> side_of(vertex v) const {
    return v < report.sides.size() ? std::optional(report.sides[v]) : std::nullopt;
  }
};

/// Returns all the vertices on the same side of a bipartite graph as the seeds, in ascending order.
///
/// @return The vertices, the seeds included. The list is empty if the graph was not read as
/// bipartite, if there are no seeds, or if the seeds are not all on one side.
/// @complexity Linear in n plus the number of seeds.
inline std::vector<vertex> same_side_as(const network& net, std::span<const vertex> seeds) {
  std::vector<vertex> vertices;
  const auto side = seeds.empty() ? std::nullopt : net.side_of(seeds[0]);
  if (!side || std::ranges::any_of(seeds, [&](vertex v) { return net.side_of(v) != side; }))
    return vertices;
  for (vertex v = 0; v < net.report.sides.size(); ++v) {
    if (net.report.sides[v] == *side) vertices.push_back(v);
  }
  return vertices;
}

}  // namespace kith
