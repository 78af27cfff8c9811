#include <set>

#include <kith/predict/churn.hpp>
#include <kith/predict/timeline.hpp>

#include "support/catch.hpp"
#include "support/covers.hpp"
#include "support/histories.hpp"

using namespace support;

TEST_CASE("the churn attributes are those worked out by hand") {
  // A triangle with a tail 2-3-4. User 5 is a hub, 6 has no friends, and 7 was never active.
  const double day = kith::seconds_per_day;
  kith::user_history history{graph_of(
      {{0, 1}, {1, 2}, {0, 2}, {2, 3}, {3, 4}, {5, 0}, {5, 1}, {5, 2}, {5, 3}, {5, 4}, {7, 0}}, 8)};
  history.visits = {{0, 18 * day}, {0, 17 * day}, {1, 5 * day},  {2, 20 * day}, {3, 10 * day},
                    {4, 11 * day}, {5, 12 * day}, {6, 12 * day}, {7, 0}};
  const auto table = kith::churn_attributes(
      history, {.period = 10 * day, .max_degree = 4, .circle = [](const auto&, vertex) {
                  return vertices{1, 3};
                }});
  CHECK(table.users == vertices{0, 1, 2, 3, 4, 6});
  CHECK(table.hubs == vertices{5});
  CHECK(kith::churn_attribute_names().size() == 21);
  CHECK(table.rows[0] == std::vector<double>{2,       1,       2,       2,   3,   0.5, 2,
                                             1,       0,       2,       2.5, 0.5, 0.5, 3,
                                             7.0 / 3, 2.0 / 3, 1.0 / 3, 3,   2.5, 0.5, 0.5});
  CHECK(table.rows[5] ==
        std::vector<double>{0, 0, 1, 8, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0});
  const auto energy = kith::detail::spread_activation(table, {.spread = 0.5, .spread_rounds = 1});
  CHECK(energy == std::vector{0.25 / 1.25, 1.0, 0.5 / 1.5, 1.0, 0.25 / 1.25, 0.0});
}

TEST_CASE("churn is learned from communities that fade, without seeing the period held back") {
  const auto talk = group_talk(3, 5, 0.15, 40);
  const kith::churn_options options{.period = 10, .until = 50};
  const auto study = kith::evaluate_churn(kith::history_of(talk), options);
  const auto changed = kith::evaluate_churn(kith::history_of(changed_after(talk, 40)), options);
  REQUIRE(study.trials.size() == 12);
  CHECK(study.churned != changed.churned);
  CHECK(study.regression == changed.regression);
  std::map<std::string, double> aucs;
  for (std::size_t i = 0; i < study.trials.size(); ++i) {
    CHECK(study.trials[i].risks == changed.trials[i].risks);
    aucs[study.trials[i].name] = study.trials[i].auc;
  }
  CHECK(aucs["all"] > 0.8);
  CHECK(aucs["node+local"] > aucs["node"]);

  const auto earlier = kith::predict_churn(kith::history_of(talk),
                                           {.period = 10, .until = 40, .groups = {}, .run = {1}});
  const auto risks = by_vertex(earlier.risks);
  REQUIRE(risks.size() == study.users.size());
  for (std::size_t i = 0; i < risks.size(); ++i)
    CHECK_THAT(risks.at(study.users[i]), close_to(study.trials[0].risks[i]));
}

TEST_CASE("churn names what its data lack") {
  const auto steady = kith::history_of(group_talk(1, 4));
  CHECK_FAILS(kith::predict_churn(steady, {.period = 10}), kith::data_error,
              "from 30 to 40, 0 of 96 users churned");
  CHECK_FAILS(kith::predict_churn(steady, {.period = 20}), kith::data_error,
              "3 are needed, and the data up to 40 span 2");
  CHECK_FAILS(kith::predict_churn(steady, {.period = 10, .until = 50}), kith::data_error,
              "from 40 to 50 is empty; the last event before it is at 40");
  CHECK_FAILS(kith::predict_churn({}), kith::data_error, "no activity");
  CHECK_FAILS(kith::predict_churn(steady, {.period = 0}), kith::argument_error, "period");
  CHECK_FAILS(kith::predict_churn({path(2), {{7, 1}}}), kith::unknown_vertex, "vertex 7");
}

TEST_CASE("a circle method that is chosen by name is the one that the name stands for") {
  const auto graph = kith::timeline_of(group_talk(1, 1, 0, 4), {.snapshots = 1}).snapshots[0];
  const auto circles_by = [&](const kith::circle_method& method) {
    kith::cover circles;
    for (vertex user = 0; user < graph.vertex_count(); ++user)
      circles.push_back(method(graph, user));
    return circles;
  };
  const auto named = [&](std::string_view name) {
    return circles_by(kith::circle_method_of(kith::circle_kind_names.parse(name)));
  };
  const std::vector found = {named("ioloco"), named("bme0b"), named("auto")};
  CHECK(found == std::vector{circles_by(kith::by_ioloco()), circles_by(kith::by_greedy_growth()),
                             circles_by(kith::by_find_community())});
  CHECK(std::set(found.begin(), found.end()).size() == 3);
}
