// --why, the test against chance, and --seed-file.
#include "support/servers.hpp"
#include "support/tool.hpp"

using namespace support;

namespace {

/// Adds `ring`, twelve cliques of eight with one edge between neighbours, and `noise`, which is
/// random. The first clique is 0 to 7.
struct trust_shell : shell {
  trust_shell() {
    std::string edges;
    for (int u = 0; u < 96; ++u) {
      for (int v = u + 1; v <= (u | 7) + (u % 8 == 7 ? 1 : 0); ++v)
        edges += std::to_string(u) + ' ' + std::to_string(v % 96) + " 2.5\n";
    }
    write("ring", edges);
    write("noise", output("generate gnm --vertices 200 --edges 1200"));
  }
};

std::vector<std::string> explained_in(const nlohmann::json& answer, const char* key = "name") {
  std::vector<std::string> all;
  for (const auto& why : answer.at("why")) all.push_back(why.at(key));
  return all;
}

using words = std::vector<std::string>;

}  // namespace

TEST_CASE("the flag --why explains the named vertices, or every member, after the community") {
  const trust_shell user;
  const std::string find = "find ring --seed 1 2 --size 8 ";
  const std::string text = user.output(find + "--why 7 --why 8");
  CHECK(text.starts_with(user.output(find) + "7\tA member. Confidence "));
  CHECK_THAT(text, says("Edges: 7 to members, 1 to others. Tied to seeds: '1', '2'.") &&
                       says("\n8\tNot a member"));
  const auto all = user.json(find + "--why --weighted");
  CHECK(all["members"] == explained_in(all));
  const auto why = user.json(find + "--why 7 --weighted")["why"].at(0);
  CHECK(why["edges"] == nlohmann::json{{"in", 7}, {"out", 1}});
  CHECK(why["weight"] == nlohmann::json{{"in", 17.5}, {"out", 2.5}});
  CHECK(why["tied_seeds"] == words{"1", "2"});
  CHECK(why["support"]["survey"] > 0);
  CHECK_FALSE(user.json(find).contains("why"));
  user.check_fails(find + "--why nobody", 1, "no vertex is named 'nobody'");
  user.check_fails(find + "--why --table", 2, "--why has no effect together with --table");
  user.check_fails("find ring --seed 1 --why --method push", 2, "--why has no effect on method");
}

TEST_CASE("the flag --why does not take the graph for a name, nor a name for the graph") {
  const shell user;
  user.write("c", "");
  const std::string each = user.output("find two.tsv --seed a b --why");
  for (const char* line : {"find --why two.tsv --seed a b", "find --seed a b --why two.tsv",
                           "find --why - --seed a b <two.tsv"})
    CHECK(user.output(line) == each);
  for (const char* line : {"find --why c two.tsv --seed a", "find two.tsv --why c --seed a"})
    CHECK(explained_in(user.json(line)) == words{"c"});
  user.write("g", user.read("two.tsv") + "[p,q]\tb\n");
  CHECK(explained_in(user.json("find g --seed a --why '[p,q]' --why=z")) == words{"[p,q]", "z"});
}

TEST_CASE("the flag --why is about the set that is printed") {
  const trust_shell user;
  for (const std::string flags :
       {"--answer larger", "--answer smaller", "--size 5", "--about 16"}) {
    const auto answer = user.json("find ring --seed 1 --why " + flags);
    CAPTURE(flags);
    CHECK(answer["members"] == explained_in(answer));
    CHECK(answer["why"].back()["member"] == true);
    CHECK(answer["why"].back()["confidence"] == answer["confidence"].back());
  }
  const auto groups = user.json("find ring --seed 1 2 3 49 50 51 --split --why 4")["communities"];
  CHECK(groups.at(0)["why"][0]["member"] == true);
  CHECK(groups.at(1)["why"][0]["member"] == false);
  const std::string levels = user.output("find ring --seed 1 --levels 2");
  const std::string explained = user.output("find ring --seed 1 --levels 2 --why 1");
  CHECK(std::ranges::count(explained, '\n') == 2 * std::ranges::count(levels, '\n'));
  user.write("pool", "0 2 3 4 5 6\n");
  CHECK(explained_in(
            user.json("find ring --seed 1 --among pool --yes 2 --no 3 --exclude 4 --why 1 2 3 4 7"),
            "reason") == words{"seed", "confirmed", "excluded", "excluded", "outside-pool"});
}

TEST_CASE("a batch explains each query, and its checkpoint knows what was asked") {
  const trust_shell user;
  user.write("queries", "1\n49\n");
  const std::string batch = "find ring --queries queries --size 8 ";
  CHECK_THAT(user.output(batch + "--why 4"),
             says("\n1\t4\tA member.") && says("\n2\t49\t") && says("\n2\t4\tNot a member"));
  CHECK(user.json(batch + "--why")[1]["why"].size() == 8);
  CHECK(user.run(batch + "--why 4 --why 5 --checkpoint c -o /dev/full").status == 1);
  user.check_fails(batch + "--why 3 --why 5 --checkpoint c", 1, "is not a checkpoint");
  CHECK(user.output(batch + "--why 4 --why 5 --checkpoint c") == user.output(batch + "--why 4 5"));
}

TEST_CASE("a store gives the same explanations and tests as a file") {
  const redis_server server;
  const trust_shell user;
  CHECK(user.run("store load ring --weighted " + server.url()).status == 0);
  user.write("queries", "1\n49\n");
  for (const std::string flags : {" --seed 1 --why --why 8 --json", " --queries queries --why",
                                  " --seed 1 --method push --json"})
    CHECK(user.output("find --weighted " + server.url() + flags) ==
          user.output("find --weighted ring" + flags));
}

TEST_CASE("a table has each member's confidence, and reads back") {
  const trust_shell user;
  const std::string find = "find ring --seed 1 --size 8 ";
  const auto answer = user.json(find);
  CHECK(user.output(find + "--table -o x.csv").empty());
  CHECK(
      user.read("x.csv").starts_with("Id,Community,confidence,better_than_chance,p_value\n1,1,1,"));
  CHECK_THAT(user.read("x.csv"), says('\n' + answer["members"][7].get<std::string>() + ",1," +
                                      kith::to_text(answer["confidence"][7].get<double>()) + ','));
  user.write("truth", "0 1 2 3 4 5 6 7\n");
  CHECK(user.json("compare x.csv truth")["f1"] == 1);
  user.write("g", "=1+1 a\n=1+1 b\na b\n");
  CHECK_THAT(user.output("find g --seed =1+1 --table"), says("\n'=1+1\t1\t"));
  CHECK(user.output("find g --seed =1+1 --why -o y.csv").empty());
  CHECK_THAT(user.read("y.csv"), says("\n'=1+1,\"A seed."));
}

TEST_CASE("any set is tested against chance, and so is the answer of another method") {
  const trust_shell user;
  user.write("sets.gmt", "clique\tna\t0\t1\t2\t3\t4\t5\t6\t7\nspread\tna\t0\t20\t40\t60\n");
  CHECK_THAT(user.output("features ring sets.gmt --chance"),
             says("line\tlabel\tsize\tbetter_than_chance\tp_value\n1\tclique\t8\ttrue\t") &&
                 says("\n2\tspread\t4\tfalse\t1\n"));
  user.check_fails("features ring sets.gmt --chance --max-size 9", 2, "together with --chance");
  const auto found = user.json("find ring --seed 1 --method tightness");
  CHECK(found["better_than_chance"] == true);
  CHECK(found["p_value"] == user.json("features ring sets.gmt --chance")[0]["p_value"]);
  CHECK(user.json("find noise --seed 1 --method push")["better_than_chance"] == false);
  user.write("sides", "a x\na y\nb x\nb y\nc y\n");
  CHECK(user.json("find sides --bipartite --seed a --method push").at("p_value").is_null());
}

TEST_CASE("the default says when nothing is better than chance") {
  const trust_shell user;
  const outcome alone = user.run("find noise --seed 1");
  CHECK(alone.out == "1\n");
  CHECK_THAT(alone.err, says("nothing is better than chance"));
  const outcome detailed = user.run("find noise --seed 1 --json");
  CHECK(detailed.err == alone.err);
  const auto nothing = nlohmann::json::parse(detailed.out);
  CHECK(nothing["stop"] == "only-chance");
  CHECK(nothing["better_than_chance"] == false);
  CHECK(nothing["levels"].back()["better_than_chance"] == false);
  CHECK(explained_in(
            user.json("find noise --seed 1 --why " + nothing["larger"].at(1).get<std::string>()),
            "reason") == words{"only-chance"});
  for (const std::string guess : {"--size 9", "--answer larger"})
    CHECK_THAT(user.run("find noise --seed 1 " + guess).err, says("only a best guess"));
  CHECK_THAT(user.run("find noise --seed 1 --levels 3").err, says("not better than chance"));
  CHECK_THAT(user.run("draw noise --seed 1").err, says("drawn alone"));

  const auto real = user.json("find ring --seed 1 2");
  CHECK(real["better_than_chance"] == true);
  CHECK(real["p_value"] < 0.001);
  CHECK(real["levels"][0]["p_value"] < 0.001);
  CHECK_THAT(user.run("find ring --seed 1 2").err, !says("chance"));
  CHECK(user.json(
            "find ring --seed 1 2 3 49 50 51 --split")["communities"][1]["better_than_chance"] ==
        true);
}

TEST_CASE("a batch says which answers are not better than chance") {
  const trust_shell user;
  user.write("queries", "1\n2\n");
  const outcome table = user.run("find noise --queries queries --table --checkpoint c");
  CHECK_THAT(table.out, says("\n1\t1\t1\tfalse\t") && says("\n2\t2\t1\tfalse\t"));
  CHECK_THAT(table.err, says("in 2 queries, the answer is not better than chance"));
  const outcome real = user.run("find ring --queries queries --json");
  CHECK(nlohmann::json::parse(real.out)[1]["better_than_chance"] == true);
  CHECK_THAT(real.err, !says("chance"));
}

TEST_CASE("the flag --seed-file does what --seed does") {
  const shell user;
  user.write("genes", "name\r\nb\r\n\r\na \r\nb\r\n");
  for (const std::string command : {"find", "rank", "ego", "draw"})
    CHECK(user.output(command + " two.tsv --seed-file genes") ==
          user.output(command + " two.tsv --seed b a"));
  CHECK(user.json("find two.tsv --seed c --seed-file - <genes")["seeds"] == words{"c", "b", "a"});
  CHECK_THAT(user.run("find two.tsv --seed-file genes --ask </dev/null").err,
             says("--seed=b --seed=a") && !says("--seed-file"));
  user.check_fails("find - --seed-file - <two.tsv", 2, "only one file can be -");
  user.check_fails("find two.tsv --seed-file genes --all", 2, "--seed-file has no effect together");
  user.check_fails("rank two.tsv --seed-file genes --seed a --seed-weight 2", 2, "--seed-weights");
  user.write("empty", "\n");
  user.check_fails("find two.tsv --seed-file empty", 1, "no seed");
}

TEST_CASE("the tool names all the unknown seeds, and can go on without them") {
  const shell user;
  user.write("genes", "A\nb\nq q\n");
  for (const std::string find :
       {"find two.tsv --seed-file genes", "find two.tsv --seed A b 'q q'"}) {
    user.check_fails(find, 1, "'A'; did you mean 'a'");
    user.check_fails(find, 1, "'q q'\nthe graph lacks 2 seeds; --skip-unknown");
    const outcome rest = user.run(find + " --skip-unknown");
    CHECK(rest.out == user.output("find two.tsv --seed b"));
    CHECK_THAT(rest.err, says("'A'") && says("'q q'"));
  }
  user.check_fails("find two.tsv --seed A --skip-unknown", 1, "no seed");
}
