#include "support/data.hpp"
#include "support/tool.hpp"

using namespace support;

TEST_CASE("kith find gives confidences, and the next answers") {
  const shell user;
  const auto found = user.json("find two.tsv --seed a");
  CHECK(found["members"] == nlohmann::json{"a", "b", "c", "d", "e"});
  CHECK(found["confidence"].size() == 5);
  CHECK(found["confidence"][0] == 1);
  CHECK(found["larger"].size() > 5);
  const auto larger = user.json("find two.tsv --seed a --answer larger");
  CHECK(larger["members"] == found["larger"]);
  CHECK(larger["confidence"].size() == found["larger"].size());
  CHECK(user.json("rank two.tsv --seed a --method auto")["ranking"][4]["score"] ==
        found["confidence"][4]);
  CHECK(user.json("find two.tsv --seed a --max-candidates 1")["stop"] == "size-reached");
  user.check_fails("find two.tsv --seed a --max-candidates 0", 2, "--max-candidates must be");
  user.check_fails("find two.tsv --seed a --method nbp --model m", 2, "--method auto");
}

TEST_CASE("kith train writes a model that kith find uses") {
  const shell user;
  user.write("whole", "a b c d e v w x y z nobody\na\n");
  const outcome trained = user.run("train two.tsv whole -o m --json");
  CHECK(nlohmann::json::parse(trained.out)["examples"] == 1);
  CHECK_THAT(trained.err,
             says("1 member in 'whole' is not in the graph") && says("ignored 1 of the 2"));
  CHECK(user.output("train two.tsv whole") == user.read("m"));
  const auto chance_of_last = [&](const std::string& flags) {
    return user.json("rank two.tsv --seed a --method auto" + flags)["ranking"][9]["score"]
        .get<double>();
  };
  CHECK(chance_of_last(" --model m") > chance_of_last(""));
  CHECK(user.output("train two.tsv whole --start m -o again").empty());
  CHECK(chance_of_last(" --model again") > chance_of_last(" --model m"));
}

TEST_CASE("bad examples and bad models are named, and no model is lost") {
  const shell user;
  user.write("m", "kith-model\t9\n");
  user.write("single", "a\n");
  user.check_fails("train two.tsv single -o m", 1, "cannot learn from 'single'");
  user.check_fails("train two.tsv absent -o m", 1, "absent");
  user.check_fails("find two.tsv --seed a --model m", 1, "m:1: the model has version 9");
  user.check_fails("find two.tsv --seed a --model two.tsv", 1, "not a kith model");
  user.check_fails("find two.tsv --seed a --model ''", 2, "--model");
}

TEST_CASE("kith evaluate trains on one half and scores the other") {
  const shell user;
  user.write("truth", "a b c d e\nv w x y z\n");
  CHECK(user.json("evaluate two.tsv truth --method trained")["methods"][0]["f1"] == 1);
  user.check_fails("evaluate two.tsv truth --method trained --protocol random", 2,
                   "share communities");
}

// The built-in model has seen these graphs, so this guards against a fault; docs/default.md has
// the figures for graphs that it has not seen.
TEST_CASE("the default is above the best peer on real graphs") {
  if (!has_data()) return;
  const shell user;
  for (const auto& [set, best_peer] : {std::pair{"yeast-krogan", 0.67}, {"email-eu-core", 0.48}}) {
    CHECK(user.json(evaluation_of(set, "three"))["methods"][0]["f1"] > best_peer);
  }
  const auto members = user.json("find '" + (data_path() / "wikispeedia/edges.txt").string() +
                                 "' --seed Helium Neon Argon")["members"];
  CHECK(members.size() < 200);
  for (const char* element : {"Krypton", "Xenon", "Radon", "Chlorine", "Hydrogen"})
    CHECK(std::count(members.begin(), members.end(), element) == 1);
}
