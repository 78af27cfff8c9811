// Loads a graph into Redis, adds a member, and finds that member's community.
// The argument is an address, such as redis://localhost/karate.
#include <iostream>

#include <kith/distributed/store.hpp>
#include <kith/io/graph_file.hpp>
#include <kith/local/find.hpp>

int main(int argc, char** argv) {
  if (argc != 2) {
    std::cerr << "usage: store redis://HOST:PORT/NAME\n";
    return 2;
  }
  kith::graph_store store(argv[1]);
  const auto net = kith::read_graph("examples/data/karate.tsv");
  store.load(net.graph, net.names);
  store.apply(kith::store_edit()
                  .insert_vertex({"35", "member", {{"belt", "white"}}})
                  .insert_edge({.from = "35", .to = "1", .type = "trains with"}));

  const kith::stored_graph graph = store.open();
  const kith::vertex_names names = graph.names();
  for (const auto v : kith::find_community(graph, names.ids({"35"})).members)
    std::cout << names[v] << '\n';
}
