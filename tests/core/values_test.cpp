#include <kith/core/detail/random.hpp>
#include <kith/core/result.hpp>

#include "support/catch.hpp"

using namespace support;

TEST_CASE("random numbers are those that the standard fixes for the engine") {
  // The standard gives 9981545732273789042 as the 10,000th output for the default seed.
  kith::detail::random_source random(5489);
  for (int i = 1; i < 10'000; ++i) random.fraction();
  CHECK(random.below(std::uint64_t{1} << 32U) == (9981545732273789042U & 0xFFFFFFFFU));
}

TEST_CASE("bounded draws are uniform") {
  kith::detail::random_source random(1);
  std::vector<double> shares(5);
  for (int i = 0; i < 50'000; ++i) shares.at(random.below(5)) += 1.0 / 50'000;
  for (const double share : shares) CHECK_THAT(share, close_to(0.2, 0.01));
  CHECK(random.below(1) == 0);
}

TEST_CASE("rounding noise does not decide a tie") {
  kith::ranking<int> scores = {{9, 0.1 + 0.2}, {1, 0.2999999}, {4, 0.3}, {7, 0.4}};
  kith::detail::sort_ranking(scores);
  CHECK(scores == kith::ranking<int>{{7, 0.4}, {4, 0.1 + 0.2}, {9, 0.1 + 0.2}, {1, 0.2999999}});
}
