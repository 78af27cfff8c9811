#include <kith/graph/detail/slot_map.hpp>

#include "support/catch.hpp"
#include "support/graphs.hpp"

using namespace support;

TEST_CASE("array slots equal hashed slots, in a table, in the array and across the move") {
  kith::workspace space;
  kith::detail::random_source random(1);
  for (const std::size_t n : {100, 2'000'000, 50, 600'000}) {
    for (const int inserts : {40'000, 30, 3000}) {
      kith::detail::array_slots<vertex> fast(n, space);
      kith::detail::hashed_slots<vertex> slow;
      int differences = 0;
      for (int i = 0; i < inserts; ++i) {
        const auto v = static_cast<vertex>(random.below(i % 2 == 0 ? n : 50));
        differences += fast.find(v) != slow.find(v) ? 1 : 0;
        differences += fast.insert(v) != slow.insert(v) ? 1 : 0;
      }
      CHECK(differences == 0);
      CHECK(std::ranges::equal(fast.vertices(), slow.vertices()));
    }
  }
}

TEST_CASE("a workspace lends each scratch to one user, and keeps it until released") {
  using lease = kith::detail::lease<std::vector<int>>;
  kith::workspace space;
  lease(space)->push_back(7);
  {
    const lease first(space);
    const lease second(space);
    CHECK(*first == std::vector{7});
    CHECK(second->empty());
  }
  space.release();
  CHECK(lease(space)->empty());
}
