// Finds a community in a Boost graph with bundled properties, stores it in the graph, and draws it.
// The optional argument is the picture's path, which may end in .svg, .html, .gexf or .dot.
#include <cstddef>
#include <iostream>
#include <string>
#include <tuple>
#include <vector>

#include <boost/graph/adjacency_list.hpp>

#include <kith/graph/boost.hpp>
#include <kith/local/find.hpp>
#include <kith/report/picture.hpp>

struct person {
  std::string name;
  bool is_member = false;
};

struct contact {
  double messages = 1;
};

using office = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, person, contact>;

int main(int argc, char** argv) {
  office graph;
  enum : std::size_t { zoe, ann, raj, mei, omar, lena, ben, ida, tom };
  for (const char* name : {"Zoe", "Ann", "Raj", "Mei", "Omar", "Lena", "Ben", "Ida", "Tom"})
    add_vertex({name}, graph);

  // Two teams. Omar knows three people in each, but exchanges far more messages with the first.
  const std::vector<std::tuple<std::size_t, std::size_t, double>> contacts = {
      {zoe, ann, 9},   {zoe, raj, 7},  {zoe, mei, 8},  {ann, raj, 9},  {ann, mei, 6},
      {raj, mei, 8},   {lena, ben, 9}, {lena, ida, 8}, {lena, tom, 7}, {ben, ida, 6},
      {ben, tom, 9},   {ida, tom, 8},  {omar, ann, 7}, {omar, raj, 9}, {omar, mei, 8},
      {omar, lena, 1}, {omar, ben, 1}, {omar, ida, 1}};
  for (const auto& [from, to, messages] : contacts) add_edge(from, to, {messages}, graph);

  // The view tells kith which property is the weight. It copies no edges.
  const kith::boost_view view(graph, get(boost::vertex_index, graph),
                              get(&contact::messages, graph));
  const auto found = kith::find_community(view, {zoe});

  // Write the answer back into the graph, as a bundled property.
  for (const auto v : found.members) graph[v].is_member = true;
  for (const auto v : boost::make_iterator_range(vertices(graph)))
    std::cout << graph[v].name << (graph[v].is_member ? " is in\n" : " is out\n");

  // Draw the members and their outside neighbours, labelled with the bundled names.
  const std::string path = argc > 1 ? argv[1] : "team.svg";
  const auto name_of = [&](std::size_t v) { return graph[v].name; };
  kith::write_picture(path, kith::excerpt_named_by(view, name_of, {found.members}, {zoe}),
                      {.drawing = {.title = "Zoe's team"}});
  std::cout << "The picture is in " << path << '\n';
}
