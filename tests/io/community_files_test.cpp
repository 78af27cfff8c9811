// Known communities, as other programs save them.
#include <kith/io/community_list.hpp>
#include <kith/io/json.hpp>
#include <kith/io/named_covers.hpp>
#include <kith/io/ranking_list.hpp>
#include <kith/io/xml.hpp>

#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/reading.hpp"

using namespace support;

namespace {

/// As in "ab|c", for a graph whose vertices are the characters of `letters`.
std::string sets_in(const std::string& text, const std::string& letters,
                    const kith::community_list_options& options = {}) {
  std::vector<std::string> singles;
  for (const char c : letters) singles.push_back({c});
  const kith::vertex_names names(singles);
  std::istringstream in(text);
  std::string all;
  for (const auto& members : kith::read_communities(in, names, options).communities) {
    if (!all.empty()) all += '|';
    for (const vertex v : members) all += names[v];
  }
  return all;
}

}  // namespace

TEST_CASE("a community's name and description are not its members") {
  const std::string text = GENERATE(
      "circle0\ta\tb\tc\td\ncircle1\te\tf\tg\th\n",
      "Our plants\nfruit\ta\tb\tc\td\ntrees\te\tf\tg\th\n", "fruit a b c d\ntrees e f g h\n",
      "Group one: a, b, c, d\nGroup two: e, f, g, h\n", "Group one: a b c d\nGroup two: e f g h\n",
      "0,a,b,c,d\n1,e,f,g,h\n", "X\thttp://x\ta\tb\tc\td\nY\t\te\tf\tg\th\n",
      "X\tsome fruit\ta\tb\tc\td\nY\ttall trees\te\tf\tg\th\n",
      "x a\nx b\nx c\nx d\ny e\ny f\ny g\ny h\n",
      "\"x\"\n\"a\" 1\n\"b\" 1\n\"c\" 1\n\"d\" 1\n\"e\" 2\n\"f\" 2\n\"g\" 2\n\"h\" 2\n",
      "# node_id module flow\na 1 .1\nb 1 .1\nc 1 .1\nd 1 .1\ne 2 .1\nf 2 .1\ng 2 .1\nh 2 .1\n");
  CAPTURE(text);
  CHECK(sets_in(text, "abcdefgh") == "abcd|efgh");
}

TEST_CASE("numbered vertices have their communities by place, or after their number") {
  CHECK(sets_in("1\t1 \n2\t1 2 \n3\t2 \n4\t2 \n", "1234") == "12|234");
  CHECK(sets_in("0\t1 2 3\n1\t4 5 6\n", "123456") == "123|456");
  CHECK(sets_in("1 2 3\n4 5 6\n", "123456") == "123|456");
  CHECK(sets_in("7\n7\n9\n9\n", "0123") == "01|23");
  const std::string clu = "% by hand\n*Vertices 3\n2\n1\n2\n";
  CHECK(sets_in(clu, "123") == "13|2");
  CHECK(sets_in(clu, "abc", {.vertex_order = {"c", "a", "b"}}) == "cb|a");
  CHECK_FAILS(sets_in(clu, "ab", {.vertex_order = {"a", "b"}}), kith::parse_error,
              "3 labels, but the graph has 2");
  CHECK_FAILS(sets_in("*Vertices 3\n1\n2\n", "123"), kith::parse_error, "declares 3 vertices");
  CHECK(read("*Vertices 3\n1 c\n2 a\n3 b\n").report.file_order == vertices{2, 0, 1});
}

TEST_CASE("memberships that are written with a graph read back as its communities") {
  kith::enable_json();
  kith::enable_xml();
  using enum kith::graph_format;
  const kith::vertex_names names(std::vector{"a", "b", "c", "d"});
  auto columns = kith::membership_columns({{0, 1}, {1, 2}}, 4);
  columns.push_back({"team", std::vector<std::string>{"x y", "z", "z", "x y"}});
  for (const auto format : {gml, graphml, gexf, node_link, cytoscape}) {
    const std::string text = written(path(3), names, {format, columns});
    CAPTURE(text);
    CHECK(sets_in(text, "abcd") == "ab|bc");
    CHECK(sets_in(text, "abcd", {.attribute = "Team"}) == "ad|bc");
  }
  CHECK(sets_in(
            "<graphml><key id='k' attr.name='club'><default>x</default></key><graph><node id='a'/>"
            "<node id='b'><data key='k'>[1, 'x']</data></node></graph></graphml>",
            "ab") == "ab|b");
  CHECK_FAILS(sets_in("graph [ node [ id 1 age 3 sex 0 ] node [ id 2 age 3 sex 0 ] ]", "12"),
              kith::parse_error, "which of 'age', 'sex' is the community");
}

TEST_CASE("without a graph, each file shows what the other's vertices are called") {
  const scratch_directory folder;
  folder.write("plain", "a b c d\ne f g h\n");
  folder.write("named", "fruit a b c d\ntrees e f g h\n");
  for (const auto& [first, second] : {std::pair("plain", "named"), std::pair("named", "plain")}) {
    const auto both = kith::read_covers({folder.path() / first, folder.path() / second});
    CHECK(both.names.size() == 8);
    CHECK(both.covers[0] == both.covers[1]);
  }
}

TEST_CASE("lists that are guarded for a spreadsheet read back, as lines and as a table") {
  const scratch_directory folder;
  const kith::vertex_names names(std::vector{"'=1+1", "=1+1", "@x, y", "Id"});
  const kith::cover communities = {{1, 0, 3}, {2, 3}};
  const kith::list_style style = kith::style_for("found.CSV");
  std::ostringstream table;
  kith::write_community_table(table, communities, names, style);
  CHECK(table.str() == "Id,Community\n'=1+1,1\n''=1+1,1\nId,1\n\"'@x, y\",2\nId,2\n");
  std::ostringstream lines;
  kith::write_communities(lines, communities, names, {.for_spreadsheet = true});
  for (const std::string& text : {table.str(), lines.str()}) {
    folder.write("found.csv", text);
    CHECK(kith::read_communities(folder.path() / "found.csv", names).communities == communities);
    CHECK(kith::read_covers({folder.path() / "found.csv"}).names == names);
  }
  std::stringstream scores;
  kith::write_ranking(scores, {{2, 0.5}}, names, style);
  CHECK(kith::read_ranking(scores, names).at(0).vertex == 2);
}
