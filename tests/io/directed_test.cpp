#include <kith/graph/eigen.hpp>
#include <kith/io/json.hpp>
#include <kith/io/xml.hpp>

#include "support/arcs.hpp"
#include "support/catch.hpp"
#include "support/reading.hpp"

using namespace support;

namespace {

/// Lists the arcs, as in "a>b b>c:2".
std::string arcs_in(const std::string& text, kith::read_options options = {}) {
  options.directed = true;
  const auto net = read(text, options);
  std::string all;
  for (vertex v = 0; v < net.names.size(); ++v) {
    for (const auto& [u, weight] : net.graph.out_arcs(v)) {
      all += (all.empty() ? "" : " ") + std::string(net.names[v]) + ">" + std::string(net.names[u]);
      if (weight != 1) all += ":" + kith::to_text(weight);
    }
  }
  return all;
}

}  // namespace

TEST_CASE("every format with directions keeps its arcs") {
  using enum kith::graph_format;
  kith::enable_xml();
  kith::enable_json();
  const std::vector<std::pair<kith::graph_format, std::string>> files = {
      {edge_list, "3 1\n1 2\n2 1\n3 1\n2 2\n"},
      {edge_list, "3.0 1\n1 2.0\n2 1\n3 1\n"},
      {csv, "Source,Target,Type\n3,1,Directed\n1,2,Undirected\n"},
      {adjacency_list, "3 1\n1 2\n2 1\n"},
      {sif, "3 pd 1\n1 pd 2\n2 pd 1\n"},
      {matrix, "0 1 0\n1 0 0\n1 0 0\n"},
      {matrix_market, "%%MatrixMarket matrix coordinate pattern general\n3 3 3\n3 1\n1 2\n2 1\n"},
      {pajek, "*Vertices 3\n*Arcs\n3 1\n*Edges\n1 2\n"},
      {pajek, "*Vertices 3\n*Matrix\n0 1 0\n1 0 0\n1 0 0\n"},
      {dl, "DL n=3\ndata:\n0 1 0\n1 0 0\n1 0 0\n"},
      {gml,
       "graph [ edge [ source 3 target 1 ] edge [ source 1 target 2 ] edge [ source 2 target 1 ] "
       "directed 1 ]"},
      {graphml, R"(<graphml><graph edgedefault="directed"><edge source="3" target="1"/>
                   <edge source="1" target="2" directed="false"/></graph></graphml>)"},
      {gexf, R"(<gexf><graph defaultedgetype="directed"><edges><edge source="3" target="1"/>
                <edge source="1" target="2" type="mutual"/></edges></graph></gexf>)"},
      {node_link, R"({"directed": true, "links": [{"source": "3", "target": "1"},
                      {"source": "1", "target": "2", "directed": false}]})"}};
  for (const auto& [format, text] : files) {
    CAPTURE(text);
    CHECK(arcs_in(text, {.format = format}) == "1>2 2>1 3>1");
    CHECK(edges_in(text, {.format = format, .directed = true}) == "1-2:1.5 1-3:1");
    CHECK_THAT(notes_on(text, {.format = format, .directed = true}), !says("direction"));
    CHECK_FALSE(read(text, {.format = format}).graph.is_directed());
  }
}

TEST_CASE(
    "only arcs in the same direction are repeats, and a tie weighs the heavier and half of the "
    "other") {
  const std::string text = "a b 2\na b 3\nb a 4\nc a 7\n";
  CHECK(arcs_in(text, {.weighted = true}) == "a>b:3 b>a:4 c>a:7");
  CHECK(edges_in(text, {.weighted = true, .directed = true}) == "a-b:5.5 a-c:7");
  CHECK(arcs_in(text, {.weighted = true, .repeats = kith::repeat_rule::sum}) ==
        "a>b:5 b>a:4 c>a:7");
  CHECK(edges_in("a b\nc a\n", {.directed = true}) == "a-b a-c");
  CHECK(edges_in("a b 1e100\nb a 1e100\n", {.weighted = true, .directed = true}) == "a-b:1e+100");
}

TEST_CASE("a file whose edges are all undirected refuses the option directed") {
  using enum kith::graph_format;
  kith::enable_xml();
  kith::enable_json();
  std::vector<std::string> files = {"% sym unweighted\n1 2\n", "# Undirected graph: x\n1 2\n",
                                    "DL n=2\nformat=lowerhalf\ndata:\n0\n1 0\n",
                                    "Source,Target,Type\na,b,Undirected\n"};
  const auto net = read("a b\nb c\n");
  for (const auto format :
       {matrix_market, pajek, gml, graphml, gexf, snapshot, node_link, cytoscape})
    files.push_back(written(net.graph, net.names, {format}));
  for (const std::string& text : files) {
    CAPTURE(text);
    CHECK_FAILS(arcs_in(text), kith::argument_error, "`directed` has no effect");
  }
  CHECK_FAILS(arcs_in("2 1\n2\n1\n", {.format = metis}), kith::argument_error,
              "`directed` has no effect");
}

TEST_CASE("a directed copy of a matrix goes from the row to the column") {
  Eigen::SparseMatrix<double> by_column(2, 2);
  by_column.insert(0, 1) = 3;
  const Eigen::SparseMatrix<double, Eigen::RowMajor> by_row = by_column;
  const kith::csr_graph expected = directed_graph_of({{0, 1, 3}});
  CHECK(expected != directed_graph_of({{1, 0, 3}}));
  CHECK(kith::simple_graph_of(by_column, {.directed = true}).graph == expected);
  CHECK(kith::simple_graph_of(by_row, {.directed = true}).graph == expected);
  CHECK(kith::simple_graph_of(expected, {.directed = true}).graph == expected);
}
