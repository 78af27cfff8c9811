// The definitions for <kith/io/graph_file.hpp>.
#pragma once

#include <array>
#include <cstddef>
#include <set>
#include <string>
#include <variant>

#include <kith/core/detail/linkage.hpp>
#include <kith/io/detail/formats/edge_list_writer.hpp>
#include <kith/io/detail/formats/exports.hpp>
#include <kith/io/detail/formats/json_writer.hpp>
#include <kith/io/detail/graph_reading.hpp>
#include <kith/io/graph_file.hpp>

namespace kith {
namespace detail {

inline void require_columns(const graph_to_write& what, graph_format format) {
  using enum graph_format;
  if (!what.columns.empty() && format != gml && format != graphml && format != gexf &&
      format != dot && format != node_link && format != cytoscape) {
    throw argument_error("only GML, GraphML, GEXF, DOT and JSON hold memberships and scores");
  }
  std::set<std::string> taken = {"id", "label", "weight"};
  for (const auto& [name, values] : what.columns) {
    const bool is_word = !name.empty() && !is_digit(name[0]) &&
                         lower_case(name).find_first_not_of(
                             "abcdefghijklmnopqrstuvwxyz0123456789_") == std::string::npos;
    if (!is_word || !taken.insert(lower_case(name)).second)
      throw argument_error(
          "a column needs a unique name that is made of letters, digits and underscores, not " +
          in_quotes(name));
    const std::size_t size = std::visit([](const auto& list) { return list.size(); }, values);
    require(size == what.names.size(), "the length of column " + in_quotes(name),
            to_text(what.names.size()), size);
  }
}

inline void write_format(std::ostream& out, const graph_to_write& what, graph_format format) {
  require(what.names.size() == what.graph.vertex_count(), "the number of names",
          "that of the vertices, " + to_text(what.graph.vertex_count()), what.names.size());
  require_columns(what, format);
  using writer = void (*)(std::ostream&, const graph_to_write&);
  // In the order of graph_format.
  const std::array<writer, 17> writers = {write_edge_list,      write_edge_list,     write_csv,
                                          write_adjacency_list, write_matrix_market, write_metis,
                                          write_pajek,          write_gml,           write_graphml,
                                          write_gexf,           write_dot,           write_snapshot,
                                          write_matrix_table,   write_sif,           write_dl,
                                          write_node_link,      write_cytoscape};
  writers.at(static_cast<std::size_t>(format))(out, what);
}

KITH_INLINE void write_graph(std::ostream& out, const csr_graph& graph, const vertex_names& names,
                             const write_options& options) {
  write_format(out, {graph, names, options.columns}, options.format);
}

KITH_INLINE void write_graph(const std::filesystem::path& path, const csr_graph& graph,
                             const vertex_names& names, const write_options& options) {
  if (is_named_as_packed(path))
    throw argument_error("kith does not write gzip or any archive; compress the file afterwards");
  const graph_format format =
      options.format == graph_format::automatic ? format_for(path) : options.format;
  write_whole(path, [&](std::ostream& out) {
    write_format(out, {graph, names, options.columns}, format);
  });
}

}  // namespace detail

KITH_INLINE network read_graph(const std::filesystem::path& path, const read_options& options) {
  return detail::read_any_format(detail::input(path, options.progress, options.table), options);
}

KITH_INLINE network read_graph(std::istream& in, const read_options& options) {
  return detail::read_any_format(detail::input(in, options.progress, options.table), options);
}

}  // namespace kith
