#include "support/tool.hpp"

using namespace support;

TEST_CASE("kith convert writes every format that the other commands read") {
  const shell user;
  const std::string answer = user.output("find two.tsv --seed a");
  for (const std::string ending :
       {"csv", "adj", "mtx", "graph", "net", "gml", "graphml", "gexf", "kith"}) {
    CHECK(user.output("convert two.tsv -o g." + ending).empty());
    CHECK(user.output("find - --seed a <g." + ending) == answer);
  }
  CHECK(user.json("info g.kith --verify")["format"] == "snapshot");
  CHECK(user.output("convert two.tsv --to pajek") == user.read("g.net"));
  CHECK(user.output("convert g.gml back.tsv").empty());
  CHECK(user.read("back.tsv") == user.output("convert two.tsv"));
  user.write("groups", "a b\n");
  CHECK(user.output("rank two.tsv --seed a --method distance -o scores").empty());
  CHECK_THAT(user.output("convert two.tsv --to gml --communities groups --scores scores"),
             says("label \"b\"\n    community 1\n    communities \"1\"\n    score 0.5\n"));
}

TEST_CASE("the tool names the flag that a file needs, or has no use for") {
  shell user;
  user.write("table.csv", "when,who,whom\n1,a,b\n");
  user.write("claim", "*Vertices 2000000000\n");
  user.write("g.graphml", "<graphml><graph/></graphml>");
  CHECK(user.output("convert table.csv --columns who,3") == "a\tb\n");
  user.check_fails("info claim", 1, "--max-isolated raises it");
  user.check_fails("info g.graphml --columns 1,2", 2, "--columns has no effect");
  user.check_fails("info two.tsv --verify", 2, "--verify has no effect");
  user.check_fails("info two.tsv --format gml", 1, "two.tsv:");
  user.check_fails("convert two.tsv -o g.png", 2, "names no format");
  user.check_fails("features - - <two.tsv", 2, "only one file can be -");
  user.program = KITH_BARE_TOOL;
  user.check_fails("info g.graphml", 1, "needs a build with kith::xml");
}

TEST_CASE("a seed in another Unicode form is unknown, and the error says why") {
  const shell user;
  user.write("g", "Vi\u1EC7t \uD55C\ne\u0301 \u0439\n");
  for (const std::string name :
       {"Vie\u0302\u0323t", "\u1112\u1161\u11AB", "\u00E9", "\u0438\u0306"}) {
    user.check_fails("find g --seed " + name, 1, "only in its Unicode form");
    user.write("seeds", name + "\n");
    user.check_fails("find g --queries seeds", 1, "only in its Unicode form");
  }
  CHECK_THAT(user.run("find g --seed \u00E8").err, says("no vertex") && !says("Unicode"));
}

TEST_CASE("the tool turns each option in a message into its flag and value") {
  const shell user;
  const auto check_says = [&](const std::string& text, const std::string& arguments,
                              const std::string& message) {
    user.write("f", text);
    CHECK_THAT(user.run(arguments).err, says(message) && !says("`"));
  };
  check_says("1 2\t3\n2 3\t4\n", "info f", "--separator space splits at both, and --separator tab");
  check_says("a;b;1.5\nb;c;2,5\n", "info f --weighted", "--decimal comma or --decimal point");
  check_says("source target\ntarget sink\n", "info f", "--header yes or --header no");
  check_says("a b 2\n", "info f", "; --weighted reads column 3");
  check_says("a b 2\nb c -2\n", "info f", "; --min-weight 0 leaves");
  check_says("a b\nb c\nc\n", "info f", "; --format adjacency-list allows");
  check_says("1 2\n2 3\n#more edges\n3 4\n", "info f",
             "--comments any skips it, and --comments none");
  check_says("0 1 2\n1 2 3\n2 3 4\n3 1 4\n4 2 4\n5 1 3\n6 1 5\n7 2 5\n", "info f", "--columns");
  check_says(R"(graph [ node [ id 1 label "x" ] node [ id 2 label "x" ] ])", "info f",
             "--labels no");
  check_says("a,b,01/02/2024\n", "forecast f --period 1d",
             "; --time-format day-first or --time-format month-first");

  // Some flags belong to one file, and others to every file.
  const std::string table = "a 1\nb 1\nc 1\nd 1\n";
  check_says(table, "features two.tsv f", "; --community-format lines reads");
  check_says("é a\n\xE9 b\n", "features two.tsv f", " --encoding windows-1252");
  // No flag applies to a file of scores, so the message ends without advice.
  check_says("a;1.5\nb;2,5\n", "convert two.tsv --to gml --scores f", "have a decimal mark\n");
}

TEST_CASE("the tool leaves a user's text alone, even if it looks like an option") {
  const shell user;
  for (const std::string name : {"option `skip`", "it's option `skip`", "a' option `skip` 'b"}) {
    user.write("g", "a,b\nb,c\n" + name + "\n");
    user.check_fails("info g", 1, "found only '" + name + "'; --format adjacency-list");
  }
  user.write("option `skip`", "1,2 3,4\n");
  user.write("option `header`", "a b\n\"c\n");
  user.check_fails("info 'option `skip`'", 1, "option `skip`:1: in lines such as '1,2 3,4'");
  user.check_fails("info 'option `header`'", 1, "option `header`:2: a quote is never closed");
  user.check_fails("info 'option `entry`'", 1, "cannot read 'option `entry`'");
  user.check_fails("find two.tsv --seed 'option `skip`'", 1, "'option `skip`'");
}

TEST_CASE("kith draw and --plot make pictures and exports") {
  const shell user;
  user.write("groups", "a b c d e\ne v\nx y z\n");
  CHECK_THAT(user.output("draw two.tsv"), says("10 vertices in 2 communities"));
  CHECK_THAT(user.output("draw two.tsv --communities groups --seed e"),
             says("community 1, 2") && says("fringe (4)"));
  CHECK_THAT(user.output("draw two.tsv --communities groups --lines 3"), says("member (3)"));
  CHECK(user.output("find two.tsv --seed a b --method nbp --plot p.html") ==
        user.output("find two.tsv --seed a b --method nbp"));
  CHECK_THAT(user.read("p.html"),
             says("cut at 5") && says("AUC over alpha and beta") && says("id=\"search\""));
  CHECK_FALSE(user.output("ego two.tsv --seed a --method walkscan --plot p.svg").empty());
  CHECK_THAT(user.read("p.svg"), says("The walk embedding"));
  CHECK_FALSE(user.output("rank two.tsv --seed a --top 3 --plot p.gexf").empty());
  CHECK_THAT(user.read("p.gexf"),
             says("<attvalue for=\"seed\" value=\"1\"/><attvalue for=\"score\""));
  user.check_fails("find two.tsv --seed a --plot p.png", 2, "must end in .svg");
  user.check_fails("find two.tsv --all --plot p.svg", 2, "on many queries");
  user.check_fails("find two.tsv --seed a --max-labels 3", 2, "without --plot");
  user.check_fails("draw two.tsv --communities groups --lines 9", 1,
                   "no community starts on line 9");
}
