#include <map>

#include <kith/core/detail/index_table.hpp>
#include <kith/core/detail/lanes.hpp>
#include <kith/core/detail/radix_sort.hpp>
#include <kith/core/detail/random.hpp>
#include <kith/core/detail/small_counters.hpp>
#include <kith/core/parallel.hpp>

#include "support/catch.hpp"

TEST_CASE("an index table numbers things as a map does, even where their hashes collide") {
  kith::detail::random_source random(1);
  const std::uint64_t hashes = GENERATE(3U, 1U << 30U);
  kith::detail::index_table table;
  std::vector<std::uint64_t> things;
  std::map<std::uint64_t, std::uint32_t> expected;
  for (int i = 0; i < 2000; ++i) {
    const std::uint64_t thing = random.below(700);
    const std::uint32_t number = table.number_of(
        thing % hashes, [&](std::uint32_t k) { return things.at(k) == thing; },
        [&](std::uint32_t k) { return things.at(k) % hashes; });
    if (number == things.size()) things.push_back(thing);
    REQUIRE(number == expected.try_emplace(thing, expected.size()).first->second);
  }
  CHECK(table.size() == expected.size());
}

TEST_CASE("the radix sort equals a stable sort") {
  kith::detail::random_source random(GENERATE(1, 2));
  std::vector<std::uint64_t> items(GENERATE(0, 1, 3000));
  for (std::uint64_t& item : items) item = random.below(~std::uint64_t{0}) & 0xC1030781000000FF;
  const auto key = [](std::uint64_t item) { return static_cast<std::uint32_t>(item >> 32U); };
  std::vector<std::uint64_t> expected = items;
  std::ranges::stable_sort(expected, {}, key);
  kith::detail::radix_sort(items, key);
  CHECK(items == expected);
}

TEST_CASE("small counters hold large counts, and start again from nothing") {
  kith::detail::random_source random(1);
  kith::detail::small_counters counters;
  for (const std::size_t size : {40, 10, 90}) {
    counters.reset(size);
    std::vector<std::uint64_t> expected(size);
    for (int i = 0; i < 200; ++i) {
      const std::array some = {random.below(size), random.below(size)};
      const std::uint64_t amount = 1 + random.below(i % 50 == 0 ? 1ULL << 40U : 60);
      counters.add(some, amount);
      for (const std::uint64_t v : some) expected[v] += amount;
    }
    for (std::size_t v = 0; v < size; v += 2) {
      CHECK(counters.take(v) == expected[v]);
      CHECK(counters.take(v) == 0);
    }
  }
}

TEST_CASE("lanes round a product before they add to it, at every width") {
  for (const int bytes : {16, 32}) {
    kith::detail::widest_vectors_allowed = bytes;
    const volatile float near_one = 1 + 0x1p-12F;
    std::array<float, 16> results{};
    kith::detail::with_widest_vectors([&]<int Bytes>(kith::detail::vector_width<Bytes>) {
      using row = kith::detail::lanes<float, 16, Bytes>;
      (row(near_one) * row(near_one) - row(1)).store(results.data());
    });
    // A fused multiply-add would keep the 0x1p-24 of the square.
    CHECK(std::ranges::count(results, 0x1p-11F) == 16);
  }
}

TEST_CASE("two jobs side by side both run, and an error comes out the same on any threads") {
  const int threads = GENERATE(1, 2);
  std::array<int, 2> runs{};
  kith::detail::side_by_side(
      threads, [&] { ++runs[0]; }, [&] { ++runs[1]; });
  CHECK(runs == std::array{1, 1});
  const auto fail = [](const char* message) { return [=] { throw kith::error(message); }; };
  CHECK_FAILS(kith::detail::side_by_side(threads, fail("own"), [] {}), kith::error, "own");
  CHECK_FAILS(kith::detail::side_by_side(threads, fail("own"), fail("other")), kith::error,
              "other");
}
