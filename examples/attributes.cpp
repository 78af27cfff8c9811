// Finds papers on one topic, although few of them cite each other. The data are made up.
#include <iostream>

#include <kith/io.hpp>
#include <kith/local.hpp>

int main() {
  const auto net = kith::read_graph("examples/data/citations.tsv");
  const auto table = kith::read_attributes("examples/data/papers.csv", net.names);
  const auto known = kith::survey_attributes(net.graph, table);
  const auto found =
      kith::find_community(net.graph, net.names.ids({"s1", "s9"}), {.attributes = known});
  kith::write_community(std::cout, found.members, net.names);
  for (const auto& [column, value, inside, outside] : kith::marks_of(known, found.members))
    std::cout << column << ' ' << value << ": " << inside << " inside, " << outside << " outside\n";
}
