#include <kith/io/graph_file.hpp>

#include <set>
#include <sstream>

#include <kith/io/community_list.hpp>

#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/reading.hpp"

using namespace support;
using namespace std::string_literals;

TEST_CASE("an edge list reads the same however it was saved") {
  const auto clean = read("a\tb\nb\tc\n");
  const std::string text =
      GENERATE("b c\na b", "a   b \r\n\r\n  b c\r\n", "a\tb\rb\tc\r", "\xEF\xBB\xBF\x61\tb\nb\tc\n",
               "# Nodes: 3\n% sym\n#\n## x\n# From\tTo\na\tb\n \t \nb\tc\n", "a \t b\t\nb\tc\t\t\n",
               "\"a\" \"b\"\n\"b\"\tc\n", "a b 1 x\nb c 2 y\n", "c b\nb a\na b\nc c\n");
  CAPTURE(text);
  const auto net = read(text);
  CHECK(net.graph == clean.graph);
  CHECK(net.names == clean.names);
}

TEST_CASE("any text is a name") {
  CHECK(read("5 4000000000").graph.vertex_count() == 2);
  CHECK(read("007 7").graph.edge_count() == 1);
  CHECK(read("%C3%81\t#tag\n#tag\t%\n%\t#\n").graph.edge_count() == 3);
  CHECK(read("New York\t5\" disk\n").names.ids({"5\" disk", "New York"}) == vertices{0, 1});
  CHECK(read("").graph.vertex_count() == 0);
}

TEST_CASE("reading reports what it left out") {
  const auto net = read("a b 3\nb a\na b\nc c\n");
  CHECK(net.report.folded == 2);
  CHECK(net.report.loops == 1);
  CHECK(net.report.lines_with_unread_columns == 1);
  CHECK_FALSE(net.graph.has_weights());
  CHECK(read("a b 3\nb a +.5e1", {.weighted = true}).graph.strength(0) == 5);
  CHECK(read("a b 3\nb a 5", {true, kith::repeat_rule::sum}).graph.strength(0) == 8);
}

TEST_CASE("a malformed line is refused with its number") {
  using kith::parse_error;
  CHECK_FAILS(read("a b\n\nc\n"), parse_error, "input:3: expected two names");
  CHECK_FAILS(read("0 1\t2\n1 2\t3\n"), parse_error, "input:1: columns are separated by a space");
  CHECK_FAILS(read("a b\nb c\na,b\n"), parse_error, "found only 'a,b'");
  CHECK_FAILS(read("a b\nb c\na, b\n"), parse_error, "input:3: most lines are separated");
  CHECK_FAILS(read("a\t\tb\n"), parse_error, "input:1: a name is empty");
  CHECK_FAILS(read("a b\r\n\"c d\r\ne f\r\n"), parse_error, "input:2: a quote is never closed");
  CHECK_FAILS(read("\"a\"x b\n"), parse_error, "input:1: text follows");
  CHECK_FAILS(read("New York\nNew York\tBoston\n"), parse_error, "input:1: names in this file");
  CHECK_FAILS(read("a b\nc\0d e\n"s), parse_error, "input:2: a zero byte");

  CHECK_FAILS(read("a b\n" + std::string(3'000'000, 'x')), parse_error,
              "input:2: the line is long");
  CHECK_FAILS(read("a b\n", {.weighted = true}), parse_error, "input:1: the edge has no weight");
  for (const std::string weight : {"nan", "inf", "1e999", "1e-320", "heavy"}) {
    CHECK_FAILS(
        read("a b 1\na c " + weight, {.weighted = true}), parse_error,
        "input:2: a weight must be a positive number from 1e-100 to 1e100, not '" + weight + "'");
  }
}

TEST_CASE("lines are counted right across the reader's blocks") {
  for (std::size_t shift = 1; shift <= 6; ++shift) {
    std::string text = std::string(shift, 'x') + " y\r\n";
    for (int line = 0; line < 30'000; ++line) text += "a b\r\n";
    CHECK_FAILS(read(text + "end"), kith::parse_error, "input:30002:");
  }
}

TEST_CASE("graphs and communities survive a round trip with any names") {
  const int seed = GENERATE(range(1, 60));
  kith::detail::random_source random(seed);
  const auto graph = random_graph(seed, seed % 2 == 0);
  const auto names = awkward_names(graph.vertex_count(), random);
  std::stringstream edges;
  kith::write_graph(edges, graph, names);
  CAPTURE(edges.str());
  const auto net = kith::read_graph(edges, {.weighted = graph.has_weights()});
  CHECK(net.graph == graph);
  CHECK(net.names == names);

  std::vector<vertices> communities = {random_seeds(graph, 5, seed)};
  for (vertex v = 0; v < graph.vertex_count(); ++v) communities.push_back({v});
  std::stringstream lines;
  kith::write_communities(lines, communities, names);
  CHECK(kith::read_communities(lines, names).communities == communities);
}

TEST_CASE("names that are headings, numbers or the marks of formats read back as names") {
  const std::vector<std::vector<std::string>> families = {
      {"0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11"},
      {"20", "40", "60", "80", "100", "120", "140", "1700000000"},
      {"Source", "Target", "to", "node1", "node2", "user", "item", "id", "label", "weight"},
      {"*Vertices", "<?xml", "[{", "dl n=2:", "graph [", "nodedef>", "%%MatrixMarket", "digraph {"},
      {"#a", "#b", "%c", "1 2", "1 3", "a:", "b:", "pp", "NA"},
      {"0.5", "1.5", "2,5", "-1", "2024-03-01", "2024-03-02", "10:30"}};
  kith::detail::random_source random(1);
  for (std::uint64_t seed = 1; seed <= 1500; ++seed) {
    std::set<std::string> chosen;
    for (const std::size_t family : {random.below(2), random.below(families.size())}) {
      const auto& words = families[family];
      for (auto left = random.below(2) * random.below(words.size() + 4); left > 0; --left)
        chosen.insert(words[random.below(words.size())]);
    }
    const std::size_t size = chosen.size();
    if (size < 2) continue;
    auto graph = kith::generate_gnm({size, 1 + random.below(size * (size - 1) / 2), seed});
    if (seed % 2 == 0)
      graph =
          reweighted(graph, [&](double) { return static_cast<double>(1 + random.below(size)); });
    const kith::vertex_names names(chosen);
    const std::string text = written(graph, names);
    CAPTURE(text);
    const auto net = read(text, {.weighted = graph.has_weights()});
    REQUIRE((net.graph == graph && net.names == names));
    REQUIRE(edges_in(text) == edges_in("# no header\n" + text));
  }
}

TEST_CASE("an ordinary edge list is written without a comment") {
  const std::string text =
      GENERATE("0\t1\n0\t2\n1\t2\n", "1\t2\t3\n1\t3\t1\n2\t3\t2\n3\t4\t5\n", "ann\tbob\t0.5\n",
               "%C3%81\tNew York\n", "1896\tAthens\n", "node1\tnode2\nnode2\tnode3\n");
  const auto net =
      read(text, {.weighted = std::ranges::count(text, '\t') > std::ranges::count(text, '\n')});
  CHECK(written(net.graph, net.names) == text);
}

TEST_CASE("many long names are each one vertex") {
  const auto graph = kith::generate_gnm({5000, 20'000, 1});
  std::vector<std::string> texts(graph.vertex_count());
  for (std::size_t v = 0; v < texts.size(); ++v) texts[v] = "vertex_" + std::to_string(v);
  std::stringstream edges;
  kith::write_graph(edges, graph, kith::vertex_names(texts));
  CHECK(kith::read_graph(edges).graph == graph);
}

TEST_CASE("a community list names the line of an unknown member, or counts it") {
  const auto net = read("alpha\tbeta\nbeta\tNew York\n");
  const std::string text = "beta alpha beta\n\nNew York\nalpha\tbetta\tgamma\n";
  std::istringstream strict(text);
  CHECK_FAILS(kith::read_communities(strict, net.names), kith::parse_error,
              "input:4: no vertex is named 'betta'; did you mean 'beta'?");
  std::istringstream lenient(text);
  const auto list = kith::read_communities(lenient, net.names, {.skip_unknown = true});
  CHECK(list.communities == std::vector<vertices>{{2, 1}, {0}, {1}});
  CHECK(list.unknown == std::vector<std::size_t>{0, 0, 2});
}

TEST_CASE("files that cannot be used are named, and a failed write changes nothing") {
  const scratch_directory directory;
  const auto file = directory.path() / "kept.tsv";
  CHECK_FAILS(kith::read_graph(file), kith::file_error, "kept.tsv': No such file");
  CHECK_FAILS(kith::read_graph(directory.path()), kith::file_error, "Is a directory");

  directory.write("kept.tsv", "a b\n");
  const std::vector<vertices> communities = {{0}, {9}};
  CHECK_THROWS_AS(kith::write_communities(file, communities, kith::vertex_names::numbered(2)),
                  kith::unknown_vertex);
  CHECK(directory.read("kept.tsv") == "a b\n");
  CHECK(directory.file_count() == 1);
  CHECK_THROWS_AS(kith::read_graph(file, {.progress = [](auto, auto) { return false; }}),
                  kith::cancelled);
}
