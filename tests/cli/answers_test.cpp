// How the commands that find things write their answers, and take --min-weight.
#include "support/tool.hpp"

using namespace support;

TEST_CASE("a formula is guarded in every answer that a spreadsheet would open, and reads back") {
  const shell user;
  user.write("g", "=1+1 a\n=1+1 b\na b\n");
  for (const std::string command :
       {"rank g --seed a", "find g --seed a --method luo", "find g --all --method luo",
        "ego g --seed a", "cover g --method louvain"}) {
    CAPTURE(command);
    CHECK(user.output(command + " -o x.csv").empty());
    CHECK_THAT(user.read("x.csv"), says("'=1+1"));
    CHECK_THAT(user.output(command), says("=1+1") && !says("'"));
  }
  CHECK(user.json("evaluate g x.csv --method luo")["missing_members"] == 0);
  CHECK(user.output("rank g --seed a -o scores.tsv").empty());
  CHECK_THAT(user.output("convert g --to dot --scores scores.tsv"), says("\"=1+1\" \"score\""));
}

TEST_CASE("cover and find write a table of vertex and community") {
  const shell user;
  user.write("truth", "a b c d e\nv w x y z\n");
  user.write("queries", "a\nz\n");
  for (const std::string command :
       {"cover two.tsv --method louvain", "find two.tsv --queries queries --method luo"}) {
    CHECK(user.output(command + " --table -o x.csv").empty());
    CHECK_THAT(user.read("x.csv"), says("Id,Community\na,1\n") && says("\nz,2\n"));
    CHECK(user.json("compare x.csv truth")["f1"] == 1);
  }
  CHECK_THAT(user.output("find two.tsv --seed a --table"),
             says("Id\tCommunity\tconfidence\t") && says("\na\t1\t1\t"));
  user.check_fails("cover two.tsv --table --json", 2, "together with --table");
}

TEST_CASE("min-weight leaves out rows, but clique percolation applies it to summed repeats") {
  const shell user;
  user.write("g", "a b 2\nb c 2\na c 1\na c 1\nc d 1\n");
  CHECK(user.json("info g --min-weight 2")["edges"] == 2);
  CHECK_THAT(user.run("info g --weighted --min-weight 2").err,
             says("left out 3 rows lighter than 2"));
  CHECK(user.output("cover g --method components --min-weight 2 --min-size 2") == "a\tb\tc\n");
  const std::string cliques = "cover g --method clique-percolation --clique-size 3 --min-weight 2";
  CHECK(user.output(cliques + " --weighted --repeats sum") == "a\tb\tc\n");
  CHECK(user.output(cliques).empty());
}
