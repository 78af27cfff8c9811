#include <iostream>

#include <kith/io.hpp>
#include <kith/local.hpp>

int main() {
  const auto net = kith::read_graph("examples/data/karate.tsv");
  const auto found = kith::find_community(net.graph, net.names.ids({"1", "2", "4"}));
  for (const auto v : found.members) std::cout << net.names[v] << '\n';
}
