#include <kith/analysis/evaluate.hpp>

#include <set>
#include <sstream>

#include <kith/analysis/protocols.hpp>
#include <kith/analysis/walkscan_oracles.hpp>
#include <kith/generate/lfr.hpp>
#include <kith/io/trial_list.hpp>
#include <kith/local/threshold.hpp>

#include "support/catch.hpp"
#include "support/graphs.hpp"

using namespace support;
using trials = std::vector<kith::trial<vertex>>;
using kith::protocol;

TEST_CASE("an evaluation counts seeds and missing members, and gives Student's interval") {
  const auto adds_one = [](const vertices& seeds) {
    return kith::community<vertex>{{seeds[0] + 1}};
  };
  trials cases(4, {{0}, {0, 1}});
  cases.insert(cases.end(), 4, {{0}, {0, 1, 2}, 3});
  const auto result = kith::evaluate(cases, adds_one);
  CHECK(result.mean.precision == 1);
  CHECK_THAT(result.mean.recall, close_to(2.0 / 3));
  CHECK_THAT(result.mean.f1, close_to(0.75));
  CHECK_THAT(result.f1_low, close_to(0.75 - 2.3646 * 0.25 / std::sqrt(7), 2e-4));
  CHECK(result.mean_size == 2);
  CHECK(kith::evaluate(trials{cases[0]}, adds_one).f1_low == 0);
  CHECK_FAILS(kith::evaluate(trials{}, adds_one), kith::data_error, "no trials");
}

TEST_CASE("cross-evaluation never learns from the community that it scores") {
  trials cases;
  for (vertex i = 0; i < 40; ++i) cases.push_back({{i % 7}, {i % 7, 100 + i % 7}, 0, i});
  const auto memorise = [](const trials& examples) {
    return [examples](const vertices& seeds) {
      const auto known = std::ranges::find(examples, seeds, &kith::trial<vertex>::seeds);
      return kith::community<vertex>{known == examples.end() ? seeds : known->truth};
    };
  };
  CHECK(kith::evaluate(cases, memorise(cases)).mean.recall == 1);
  const auto result = kith::cross_evaluate(cases, memorise);
  CHECK(result.mean.recall == 0.5);
  CHECK(result.outcomes.size() == 40);
}

TEST_CASE("each protocol draws the seeds that it says") {
  const auto graph = path(99);
  std::vector<vertices> truth = {{}, {50, 51, 52}, {52, 53}, {90}};
  for (vertex v = 10; v < 31; ++v) truth[0].push_back(v);

  for (const auto& drawn : kith::draw_trials(graph, truth, {.count = 30})) {
    CHECK(drawn.seeds.size() == (drawn.community == 0U ? 3 : 1));
    CHECK(drawn.truth.size() > 1);
    CHECK(std::ranges::includes(drawn.truth, sorted(drawn.seeds)));
  }
  CHECK(kith::draw_trials(graph, truth, {protocol::members, 2}).size() == 2);
  CHECK_FAILS(kith::draw_trials(graph, truth, {protocol::members, 21}), kith::data_error,
              "no community");

  std::set<vertex> near_second;
  for (const auto& drawn :
       kith::draw_trials(graph, truth, {.kind = protocol::nearby, .radius = 2, .count = 300})) {
    if (drawn.community == 1U) near_second.insert(drawn.seeds.at(0));
  }
  CHECK(near_second == std::set<vertex>{48, 49, 50, 51, 52, 53, 54});

  std::map<vertex, vertices> truth_of;
  for (const auto& drawn :
       kith::draw_trials(graph, truth, {.kind = protocol::random, .seeds = 1, .count = 500})) {
    truth_of[drawn.seeds.at(0)] = drawn.truth;
  }
  CHECK(truth_of.size() == 26);
  CHECK(truth_of[52] == vertices{50, 51, 52, 53});
  CHECK(truth_of[53] == vertices{52, 53});
}

TEST_CASE("a trial file names communities by their line") {
  const auto names = kith::vertex_names::numbered(9);
  std::istringstream lines("1\t2\n\n3\t4\tgone\n");
  const auto truth = kith::read_communities(lines, names, {.skip_unknown = true});
  const auto read = [&](const std::string& text) {
    std::istringstream in(text);
    return kith::read_trials(in, names, truth);
  };
  CHECK(read("2\t4\r\n\r\n0 2 1\n") == trials{{{4}, {3, 4}, 1, 1}, {{2, 1}, {1, 2}, 0, 0}});
  CHECK_FAILS(read("0\t1\n1\t1\n"), kith::parse_error, "input:2: there is no community on line 1");
  CHECK_FAILS(read("7\t1\n"), kith::parse_error, "no community on line 7");
  CHECK_FAILS(read("-1\t1\n"), kith::parse_error, "found '-1'");
  CHECK_FAILS(read("0\n"), kith::parse_error, "no seeds");
  CHECK_FAILS(read("0\t77\n"), kith::parse_error, "input:1: no vertex is named '77'");
}

TEST_CASE("the learned threshold is the best of all") {
  const auto planted =
      kith::generate_lfr({.vertices = 200, .mean_degree = 8, .max_degree = 15, .mixing = 0.3});
  const auto examples = kith::draw_trials(planted.graph, planted.communities);
  const auto f1_at = [&](double threshold) {
    const auto method = [&](const vertices& seeds) {
      return kith::pagerank_threshold(planted.graph, seeds, threshold);
    };
    return kith::evaluate(examples, method, {.threads = 1}).mean.f1;
  };
  const auto learned = kith::learn_threshold(planted.graph, examples);
  CHECK_THAT(f1_at(learned.threshold), close_to(learned.f1));
  for (const auto& entry : kith::rank_by_pagerank(planted.graph, examples[0].seeds)) {
    CHECK(f1_at(entry.score) <= learned.f1 + 1e-9);
  }
  CHECK_FAILS(kith::learn_threshold(planted.graph, {}), kith::data_error, "no example");
  CHECK_FAILS(f1_at(2), kith::argument_error, "threshold must be from 0 to 1");
}

TEST_CASE("the expert picks among WalkSCAN's communities, and merging takes a union") {
  const auto graph = cliques({{0, 1, 2, 3, 4, 5, 6, 7}, {6, 7, 8, 9, 10, 11}});
  const auto f1_with = [&](const vertices& truth, std::size_t choices, bool merge) {
    return kith::evaluate_walkscan_oracle(graph, trials{{{0}, truth}}, {{2, 0.001}, choices, merge})
        .mean.f1;
  };
  // The communities are {1, ..., 5} and then {6, 7}, with the seed as an outlier of both.
  CHECK_THAT(f1_with({0, 6, 7}, 1, false), close_to(2.0 / 9));
  CHECK(f1_with({0, 6, 7}, 2, false) == 1);
  CHECK_THAT(f1_with({0, 1, 2, 3, 4, 5, 6, 7}, 2, false), close_to(12.0 / 14));
  CHECK(f1_with({0, 1, 2, 3, 4, 5, 6, 7}, 2, true) == 1);
}
