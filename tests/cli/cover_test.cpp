#include <kith/io/graph_file.hpp>
#include <kith/overlap/cover_method.hpp>
#include <kith/overlap/node_perception.hpp>

#include "support/data.hpp"
#include "support/tool.hpp"

using namespace support;

TEST_CASE("kith cover runs every method, on an empty graph too") {
  const shell user;
  user.write("empty.tsv", "");
  for (const std::string method :
       {"auto", "mod-mod", "im-mod", "comps-mod", "mod-lc", "mod-np", "demon", "louvain", "infomap",
        "label-propagation", "cnm", "mcl", "link-communities", "clique-percolation"}) {
    CAPTURE(method);
    CHECK(user.output("cover two.tsv --min-size 3 --method " + method) ==
          "a\tb\tc\td\te\nv\tw\tx\ty\tz\n");
    CHECK(user.json("cover empty.tsv --method " + method)["communities"].empty());
  }
  CHECK(user.output("cover two.tsv --method components") == "a\tb\tc\td\te\tv\tw\tx\ty\tz\n");
}

TEST_CASE("the default of kith cover finds planted groups, and is the library's") {
  const shell user;
  CHECK(user.output("generate lfr --vertices 128 --min-community 32 --max-community 32 "
                    "--mean-degree 16 --max-degree 17 --mixing 0.25 -o g.tsv --communities truth")
            .empty());
  CHECK(user.run("cover g.tsv -o found").err.empty());
  CHECK(user.json("compare found truth")["f1"] == 1);
  const auto net = kith::read_graph(user.path() / "g.tsv");
  CHECK(user.json("cover g.tsv")["communities"][3][0] ==
        std::string(net.names[kith::find_cover(net.graph).communities[3][0]]));
  CHECK(user.output("convert g.tsv -o g.kith").empty());
  CHECK(user.output("cover g.kith") == user.output("cover g.tsv"));
  CHECK(user.json("cover g.tsv --min-votes 2")["method"] == "mod-mod");
  user.check_fails("cover g.tsv --resolution 2", 2, "no effect on method auto");
}

TEST_CASE("the default of kith cover finds the conferences of football") {
  if (!has_data()) return;
  const shell user;
  const std::string folder = "'" + (data_path() / "football").string() + "'/";
  CHECK(user.output("cover " + folder + "edges.txt -o found").empty());
  CHECK(user.json("compare found " + folder + "communities.txt")["f1"] > 0.85);
}

TEST_CASE("kith cover tests each community against chance") {
  const shell user;
  CHECK(user.output("generate gnm --vertices 200 --edges 1000 -o random.tsv").empty());
  const outcome whole = user.run("cover random.tsv --chance");
  CHECK(whole.out == "community\tsize\tp_value\tbetter_than_chance\n1\t200\t1\tfalse\n");
  CHECK_THAT(whole.err, says("no community is better than chance"));
  const auto split = user.json("cover random.tsv --method leiden");
  CHECK(split["better_than_chance"] == std::vector(split["communities"].size(), false));
  CHECK(user.output("generate lfr --vertices 200 -o planted.tsv").empty());
  const auto planted = user.json("cover planted.tsv");
  CHECK(planted["better_than_chance"] == std::vector(planted["communities"].size(), true));
  CHECK(planted["p_value"][0] < 1e-6);
  user.check_fails("cover two.tsv --chance --table", 2, "together with --chance");
}

TEST_CASE("the tool's presets are the library's") {
  using enum kith::perception_preset;
  const shell user;
  CHECK(user.output("generate lfr --vertices 200 --mean-degree 8 --max-degree 20 -o g").empty());
  const auto net = kith::read_graph(user.path() / "g");
  for (const auto& [name, preset] : {std::pair("mod-mod", mod_mod),
                                     {"im-mod", im_mod},
                                     {"comps-mod", comps_mod},
                                     {"mod-lc", mod_lc},
                                     {"mod-np", mod_np},
                                     {"demon", demon}}) {
    CHECK(user.json(std::string("cover g --method ") + name)["votes"] ==
          kith::node_perception(net.graph, kith::options_for(preset)).votes);
  }
}

TEST_CASE("kith cover gives details, and takes stages and knowledge") {
  const shell user;
  const auto perceived = user.json("cover two.tsv --method mod-mod --min-size 3");
  CHECK(perceived["votes"] == nlohmann::json{{5, 5, 5, 5, 5}, {5, 5, 5, 5, 5}});
  CHECK(perceived["strengths"][0][4] == 5.0 / 7);
  CHECK_THAT(perceived["modularity"].get<double>(), close_to(19.0 / 42));
  CHECK(user.json("cover two.tsv --method louvain")["levels"][0].size() == 2);
  CHECK(user.json("cover two.tsv --method link-communities")["edge_groups"].size() == 3);
  CHECK(user.output("cover two.tsv --min-votes 3") == "a\tb\tc\td\te\nv\tw\tx\ty\tz\n");
  CHECK(user.json("cover two.tsv --split cnm --join components --min-jaccard 0.1")["communities"]
            .size() == 1);
  user.write("photo", "a z nobody\n");
  const outcome informed = user.run("cover two.tsv --extra photo");
  CHECK_THAT(informed.out, says("\na\tz\n"));
  CHECK_THAT(informed.err, says("1 member in 'photo' is not in the graph"));
  CHECK_THAT(user.run("cover two.tsv --method mcl --max-rounds 1").err, says("raise --max-rounds"));
}

TEST_CASE("kith cover names a useless flag, and the flag that raises a limit") {
  const shell user;
  user.check_fails("cover two.tsv --method nope", 2, "clique-percolation, seeded; not 'nope'");
  user.check_fails("cover two.tsv --split nope", 2, "--split must be one of");
  user.check_fails("cover two.tsv --method louvain --min-votes 2", 2,
                   "no effect on method louvain");
  user.check_fails("cover two.tsv --method demon --min-jaccard 0.5", 2,
                   "no effect on method demon");
  user.check_fails("cover two.tsv --split-hubs cnm", 2, "without --hub-share");
  user.check_fails("cover missing.tsv --method mcl --inflation 1", 2, "inflation must be");
  user.check_fails("cover two.tsv --method link-communities --max-pairs 5", 1,
                   "limit of 5; --max-pairs raises it");
  user.check_fails("cover two.tsv --max-gigabytes 1e-7", 1, "--max-gigabytes raises it");
}

TEST_CASE("kith compare needs no graph, and judges on one that it is given") {
  const shell user;
  user.write("x", "1 2\n3 5\n4\n6\n");
  user.write("y", "1\t3\n4\t5\n2\n6\n");
  const auto scores = user.json("compare x y");
  CHECK_THAT(scores["onmi_lfk"].get<double>(), close_to(0.470025, 5e-7));
  CHECK_THAT(scores["onmi_max"].get<double>(), close_to(0.423228, 5e-7));
  CHECK(user.json("compare x y --min-size 2")["found"] == 2);

  user.write("halves", "a b c d e\nv w x y z\n");
  user.write("rough", "a\tb\tc\td\te\tv\nv\tw\nNew York\n");
  CHECK(user.json("compare rough rough")["shared_vertices"] == 8);
  CHECK_THAT(user.output("compare rough halves"),
             says("binary_recall\t1\n") && says("\nnmi\tNA\n"));
  CHECK_THAT(user.json("compare halves rough --graph two.tsv")["performance"].get<double>(),
             close_to(44.0 / 45));
  CHECK_THAT(user.run("compare x halves").err, says("no name in common"));
  user.check_fails("compare x missing", 1, "missing");
  user.check_fails("compare x y --weighted", 2, "without --graph");
}

TEST_CASE("mod-mod recalls the communities of amazon") {
  if (!has_data()) return;
  const shell user;
  const std::string folder = "'" + (data_path() / "amazon").string() + "'/";
  CHECK(user.output("cover " + folder + "edges.txt --method mod-mod -o found").empty());
  CHECK(user.json("compare found " + folder +
                  "communities.txt --min-size 3")["continuous_recall"] >= 0.84);
}

TEST_CASE("kith cover --start keeps the numbers of communities from run to run") {
  const shell user;
  const std::string from = "cover two.tsv --method leiden --start ";
  user.write("old", "v w x y\ngone lost\na b c d e\n");
  const outcome first = user.run(from + "old");
  CHECK(first.out == "v\tw\tx\ty\tz\n\na\tb\tc\td\te\n");
  CHECK_THAT(first.err, says("2 members in 'old' are not in the graph"));
  user.write("next", first.out);
  CHECK(user.output(from + "next") == first.out);
  CHECK(user.output(from + "next --table -o table.csv").empty());
  CHECK(user.output(from + "table.csv") == first.out);
  CHECK_THAT(user.output(from + "table.csv --table"), says("z\t1\na\t3\n"));
  const auto details = user.json(from + "next");
  CHECK(details["communities"][1].empty());
  for (const char* score : {"modularity", "conductance", "code_length"})
    CHECK(details[score] == user.json("cover two.tsv --method leiden")[score]);
  user.write("half", "Id,Community\nv,2\nw,2\n");
  CHECK(user.output(from + "half") == "\nv\tw\tx\ty\tz\na\tb\tc\td\te\n");
  user.write("words", "Id,Community\nv,red\na,blue\n");
  const outcome worded = user.run(from + "words");
  CHECK(worded.out == "v\tw\tx\ty\tz\na\tb\tc\td\te\n");
  CHECK_THAT(worded.err, says("numbered in their order"));
}

TEST_CASE("kith cover refuses a start that it cannot use") {
  const shell user;
  user.write("overlap", "a b c\nc d e\n");
  user.write("other", "p q r\n");
  user.check_fails("cover two.tsv --method leiden --start overlap", 1, "'c' is in two communities");
  user.check_fails("cover two.tsv --method leiden --start other", 1, "lacks most of the members");
  user.check_fails("cover two.tsv --method leiden --start other --community-format lines", 1,
                   "names no vertex of the graph");
  for (const std::string method : {"louvain", "seeded", "mod-mod --join leiden"})
    user.check_fails("cover two.tsv --start other --method " + method, 2, "--start has no effect");
  user.check_fails("cover two.tsv --community-format lines", 2, "without --start");
}
