#include <kith/local/method.hpp>

#include <map>
#include <set>

#include <kith/generate/lfr.hpp>

#include "support/catch.hpp"
#include "support/graphs.hpp"

using namespace support;
using kith::local_method;
using kith::local_task;

namespace {

kith::csr_graph graph_for_methods() {
  return kith::generate_lfr({.vertices = 300, .mixing = 0.35}).graph;
}

/// Each method's answer from its own function, with options that are not the defaults.
std::map<std::string, vertices> direct_answers(const kith::csr_graph& graph, const vertices& seeds,
                                               const kith::method_options& options) {
  const auto by_proximity = [&](kith::proximity measure, kith::combination combine) {
    return kith::complete_community(graph, seeds,
                                    {{.measure = measure, .combine = combine}, options.cut})
        .members;
  };
  const auto swept = [&](const kith::ranking<vertex>& scores) {
    return kith::sweep(graph, seeds, scores).members;
  };
  const auto grown = [&](const auto& preset) {
    return kith::grow_community(graph, seeds, preset.up_to(options.greedy.max_size)).members;
  };
  using enum kith::combination;
  return {{"auto", kith::find_community(graph, seeds, options.find).members},
          {"nbp", by_proximity(kith::proximity::non_backtracking, best_pair)},
          {"katz", by_proximity(kith::proximity::katz, best_pair)},
          {"distance", by_proximity(kith::proximity::distance, best_pair)},
          {"centerpiece", by_proximity(kith::proximity::centerpiece, best_pair)},
          {"carryover", by_proximity(kith::proximity::carryover, minimum)},
          {"pagerank", swept(kith::rank_by_pagerank(graph, seeds, options.pagerank))},
          {"pagerank-threshold",
           kith::pagerank_threshold(graph, seeds, *options.threshold, options.pagerank).members},
          {"lexrank", swept(kith::rank_by_lexrank(graph, seeds, options.lexrank))},
          {"walkscan", kith::walkscan(graph, seeds, options.walkscan).best().members},
          {"push", swept(kith::per_degree(graph, kith::rank_by_push(graph, seeds, options.push)))},
          {"heat-kernel", swept(kith::per_degree(graph, kith::rank_by_heat_kernel(
                                                            graph, seeds, options.heat_kernel)))},
          {"clauset", grown(kith::clauset)},
          {"luo", grown(kith::luo)},
          {"chen", grown(kith::chen)},
          {"bme0a", grown(kith::bme0a)},
          {"bme0b", grown(kith::bme0b)},
          {"bme1", grown(kith::bme1)},
          {"tightness", kith::expand_by_tightness(graph, seeds, options.tightness).members}};
}

}  // namespace

TEST_CASE("a method that is chosen by name gives the answer of its own function") {
  const kith::csr_graph graph = graph_for_methods();
  const vertices seeds = random_seeds(graph, 2, GENERATE(1, 2, 3));
  const kith::method_options options{.find = {.size = 17},
                                     .cut = {.size = 23},
                                     .pagerank = {.steps = 4},
                                     .lexrank = {.steps = 2},
                                     .walkscan = {.distance = 0.002},
                                     .push = {.damping = 0.6},
                                     .heat_kernel = {.time = 2},
                                     .threshold = 0.004,
                                     .greedy = {.max_size = 40},
                                     .tightness = {.resolution = 0.7}};
  const auto expected = direct_answers(graph, seeds, options);
  for (const auto& row : kith::local_method_names) {
    const std::string name(row.name);
    const local_method method = row.value;
    CAPTURE(name);
    CHECK(kith::local_method_names.parse(name) == method);
    if (kith::can_do(method, local_task::find)) {
      CHECK(kith::find_by_method(graph, seeds, method, options).members == expected.at(name));
    } else {
      CHECK_FALSE(expected.contains(name));
      CHECK_FAILS(kith::find_by_method(graph, seeds, method), kith::argument_error,
                  "cannot find one community; these can: auto, nbp");
    }
  }
}

TEST_CASE("a method that is chosen by name keeps all that its own function returned") {
  const kith::csr_graph graph = graph_for_methods();
  const auto usual = kith::find_community(graph, {0, 1});
  const auto larger = kith::find_by_method(graph, {0, 1}, local_method::automatic,
                                           {.answer = kith::answer_size::larger});
  REQUIRE(usual.larger.size() > usual.members.size());
  CHECK(larger.members == usual.larger);
  CHECK(std::get<kith::found_community<vertex>>(larger.details) == usual);

  const auto changed = kith::find_by_method(
      graph, {0}, local_method::clauset,
      {.greedy = {.quality = kith::quality_kind::t, .ties = kith::tie_rule::all, .confirm = true}});
  CHECK(std::get<kith::grown_community<vertex>>(changed.details) ==
        kith::grow_community(graph, {0}, kith::bme1));

  const kith::method_options hurried{.proximity = {.carryover = {.max_rounds = 1}}};
  CHECK(kith::rank_by_method(graph, {0}, local_method::carryover, hurried).hit_round_limit);
  CHECK_FALSE(kith::rank_by_method(graph, {0}, local_method::carryover).hit_round_limit);
}

TEST_CASE("a ranking by name is divided by degree only on request") {
  const kith::csr_graph graph = graph_for_methods();
  const auto plain = kith::rank_by_push(graph, {5});
  CHECK(kith::rank_by_method(graph, {5}, local_method::push).scores == plain);
  CHECK(kith::rank_by_method(graph, {5}, local_method::push, {.per_degree = true}).scores ==
        kith::per_degree(graph, plain));
  CHECK_FAILS(kith::rank_by_method(graph, {5}, local_method::luo), kith::argument_error,
              "luo cannot rank");
}

TEST_CASE("exactly the methods that say so take seeds with weights") {
  const kith::csr_graph graph = ring_of_cliques(4, 5);
  const auto seeds = kith::seed_set<vertex>::weighted({0, 1}, {1, 3});
  for (const auto& row : kith::local_method_names) {
    const local_method method = row.value;
    CAPTURE(row.name);
    const auto ask = [&] {
      if (kith::can_do(method, local_task::find))
        return kith::find_by_method(graph, seeds, method, {.threshold = 0.01}).members.size();
      return kith::circles_by_method(graph, seeds, method).communities.size();
    };
    if (!kith::can_do(method, local_task::find) && !kith::can_do(method, local_task::ego)) continue;
    if (kith::uses_seed_weights(method)) {
      CHECK(ask() >= 2);
    } else {
      CHECK_FAILS(ask(), kith::argument_error, "cannot weigh its seeds");
    }
  }
}

TEST_CASE("every method keeps to a pool of members, and only the default takes exclusions") {
  const kith::csr_graph graph = ring_of_cliques(4, 5);
  const kith::steering<vertex> pool{.among = kith::seed_set<vertex>{2, 3, 12}};
  for (const local_method method : {local_method::automatic, local_method::luo, local_method::nbp})
    CHECK(sorted(kith::find_by_method(graph, {1}, method, {}, pool).members) == vertices{1, 2, 3});
  CHECK(kith::rank_by_method(graph, {1}, local_method::pagerank, {}, pool).scores.size() == 3);
  CHECK_FAILS(kith::find_by_method(graph, {1}, local_method::luo, {}, {.exclude = {2}}),
              kith::argument_error, "only the default method takes exclude");
}

TEST_CASE("circles by name are those of each seed in turn, each set once") {
  const kith::csr_graph graph = graph_for_methods();
  const auto by_name = [&](local_method method, const kith::method_options& options = {}) {
    return kith::circles_by_method(graph, {7}, method, options).communities;
  };
  const auto tighten = [](const auto& view, const auto& start) {
    return kith::expand_by_tightness(view, start);
  };
  CHECK(by_name(local_method::ioloco) == kith::ioloco(graph, 7).communities);
  CHECK(by_name(local_method::ioloco, {.ioloco_round = local_method::tightness}) ==
        kith::ioloco(graph, 7, {}, tighten).communities);
  CHECK(by_name(local_method::egomunities) == kith::egomunities(graph, 7).communities);
  CHECK(by_name(local_method::unfold, {.unfold = {.candidates = 9}, .random_seed = 4}) ==
        kith::unfold(graph, 7, {.candidates = 9, .random_seed = 4}).communities);

  const kith::csr_graph apart = cliques({run_of(0, 4), run_of(4, 4)});
  CHECK(kith::circles_by_method(apart, {0, 1, 5}, local_method::ioloco).communities.size() == 2);
}

TEST_CASE("a method checks its own options, and no others") {
  const kith::csr_graph graph = ring_of_cliques(4, 5);
  const kith::method_options bad{.push = {.damping = 2}};
  CHECK_FAILS(kith::validate(local_method::push, bad), kith::argument_error, "damping");
  CHECK_NOTHROW(kith::validate(local_method::pagerank, bad));
  CHECK_FAILS(kith::validate(local_method::ioloco, {.ioloco_round = local_method::push}),
              kith::argument_error, "need a growth method, not push");
  CHECK_FAILS(kith::validate(local_method::ioloco, {.greedy = {.max_size = 2}}),
              kith::argument_error, "option `max_size` is below option `min_size`");
  CHECK_FAILS(kith::find_by_method(graph, {0}, local_method::pagerank_threshold),
              kith::argument_error, "needs a threshold");
  CHECK_FAILS(kith::local_method_names.parse("best"), kith::argument_error, "auto, trained, nbp");
}
