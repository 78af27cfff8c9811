// Runs kith on a Boost graph directly, with no copy. boost_bundled.cpp adds names and weights.
#include <iostream>

#include <boost/graph/adjacency_list.hpp>

#include <kith/graph/boost.hpp>
#include <kith/graph/validate.hpp>
#include <kith/local/find.hpp>

int main() {
  // Two cliques of five, and one edge between them.
  boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> graph(10);
  for (int u = 0; u < 10; ++u) {
    for (int v = u + 1; v < 10; ++v) {
      if (u / 5 == v / 5) add_edge(u, v, graph);
    }
  }
  add_edge(4, 5, graph);

  kith::validate(graph);  // Throws if the graph has a loop or a parallel edge.
  for (const auto v : kith::find_community(graph, {0, 1}).members) std::cout << v << '\n';
}
