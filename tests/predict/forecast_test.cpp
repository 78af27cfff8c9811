#include <atomic>

#include <kith/measure/partition_agreement.hpp>
#include <kith/predict/detail/interaction_models.hpp>
#include <kith/predict/forecast_evaluation.hpp>
#include <kith/predict/tracking.hpp>

#include "support/catch.hpp"
#include "support/covers.hpp"
#include "support/histories.hpp"

using namespace support;
using kith::forecaster;

TEST_CASE("a timeline counts back from its end, and loses no interaction") {
  const std::vector<kith::interaction> events = {
      {0, 1, 2000}, {1, 0, 2001}, {0, 1, 2001}, {1, 2, 2002}, {2, 2, 2002}};
  const auto years = kith::timeline_of(events, {.period = 1});
  CHECK(years.ends == std::vector<double>{2000, 2001, 2002});
  CHECK(years.snapshots[1].total_volume() == 4);
  CHECK(kith::timeline_of(events, {.period = 1, .cumulative = true}).snapshots[2].total_volume() ==
        8);
  CHECK(kith::timeline_of(events, {.snapshots = 2}).snapshots[0].total_volume() == 6);
  CHECK(kith::timeline_of(events, {.period = 1, .from = 2001, .until = 2001}).snapshots.size() ==
        1);
  CHECK_FAILS(kith::timeline_of(events, {.period = 0.5}), kith::data_error,
              "from 2001 to 2001.5 is empty");
  CHECK_FAILS(kith::timeline_of(events, {.period = 1e-9}), kith::data_error, "past the limit");
  CHECK_FAILS(kith::timeline_of(events, {.from = 2002}), kith::data_error, "the same time");
  CHECK_FAILS(kith::evaluate_forecasts(kith::timeline_of(events, {.snapshots = 2})),
              kith::data_error, "3 are needed, and there are 2");
  CHECK_FAILS(kith::forecast_interactions(years), kith::data_error,
              "learning needs two of each class");
}

TEST_CASE("forecasts beat the last snapshot on steady groups, without seeing the one held back") {
  const bool cumulative = GENERATE(false, true);
  const auto talk = group_talk(1, 6);
  const auto cut = [&](const auto& events, double until) {
    return kith::timeline_of(events, {.period = 10, .until = until, .cumulative = cumulative});
  };
  const auto real = kith::evaluate_forecasts(cut(talk, 60));
  const auto changed = kith::evaluate_forecasts(cut(changed_after(talk, 50), 60));
  REQUIRE(real.size() == 4);
  for (std::size_t i = 0; i < real.size(); ++i) {
    CAPTURE(cumulative, i);
    CHECK(real[i].links == changed[i].links);
    CHECK(real[i].communities == changed[i].communities);
    CHECK(real[i].nmi > changed[i].nmi);
    CHECK(kith::forecast_communities(cut(talk, 50), {.method = real[i].method, .run = {1}}) ==
          real[i].communities);
  }
  CHECK(real[0].communities == kith::detail::circles_in(cut(talk, 50).snapshots.back(), {}));
  CHECK(real[2].auc > real[0].auc);
  CHECK(real[1].auc > real[0].auc);
  // A cumulative graph's communities hardly change, which leaves nothing to beat.
  CHECK(real[3].membership_auc > (cumulative ? 0.95 : real[0].membership_auc));
}

TEST_CASE("the similarity model is equation 6.4, and its hill climbing finds the best weight") {
  const std::vector<kith::detail::moment> past = {{graph_of({{0, 1}}, 3), {{0, 1}, {0, 1, 2}, {2}}},
                                                  {graph_of({{0, 1}, {1, 2}}), {{0}, {0, 1}, {2}}}};
  const kith::forecast_options options;
  const auto sums = kith::detail::pair_features(past, options).similarities({0, 1});
  CHECK_THAT(sums.first, close_to(0.5 + 1));
  CHECK_THAT(sums.second, close_to(0.5 * 2 / 3 + 0.5));
  // Only an alpha from 0.6 to 0.8 puts the first above both others.
  const double alpha =
      kith::detail::climb_alpha(std::vector<std::pair<double, double>>{{2, 4}, {0, 7}, {3, 0}},
                                {true, false, false}, options);
  CHECK((alpha > 0.6 && alpha < 0.8));
  CHECK_THAT(
      kith::detail::split_nmi(2, 3, 4, 7),
      close_to(
          kith::compare_partitions({{0, 0, 0, 1, 1, 1, 1}, 2}, {{1, 0, 0, 0, 0, 1, 1}, 2}).nmi));
}

TEST_CASE("tracking finds births, deaths, merges and splits") {
  using enum kith::community_change;
  const std::vector<kith::cover> covers = {{{0, 1, 2}, {3, 4}, {5, 6}, {7, 8, 9, 10}, {11, 12}},
                                           {{0, 1, 13}, {3, 4, 5, 6}, {7, 8}, {9, 10}, {14, 15}}};
  CHECK(kith::track_communities(covers, {0.3}) ==
        std::vector<kith::community_event>{{1, continuation, {0}, {0}},
                                           {1, split, {3}, {2, 3}},
                                           {1, death, {4}, {}},
                                           {1, merge, {1, 2}, {1}},
                                           {1, birth, {}, {4}}});
}

TEST_CASE("the baseline repeats the last snapshot, and finds each user's community once") {
  const kith::timeline series{{graph_of({{0, 3}}), graph_of({{1, 2}, {0, 1}}, 4)}};
  std::atomic<int> searches = 0;
  const kith::forecast_options options{.method = kith::forecaster_names.parse("last"),
                                       .circle = [&](const auto&, vertex) {
                                         ++searches;
                                         return vertices{1};
                                       }};
  CHECK(kith::forecast_interactions(series, options).links ==
        std::vector<kith::predicted_link>{{0, 1, 1}, {1, 2, 1}});
  CHECK(kith::forecast_communities(series, options) == kith::cover{{0, 1}, {1}, {1, 2}, {3}});
  CHECK(searches == 3);
  CHECK_FAILS(kith::forecast_interactions({}, options), kith::data_error, "1 is needed");
}

TEST_CASE("the covers to track leave out small communities, and those of absent users") {
  const kith::timeline series{{graph_of({{0, 1}}, 5), graph_of({{2, 3}, {3, 4}})}};
  const auto find = [](const kith::csr_graph&) { return kith::cover{{0, 1}, {2, 3, 4}, {}}; };
  CHECK(kith::covers_to_track(series, find) == std::vector<kith::cover>{{}, {{2, 3, 4}}});
  CHECK(kith::covers_to_track(series, find, 0) == std::vector<kith::cover>{{{0, 1}}, {{2, 3, 4}}});
  CHECK_FAILS(kith::covers_to_track({{path(5)}}, find), kith::data_error,
              "2 are needed, and there is 1");
  CHECK_FAILS(kith::covers_to_track({{path(2), path(2)}}, find), kith::unknown_vertex, "vertex 4");
  CHECK_FAILS(kith::covers_to_track(series, {}), kith::argument_error, "is empty");
}
