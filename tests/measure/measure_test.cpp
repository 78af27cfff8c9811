#include <kith/measure/auc.hpp>
#include <kith/measure/quality.hpp>
#include <kith/measure/set_agreement.hpp>
#include <kith/measure/summary.hpp>

#include "support/catch.hpp"
#include "support/graphs.hpp"

using namespace support;

TEST_CASE("AUC equals a comparison of all pairs") {
  kith::detail::random_source random(GENERATE(range(1, 30)));
  std::vector<double> score(30);
  kith::ranking<vertex> scores;
  for (vertex v = 0; v < score.size(); ++v) {
    score[v] = static_cast<double>(random.below(6));
    if (score[v] > 0) scores.push_back({v, score[v]});
  }
  double won = 0;
  for (vertex positive = 2; positive < 8; ++positive) {
    for (vertex negative = 8; negative < 30; ++negative) {
      won += score[positive] > score[negative] ? 1 : 0;
      won += score[positive] == score[negative] ? 0.5 : 0;
    }
  }
  CHECK_THAT(kith::auc(scores, {1, 2, 3, 4, 5, 6, 7}, 30, {0, 1}), close_to(won / (6 * 22)));
  CHECK(kith::auc(scores, {}, 30) == 0.5);
  CHECK_FAILS(kith::auc(scores, {1}, 3), kith::argument_error, "vertex_count");
}

TEST_CASE("precision, recall and F1") {
  const auto score = kith::compare_sets(vertices{4, 1, 2, 2}, vertices{2, 4, 5, 6, 7});
  CHECK_THAT(score.precision, close_to(2.0 / 3));
  CHECK_THAT(score.recall, close_to(0.4));
  CHECK_THAT(score.f1, close_to(0.5));
  CHECK(kith::compare_sets(vertices{}, vertices{}).f1 == 0);
}

TEST_CASE("conductance takes the smaller side, and is 1 without one") {
  const auto graph = cliques({{0, 1, 2}, {2, 3}, {3, 4, 5}}, 7);
  CHECK_THAT(kith::conductance(kith::totals_of(graph, {0, 1, 2})), close_to(1.0 / 7));
  CHECK_THAT(kith::conductance(kith::totals_of(graph, {0, 1, 2, 3})), close_to(0.5));
  CHECK(kith::conductance(kith::totals_of(graph, {0, 1, 2, 3, 4, 5})) == 1);
  CHECK(kith::conductance(kith::totals_of(graph, {6})) == 1);
}

TEST_CASE("a summary counts degrees and components") {
  CHECK(kith::summary_of(graph_of({{0, 1}, {1, 2}, {3, 4}}, 6)) ==
        kith::graph_summary{6, 3, 1, 0, 1, 1, 2, 3, 3});
  CHECK(kith::summary_of(kith::csr_graph()) == kith::graph_summary{});
}
