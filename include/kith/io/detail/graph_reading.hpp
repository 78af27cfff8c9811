// From bytes to a network: the choice of a reader, and what follows for every format.
#pragma once

#include <cmath>
#include <string>
#include <utility>

#include <kith/core/detail/option.hpp>
#include <kith/io/detail/format_detection.hpp>
#include <kith/io/detail/formats/edge_list.hpp>
#include <kith/io/detail/formats/gml.hpp>
#include <kith/io/detail/reader_hooks.hpp>
#include <kith/io/detail/snapshot/snapshot.hpp>

namespace kith::detail {

inline void refuse_idle_options(graph_format format, const read_options& options) {
  using enum graph_format;
  const table_options& table = options.table;
  const bool is_table = format == edge_list || format == csv;
  const auto refuse = [](bool is_idle, const message& option) {
    if (is_idle) throw argument_error(option + " has no effect on a file of this format");
  };
  refuse(!is_table && !table.columns.empty(), option("columns"));
  refuse(!is_table && format != matrix && table.decimal != 0, option("decimal"));
  refuse(!is_table && format != adjacency_list && format != matrix && format != sif &&
             (table.header || table.separator != 0),
         option("header") + " or " + option("separator"));
  refuse(format != snapshot && options.verify, option("verify"));
  refuse((format == snapshot || format == metis) && options.directed, option("directed"));
  refuse(format != pajek && !options.pajek_network.empty(), option("pajek_network"));
}

/// A snapshot's edges are built already, so leaving some out takes a copy.
inline network read_heavy_part_of_snapshot(input& in, const read_options& options) {
  network whole = read_snapshot(in, {.weighted = true, .verify = true});
  graph_collector heavy(in.name(), options);
  name_list names;
  for (vertex v = 0; v < whole.names.size(); ++v) {
    names.push_back(whole.names[v]);
    for (const auto& [u, weight] : whole.graph.weighted_neighbors(v)) {
      if (u > v) heavy.add_edge(v, u, whole.graph.has_weights() ? to_text(weight) : "", 1);
    }
  }
  return std::move(heavy).finish(std::move(names));
}

inline network read_format(input& in, graph_format format, const table_sample& sample,
                           const read_options& options) {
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
            "reading GraphML and GEXF needs a build with kith::xml and a call of enable_xml()");
      return read_xml(in, options);
    case graph_format::dot:
      throw parse_error(
          in.name(), 1,
          "the file looks like DOT, which kith only writes; Graphviz's gv2gml converts it");
    case graph_format::snapshot:
      return options.min_weight ? read_heavy_part_of_snapshot(in, options)
                                : read_snapshot(in, options);
    case graph_format::matrix:
      return matrix_table_reader(in, sample, options).read();
    case graph_format::sif:
      return read_sif(in, options);
    case graph_format::dl:
      return dl_reader(in, options).read();
    case graph_format::node_link:
    case graph_format::cytoscape:
      if (read_json == nullptr)
        throw parse_error(in.name(), 1,
                          "the file looks like JSON, and reading that needs a build with "
                          "kith::json and a call of enable_json()");
      return read_json(in, options);
    default:
      return edge_list_reader(in, sample, options).read();
  }
}

/// What a format is called in a note, if it has no mark of its own and so is only a guess.
inline std::string guessed_name(graph_format format) {
  if (format == graph_format::metis) return "METIS";
  if (format == graph_format::sif) return "SIF, in which the second word is the type of the edge";
  if (format == graph_format::matrix) return "a matrix";
  return format == graph_format::adjacency_list ? "an adjacency list" : "";
}

inline network read_any_format(input in, const read_options& options) {
  using enum graph_format;
  validate(options.table);
  if (options.bipartite && options.one_sided)
    throw argument_error(option("bipartite") + " contradicts " + option("one_sided"));
  if (std::isnan(options.min_weight.value_or(0)))
    throw argument_error(option("min_weight") + " must be a number");
  graph_format format =
      options.format == automatic ? declared_format(in, options.table) : options.format;
  const bool is_guess = format == automatic;
  table_sample sample;
  if (is_guess || format == edge_list || format == csv || format == matrix) {
    table_options table = options.table;
    if (format == csv && table.separator == 0) table.separator = ',';
    sample = sample_of(in, table, row_shape::even);
  }
  if (is_guess) format = guessed_format(in, sample, options);
  network net = read_format(in, format, sample, options);
  // These readers each serve two formats, and say which one they met.
  if (format != graphml && format != gexf && format != node_link && format != cytoscape)
    net.report.format = format;
  if (options.bipartite && net.report.sides.empty()) find_sides(net, in.name());
  auto& notes = net.report.notes;
  notes.add(std::exchange(notes, in.notes()));
  if (net.names.size() == 0) notes.add("the graph is empty");
  if (is_guess && !guessed_name(format).empty() && format_for(in.inner_name()) != format)
    notes.add("read the file as " + guessed_name(format) + "; " + option("format") +
              " chooses another format");
  return net;
}

}  // namespace kith::detail
