#include <kith/local/steer.hpp>
#include <kith/measure/set_agreement.hpp>

#include "support/catch.hpp"
#include "support/nested_groups.hpp"

using namespace support;

namespace {

bool holds(const vertices& members, vertex v) {
  return std::ranges::count(members, v) > 0;
}

vertices whole_order(const kith::found_community<vertex>& found) {
  vertices order = found.members;
  for (const auto& each : found.runners_up) order.push_back(each.vertex);
  return order;
}

/// `groups` of `size` readers, who each read six of their group's books and one of any. The readers
/// come first, and each group has as many books as readers.
kith::csr_graph readers_and_books(vertex groups, vertex size) {
  const vertex readers = groups * size;
  kith::detail::random_source random(1);
  kith::graph_builder builder(std::size_t{2} * readers);
  for (vertex v = 0; v < readers; ++v) {
    for (int i = 0; i < 6; ++i)
      builder.add_edge(v, readers + v / size * size + static_cast<vertex>(random.below(size)));
    builder.add_edge(v, readers + static_cast<vertex>(random.below(readers)));
  }
  return builder.build().graph;
}

void check_is_one_order(const kith::found_community<vertex>& found) {
  const vertices order = whole_order(found);
  CHECK(kith::seed_set<vertex>(order).size() == order.size());
  CHECK(found.support.size() == order.size());
  CHECK(found.confidence.size() == found.members.size());
  CHECK(std::ranges::is_sorted(found.confidence, std::greater{}));
  double likelihood = 0;
  std::size_t last = 0;
  for (const auto& level : found.levels) {
    CHECK(std::ranges::mismatch(level.members, order).in1 == level.members.end());
    CHECK(std::exchange(last, level.members.size()) < level.members.size());
    likelihood += level.likelihood;
  }
  CHECK(likelihood == Approx(1).margin(1e-4));
}

}  // namespace

TEST_CASE("a steered answer obeys all that it is told, on any graph") {
  const std::uint64_t seed = GENERATE(range(0, 40));
  const kith::csr_graph graph = random_graph(seed, seed % 3 == 0);
  vertices all = run_of(0, static_cast<vertex>(graph.vertex_count()));
  kith::detail::random_source(seed).shuffle(all);
  if (all.size() < 10) return;
  const vertices seeds(all.begin(), all.begin() + static_cast<std::ptrdiff_t>(1 + seed % 5));
  kith::steering<vertex> told{.exclude = {all[5], all[6], all[5]}, .yes = {all[7]}, .no = {all[8]}};
  if (seed % 4 < 2)
    told.among = vertices(all.begin() + static_cast<std::ptrdiff_t>(all.size() / 3), all.end());
  const kith::find_options options{
      .stay_local = seed % 2 == 0, .size = seed % 7 == 0 ? 7U : 0U, .max_questions = 4};
  const auto found = kith::steer_community(graph, seeds, told, options);

  check_is_one_order(found);
  vertices known = sorted(seeds);
  known.push_back(all[7]);
  CHECK(std::ranges::mismatch(known, found.members).in1 == known.end());
  vertices others = whole_order(found);
  if (options.size > 0) CHECK(found.members.size() == std::min(options.size, others.size()));
  others.erase(others.begin(), others.begin() + static_cast<std::ptrdiff_t>(known.size()));
  others.insert(others.end(), found.questions.begin(), found.questions.end());
  for (const vertex v : others) {
    CHECK(told.allows(v));
    CHECK_FALSE((holds(known, v) || holds(told.exclude, v) || holds(told.no, v)));
  }
  CHECK(found.questions.size() <= 4);
  std::ranges::reverse(told.exclude);
  CHECK(kith::steer_community(graph, seeds, told, options) == found);
  CHECK(kith::steer_community(graph, seeds, {}, options) ==
        kith::find_community(graph, seeds, options));
}

TEST_CASE("excluded vertices leave the answer, and no other member does") {
  const nested_groups nested(6, 3, 30);
  const kith::find_options options{.stay_local = GENERATE(false, true), .about = 90};
  const vertices excluded = GENERATE(vertices{9}, vertices{61, 70, 80});
  vertices rest = kith::find_community(nested.graph, {1, 31}, options).members;
  REQUIRE(std::erase_if(rest, [&](vertex v) { return holds(excluded, v); }) == excluded.size());
  const auto found = kith::steer_community(nested.graph, {1, 31}, {.exclude = excluded}, options);
  CHECK(found.members == rest);
}

TEST_CASE("a few answers tell a small group from the large one around it") {
  const nested_groups nested(6, 4, 25);
  const vertices& meant = GENERATE(false, true) ? nested.small[0] : nested.large[0];
  kith::steering<vertex> told;
  const kith::find_options options{.max_questions = 1};
  for (int round = 0; round < 4; ++round) {
    const vertex asked = kith::steer_community(nested.graph, {3}, told, options).questions.at(0);
    (holds(meant, asked) ? told.yes : told.no).push_back(asked);
  }
  CHECK(kith::compare_sets(kith::steer_community(nested.graph, {3}, told).members, meant).f1 >
        0.95);
}

TEST_CASE("a stray seed is named, stays a member, and changes nothing else") {
  const nested_groups nested(8, 1, 40);
  const kith::find_options options{.stay_local = GENERATE(false, true)};
  const auto alone = kith::find_community(nested.graph, {41, 42, 43, 44}, options);
  CHECK(alone.stray_seeds.empty());
  CHECK(alone.seed_groups == kith::cover{{41, 42, 43, 44}});

  const auto found = kith::find_community(nested.graph, {41, 42, 43, 44, 7}, options);
  CHECK(found.stray_seeds == vertices{7});
  CHECK(found.seed_groups == alone.seed_groups);
  vertices expected = alone.members;
  expected.insert(expected.begin(), 7);
  CHECK(found.members == expected);
  check_is_one_order(found);

  kith::find_options other = options;
  other.size = 20;
  CHECK(kith::find_community(nested.graph, {41, 42, 43, 44, 7}, other).members.size() == 20);
  other.trust_seeds = true;
  CHECK(kith::find_community(nested.graph, {41, 42, 43, 44, 7}, other).stray_seeds.empty());
}

TEST_CASE("true seeds are seldom accused or divided, even where their community has subgroups") {
  const nested_groups nested(6, 2, 30);
  const std::size_t count = GENERATE(3, 4, 5, 8, 30);
  kith::detail::random_source random(count);
  int doubted = 0;
  for (std::size_t i = 0; i < 24; ++i) {
    vertices pool = nested.large[i % 6];
    const vertices seeds = kith::detail::sample_of(pool, count, random);
    const auto found = kith::find_community(nested.graph, seeds);
    doubted += found.stray_seeds.empty() && found.seed_groups.size() == 1 ? 0 : 1;
  }
  CHECK(doubted <= 2);
}

TEST_CASE("a giant hub does not hide a stray") {
  constexpr vertex size = 8;
  const vertex leaves = GENERATE(0, 60'000);
  const nested_groups nested(6, 1, size);
  const vertex hub = 6 * size;
  kith::graph_builder builder;
  for (vertex v = 0; v < hub; ++v) {
    for (const vertex u : nested.graph.neighbors(v)) builder.add_edge(v, u);
  }
  for (vertex v = 0; v <= hub + leaves; ++v) builder.add_edge(hub, v);
  const kith::csr_graph graph = builder.build().graph;
  for (vertex stray = size + 2; stray < hub; stray += size)
    CHECK(kith::find_community(graph, {2, 3, 4, 5, stray}).stray_seeds == vertices{stray});
  CHECK(kith::find_community(graph, {2, 3, 4, 5}).stray_seeds.empty());
}

TEST_CASE("among more seeds than are compared with each other, every stray is named") {
  const nested_groups nested(6, 1, 200);
  vertices seeds = run_of(200, 70);
  seeds.insert(seeds.end(), {5, 405, 1005});
  CHECK(kith::find_community(nested.graph, seeds).stray_seeds == vertices{5, 405, 1005});
}

TEST_CASE("seeds from several communities are grouped, and can be split") {
  const nested_groups nested(8, 1, 40);
  const kith::find_options options{.stay_local = GENERATE(false, true)};
  const vertices seeds = {1, 2, 3, 4, 81, 82, 83};
  const auto whole = kith::find_community(nested.graph, seeds, options);
  CHECK(whole.seed_groups == kith::cover{{1, 2, 3, 4}, {81, 82, 83}});
  CHECK(whole.stray_seeds.empty());
  const auto parts = kith::split_community(nested.graph, seeds, {.exclude = {90}}, options);
  REQUIRE(parts.size() == 2);
  CHECK(kith::compare_sets(parts[0].members, nested.small[0]).f1 > 0.9);
  CHECK(kith::compare_sets(parts[1].members, nested.small[2]).f1 > 0.9);
  CHECK_FALSE(holds(parts[1].members, 90));
  CHECK(kith::split_community(nested.graph, {1, 2, 3}, {}, options).size() == 1);
  CHECK(kith::split_community(nested.graph, {1, 2, 3, 4, 81}, {}, options).size() == 2);
}

TEST_CASE("a split gives no community twice, and loses no seed") {
  kith::graph_builder builder;
  for (vertex v = 0; v < 2000; ++v) builder.add_edge(v, v + 1);
  const kith::csr_graph path = builder.build().graph;
  const vertices seeds = GENERATE(vertices{100, 200}, vertices{500, 540, 580},
                                  vertices{500, 501, 502, 600, 601, 602, 1500, 1501, 1502});
  const kith::find_options options{.about = GENERATE(0U, 400U)};
  const auto parts = kith::split_community(path, seeds, {}, options);
  vertices given;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    REQUIRE(parts[i].seed_groups.size() == 1);
    given.insert(given.end(), parts[i].seed_groups[0].begin(), parts[i].seed_groups[0].end());
    for (std::size_t j = 0; j < i; ++j)
      CHECK(kith::compare_sets(parts[i].members, parts[j].members).f1 < 0.9);
  }
  CHECK(given == seeds);
}

TEST_CASE("on one side of a two-sided graph, the answer is the seeds' group on that side") {
  // The larger side is not projected whole.
  const vertex groups = GENERATE(5, 60);
  const kith::csr_graph graph = readers_and_books(groups, 40);
  const kith::steering<vertex> told{.among = run_of(0, groups * 40)};
  const auto found = kith::steer_community(graph, {41, 42, 43}, told, {.max_questions = 3});
  CHECK(kith::compare_sets(found.members, run_of(40, 40)).f1 > 0.95);
  CHECK(std::ranges::max(whole_order(found)) < groups * 40);
  check_is_one_order(found);

  const vertex book = groups * 40 + 45;
  const auto of_a_book = kith::steer_community(graph, {book}, told, {.size = 31});
  CHECK(of_a_book.members.size() == 31);
  CHECK(kith::compare_sets(of_a_book.members, run_of(40, 40)).precision > 0.85);
}

TEST_CASE("sizes count only the vertices that may be members") {
  const nested_groups nested(6, 4, 100);
  vertices tenths;
  for (vertex v = 0; v < 2400; v += 10) tenths.push_back(v);
  const kith::steering<vertex> told{.among = tenths};
  const auto about = kith::steer_community(nested.graph, {0, 10}, told, {.about = 40});
  CHECK(sorted(about.members) == vertices(tenths.begin(), tenths.begin() + 40));
  const kith::find_options exact{.stay_local = true, .size = 100};
  CHECK(kith::steer_community(nested.graph, {0, 10}, told, exact).members.size() == 100);
}

TEST_CASE("steering that contradicts itself is refused") {
  const kith::csr_graph graph = ring_of_cliques(4, 5);
  using kith::argument_error, kith::steer_community, kith::unknown_vertex;
  CHECK_FAILS(steer_community(graph, {1}, {.exclude = {1}}), argument_error, "is a seed");
  CHECK_FAILS(steer_community(graph, {1}, {.no = {1}}), argument_error, "is a seed");
  CHECK_FAILS(steer_community(graph, {1}, {.yes = {2}, .no = {2}}), argument_error, "confirmed");
  CHECK_FAILS(steer_community(graph, {1}, {.exclude = {20}}), unknown_vertex, "20");
  CHECK_FAILS(steer_community(graph, {1}, {.yes = {20}}), unknown_vertex, "20");
  CHECK_FAILS(steer_community(graph, {1}, {.among = vertices{2, 20}}), unknown_vertex, "20");
  CHECK_FAILS(steer_community(graph, {1}, {.among = vertices{}}), argument_error,
              "option `among` is empty");
  CHECK_FAILS(kith::split_community(graph, {1}, {.yes = {2}}), argument_error, "split");
  CHECK_FAILS(kith::find_community(graph, {1}, {.max_questions = 101}), argument_error, "100");
}
