#include "support/arcs.hpp"
#include "support/tool.hpp"

using namespace support;

TEST_CASE("with --directed, the followers of a circle stay out of it") {
  shell tool;
  std::string text;
  for (const auto& [from, to, weight] : followed_circles(6, 8))
    text += std::to_string(from) + '\t' + std::to_string(to) + '\n';
  tool.write("follows.tsv", text);
  CHECK(tool.json("find follows.tsv --seed 3")["members"].size() == 32);
  const auto found = tool.json("find follows.tsv --seed 3 --directed");
  vertices members;
  for (const auto& name : found["members"])
    members.push_back(static_cast<kith::vertex>(std::stoi(name.get<std::string>())));
  CHECK(sorted(members) == run_of(0, 12));
}

TEST_CASE("rank follows, reverses or ignores the arcs") {
  shell tool;
  tool.write("chain.tsv", "a\tb\nb\tc\n");
  const std::string rank = "rank chain.tsv --directed --seed b ";
  const std::string step = rank + "--method pagerank --steps 1 --damping 0.5 ";
  CHECK(tool.output(step) == "b\t0.5\nc\t0.5\n");
  CHECK(tool.output(step + "--arcs reverse") == "a\t0.5\nb\t0.5\n");
  CHECK(tool.output(step + "--arcs ignore") == "b\t0.5\na\t0.25\nc\t0.25\n");
  for (const std::string method : {"", " --method heat-kernel", " --method lexrank"})
    CHECK_THAT(tool.output((rank + "--arcs reverse").append(method)), says("a\t") && !says("c\t"));
  tool.check_fails(rank + "--method nbp --arcs follow", 2, "--arcs has no effect on method nbp");
  tool.check_fails("rank chain.tsv --seed b --arcs follow", 2, "without --directed");
}

TEST_CASE("what cannot hold directions refuses --directed") {
  const shell tool;
  tool.check_fails("convert two.tsv --directed -o two.kith", 2, "--directed has no effect");
  CHECK(tool.output("convert two.tsv -o two.kith").empty());
  tool.check_fails("find two.kith --directed --seed a", 2, "--directed has no effect");
}
