#include <kith/analysis/evaluate_method.hpp>

#include <sstream>

#include <kith/analysis/protocols.hpp>
#include <kith/generate/lfr.hpp>
#include <kith/io/graph_file.hpp>

#include "support/catch.hpp"
#include "support/graphs.hpp"

using namespace support;
using kith::local_method;

TEST_CASE("members without edges count against recall in trials that the library draws") {
  std::istringstream edges("a b\nb c\nc a\n");
  std::istringstream groups("a\tb\tc\tx\ty\tz\n");
  const kith::network net = kith::read_graph(edges);
  const auto truth = kith::read_communities(groups, net.names, {.skip_unknown = true});
  auto drawn = kith::draw_trials(net.graph, truth);
  CHECK(kith::evaluate_method(net.graph, drawn, local_method::tightness).mean.recall == 0.5);
  drawn[0].community = 1;
  CHECK_FAILS(kith::with_missing_members(drawn, truth), kith::argument_error, "below 1, not 1");
}

TEST_CASE("a method that learns is never scored on trials that share communities") {
  const auto planted = kith::generate_lfr({.vertices = 300});
  const auto unions =
      kith::draw_trials(planted.graph, planted.communities, {.kind = kith::protocol::random});
  for (const local_method method : {local_method::trained, local_method::pagerank_threshold}) {
    CHECK_FAILS(kith::evaluate_method(planted.graph, unions, method), kith::argument_error,
                "share communities");
  }
  CHECK_FAILS(kith::evaluate_method(planted.graph, unions, local_method::pagerank_threshold),
              kith::argument_error, "or set option `threshold`");
  const auto fixed = kith::evaluate_method(planted.graph, unions, local_method::pagerank_threshold,
                                           {.threshold = 0.002});
  CHECK(fixed.mean.f1 > 0.5);
}

TEST_CASE("the trained method gives its best answer, among the vertices that are allowed") {
  const kith::csr_graph graph = cliques({{0, 1, 2, 3, 4}, {4, 5}, {5, 6, 7, 8, 9}});
  const auto drawn = kith::draw_trials(graph, kith::cover{{0, 1, 2, 3, 4}, {5, 6, 7, 8, 9}});
  const auto recall_of = [&](const kith::method_options& options,
                             const kith::trial_hints<vertex>& hints) {
    return kith::evaluate_method(graph, drawn, local_method::trained, options, hints).mean.recall;
  };
  CHECK(recall_of({.answer = kith::answer_size::smaller}, {}) == 1);
  const kith::steering<vertex> only_two{.among = kith::seed_set<vertex>{0, 9}};
  CHECK(recall_of({}, {.steering_for = [&](const vertices&) { return &only_two; }}) < 0.5);
}

TEST_CASE("a method that is chosen by name is scored as its own function is") {
  const auto planted = kith::generate_lfr({.vertices = 300, .mixing = 0.4});
  const kith::csr_graph& graph = planted.graph;
  const auto drawn = kith::draw_trials(graph, planted.communities);
  const auto f1_of = [&](local_method method, const kith::trial_hints<vertex>& hints = {}) {
    return kith::evaluate_method(graph, drawn, method, {}, hints).mean.f1;
  };
  const auto by_luo = [&](const vertices& seeds) {
    return kith::grow_community(graph, seeds, kith::luo);
  };
  const auto learn = [&](const std::vector<kith::trial<vertex>>& examples) {
    return [&graph, threshold = kith::learn_threshold(graph, examples).threshold](
               const vertices& seeds) { return kith::pagerank_threshold(graph, seeds, threshold); };
  };
  CHECK(f1_of(local_method::luo) == kith::evaluate(drawn, by_luo).mean.f1);
  CHECK(f1_of(local_method::pagerank_threshold) == kith::cross_evaluate(drawn, learn).mean.f1);
  CHECK(f1_of(local_method::ws_merge) ==
        kith::evaluate_walkscan_oracle(graph, drawn, {.merge = true}).mean.f1);

  const kith::steering<vertex> only_one{.among = kith::seed_set<vertex>{0}};
  for (const local_method method : {local_method::luo, local_method::ws_union})
    CHECK(f1_of(method, {.steering_for = [&](const vertices&) { return &only_one; }}) < 0.3);

  const auto hurried = kith::evaluate_method(graph, drawn, local_method::carryover,
                                             {.proximity = {.carryover = {.max_rounds = 1}}});
  CHECK(hurried.trials_at_round_limit == drawn.size());
  CHECK_FAILS(f1_of(local_method::unfold), kith::argument_error, "cannot be evaluated");
}
