// What should member 5 of the karate club read? Nearer members of the community count for more.
#include <iostream>
#include <sstream>

#include <kith/io/graph_file.hpp>
#include <kith/io/logs.hpp>
#include <kith/predict/recommend.hpp>

int main() {
  std::istringstream books("user,item,rating\n7,Dune,5\n11,Dune,4\n17,Emma,5\n34,Ulysses,5\n");
  const auto log = kith::read_ratings(books, kith::read_graph("examples/data/karate.tsv"));
  const auto lists = kith::recommend(
      log.graph, log.ratings, log.names.ids({"5"}),
      {.method = kith::recommender::lcr,
       .weighting = [](std::size_t steps) { return 1 / static_cast<double>(steps); }});
  for (const auto& [item, score] : lists[0].items)
    std::cout << log.items[item] << '\t' << score << '\n';
}
