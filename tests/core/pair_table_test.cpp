#include <map>

#include <kith/core/detail/pair_table.hpp>
#include <kith/core/detail/random.hpp>

#include "support/catch.hpp"

TEST_CASE("a table of pairs behaves as a map does") {
  kith::detail::quick_random random(1);
  kith::detail::pair_table<int> table;
  table.reset(36);
  std::map<std::pair<std::uint32_t, std::uint32_t>, int> map;
  for (int step = 0; step < 5000; ++step) {
    const auto a = static_cast<std::uint32_t>(random.below(6));
    const auto b = static_cast<std::uint32_t>(random.below(6));
    const int* found = table.find(a, b);
    REQUIRE((found == nullptr ? -1 : *found) == (map.contains({a, b}) ? map[{a, b}] : -1));
    if (random.below(4) == 0) {
      REQUIRE(table.erase(a, b) == (map.erase({a, b}) == 1));
    } else {
      REQUIRE(table.insert(a, b, step) == map.try_emplace({a, b}, step).second);
    }
  }
}
