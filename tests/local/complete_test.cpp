#include <kith/local/complete.hpp>

#include <thread>

#include <kith/generate/lfr.hpp>
#include <kith/io/community_list.hpp>
#include <kith/io/graph_file.hpp>
#include <kith/local/find.hpp>
#include <kith/measure/set_agreement.hpp>

#include "support/data.hpp"
#include "support/graphs.hpp"

using namespace support;

namespace {

vertices sample(vertices members, std::size_t count, kith::detail::random_source& random) {
  random.shuffle(members);
  members.resize(count);
  return members;
}

}  // namespace

TEST_CASE("every measure and cut finds a clique behind a bridge") {
  using enum kith::proximity;
  using enum kith::cut_rule;
  const auto graph = cliques({{0, 1, 2, 3, 4, 5}, {5, 6}, {6, 7, 8, 9, 10, 11}});
  const kith::completion_options options{
      {.measure = GENERATE(non_backtracking, katz, distance, centerpiece, carryover)},
      {GENERATE(contrast, curvature, slope, recall, conductance)}};
  CHECK(sorted(kith::complete_community(graph, {0, 1, 2}, options).members) ==
        vertices{0, 1, 2, 3, 4, 5});
}

TEST_CASE("repeated, isolated and far-apart seeds all work") {
  const auto graph = cliques({{0, 1, 2, 3}, {4, 5, 6, 7}}, 10);
  CHECK(kith::complete_community(graph, {1, 0, 1}) == kith::complete_community(graph, {0, 1}));
  CHECK(kith::complete_community(graph, {8, 9}).members == vertices{8, 9});
  CHECK(kith::complete_community(graph, {8}).stop == kith::stop_reason::nothing_reached);
  CHECK(sorted(kith::complete_community(graph, {0, 8}).members) == vertices{0, 1, 2, 3, 8});
  CHECK(kith::complete_community(graph, {0, 4}).members == vertices{0, 4, 1, 2, 3, 5, 6, 7});
}

TEST_CASE("bad seeds and parameters are refused by name") {
  using kith::argument_error;
  const auto graph = path(3);
  const auto with = [&](const kith::proximity_options& rank) {
    return kith::complete_community(graph, {0}, {rank});
  };
  CHECK_FAILS(kith::find_community(graph, {}), argument_error, "no seeds");
  CHECK_FAILS(kith::find_community(graph, {0, 9}), kith::unknown_vertex, "vertex 9");
  CHECK_FAILS(kith::find_community(graph, std::vector{-1}), kith::unknown_vertex, "vertex -1");
  CHECK_FAILS(kith::find_community(kith::csr_graph(), {0}), kith::unknown_vertex, "vertex 0");
  CHECK_FAILS(with({.grid = {.alpha = {0.5, 2}}}), argument_error, "alpha must be above 0");
  CHECK_FAILS(with({.grid = {.beta = {std::nan("")}}}), argument_error, "beta must be from 0 to 4");
  CHECK_FAILS(with({.grid = {.length = {0}}}), argument_error, "length");
  CHECK_FAILS(with({.grid = {.delta = {-1}}}), argument_error, "delta");
  CHECK_FAILS(with({.centerpiece = {.restart = 1}}), argument_error, "restart");
  CHECK_FAILS(with({.centerpiece = {.tolerance = 0}}), argument_error, "tolerance");
  CHECK_THROWS_AS(with({.run = {.progress = [](auto, auto) { return false; }}}), kith::cancelled);
}

TEST_CASE("a completion is the same on any number of threads, and from several at once") {
  const auto planted = kith::generate_lfr({.min_community = 50, .max_community = 90});
  kith::detail::random_source random(1);
  const vertices seeds = sample(planted.communities[0], 24, random);
  const auto on = [&](int threads, kith::workspace& space) {
    return kith::complete_community(planted.graph, seeds, {{.run = {threads}}}, space);
  };
  kith::workspace shared;
  const auto expected = on(1, shared);
  kith::completion<vertex> theirs;
  std::thread other([&] { theirs = on(2, shared); });
  const auto ours = on(3, shared);
  other.join();
  CHECK(ours == expected);
  CHECK(theirs == expected);
}

TEST_CASE("on the paper's LFR setting the mean F1 is 0.85 or more") {
  const auto planted = kith::generate_lfr({.vertices = 100'000,
                                           .min_community = 900,
                                           .max_community = 1100,
                                           .overlapping = 10'000,
                                           .memberships = 3});
  kith::detail::random_source random(1);
  double total = 0;
  for (const vertices& truth : planted.communities) {
    const auto found = kith::complete_community(planted.graph, sample(truth, 30, random));
    total += kith::compare_sets(found.members, truth).f1;
  }
  const double mean = total / static_cast<double>(planted.communities.size());
  CHECK(mean >= 0.85);
}

TEST_CASE("half of a Wikispeedia subject gives the other half") {
  if (!has_data()) return;
  const auto net = kith::read_graph(data_path() / "wikispeedia/edges.txt");
  REQUIRE(net.graph.edge_count() == 106'537);
  const auto subjects = kith::read_communities(data_path() / "wikispeedia/communities.txt",
                                               net.names, {.skip_unknown = true});
  kith::detail::random_source random(1);
  constexpr int rounds = 5;
  double f1 = 0;
  // Dinosaurs, Chemical_elements and Space_Astronomy.
  for (const std::size_t line : {112, 121, 126}) {
    const vertices& truth = subjects.communities[line];
    double auc = 0;
    for (int round = 0; round < rounds; ++round) {
      const vertices seeds = sample(truth, truth.size() / 2, random);
      const auto found = kith::complete_community(net.graph, seeds);
      f1 += kith::compare_sets(found.members, truth).f1 / (3 * rounds);
      auc += kith::auc(found.ranked.scores, truth, net.graph.vertex_count(), seeds) / rounds;
    }
    CHECK(auc > 0.99);
  }
  CHECK(f1 >= 0.85);
}
