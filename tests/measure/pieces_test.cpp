#include <kith/measure/pieces.hpp>

#include "support/catch.hpp"
#include "support/graphs.hpp"

using namespace support;

TEST_CASE("the pieces of a set are connected through its own members") {
  const auto graph = path(7);
  CHECK(kith::pieces_of(graph, {5, 0, 4, 2, 3, 3}) == kith::cover{{0}, {2, 3, 4, 5}});
  CHECK(kith::pieces_of(graph, {1, 2}) == kith::cover{{1, 2}});
  CHECK(kith::pieces_of(graph, vertices()).empty());
  CHECK_FAILS(kith::pieces_of(graph, {99}), kith::unknown_vertex, "vertex 99");
}
