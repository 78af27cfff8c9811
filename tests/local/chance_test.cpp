#include <kith/generate/lfr.hpp>
#include <kith/local/steer.hpp>
#include <kith/measure/chance.hpp>

#include "support/catch.hpp"
#include "support/nested_groups.hpp"

using namespace support;

TEST_CASE("in a random graph the seeds stand alone, and the levels offer guesses") {
  int guesses = 0;
  for (const auto& [n, m] : {std::pair(60U, 150U), {300U, 3000U}, {600U, 700U}}) {
    const kith::csr_graph plain = kith::generate_gnm({n, m});
    kith::detail::random_source random(n);
    const auto weighted = reweighted(plain, [&](double) { return 1 / (0.01 + random.fraction()); });
    for (const std::size_t count : {1U, 3U, 30U}) {
      const vertices seeds = random_seeds(plain, count, count);
      for (const auto& found :
           {kith::find_community(plain, seeds), kith::find_community(weighted, seeds),
            kith::find_community(plain, seeds, {.stay_local = true})}) {
        CAPTURE(n, count);
        CHECK(found.members == seeds);
        CHECK_FALSE(found.better_than_chance);
        CHECK(found.p_value > kith::significance_level);
        CHECK((found.stop == kith::stop_reason::only_chance || found.runners_up.empty()));
        guesses += found.levels.back().members.size() > count && !found.larger.empty() ? 1 : 0;
      }
    }
  }
  CHECK(guesses >= 24);
}

TEST_CASE("scattered seeds stand alone also where the search ends at its limit") {
  const kith::csr_graph graph = kith::generate_gnm({20'000, 66'000});
  const vertices seeds = random_seeds(graph, 10, 1);
  const auto found = kith::find_community(graph, seeds, {.max_candidates = 1000});
  CHECK(found.runners_up.size() == 990);
  CHECK(found.members == seeds);
}

TEST_CASE("seeds that were picked for being neighbours are no evidence against chance") {
  const kith::csr_graph graph = kith::generate_gnm({500, 4000});
  for (const vertex center : {0U, 1U, 2U}) {
    vertices seeds(graph.neighbors(center).begin(), graph.neighbors(center).end());
    seeds.push_back(center);
    CHECK_FALSE(kith::find_community(graph, seeds).better_than_chance);
  }
}

TEST_CASE("a user who gives a size gets that many, with the verdict of chance") {
  const kith::csr_graph graph = kith::generate_gnm({300, 3000});
  const auto exact = kith::find_community(graph, {1, 2, 3}, {.size = 40});
  CHECK(exact.members.size() == 40);
  CHECK_FALSE(exact.better_than_chance);
  const auto rough = kith::find_community(graph, {1, 2, 3}, {.about = 40});
  CHECK(rough.members.size() >= 20);
  CHECK_FALSE(rough.better_than_chance);
}

TEST_CASE("many random seeds have no community, even in a graph that is full of them") {
  const auto planted = kith::generate_lfr({.vertices = 1000});
  for (std::uint64_t seed = 0; seed < 3; ++seed) {
    const vertices seeds = random_seeds(planted.graph, 30, seed);
    const auto found = kith::find_community(planted.graph, seeds);
    CHECK(found.members == seeds);
    CHECK(found.stop == kith::stop_reason::only_chance);
  }
  const vertices& largest = *std::ranges::max_element(planted.communities, {}, &vertices::size);
  CHECK(kith::find_community(planted.graph, vertices(largest.begin(), largest.begin() + 12))
            .better_than_chance);
}

TEST_CASE("from one seed, each level has the p-value of the public test") {
  const nested_groups world(4, 4, 12);
  std::size_t compared = 0;
  for (const vertex seed : {0U, 70U, 150U}) {
    const auto found = kith::find_community(world.graph, {seed});
    CHECK(found.better_than_chance);
    for (const auto& level : found.levels) {
      const kith::significance slow = kith::significance_of(world.graph, level.members);
      CHECK(level.better_than_chance == slow.better_than_chance);
      CHECK(level.p_value / slow.p_value == Approx(1));
      if (level.members == found.members) CHECK(level.p_value == found.p_value);
      ++compared;
    }
  }
  CHECK(compared > 3);
}

TEST_CASE("a pool whose members are not linked does not make a community chance") {
  const nested_groups world(6, 1, 60);
  vertices pool;
  for (vertex v = 0; v < 360; v += 15) pool.push_back(v);
  const auto found = kith::steer_community(world.graph, {0}, {.among = pool});
  CHECK(sorted(found.members) == vertices{0, 15, 30, 45});
  CHECK(found.better_than_chance);
}
