#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include <kith/analysis/truth_columns.hpp>
#include <kith/graph/eigen_attributes.hpp>
#include <kith/io/attribute_table.hpp>

#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/reading.hpp"

namespace {

using kith::attribute_kind;
using kith::attribute_table_options;

kith::vertex_names four_people() {
  return kith::vertex_names(std::vector<std::string>{"ann", "bob", "cy", "di lee"});
}

kith::attribute_table described_by(const std::string& text,
                                   const attribute_table_options& options = {},
                                   const kith::vertex_names& names = four_people()) {
  const support::scratch_directory folder;
  folder.write("table", text);
  return kith::read_attributes(folder.path() / "table", names, options);
}

kith::attribute_table tags_in(const std::string& text) {
  const support::scratch_directory folder;
  folder.write("tags", text);
  return kith::read_tags(folder.path() / "tags", four_people());
}

/// The rows, as in "red 30|blue||". A count above 1 follows its word.
std::string attribute_rows(const kith::vertex_attributes& all) {
  std::string text;
  for (std::size_t v = 0; v + 1 < all.offsets.size(); ++v) {
    for (auto i = all.offsets[v]; i < all.offsets[v + 1]; ++i) {
      const std::string& label = all.features.at(all.entries[i]);
      text += (i > all.offsets[v] ? " " : "") + label;
      if (label.empty() || all.values[i] != 1) text += kith::to_text(all.values[i]);
    }
    text += '|';
  }
  return text;
}

template <std::invocable<kith::vertex> ValueOf>
attribute_kind kind_taken(const std::string& heading, const ValueOf& value_of) {
  return kith::attributes_of(600, heading, value_of).columns.at(0).kind;
}

}  // namespace

TEST_CASE("a table of attributes reads the same however it was saved") {
  const std::string text = GENERATE(
      "id,team,age\nann,red,30.5\nbob,blue,\ncy,red,0\n",
      "id,team,age\ncy,red,0\nzed,green,7\nbob,blue,NA\nann,red,30.5\nann,red,30.5\n",
      ",id,team,age\n0,ann,red,30.5\n1,bob,blue,<NA>\n2,cy,red,0.0\n",
      "\xEF\xBB\xBFStaff;;\r\n;;\r\nteam;who;age\r\nred;ann;30,5\r\nblue;bob;#N/A\r\nred;cy;0\r\n",
      "\"team\" \"age\"\n\"ann\" \"red\" 30.5\n\"bob\" \"blue\" NA\n\"cy\" \"red\" 0\n",
      "id\tteam\tage\ndi lee\t\t\nann\tred\t30.5\nbob\tblue\t\ncy\tred\t0\n",
      "id,team,age\nann,red,$30.5\nbob,blue,?\ncy,red,0 %\n", "ann,red,30.5\nbob,blue,\ncy,red,0\n",
      "id,team,age,url,same,blank\nann,red,30.5,a,x,\nbob,blue,,b,x,\ncy,red,0,c,x,\n");
  CAPTURE(text);
  CHECK(attribute_rows(described_by(text)) == "red 30.5|blue|red 0||");
}

TEST_CASE("a table of attributes has text, lists and repeated rows") {
  CHECK(attribute_rows(described_by(
            "id,title\nann,\"Graph cuts,\nand graph flows\"\nbob,Sparse graph\ncy,Deep nets\n")) ==
        "and cuts flows graph2|graph sparse|deep nets||");
  CHECK(attribute_rows(described_by("id,likes\nann,b;a\nbob,\"['a', 'c']\"\ncy,c\n")) ==
        "a b|a c|c||");
  const auto twice = described_by("id,team,age\nann,red,30\nann,blue,40\nbob,red,1\nzed,red,2\n");
  CHECK(attribute_rows(twice) == "blue red 35|red 1|||");
  CHECK(twice.columns[0].kind == attribute_kind::tags);
  REQUIRE(twice.notes.size() == 3);
  CHECK_THAT(twice.notes[0], support::says("lacks the vertex of 1 row"));
  CHECK_THAT(twice.notes[1], support::says("no row for 2 of the vertices"));
  CHECK_THAT(twice.notes[2], support::says("mean"));
}

TEST_CASE("a word among the numbers of a column is named in a note") {
  const auto table = described_by("id,age\nann,30\nbob,4O\ncy,25\ndi lee,61\n");
  CHECK(attribute_rows(table) == "30||25|61|");
  REQUIRE(table.notes.size() == 1);
  CHECK_THAT(table.notes[0], support::says("'4O' counts as empty"));
}

TEST_CASE("columns of attributes can be chosen, and doubts are errors") {
  const std::string text = "id,team,age,age2\nann,red,30,1\nbob,red,40,2\ncy,blue,,\n";
  CHECK(attribute_rows(described_by(text, {.table = {.columns = {"Team", "4"}}})) ==
        "red 1|red 2|blue||");
  CHECK(attribute_rows(described_by(text, {.ignore = {"age*"}})) == "red|red|blue||");
  CHECK(described_by(text, {.categories = {"age"}}).columns[1].kind == attribute_kind::category);
  CHECK_FAILS(described_by(text, {.ignore = {"tema"}}), kith::argument_error, "'team'");
  CHECK_FAILS(described_by(text + "cy,a,1,2,3\n"), kith::parse_error, "longer than the header");
  CHECK_FAILS(described_by("id,x\nzed,1\n"), kith::parse_error, "lacks all");
  CHECK_FAILS(described_by(""), kith::parse_error, "expected a column");
  CHECK_FAILS(described_by("id\tx\nann\t1,234\nbob\t2\n"), kith::parse_error, "decimal");

  const auto numbered = kith::vertex_names::numbered(3);
  CHECK(attribute_rows(described_by(",node,team\n0,2,a\n1,0,a\n2,1,b\n", {}, numbered)) ==
        "a|b|a|");
  const std::string doubtful = ",nr,team\n0,2,a\n1,0,a\n2,1,b\n";
  CHECK_FAILS(described_by(doubtful, {}, numbered), kith::parse_error, "column 1 or 2");
  CHECK(attribute_rows(described_by(doubtful, {.key = "nr"}, numbered)) == "a|b|a|");
}

TEST_CASE("whole numbers are quantities, codes or ids") {
  using enum attribute_kind;
  CHECK(kind_taken("x", [](kith::vertex v) { return v % 5; }) == category);
  CHECK(kind_taken("age", [](kith::vertex v) { return v % 5; }) == number);
  CHECK(kind_taken("x", [](kith::vertex v) { return v % 20 + v / 30; }) == number);
  CHECK(kind_taken("x", [](kith::vertex v) { return v % 4 == 0 ? v / 4 % 30 : v % 7 * 4; }) ==
        category);
  CHECK(kind_taken("x", [](kith::vertex v) { return 7 * v; }) == identifier);
  CHECK(kind_taken("x", [](kith::vertex v) { return v * v * v; }) == number);
  CHECK(kind_taken("userId", [](kith::vertex v) { return v * v * v; }) == identifier);
  CHECK(kind_taken("dorm_id", [](kith::vertex v) { return v % 100; }) == category);
  CHECK(kind_taken("x", [](kith::vertex v) { return "User " + kith::to_text(v); }) == identifier);
}

TEST_CASE("many columns of numbers are an embedding or a matrix of words") {
  const auto all = described_by(
      "id,a,b,c,d,e,f,g,h,x1,x2,x3,x4,x5,x6,x7,x8,x9\n"
      "ann,1,0,0,0,0,0,0,True,.5,2,3,4,5,6,7,8,1\nbob,0,1,0,0,0,0,0,False,-1,.1,.1,.1,.1,.1,.1,.1,"
      "2\n");
  REQUIRE(all.columns.size() == 3);
  CHECK(all.columns[0].kind == attribute_kind::tags);
  CHECK(all.columns[1] == kith::attribute_column{"x1 to x8", attribute_kind::embedding, 3, 8});
  CHECK(attribute_rows(all) == "a h 0.5 2 3 4 5 6 7 8 1|b -1 0.1 0.1 0.1 0.1 0.1 0.1 0.1 2|||");
}

TEST_CASE("a file of tags reads the same however it was saved") {
  const std::string text =
      GENERATE("ann\ta\tb\nbob\tb\n", "bob b\nann b\nzed c\nann a a\ncy\n",
               "node,tag\nann,b\nann,a\nbob,b\ncy,NA\n", "ann;a;b\r\nbob;b;\r\n",
               "ann\ta, b\nbob\tb\n", "id,tags\nann,\"['a', 'b']\"\nbob,b\n");
  CAPTURE(text);
  CHECK(attribute_rows(tags_in(text)) == "a b|b|||");
  CHECK_FAILS(tags_in("zed\ta\n"), kith::parse_error, "no line starts");
}

TEST_CASE("attributes come from a graph's file, functions and matrices, and can be joined") {
  const auto net = support::read(
      R"(graph [ node [ id 1 label "b" team "red" ] node [ id 2 label "a" team "blue" ]
         node [ id 3 label "c" team "red" ] ])",
      {.attributes = true});
  const auto teams = kith::attributes_of(3, net.report.attributes);
  CHECK(attribute_rows(teams) == "blue|red|red|");
  const std::vector<std::optional<double>> ages = {1.5, std::nullopt, 0};
  const auto both =
      kith::join_attributes(teams, kith::attributes_of(3, "age", [&](auto v) { return ages[v]; }));
  CHECK(attribute_rows(both) == "blue 1.5|red|red 0|");
  CHECK(both.columns.back().first_feature == 2);
  const std::vector<std::vector<std::string>> likes = {{"y", "x"}, {}, {"x"}};
  CHECK(attribute_rows(kith::attributes_of(3, "likes", [&](auto v) { return likes[v]; })) ==
        "x y||x|");

  const Eigen::Matrix2d points{{0.5, 0}, {NAN, -1}};
  CHECK(attribute_rows(kith::attributes_of(points, "at")) == "0.5 0|-1|");
  const Eigen::SparseMatrix<int> counts = Eigen::Matrix2i{{0, 3}, {1, 0}}.sparseView();
  CHECK(attribute_rows(kith::attributes_of(counts, "words")) == "13|0|");
  CHECK(attribute_rows(kith::attributes_of(Eigen::Matrix2f::Identity(), "words")) == "0|1|");
  CHECK_FAILS(kith::join_attributes(teams, kith::attributes_of(points, "at")), kith::argument_error,
              "same number");
}

TEST_CASE("whatever repeats the truth is removed from the attributes") {
  auto all = described_by(
      "id,team,score,first,sex,likes,club\n0,a,.5,x,m,p;r,u\n1,a,.5,x,f,p,v\n2,b,2,,m,q;r,u\n"
      "3,b,2,,m,q,u\n4,c,7,,f,s,v\n5,c,7,,m,s;r,u\n6,a,2,,f,r,v\n",
      {}, kith::vertex_names::numbered(7));
  CHECK(kith::remove_truth(all, {{0, 1}, {2, 3}, {4, 5}}, "club") ==
        std::vector<std::string>{"team", "score", "first", "likes", "club"});
  CHECK(attribute_rows(all) == "m r|f|m r|m|f|m r|f r|");
}
