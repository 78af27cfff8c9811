// The definitions for <kith/io/graph_file.hpp>.
#pragma once

#include <array>
#include <cstddef>
#include <set>
#include <string>
#include <string_view>
#include <variant>

#include <kith/core/detail/linkage.hpp>
#include <kith/io/detail/edge_list.hpp>
#include <kith/io/detail/exports.hpp>
#include <kith/io/detail/format_detection.hpp>
#include <kith/io/detail/gml.hpp>
#include <kith/io/detail/pajek.hpp>
#include <kith/io/detail/snapshot.hpp>
#include <kith/io/detail/xml_hook.hpp>
#include <kith/io/graph_file.hpp>

namespace kith {
namespace detail {

inline void refuse_idle_options(graph_format format, const read_options& options) {
  using enum graph_format;
  const table_options& table = options.table;
  const bool is_table = format == edge_list || format == csv;
  const auto refuse = [](bool is_idle, const std::string& flag) {
    if (is_idle) throw argument_error(flag + " has no effect on a file of this format");
  };
  refuse(!is_table && !table.columns.empty(), "--columns");
  refuse(!is_table && table.decimal != 0, "--decimal");
  refuse(!is_table && format != adjacency_list && (table.header || table.separator != 0),
         "--header or --separator");
  refuse(format != snapshot && options.verify, "--verify");
}

inline network read_format(input& in, graph_format format, read_options options) {
  refuse_idle_options(format, options);
  switch (format) {
    case graph_format::adjacency_list:
      return read_adjacency_list(in, options);
    case graph_format::matrix_market:
      return matrix_market_reader(in, options).read();
    case graph_format::metis:
      return metis_reader(in, options).read();
    case graph_format::pajek:
      return pajek_reader(in, options).read();
    case graph_format::gml:
      return gml_reader(in, options).read();
    case graph_format::graphml:
    case graph_format::gexf:
      if (read_xml == nullptr)
        throw parse_error(
            in.name(), 1,
            "reading GraphML and GEXF needs a build with kith::xml and <kith/io/xml.hpp>");
      return read_xml(in, options);
    case graph_format::dot:
      throw parse_error(
          in.name(), 1,
          "the file looks like DOT, which kith only writes; Graphviz's gv2gml converts it");
    case graph_format::snapshot:
      return read_snapshot(in, options);
    default:
      if (format == graph_format::csv && options.table.separator == 0)
        options.table.separator = ',';
      return edge_list_reader(in, options).read();
  }
}

inline network read_any_format(input in, const read_options& options) {
  using enum graph_format;
  validate(options.table);
  const graph_format format =
      options.format == automatic ? detect_format(in, options) : options.format;
  const bool is_guess = options.format == automatic &&
                        (format == adjacency_list || format == metis) &&
                        format_for(in.name()) != format && marked_format(in) == automatic;
  network net = read_format(in, format, options);
  if (format != graphml && format != gexf) net.report.format = format;
  if (net.names.size() == 0) net.report.notes.emplace_back("the graph is empty");
  if (is_guess) {
    net.report.notes.push_back(std::string("read the file as ") +
                               (format == metis ? "METIS" : "an adjacency list") +
                               "; --format overrules that");
  }
  return net;
}

/// Whether these rows of an edge list need a comment to say that they are just that.
inline bool would_be_misread(std::string_view rows, bool weighted) {
  try {
    const network net = read_any_format(input("", std::string(rows)), {.weighted = weighted});
    const std::size_t read = net.graph.edge_count() + net.report.loops;
    return net.report.format != graph_format::edge_list ||
           read != first_records(input("", std::string(rows)), {}, rows.size()).size();
  } catch (const error&) {
    return true;
  }
}

inline void require_columns(const graph_to_write& what, graph_format format) {
  using enum graph_format;
  if (!what.columns.empty() && format != gml && format != graphml && format != gexf &&
      format != dot) {
    throw argument_error("only GML, GraphML, GEXF and DOT hold memberships and scores");
  }
  std::set<std::string> taken = {"id", "label", "weight"};
  for (const auto& [name, values] : what.columns) {
    const bool is_word = !name.empty() && !is_digit(name[0]) &&
                         lower_case(name).find_first_not_of(
                             "abcdefghijklmnopqrstuvwxyz0123456789_") == std::string::npos;
    if (!is_word || !taken.insert(lower_case(name)).second)
      throw argument_error(
          "a column needs a name of its own, of letters, digits and underscores; not " +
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
  const writer write_tabbed = [](std::ostream& to, const graph_to_write& graph) {
    write_edge_list(to, graph, would_be_misread);
  };
  // In the order of graph_format.
  const std::array<writer, 12> writers = {
      write_tabbed,        write_tabbed, write_csv,   write_adjacency_list,
      write_matrix_market, write_metis,  write_pajek, write_gml,
      write_graphml,       write_gexf,   write_dot,   write_snapshot};
  writers.at(static_cast<std::size_t>(format))(out, what);
}

KITH_INLINE void write_graph(std::ostream& out, const csr_graph& graph, const vertex_names& names,
                             const write_options& options) {
  write_format(out, {graph, names, options.columns}, options.format);
}

KITH_INLINE void write_graph(const std::filesystem::path& path, const csr_graph& graph,
                             const vertex_names& names, const write_options& options) {
  if (path.extension() == ".gz")
    throw argument_error("kith does not write gzip; compress the file afterwards");
  const graph_format format =
      options.format == graph_format::automatic ? format_for(path) : options.format;
  write_whole(path, [&](std::ostream& out) {
    write_format(out, {graph, names, options.columns}, format);
  });
}

}  // namespace detail

KITH_INLINE network read_graph(const std::filesystem::path& path, const read_options& options) {
  return detail::read_any_format(detail::input(path, options.progress), options);
}

KITH_INLINE network read_graph(std::istream& in, const read_options& options) {
  return detail::read_any_format(detail::input(in, options.progress), options);
}

}  // namespace kith
