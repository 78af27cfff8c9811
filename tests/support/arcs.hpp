// Directed graphs as lists of arcs.
#pragma once

#include <tuple>
#include <vector>

#include <kith/graph/simple_graph.hpp>

#include "support/graphs.hpp"

namespace support {

using arc_list = std::vector<std::tuple<vertex, vertex, double>>;

inline kith::csr_graph directed_graph_of(const arc_list& arcs) {
  return kith::simple_graph_of(arcs, {.directed = true}).graph;
}

/// The edges of a random graph, each in one direction or in both.
inline arc_list random_arcs(std::uint64_t seed, bool weighted) {
  const kith::csr_graph graph = random_graph(seed);
  kith::detail::random_source random(seed);
  arc_list arcs;
  for (vertex v = 0; v < graph.vertex_count(); ++v) {
    for (const vertex u : graph.neighbors(v)) {
      if (u < v) continue;
      const auto kind = random.below(3);
      if (kind != 0) arcs.emplace_back(u, v, weighted ? 0.1 + random.fraction() : 1);
      if (kind != 1) arcs.emplace_back(v, u, weighted ? 0.1 + random.fraction() : 1);
    }
  }
  return arcs;
}

/// A ring of circles of twelve with mutual ties. The last twenty vertices each follow `followed`
/// members of the first circle.
inline arc_list followed_circles(vertex circles, vertex followed) {
  const kith::csr_graph ring =
      circles == 1 ? cliques({run_of(0, 12)}) : ring_of_cliques(circles, 12);
  arc_list arcs;
  for (vertex v = 0; v < ring.vertex_count(); ++v) {
    for (const vertex u : ring.neighbors(v)) arcs.emplace_back(v, u, 1);
  }
  for (vertex i = 0; i < 20; ++i) {
    for (vertex j = 0; j < followed; ++j) arcs.emplace_back(12 * circles + i, (5 * i + j) % 12, 1);
  }
  return arcs;
}

}  // namespace support
