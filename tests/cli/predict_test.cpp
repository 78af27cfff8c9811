#include "support/data.hpp"
#include "support/histories.hpp"
#include "support/tool.hpp"

using namespace support;

namespace {

std::string shared_file(const std::string& name) {
  return "'" + (data_path() / name).string() + "' ";
}

}  // namespace

TEST_CASE("kith links prints pairs, evaluations and choices") {
  const shell user;
  CHECK(user.output("links two.tsv --metric cn --top 1") == "source\ttarget\tscore\na\tv\t1\n");
  user.write("mine", "a z\n");
  CHECK(user.output("links two.tsv --metric cn2 --communities mine --seed z") ==
        "source\ttarget\tscore\nz\ta\t1\nz\te\t1\n");
  CHECK(user.json("links two.tsv --metric ra --evaluate")["precision"] > 0.8);
  CHECK(user.json("links two.tsv --evaluate --metric cn,cn1 --over louvain infomap").size() == 3);
  CHECK(
      user.json("links two.tsv --evaluate --choose cross-validation --folds 3")["chosen"].size() ==
      3);
  CHECK_THAT(user.run("links two.tsv --choose slope --top 1").err, says("chose "));
  user.check_fails("links two.tsv --metric cn --over infomap", 2, "--over has no effect");
  user.check_fails("links two.tsv --metric cn ra", 2, "need --evaluate or --choose");
  user.check_fails("links two.tsv --seed q", 1, "no vertex is named 'q'");
}

TEST_CASE("kith links crosses the sides of a two-sided graph, and uses weights on request") {
  const shell user;
  user.write("films", "Ann Up\nAnn Jaws\nBob Up\nBob Jaws\nBob Heat\n");
  const outcome found = user.run("links films");
  CHECK_THAT(found.out, says("score\nAnn\tHeat\t0.816"));
  CHECK_THAT(found.err, says("two-sided"));
  CHECK(user.output("links films --metric l3-count --seed Heat").ends_with("Heat\tAnn\t2\n"));
  CHECK_THAT(user.run("links films --metric cn").err, says("use --metric l3"));
  CHECK(user.output("links films --two-sided no") == user.output("links films --metric ra-edge1"));
  CHECK(user.json("links films --evaluate --folds 5")[0]["metric"] == "l3");
  user.check_fails("links two.tsv --two-sided yes", 1, "not two-sided");

  std::string stray = "u0 u1\n";
  for (int i = 0; i < 6000; ++i) {
    if (i % 7 != 0) stray += "u" + std::to_string(i % 100) + " f" + std::to_string(i / 100) + "\n";
  }
  user.write("stray", stray);
  CHECK(user.output("links stray") == user.output("links stray --metric l3"));
  CHECK(user.output("links stray --two-sided no") == user.output("links stray --metric ra-edge1"));

  user.write("heavy", "a b 2\nb c 6\n");
  CHECK_THAT(user.run("links heavy").err, says("no cycle"));
  CHECK(user.output("links heavy --metric cn --weighted").ends_with("a\tc\t4\n"));
  CHECK(user.output("links heavy --metric cn --weighted --count-edges").ends_with("a\tc\t1\n"));
  user.check_fails("links heavy --count-edges", 2, "without --weighted");
}

TEST_CASE("kith churn and kith forecast read events, and say what they lack") {
  shell user;
  std::string events;
  std::string visits;
  for (const auto& [from, to, time] : group_talk(3, 5, 0.15, 20)) {
    events += std::to_string(from) + " " + std::to_string(to) + " " + std::to_string(time) + "\n";
    visits += std::to_string(from) + "," + std::to_string(time) + "\n";
  }
  user.write("events", events);
  user.write("visits", visits + "=new,50\n");
  user.write("friends", events + "0 idle 1\n");
  CHECK_THAT(user.output("churn friends --activity visits --period 10"),
             says("\n'=new\t0.") && says("\nidle\tNA\tno-recent-activity\n"));
  CHECK(user.json("churn events --period 10 --evaluate --classifier logistic")["sets"].size() ==
        12);
  CHECK_THAT(user.output("churn events --period 10 --coefficients"),
             says("\nneighbors_size\tNA\tNA\tNA\n"));
  CHECK(user.json("churn events --period 10 --attributes")[0].size() == 22);
  user.check_fails("churn events", 1, "too few periods");
  user.check_fails("churn events --period 10 --until 70", 1, "so set --until to that time");
  user.check_fails("churn events --period soon", 2, "--period takes a number");
  user.write("garbled", "a,soon\na,1\nb,2\n");
  user.check_fails("churn two.tsv --activity garbled", 1, "use --activity-header yes");

  CHECK(user.json("forecast events --period 10 --evaluate --max-rows 200")[0]["method"] == "last");
  CHECK(user.output("forecast events --period 10 --seed 9 --method similarity").starts_with("9\t"));
  CHECK(user.output("forecast events --snapshots 3 --interactions --method last")
            .starts_with("source\ttarget\tscore\n"));
  CHECK_THAT(user.output("forecast events --period 10 --track"), says("\n20\tcontinuation\t1#"));
  user.check_fails("forecast events --period 30 --evaluate", 1, "too few snapshots");
  user.check_fails("forecast events --period 10 --until 70", 1, "so set --until to that time");
  user.check_fails("forecast two.tsv", 1, "two.tsv:1: expected two names and a time");
  CHECK(user.output("churn events --period 10") ==
        user.output("churn events --period 10 --classifier logistic --groups node"));
  CHECK(user.output("churn events --period 10 --groups local") !=
        user.output("churn events --period 10 --groups node local"));
  CHECK(user.output("forecast events --period 10") ==
        user.output("forecast events --period 10 --method supervised --classifier logistic"));
  CHECK(user.output("forecast events --period 10 --cumulative") ==
        user.output("forecast events --period 10 --cumulative --method last"));
  user.program = KITH_BARE_TOOL;
  user.check_fails("churn events --period 10 --classifier svm", 1, "built without LIBSVM");
}

TEST_CASE("kith recommend prints lists, and their scores") {
  const shell user;
  user.write("ratings", "user,item,rating\nb,=tea,4\nc,=tea,2\nv,jam,5\nloner,jam,1\n");
  CHECK(user.output("recommend two.tsv ratings --seed a --method wlcr") ==
        "user\trank\titem\tscore\na\t1\t'=tea\t1.5\n");
  CHECK_THAT(user.run("recommend two.tsv ratings --user loner --method wlcr").err,
             says("1 of the 1 users get no item"));
  CHECK(user.json("recommend two.tsv ratings --evaluate --held-back 0.9").size() == 5);
  CHECK(user.json("recommend two.tsv ratings --user loner")[0]["item"] == "=tea");
  CHECK(user.output("recommend two.tsv ratings") ==
        user.output("recommend two.tsv ratings --method first-circle --scale log --fill"));
  CHECK(user.output("recommend two.tsv ratings --circle ioloco") ==
        user.output("recommend two.tsv ratings --method wlcr"));
  user.check_fails("recommend two.tsv absent --evaluate --beta 0", 2, "beta");
  user.check_fails("recommend two.tsv absent --distance-weights 1,-1", 2, "a distance weight");
  user.check_fails("recommend two.tsv ratings --method popular --circle auto", 2,
                   "--circle has no effect");
}

TEST_CASE("link precision is within 0.03 of the thesis's Table 3.1") {
  if (!has_data()) return;
  const auto [set, cn, ra] = GENERATE(table<std::string, double, double>(
      {{"ca-grqc", 0.9676, 0.9903}, {"ca-hepth", 0.6988, 0.9227}, {"urv-email", 0.3509, 0.3255}}));
  const auto rows =
      shell().json("links " + shared_file(set + "/edges.txt") + "--evaluate --metric cn ra");
  CHECK_THAT(rows[0]["precision"].get<double>(), close_to(cn, 0.03));
  CHECK_THAT(rows[1]["precision"].get<double>(), close_to(ra, 0.03));
}

TEST_CASE("the predictions beat their baselines on real data") {
  if (!has_data()) return;
  const shell user;
  const auto lists = user.json("recommend " + shared_file("lastfm/user_friends.dat") +
                               shared_file("lastfm/user_artists.dat") +
                               "--evaluate --method first-circle popular");
  CHECK(lists[0]["recall"] > lists[1]["recall"]);
  const std::string messages =
      shared_file("collegemsg/events.txt") + "--evaluate --classifier logistic --circle bme0b";
  CHECK(user.json("churn " + messages)["sets"][0]["auc"] > 0.7);
  const auto next = user.json("forecast " + messages + " --period 30d");
  CHECK(next[2]["auc"] > next[0]["auc"]);
  user.check_fails("churn " + shared_file("email-eu-temporal/events.txt.gz"), 1,
                   "the last event before it is at 45405138");
}
