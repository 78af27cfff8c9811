// Graphs to and from text.
#pragma once

#include <set>
#include <sstream>
#include <string>

#include <kith/io/graph_file.hpp>

#include "support/graphs.hpp"

namespace support {

inline kith::network read(const std::string& text, const kith::read_options& options = {}) {
  std::istringstream in(text);
  return kith::read_graph(in, options);
}

inline std::string written(const kith::csr_graph& graph, const kith::vertex_names& names,
                           const kith::write_options& options = {}) {
  std::ostringstream out;
  kith::write_graph(out, graph, names, options);
  return out.str();
}

/// Reads a graph and lists its edges, as in "a-b:2 c". An edge has its weight if the graph has
/// weights, and an isolated vertex stands alone.
inline std::string edges_in(const std::string& text, const kith::read_options& options = {}) {
  const auto net = read(text, options);
  std::string all;
  for (vertex v = 0; v < net.names.size(); ++v) {
    if (net.graph.degree(v) == 0) all += " " + std::string(net.names[v]);
    for (const auto& [u, weight] : net.graph.weighted_neighbors(v)) {
      if (u < v) continue;
      all += " " + std::string(net.names[v]) + "-" + std::string(net.names[u]);
      if (net.graph.has_weights()) all += ":" + kith::to_text(weight);
    }
  }
  return all.empty() ? all : all.substr(1);
}

inline std::string notes_on(const std::string& text, const kith::read_options& options = {}) {
  std::string all;
  for (const std::string& note : read(text, options).report.notes) all += note + "\n";
  return all;
}

/// Distinct names made of everything that a format could trip over.
inline kith::vertex_names awkward_names(std::size_t count, kith::detail::random_source& random) {
  const std::vector<std::string> pieces = {
      "a", "7",  " ", "\t",           "\n",         "\r",       "\"",    "#",      "%",
      ",", ";",  "0", "\xEF\xBB\xBF", "long piece", "<script>", "&amp;", "&",      "'",
      "=", "\\", "é", "\xC2\xA0",     ":",          "[",        "*",     "Source", "Target"};
  std::set<std::string> names;
  while (names.size() < count) {
    std::string name;
    for (auto left = 1 + random.below(4); left > 0; --left)
      name += pieces[random.below(pieces.size())];
    names.insert(name);
  }
  return kith::vertex_names(names);
}

}  // namespace support
