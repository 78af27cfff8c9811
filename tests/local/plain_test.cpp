// Shapes that have one right answer, at random sizes on both sides of the default's limits.
#include <kith/local/find.hpp>

#include "support/catch.hpp"
#include "support/nested_groups.hpp"

using namespace support;

namespace {

/// One size from each tripling, up to `most`.
std::vector<vertex> sizes_between(vertex least, vertex most, std::uint64_t seed) {
  kith::detail::random_source random(seed);
  std::vector<vertex> sizes;
  for (; least < most; least *= 3)
    sizes.push_back(
        std::min(least + static_cast<vertex>(random.below(2 * std::uint64_t{least})), most));
  return sizes;
}

void check_plain_answer(const kith::csr_graph& graph, const vertices& right) {
  for (const std::size_t count : {1U, 3U, 12U}) {
    if (count >= right.size()) continue;
    vertices seeds;
    for (std::size_t i = 0; i < count; ++i)
      seeds.push_back(right[kith::detail::spread_position(i, count, right.size())]);
    CAPTURE(graph.vertex_count(), right.size(), count);
    CHECK(sorted(kith::find_community(graph, seeds).members) == right);
  }
}

}  // namespace

TEST_CASE("a complete graph is one community") {
  std::vector<vertex> sizes = sizes_between(3, 250, 1);
  sizes.push_back(632);
  for (const vertex size : sizes) check_plain_answer(cliques({run_of(0, size)}), run_of(0, size));
}

TEST_CASE("a clique is the answer among others, whether or not an edge joins them") {
  for (const vertex count : {2U, 7U}) {
    for (const vertex size : sizes_between(4, 560 / count, count)) {
      std::vector<vertices> groups(count);
      for (vertex i = 0; i < count; ++i) groups[i] = run_of(i * size, size);
      check_plain_answer(cliques(groups), groups[1]);
      check_plain_answer(ring_of_cliques(count, size), groups[1]);
    }
  }
}

TEST_CASE("a sparse block is the answer, also if it is larger than the first candidates") {
  kith::detail::random_source random(1);
  for (const vertex size : sizes_between(20, 1200, 2)) {
    kith::graph_builder builder;
    for (vertex v = 0; v < 2 * size; ++v) {
      for (int i = 0; i < 12; ++i)
        builder.add_edge(v, v / size * size + static_cast<vertex>(random.below(size)));
      if (v % 4 == 0) builder.add_edge(v, (v + size) % (2 * size));
    }
    check_plain_answer(builder.build().graph, run_of(size, size));
  }
}

TEST_CASE("a star and a path have no community") {
  for (const vertex size : sizes_between(5, 2000, 3)) {
    CAPTURE(size);
    CHECK(kith::find_community(star(size), {1}).members == vertices{1});
    CHECK(kith::find_community(path(size), {size / 2}).members == vertices{size / 2});
  }
}

TEST_CASE("one heavy edge at the seed changes no plain answer") {
  const nested_groups world(3, 1, 17);
  for (const double heavy : {10.0, 1e3, 1e9}) {
    double weight = heavy;
    const auto graph = reweighted(world.graph, [&](double) { return std::exchange(weight, 1); });
    CAPTURE(heavy);
    CHECK(sorted(kith::find_community(graph, {0}).members) == world.small[0]);
  }
}
