#include <kith/graph/nested.hpp>
#include <kith/report/figures.hpp>
#include <kith/report/picture.hpp>

#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/graphs.hpp"

using namespace support;

TEST_CASE("an excerpt of a graph with its own names is numbered in the order of those names") {
  const std::vector<std::vector<int>> graph = {{1}, {0, 2}, {1, 3}, {2}};
  const std::vector<std::string> names = {"z", "b", "m", "a"};
  const auto part = kith::excerpt_named_by(graph, [&](int v) { return names[v]; }, {{0, 1}}, {0});
  CHECK(part.names == kith::vertex_names(std::vector<std::string>{"b", "m", "z"}));
  CHECK(part.originals == vertices{1, 2, 0});
  CHECK(part.communities == kith::cover{{0, 2}});
  CHECK(part.seeds == vertices{2});
  CHECK(part.graph.degree(0) == 2);
  CHECK(part.graph.edge_count() == 2);

  const auto same = [](int /*v*/) { return "x"; };
  CHECK_FAILS(kith::excerpt_named_by(graph, same, {{0}}), kith::argument_error, "the name 'x'");
  CHECK_FAILS(kith::excerpt_named_by(graph, same, {{4}}), kith::unknown_vertex, "4");
}

TEST_CASE("a picture has the format that the ending of its name asks for") {
  const scratch_directory folder;
  const auto part = kith::excerpt_of(path(5), kith::vertex_names::numbered(6), {{3, 4}}, {3});
  const kith::picture_options options{.drawing = {.title = "Pair"},
                                      .scores = kith::ranking<vertex>{{0, 0.75}, {4, 0.125}}};
  const auto picture_in = [&](const std::string& name) {
    kith::write_picture(folder.path() / name, part, options);
    return folder.read(name);
  };
  std::ostringstream drawn;
  kith::write_svg(drawn, {kith::draw_communities(part, options.drawing)});
  CHECK(picture_in("p.SVG") == drawn.str());
  CHECK_THAT(picture_in("p.htm"), says("<title>Pair</title>"));
  CHECK_THAT(picture_in("p.gexf"), says("<gexf") && says("seed") && says("0.125") && !says("0.75"));
  CHECK_THAT(picture_in("p.graphml"), says("<graphml"));
  CHECK_THAT(picture_in("p.gml"), says("node ["));
  CHECK_THAT(picture_in("p.gv"), says(" -- "));
  CHECK_FAILS(picture_in("p.png"), kith::argument_error, "must end in .svg");
  CHECK(!std::filesystem::exists(folder.path() / "p.png"));
}

TEST_CASE("a long caption is broken into lines that fit an image") {
  const std::string word(100, 'w');
  std::ostringstream out;
  kith::write_svg(out, {{.caption = word + " first " + word + " second"}});
  CHECK_THAT(out.str(), says('>' + word + " first<") && says('>' + word + " second<"));
}
