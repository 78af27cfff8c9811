#include <kith/io/json.hpp>
#include <kith/io/xml.hpp>

#include "support/data.hpp"
#include "support/files.hpp"
#include "support/reading.hpp"

using namespace support;
using kith::graph_format;

TEST_CASE("every format survives a round trip, and is recognised by its content") {
  using enum graph_format;
  kith::enable_json();
  kith::enable_xml();
  for (std::uint64_t seed = 1; seed <= 150; ++seed) {
    kith::detail::random_source random(seed);
    const auto plain = seed <= 6       ? graph_of({}, seed / 2)
                       : seed % 5 == 0 ? kith::generate_gnm({3, seed % 4, seed})
                                       : random_graph(seed);
    const auto names = seed % 3 == 0 ? kith::vertex_names::numbered(plain.vertex_count())
                                     : awkward_names(plain.vertex_count(), random);
    for (const auto format : {edge_list, csv, adjacency_list, matrix_market, metis, pajek, gml,
                              graphml, gexf, snapshot, node_link, cytoscape}) {
      const auto weight = [&](double) {
        return format == metis ? 1e6 * static_cast<double>(1 + random.below(9))
                               : std::exp(60 * random.fraction() - 30);
      };
      const auto graph =
          seed % 2 == 0 && format != adjacency_list ? reweighted(plain, weight) : plain;
      const std::string text = written(graph, names, {format});
      CAPTURE(seed, format, text);
      const auto net = read(text, {.weighted = graph.has_weights()});
      REQUIRE(net.graph == graph);
      REQUIRE(net.names == names);
      CHECK(net.report.format == (format == csv ? edge_list : format));
    }
  }
}

TEST_CASE("a matrix, SIF and DL survive a round trip, or refuse a name that they cannot hold") {
  using enum graph_format;
  for (std::uint64_t seed = 1; seed <= 60; ++seed) {
    kith::detail::random_source random(seed);
    for (const auto format : {matrix, sif, dl}) {
      const auto graph =
          seed <= 6 ? graph_of({}, seed / 2) : random_graph(seed, seed % 2 == 0 && format != sif);
      const auto names = format == matrix && seed % 3 != 0
                             ? awkward_names(graph.vertex_count(), random)
                             : kith::vertex_names::numbered(graph.vertex_count());
      const std::string text = written(graph, names, {format});
      CAPTURE(seed, format, text);
      const auto net = read(text, {.weighted = graph.has_weights(), .format = format});
      REQUIRE(net.graph == graph);
      REQUIRE(net.names == names);
      if (graph.edge_count() > 3) CHECK(read(text).report.format == format);
    }
  }
  for (const auto format : {sif, dl})
    CHECK_FAILS(written(path(1), kith::vertex_names(std::vector{"a", "b\""}), {format}),
                kith::graph_error, "cannot hold");
}

TEST_CASE("edges that look like something else read back as edges") {
  for (const auto& pair : {std::vector{"Source", "Target"},
                           {"*Vertices", "2"},
                           {"<?xml", "a"},
                           {"1 2", "3"},
                           {"BZh91AY&SY", "a"},
                           {"[", "graph"}}) {
    const kith::vertex_names names(pair);
    for (const auto format : {graph_format::edge_list, graph_format::csv})
      CHECK(read(written(path(1), names, {format})).names == names);
  }
  CHECK(written(path(1), kith::vertex_names(std::vector{"a", "b"})) == "a\tb\n");
  CHECK(written(path(1), kith::vertex_names(std::vector{"-5", "=1+1"}), {graph_format::csv}) ==
        "Source,Target\n-5,'=1+1\n");
}

TEST_CASE("files as other programs write them are read whole") {
  kith::enable_xml();
  const kith::read_options weighted{.weighted = true};
  CHECK(edges_in("a b c d\nb c\nc\nd\ne\n") == "a-b a-c a-d b-c e");
  CHECK(edges_in("a: b, c\nb: a\nd:\n") == "a-b a-c d");
  CHECK(edges_in("1 2 3\n2 3\n") == "1-2 2-3");
  CHECK(edges_in("%%MatrixMarket matrix array real symmetric\n3 3\n0\n2\n0\n0\n3\n0\n", weighted) ==
        "1-2:2 2-3:3");
  CHECK(edges_in("%%MatrixMarket matrix coordinate pattern general\n1 2 1\n1 2\n") ==
        "column:1 column:2-row:1");
  CHECK(edges_in("% weights\n4 2 11 2\n1 1 2 5\n1 1 1 5 3 6\n% note\n1 1 2 6\n1 1\n", weighted) ==
        "1-2:5 2-3:6 4");
  CHECK(edges_in("4 2\n\n3\n2 4\n3\n") == "1 2-3 3-4");
  CHECK(edges_in("*Vertices 4\n1 \"a b\" 0.1 0.2\n2 c\n*Arcs :1 \"knows\"\n1 2 3 c "
                 "Blue\n*Edgeslist\n3 1 2\n*Partition p\n*Vertices 4\n1\n",
                 weighted) == "3-a b:1 3-c:1 4 a b-c:3");
  CHECK(edges_in("*vertices 3 1\n*matrix\n2 0\n", weighted) == "1-2:2 3");
  CHECK(edges_in("Creator \"x\" graph [ edge [ source 1 target 2 value 2 ] # c\n node [ id 1 label "
                 "\"Zo&euml; &#38; A&B\" graphics [ id 9 ] ] node [ id 2 ] ]",
                 weighted) == "2-Zoë & A&B:2");
  CHECK(
      edges_in(
          R"(<graphml><key id="w" for="edge" attr.name="weight"><default>4</default></key><graph><node id="a"><graph><node id="b"/></graph></node><edge source="a" target="b"/></graph></graphml>)",
          weighted) == "a-b:4");
}

TEST_CASE("vertices that share a label stay apart") {
  const std::string text =
      R"gml(graph [ node [ id 1 label "x" ] node [ id 2 label "x" ] node [ id 3 label "x (1)" ] edge [ source 1 target 2 ] ])gml";
  CHECK(edges_in(text) == "x (1) x (1) (1)-x (2)");
  CHECK_THAT(notes_on(text), says("option `labels = false`"));
  CHECK(edges_in(text, {.labels = false}) == "1-2 3");
}

TEST_CASE("damaged files and absurd claims are refused with their line") {
  kith::enable_xml();
  using kith::parse_error;
  const std::string banner = "%%MatrixMarket matrix coordinate real general\n";
  CHECK_FAILS(read(banner + "3 3 2\n1 2 1\n"), parse_error, "cut short: it has 1 of 2");
  CHECK_FAILS(read(banner + "3 3 1\n1 4 1\n"), parse_error,
              "input:3: expected a vertex from 1 to 3");
  CHECK_FAILS(read(banner + "3 3 1\n1 2 -1\n", {.weighted = true}), parse_error,
              "input:3: a weight must be");
  CHECK_FAILS(read("3 2\n2\n1 3\n", {.format = graph_format::metis}), parse_error, "cut short");
  CHECK_FAILS(read("graph [\n node [ id 1 ]\n node [ id 1 ] ]"), parse_error,
              "input:3: two nodes have the id '1'");
  CHECK_FAILS(read("graph [\n node [ id 1 ]\n"), parse_error, "line 1 is never closed");
  CHECK_FAILS(read("<graphml>\n<graph>\n<edge source='a'/></graph></graphml>"), parse_error,
              "input:3: the edge has no target");
  CHECK_FAILS(read("<gexf>\n<graph>"), parse_error, "damaged or cut short");
  CHECK_FAILS(read("digraph g {\n a -> b\n}"), parse_error, "DOT");
  for (const std::string& claim :
       {banner + "2000000000 2000000000 1\n1 2000000000 1\n", std::string("*Vertices 2000000000\n"),
        std::string("% METIS\n2000000000 0\n"),
        std::string("% sym x\n% 1 2000000000 2000000000\n1 2\n")}) {
    CHECK_FAILS(read(claim), kith::limit_error, "declares 2000000000 vertices");
  }
  std::string gml = "graph [";
  std::string xml = "<graphml>";
  for (int depth = 0; depth < 50'000; ++depth) {
    gml += " a [";
    xml += "<graph>";
  }
  for (int depth = 0; depth < 50'000; ++depth) xml += "</graph>";
  CHECK_FAILS(read(gml), parse_error, "nested more than 100");
  CHECK_FAILS(read(xml + "</graphml>"), parse_error, "nested more than 100");
}

TEST_CASE("exports hold memberships and scores, and refuse what they cannot hold") {
  const kith::vertex_names names(std::vector{"a\\", "b\"&"});
  auto columns = kith::membership_columns({{1}, {0, 1}}, 2);
  columns.push_back(kith::score_column({{0, 1e-7}}, 2));
  CHECK_THAT(
      written(path(1), names, {graph_format::graphml, columns}),
      says(
          R"(<data key="community">1</data><data key="communities">1 2</data><data key="score">0</data>)"));
  CHECK_THAT(written(path(1), names, {graph_format::gexf, columns}),
             says(R"(<attvalue for="score" value="1e-07"/>)"));
  CHECK_THAT(written(path(1), names, {graph_format::gml, columns}), says("score 1.0e-07\n"));
  CHECK_THAT(written(path(1), names, {graph_format::dot, columns}),
             says(R"(0 [label="a\\" "community"="2")") && says(R"(label="b\"&amp;")"));
  CHECK_FAILS(written(path(1), names, {graph_format::pajek, columns}), kith::argument_error,
              "only GML");
  CHECK_FAILS(written(path(1), kith::vertex_names(std::vector{"a", "\x01"}), {graph_format::gexf}),
              kith::graph_error, "XML cannot hold");
  CHECK_FAILS(
      written(reweighted(path(1), [](double) { return 0.5; }), names, {graph_format::metis}),
      kith::graph_error, "whole weights");
}

TEST_CASE("each of the shared files has its expected size") {
  kith::enable_xml();
  if (!has_data()) return;
  std::istringstream table(contents_of(data_path() / "formats/expected.tsv"));
  table.ignore(1000, '\n');
  std::string file;
  std::size_t files = 0;
  for (std::size_t size = 0, edges = 0; table >> file >> size >> edges; ++files) {
    const auto net = read(contents_of(data_path() / "formats" / file));
    CAPTURE(file);
    CHECK(net.graph.vertex_count() == size);
    CHECK(net.graph.edge_count() == edges);
  }
  CHECK(files >= 17);
}
