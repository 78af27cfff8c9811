#include <sstream>

#include "support/data.hpp"
#include "support/tool.hpp"

using namespace support;

namespace {

/// Holds bow.tsv too: the cliques o, a to d and o, w to z.
struct bow_tie : shell {
  bow_tie() {
    std::string edges;
    for (const std::string clique : {"oabcd", "owxyz"}) {
      for (const char u : clique) {
        for (const char v : clique) edges += {u, ' ', v, '\n'};
      }
    }
    write("bow.tsv", edges);
  }
};

}  // namespace

TEST_CASE("kith find runs every growth method and the carryover opinion") {
  const std::string method =
      GENERATE("clauset", "luo", "chen", "bme0a", "bme0b", "bme1", "tightness",
               "tightness --from-clique", "luo --quality t --ties all --confirm yes", "carryover");
  CAPTURE(method);
  CHECK(shell().output("find two.tsv --seed a b --method " + method) == "a\tb\tc\td\te\n");
}

TEST_CASE("kith find prints an empty line for a vertex with no community") {
  const shell user;
  user.write("g", user.read("two.tsv") + "o\ta\no\tv\no\tw\n");
  const std::string arguments = "find g --seed o --method chen";
  CHECK(user.output(arguments) == "\n");
  CHECK(user.json(arguments)["stop"] == "no-community");
  CHECK(user.output("find two.tsv --seed a --method luo --max-size 2") == "a\tb\n");
}

TEST_CASE("kith ego gives both cliques by every method, with labels in the JSON") {
  const bow_tie user;
  for (const std::string method : {"ioloco", "ioloco --with bme1", "egomunities"}) {
    CHECK(user.output("ego bow.tsv --seed o --method " + method) ==
          "o\ta\tb\tc\td\no\tw\tx\ty\tz\n");
  }
  CHECK(user.output("ego bow.tsv --seed a o") == "a\tb\tc\td\to\no\tw\tx\ty\tz\n");
  CHECK_THAT(user.output("ego bow.tsv --all"),
             says("4\td\ta\tb\tc\to\n5\to\ta\tb\tc\td\n5\to\tw\tx\ty\tz\n"));
  const auto unfolded = user.json("ego bow.tsv --seed o --method unfold")["communities"];
  REQUIRE(unfolded.size() == 2);
  CHECK(unfolded[0]["label"] == unfolded[0]["members"][1]);
  CHECK(unfolded[0]["scores"].size() == 5);
  CHECK(unfolded[0]["times_found"] == 4);
}

TEST_CASE("a run that hits its round limit says so") {
  const bow_tie user;
  for (const std::string start :
       {"ego bow.tsv --seed o", "rank bow.tsv --seed a --method carryover",
        "find bow.tsv --seed a --method carryover"}) {
    CHECK_THAT(user.run(start + " --max-rounds 1").err, says("round limit"));
    CHECK(user.json(start + " --max-rounds 1")["hit_round_limit"] == true);
    CHECK(user.json(start)["hit_round_limit"] == false);
  }
}

TEST_CASE("bad ego flags are refused") {
  const bow_tie user;
  const std::string ego = "ego bow.tsv --seed o ";
  user.check_fails(ego + "--method unfold --first-rank 9 --last-rank 3", 2, "band is empty");
  user.check_fails(ego + "--method unfold --first-rank 50", 2, "--first-rank 50 is too high");
  user.check_fails(ego + "--max-size 2 --min-size 5", 2, "--max-size is below --min-size");
  user.check_fails(ego + "--ties all", 2, "--ties must be lowest or connected");
  user.check_fails(ego + "--method unfold --min-jaccard 2", 2, "--min-jaccard must be");
  user.check_fails(ego + "--merge-overlap -1", 2, "--merge-overlap must be");
  user.check_fails(ego + "--resolution 2", 2, "--resolution has no effect on ioloco --with bme0b");
  user.check_fails(ego + "--method egomunities --nested", 2, "--nested has no effect");
  user.check_fails("ego bow.tsv --seed O", 1, "did you mean 'o'");
}

TEST_CASE("tightness expansion is within 0.02 of NetworKit's on every set") {
  if (!has_data()) return;
  const shell user;
  std::istringstream rows(contents_of(data_path() / "peers.tsv"));
  int compared = 0;
  for (std::string line; std::getline(rows, line);) {
    std::string set, trials, method, answered, asked;  // NOLINT(readability-isolate-declaration)
    double f1 = 0;
    std::istringstream(line) >> set >> trials >> method >> answered >> asked >> f1;
    // Wikispeedia's hubs would make this test slow, and one kind of trials shows as much as three.
    if (!method.ends_with("LTE") || answered != asked || trials != "one" || set == "wikispeedia")
      continue;
    CAPTURE(line);
    const std::string flags = method == "networkit/LTE" ? "" : " --from-clique";
    const auto ours =
        user.json(evaluation_of(set, trials) + " --method tightness" + flags)["methods"][0]["f1"];
    CHECK_THAT(ours.get<double>(), close_to(f1, 0.02));
    ++compared;
  }
  CHECK(compared == 15);
}
