#include <string>

#include "support/tool.hpp"

using namespace support;

namespace {

/// Also holds the papers of the tutorial, their topics, and their journals as tags.
struct library_shell : shell {
  std::string table = contents_of(KITH_SOURCE_DIR "/examples/data/papers.csv");

  library_shell() {
    write("g.tsv", contents_of(KITH_SOURCE_DIR "/examples/data/citations.tsv"));
    write("papers.csv", table);
    std::string topics = "paper,topic,shelf,odd\n";
    std::string tags;
    std::string truth;
    for (const char topic : {'c', 'g', 's'}) {
      for (int i = 1; i <= 16; ++i) {
        const std::string name = topic + std::to_string(i);
        topics +=
            name + ",t" + topic + ',' + std::to_string(topic) + (i % 2 == 0 ? ",no\n" : ",yes\n");
        tags += name + "\t<b>" + topic + '\n';
        truth += name + (i == 16 ? '\n' : '\t');
      }
    }
    write("topics.csv", topics);
    write("tags.tsv", tags);
    write("truth.tsv", truth);
  }
};

}  // namespace

TEST_CASE("kith find takes attributes, and says how they were taken and what marks the answer") {
  const library_shell user;
  const std::string find = "find g.tsv --seed s1 --seed s9 ";
  const outcome why =
      user.run(find + "--attributes papers.csv --tags tags.tsv --why s2 --plot p.html");
  for (const char* note :
       {"'title' as text", "'journal' as a category", "'year' as a number", "'tags' as tags"})
    CHECK_THAT(why.err, says(note));
  CHECK_THAT(why.out, says("'tags' has '<b>s' for 100% of members"));
  CHECK_THAT(user.read("p.html"), says("&lt;b&gt;s") && says("--tags=tags.tsv") && !says("<b>s"));

  const auto found = user.json(find + "--tags tags.tsv");
  CHECK(found["attribute_weight"] > 0);
  REQUIRE(!found["marks"].empty());
  CHECK(found["marks"][0]["value"] == "<b>s");
  CHECK(found["marks"][0]["inside"] > found["marks"][0]["outside"]);
  CHECK(user.output("survey g.tsv --tags tags.tsv -o saved").empty());
  CHECK(user.json(find + "--attribute-survey saved") == found);
  user.check_fails("find two.tsv --seed a --attribute-survey saved", 1, "another graph");
  CHECK(user.output("rank g.tsv --seed s1 --method auto --tags tags.tsv") !=
        user.output("rank g.tsv --seed s1 --method auto"));
  CHECK_THAT(user.run(find + "--attributes papers.csv --attribute-ignore title").err,
             says("journal") && !says("title"));
}

TEST_CASE("the flags of attributes are refused where they have no effect") {
  const library_shell user;
  const std::string find = "find g.tsv --seed s1 ";
  user.check_fails(find + "--tags tags.tsv --method push", 2, "--method auto");
  user.check_fails(find + "--tags tags.tsv --survey none", 2, "--survey none");
  user.check_fails(find + "--tags tags.tsv --attribute-ignore x", 2, "without --attributes");
  user.check_fails(find + "--tags tags.tsv --attribute-survey s", 2, "together with");
  user.check_fails(find + "--attributes papers.csv -o papers.csv", 2, "the same file");
  user.check_fails(find + "--attributes papers.csv --attribute-columns tile", 2, "'title'");
  user.check_fails(find + "--graph-attributes team", 2, "there are none");
  user.check_fails("evaluate g.tsv truth.tsv --attribute-survey s", 2, "--attribute-survey");
}

TEST_CASE("kith evaluate never takes the truth as evidence") {
  const library_shell user;
  const auto f1_of = [&](const std::string& flags) {
    return user.json("evaluate " + flags)["methods"][0]["f1"];
  };
  const auto plain = f1_of("g.tsv truth.tsv");
  CHECK(f1_of("g.tsv truth.tsv --attributes papers.csv") > plain);
  CHECK(f1_of("g.tsv truth.tsv --tags tags.tsv") == plain);
  const std::string same_file =
      "g.tsv topics.csv --community-columns paper,topic --attributes topics.csv";
  CHECK_THAT(user.run("evaluate " + same_file).err,
             says("'topic' repeats") && says("'shelf' repeats") && !says("'odd' repeats"));

  user.write("g.gml",
             R"(graph [ node [ id 1 club "a" ] node [ id 2 club "a" ] node [ id 3 club "b" ]
    node [ id 4 club "b" ] edge [ source 1 target 2 ] edge [ source 3 target 4 ] ])");
  CHECK_THAT(user.run("evaluate g.gml g.gml --graph-attributes '*'").err, says("'club' repeats"));
}

TEST_CASE("a checkpoint belongs to its attributes") {
  const library_shell user;
  user.write("queries", "s1\ng1\n");
  const std::string batch = "find g.tsv --queries queries --tags tags.tsv --checkpoint c ";
  REQUIRE(user.run(batch + "-o /dev/full").status == 1);
  const std::string tags = user.read("tags.tsv");
  user.write("tags.tsv", tags + "s1\tnew\n");
  user.check_fails(batch, 1, "is not a checkpoint");
  user.write("tags.tsv", tags);
  CHECK_THAT(user.run(batch).err, says("resuming after 2"));
}
