/// @file
/// Reading and writing a graph in any format.
///
/// Real files seldom say what they are, so read_graph looks at the first rows to find the format,
/// the separator, the header and the columns. It reports each guess as a note. When two readings
/// are equally plausible, it throws an error that names the option to set, because a graph that is
/// silently misread gives wrong answers. docs/formats.md has the rules.
#pragma once

#include <filesystem>
#include <istream>
#include <ostream>
#include <vector>

#include <kith/graph/detail/rows.hpp>
#include <kith/io/detect_format.hpp>
#include <kith/io/graph_to_write.hpp>
#include <kith/io/network.hpp>

namespace kith {

/// How write_graph writes a graph.
struct write_options {
  /// With `automatic`, the ending of the file's name chooses the format. A stream, or a file with
  /// an unknown ending, gets an edge list.
  graph_format format = graph_format::automatic;
  /// Attributes of the vertices. See holds_columns.
  std::vector<vertex_column> columns{};
};

/// Returns whether a format can hold attributes of vertices: GML, GraphML, GEXF, DOT and JSON can.
constexpr bool holds_columns(graph_format format) {
  using enum graph_format;
  return format == gml || format == graphml || format == gexf || format == dot ||
         format == node_link || format == cytoscape;
}

namespace detail {

note_list write_graph(std::ostream& out, const csr_graph& graph, const vertex_names& names,
                      const write_options& options);
note_list write_graph(const std::filesystem::path& path, const csr_graph& graph,
                      const vertex_names& names, write_options options);

}  // namespace detail

/// Reads a graph and the names of its vertices. The path "-" means standard input.
///
/// The vertices are numbered in the order of their names, so the order of the lines never matters.
/// Loops are dropped, and repeated edges become one edge. Directions need `options.directed`.
///
/// @return The graph, its names, and a report. Show `report.notes` to the user.
/// @throws file_error if the file cannot be read or unpacked. A snapshot is checked block by block
/// as it is used, so a damaged one can also throw this from any later use of its graph or names.
/// @throws parse_error if the content is damaged or ambiguous, or needs a reader that is not
/// enabled.
/// @throws argument_error if an option is invalid or does not apply to the format.
/// @throws limit_error if the file exceeds `options.max_isolated` or `options.table.max_expansion`.
/// @throws graph_error if `options.bipartite` is set and the graph is not bipartite.
/// @throws cancelled if `options.progress` returns false.
/// @complexity O(b + (n + m) log n), where b is the number of bytes after unpacking. On a POSIX
/// system, an uncompressed snapshot is mapped into memory and only its header is read, unless
/// `verify`, `min_weight` or `bipartite` is set.
network read_graph(const std::filesystem::path& path, const read_options& options = {});

/// Reads a graph from a stream. The exceptions and the cost are those of reading from a path,
/// except that a snapshot is copied into memory.
network read_graph(std::istream& in, const read_options& options = {});

/// Writes a graph to a stream. The caller must check the state of the stream afterwards. For a
/// snapshot that has a survey, call write_snapshot() instead. Of a directed graph it writes the
/// ties.
///
/// @return A note for each column that had to get another name.
/// @throws graph_error if the format cannot hold a name or the weights, or if the graph is not
/// undirected and simple.
/// @throws argument_error unless there is one name per vertex, or if `options.columns` is invalid
/// or does not suit the format.
/// @complexity Linear in the length of the output, which is O(n²) for graph_format::matrix. A graph
/// that is not a csr_graph is copied first, in O(n + m log n).
template <indexed_graph G>
note_list write_graph(std::ostream& out, const G& graph, const vertex_names& names,
                      const write_options& options = {}) {
  return detail::write_graph(out, detail::as_csr(graph), names, options);
}

/// Writes a graph to a file. If writing fails, the file stays as it was. The result and the cost
/// are those of writing to a stream, and so are the exceptions, with two more.
///
/// @throws file_error if the file cannot be written.
/// @throws argument_error if the path has an ending of compression, such as `.gz`.
template <indexed_graph G>
note_list write_graph(const std::filesystem::path& path, const G& graph, const vertex_names& names,
                      const write_options& options = {}) {
  return detail::write_graph(path, detail::as_csr(graph), names, options);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/io/detail/graph_file.ipp>
#endif
