#include <kith/predict/recommend_evaluation.hpp>

#include "support/catch.hpp"
#include "support/covers.hpp"

using namespace support;
using kith::recommender;

namespace {

std::vector<kith::rating> random_ratings(std::size_t users, std::uint64_t seed) {
  kith::detail::random_source random(seed);
  std::vector<kith::rating> all;
  for (vertex user = 0; user < users; ++user) {
    for (const auto item : kith::detail::distinct_below(30, random.below(9), random))
      all.push_back(
          {user, static_cast<vertex>(1000 * item), static_cast<double>(random.below(6)) - 1});
  }
  return all;
}

std::map<vertex, double> steps_from(const kith::csr_graph& graph, vertex user) {
  std::map<vertex, double> steps = {{user, 0}};
  for (vertices queue = {user}; !queue.empty(); queue.erase(queue.begin())) {
    for (const vertex u : graph.neighbors(queue[0])) {
      if (steps.emplace(u, steps[queue[0]] + 1).second) queue.push_back(u);
    }
  }
  return steps;
}

}  // namespace

TEST_CASE("recommendations equal equation 5.3, with any weighting") {
  const int seed = GENERATE(range(0, 12));
  const auto graph = random_graph(seed);
  const auto ratings = random_ratings(graph.vertex_count(), seed);
  vertices circle = random_seeds(graph, 6, seed);
  const vertices users = random_seeds(graph, 3, seed + 100);
  for (const auto method : {recommender::lcr, recommender::wlcr, recommender::first_circle}) {
    const auto lists = kith::recommend(graph, ratings, users,
                                       {method, 100, [&](const auto&, vertex) { return circle; },
                                        [](std::size_t steps) { return std::pow(0.5, steps); }});
    for (const auto& list : lists) {
      std::map<vertex, double> weights;
      double total = 0;
      for (const auto& [v, steps] : steps_from(graph, list.user)) {
        const bool has_say = steps > 0 && (method == recommender::lcr || steps == 1) &&
                             (method == recommender::first_circle || shared_by({v}, circle) == 1);
        if (has_say) total += weights[v] = std::pow(0.5, steps);
      }
      CHECK(list.advisers == weights.size());
      std::map<vertex, double> scores;
      for (const auto& [user, item, value] : ratings)
        scores[item] += user == list.user ? -1e9 : value * weights[user];
      std::erase_if(scores, [](const auto& entry) { return entry.second <= 0; });
      REQUIRE(list.items.size() == scores.size());
      for (const auto& [item, score] : list.items)
        CHECK_THAT(score, close_to(scores[item] / total));
      CHECK(std::ranges::is_sorted(list.items, std::greater{}, &kith::recommended_item::score));
    }
  }
}

TEST_CASE("a user without friends gets popular items, but from a named method only on request") {
  const std::vector<kith::rating> ratings = {{0, 7, 1}, {1, 7, 1}, {1, 8, 9}, {1, 8, 2}, {2, 9, 1}};
  const auto graph = graph_of({{0, 1}}, 4);
  const auto items = [&](vertex user, const kith::recommend_options& options) {
    return kith::recommend(graph, ratings, vertices{user}, options)[0].items;
  };
  using list = std::vector<kith::recommended_item>;
  CHECK(items(3, {.top = 2}) == list{{7, 0}, {8, 0}});
  CHECK(items(0, {}) == list{{8, std::log1p(9.0)}, {9, 0}});
  CHECK(items(0, {.scale = kith::rating_scale::raw}) == list{{8, 9}, {9, 0}});
  CHECK(items(3, {recommender::wlcr}).empty());
  CHECK(items(3, {.method = recommender::wlcr, .top = 2, .fill = true}) == list{{7, 0}, {8, 0}});
  CHECK(items(2, {recommender::popular}) == list{{7, 0.5}, {8, 0.25}});
  CHECK(items(0, {.method = recommender::first_circle, .fill = true}) == list{{8, 9}, {9, 0}});
  CHECK(items(0, {.method = recommender::first_circle, .scale = kith::rating_scale::binary}) ==
        list{{8, 1}});
  CHECK_FAILS(items(4, {}), kith::unknown_vertex, "vertex 4");

  // User 0 is offered 1, 2 and 3, and wanted 1, 3, 5 and 6.
  const kith::rating_split split{{{1, 1, 3}, {1, 2, 2}, {1, 3, 1}},
                                 {{0, 1}, {0, 3}, {0, 5}, {0, 6}}};
  const auto result = kith::evaluate_recommendations(graph, split, {recommender::first_circle, 5});
  CHECK_THAT(result.precision, close_to(0.4));
  CHECK_THAT(result.recall, close_to(0.5));
  CHECK_THAT(result.map, close_to((1 + 2.0 / 3) / 5));
  CHECK_THAT(result.normalized_map, close_to((1 + 2.0 / 3) / 4));
  CHECK_THAT(result.f_beta(2), close_to(5 * 0.2 / 2.1));
  CHECK_FAILS(kith::evaluate_recommendations(graph, {}), kith::data_error, "nothing to test on");
}

TEST_CASE("recommendations do not see the ratings that are held back") {
  const auto graph = kith::generate_gnm({60, 400});
  auto ratings = random_ratings(60, 1);
  const auto split = kith::split_ratings(ratings, {0.3});
  std::ranges::reverse(ratings);
  CHECK(kith::split_ratings(ratings, {0.3}).held_back == split.held_back);
  CHECK(split.training.size() + split.held_back.size() == ratings.size());
  auto changed = split;
  for (auto& each : changed.held_back) each.item += 1;
  for (const auto method :
       {recommender::lcr, recommender::wlcr, recommender::first_circle, recommender::popular}) {
    const auto real = kith::evaluate_recommendations(graph, split, {method});
    const auto other = kith::evaluate_recommendations(graph, changed, {method});
    CHECK(real.lists == other.lists);
    CHECK(real.recall > other.recall);
  }
}

TEST_CASE("distance weights end with their list, and repeated ratings keep the largest value") {
  const auto weighting = kith::by_distance_weights({2, 0.5});
  CHECK(std::vector{weighting(0), weighting(1), weighting(2), weighting(3)} ==
        std::vector<double>{0, 2, 0.5, 0});
  CHECK_FAILS(kith::by_distance_weights({1, -1}), kith::argument_error, "a distance weight");

  using ratings = std::vector<kith::rating>;
  CHECK(kith::distinct_ratings(ratings{{1, 8, 2}, {0, 9, 1}, {1, 8, 5}, {1, 7, 3}}) ==
        ratings{{0, 9, 1}, {1, 7, 3}, {1, 8, 5}});
  CHECK_FAILS(kith::distinct_ratings(ratings{{0, 0, std::nan("")}}), kith::argument_error,
              "a rating");
  CHECK(kith::recommender_names.parse("first-circle") == recommender::first_circle);
  CHECK(kith::rating_scale_names.parse("log") == kith::rating_scale::logarithmic);
}
