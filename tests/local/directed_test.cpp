#include <kith/local/steer.hpp>

#include "support/arcs.hpp"
#include "support/catch.hpp"

using namespace support;

TEST_CASE("accounts that merely follow a circle are not its members") {
  const vertex circles = GENERATE(1, 6);
  const vertex followed = GENERATE(1, 4, 12);
  CAPTURE(circles, followed);
  const kith::csr_graph graph = directed_graph_of(followed_circles(circles, followed));
  const vertices circle = run_of(0, 12);
  CHECK(sorted(kith::find_community(graph, {3}).members) == circle);
  CHECK(sorted(kith::find_community(graph, {3, 4, 7}).members) == circle);
  CHECK(sorted(kith::find_community(graph, {3}, {.stay_local = true}).members) == circle);
  CHECK(sorted(kith::find_community(graph, {3}, {.size = 12}).members) == circle);
  CHECK(sorted(kith::steer_community(graph, {3}, {.yes = {11}}).members) == circle);
  const vertex fan = 12 * circles;
  CHECK(std::ranges::count(kith::find_community(graph, {3, fan}).members, fan) == 1);
}

TEST_CASE("what a circle's followers also follow is not in the circle") {
  arc_list arcs = followed_circles(1, 4);
  for (vertex fan = 12; fan < 16; ++fan) arcs.emplace_back(fan, 32, 1);
  CHECK(sorted(kith::find_community(directed_graph_of(arcs), {3}).members) == run_of(0, 12));
}

TEST_CASE("a graph without mutual ties has the default's answer without directions") {
  const kith::csr_graph plain = ring_of_cliques(5, 8);
  arc_list citations;
  for (vertex v = 0; v < plain.vertex_count(); ++v) {
    for (const vertex u : plain.neighbors(v)) {
      if (u < v) citations.emplace_back(v, u, 1);
    }
  }
  for (const vertex seed : {0, 3, 7}) {
    const auto found = kith::find_community(directed_graph_of(citations), {seed});
    CHECK(found.members == kith::find_community(plain, {seed}).members);
    CHECK(found.confidence == kith::find_community(plain, {seed}).confidence);
  }
  citations.emplace_back(0, 1, 1);
  CHECK(sorted(kith::find_community(directed_graph_of(citations), {1}).members) == run_of(0, 8));
}
