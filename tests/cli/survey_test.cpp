#include "support/data.hpp"
#include "support/tool.hpp"

using namespace support;

TEST_CASE("kith survey writes what kith find would make, for that graph alone") {
  const shell user;
  CHECK(user.json("survey two.tsv -o s")["scales"].back()["communities"] == 1);
  CHECK(user.output("survey two.tsv") == user.read("s"));
  CHECK(user.json("find two.tsv --seed a --survey s") == user.json("find two.tsv --seed a"));
  CHECK(user.json("find two.tsv --seed a --survey - <s") == user.json("find two.tsv --seed a"));
  CHECK(user.json("find two.tsv --seed a --survey none") != user.json("find two.tsv --seed a"));
  user.write("other.tsv", user.read("two.tsv") + "a\tz\n");
  user.write("truth", "a b c d e\nv w x y z\n");
  CHECK(user.output("train two.tsv truth --survey s") == user.output("train two.tsv truth"));
  for (const std::string command : {"find other.tsv --seed a", "find other.tsv --all",
                                    "train other.tsv truth", "evaluate other.tsv truth"})
    user.check_fails(command + " --survey s", 1, "the survey is of another graph");
  user.check_fails("find two.tsv --seed a --survey two.tsv", 1, "'two.tsv' is not a kith survey");
  user.check_fails("find two.tsv --seed a --survey s --method push", 2, "--method auto");
  user.check_fails("survey two.tsv -o two.tsv", 2, "the same file");
  user.check_fails("survey two.tsv --json", 2, "without -o");
}

TEST_CASE("kith find prints levels, and takes a size") {
  const shell user;
  const auto levels = user.json("find two.tsv --seed a")["levels"];
  REQUIRE(levels.size() >= 2);
  const auto clique = std::find_if(levels.begin(), levels.end(),
                                   [](const auto& level) { return level["likelihood"] > 0.5; });
  REQUIRE(clique != levels.end());
  CHECK((*clique)["members"] == nlohmann::json{"a", "b", "c", "d", "e"});
  CHECK(levels[0]["size"] < levels[1]["size"]);
  CHECK(user.output("find two.tsv --seed a --levels 1") == "a\tb\tc\td\te\n");
  const std::string two_levels = user.output("find two.tsv --seed a --levels 2");
  CHECK(std::ranges::count(two_levels, '\n') == 2);
  CHECK_THAT(two_levels, says("a\tb\tc\td\te\n"));
  user.write("queries", "a\nz\n");
  CHECK(user.output("find two.tsv --queries queries --levels 1") ==
        "1\ta\tb\tc\td\te\n2\tz\tw\tx\ty\tv\n");
  CHECK(user.json("find two.tsv --seed a --size 7")["members"].size() == 7);
  CHECK(user.json("find two.tsv --seed a --about 20")["members"].size() == 10);
  for (const std::string flag : {"--levels", "--about", "--size"})
    user.check_fails("find two.tsv --seed a " + flag + " 0", 2, flag);
  user.check_fails("find two.tsv --seed a --size 3 --about 3", 2, "together with --size");
  user.check_fails("find two.tsv --seed a --levels 2 --answer larger", 2, "together with --levels");
}

TEST_CASE("kith survey brings a survey up to date, and matches the vertices by name") {
  const shell user;
  CHECK(user.output("generate lfr --vertices 300 --mixing 0.1 -o old.tsv").empty());
  CHECK(user.output("survey old.tsv -o s").empty());
  // These names come first, so every other vertex gets a new number.
  user.write("new.tsv", user.read("old.tsv") + "-1\t-2\n-1\t-3\n-2\t-3\n");
  const auto before = user.json("find old.tsv --seed 7 --survey s");
  user.check_fails("find new.tsv --seed 7 --survey s", 1, "--start s");
  const auto scales = user.json("survey old.tsv -o again")["scales"];
  const auto updated = user.json("survey new.tsv --start s -o s")["scales"];
  REQUIRE(updated.size() == scales.size());
  for (std::size_t i = 0; i < scales.size(); ++i)
    CHECK(updated[i]["communities"] == scales[i]["communities"].get<int>() + 1);
  CHECK(user.json("find new.tsv --seed 7 --survey s")["members"] == before["members"]);
  CHECK(user.output("find new.tsv --seed=-1 --survey s") == "-1\t-3\t-2\n");
  CHECK(before["evidence"] == "whole_graph");
  CHECK(user.json("find new.tsv --seed 7 --survey none")["evidence"] == "region");
}

// The built-in model has seen these graphs, so this guards against a fault.
TEST_CASE("the default answers broad queries, and is not misled by counts") {
  if (!has_data()) return;
  const shell user;
  const std::string find =
      "find '" + (data_path() / "wikispeedia/edges.txt").string() + "' --seed ";
  for (const auto& [seeds, member] : {std::pair{"France Germany Italy", "Belgium"},
                                      {"China Japan India", "Thailand"},
                                      {"London Paris Berlin", "Vienna"}}) {
    const auto members = user.json(find + seeds)["members"];
    CHECK(members.size() >= 10);
    CHECK(std::count(members.begin(), members.end(), member) == 1);
  }
  for (const std::string school : {"more/sp-high-school", "more/sp-primary-school"}) {
    std::string command = evaluation_of(school, "three");
    const double plain = user.json(command)["methods"][0]["f1"];
    command.replace(command.find("edges.txt"), 9, "edges_weighted.txt --weighted");
    CHECK(user.json(command)["methods"][0]["f1"] > plain - 0.03);
  }
}
