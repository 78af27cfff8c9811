#include "support/tool.hpp"

using namespace support;

TEST_CASE("kith features prints one row per community") {
  const shell user;
  user.write("groups", "a b c d e\n\na z\nv\n");
  const outcome table = user.run("features two.tsv groups");
  CHECK(table.out.starts_with("line\tnodes\tedges\tdiameter\t"));
  CHECK_THAT(table.out, says("information_centrality_max\n1\t5\t10\t1\t1\t"));
  CHECK_THAT(table.err, says("1 of the communities is not connected, first on line 3"));
  const auto rows = user.json("features two.tsv groups");
  CHECK(rows.size() == 3);
  CHECK(rows[0].size() == 39);
  CHECK(rows[0]["conductance"] == 1.0 / 21);
  user.check_fails(
      "features two.tsv groups --max-size 4", 1,
      "on line 1 of 'groups' has 5 vertices, past the limit of 4; --max-size raises it");
}

TEST_CASE("kith roundness prints means, or each set") {
  const shell user;
  user.write("groups", "a b c d e\nv w\n");
  CHECK_THAT(user.output("roundness two.tsv groups"),
             says("\ncommunities\t2\t1\t1\t1\t1\ncommunities from 50\t0\t0\tNA"));
  const auto sets = user.json("roundness two.tsv groups --each");
  CHECK(sets[3]["first_member"] == "v");
  CHECK(sets[3]["diameter"].is_null());
}

TEST_CASE("kith csaf ranks methods and writes a report, with or without its extras") {
  shell user;
  CHECK(user.output("generate lfr --vertices 300 --mean-degree 8 --max-degree 15 --min-community "
                    "15 --max-community 25 -o g --communities truth")
            .empty());
  user.write("=<b>", user.read("truth"));
  const std::string study = "csaf g --examples truth --class-size 12 ";
  const std::string table =
      user.output(study + "--method walk metis tightness demon --class '=<b>' -o r.html");
  CHECK(table.starts_with("method\tresemblance\tcore_resemblance\n"));
  CHECK_THAT(table, says("\n'=<b>\t") && says("\nmetis\t") && says("\ntightness\t"));
  CHECK_THAT(user.read("r.html"), says("id=\"matrix\"") && says("=&lt;b&gt;") && !says("nan"));
  user.check_fails("csaf g", 2, "--examples is required");
  user.check_fails(study + "--neighbors 3", 2, "without --classifier knn");
  user.check_fails(study + "--min-size 200", 1, "no example has a connected piece of 200 to 1000");

  user.program = KITH_BARE_TOOL;
  const outcome bare = user.run(study + "--json");
  CHECK_THAT(bare.err, says("without LIBSVM") && says("without METIS"));
  CHECK(nlohmann::json::parse(bare.out)["census"].size() == 10);
  CHECK_THAT(user.read("csaf.html"), says("without METIS"));
  user.check_fails(study + "--classifier svm", 1, "built without LIBSVM");
}
