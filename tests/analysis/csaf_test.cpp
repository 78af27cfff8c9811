#include <csignal>
#include <kith/analysis/csaf.hpp>
#include <kith/analysis/metis_source.hpp>
#include <kith/analysis/random_communities.hpp>
#include <kith/analysis/roundness.hpp>
#include <kith/generate/gnm.hpp>
#include <kith/generate/lfr.hpp>

#include "support/catch.hpp"
#include "support/covers.hpp"

using namespace support;

namespace {

kith::planted_graph small_groups(double mean_degree, std::uint64_t seed = 1) {
  return kith::generate_lfr({.vertices = 500,
                             .mean_degree = mean_degree,
                             .max_degree = 16,
                             .mixing = 0.15,
                             .min_community = 16,
                             .max_community = 30,
                             .random_seed = seed});
}

kith::sampling_options quick_sampling() {
  const auto all = kith::standard_sources();
  return {.sources = {all[0], all[1], all[4]}, .class_size = 30};
}

std::size_t inner_edges_of(const kith::csr_graph& graph, vertex v, const vertices& members) {
  return shared_by({graph.neighbors(v).begin(), graph.neighbors(v).end()}, members);
}

}  // namespace

TEST_CASE("random growth follows its rule") {
  using enum kith::random_growth;
  CHECK(kith::grow_at_random(path(20), 10, {breadth_first, 5}) == vertices{8, 9, 10, 11, 12});
  for (const auto rule : {breadth_first, walk, walk_with_restart, alpha_beta}) {
    CHECK(kith::grow_at_random(graph_of({{0, 1}}, 3), 0, {rule, 5}) == vertices{0, 1});
    CHECK(kith::grow_at_random(graph_of({{0, 1}}, 3), 2, {rule, 5}) == vertices{2});
  }
  const auto graph = small_groups(8).graph;
  std::map<kith::random_growth, std::size_t> beside_start;
  std::size_t settled = 0;
  for (vertex start = 0; start < 50; ++start) {
    for (const auto rule : {breadth_first, walk, walk_with_restart}) {
      const vertices members = kith::grow_at_random(graph, start, {rule, 15, start});
      CHECK(members.size() == 15);
      CHECK(kith::detail::community_cutter().pieces_of(graph, members).size() == 1);
      beside_start[rule] += inner_edges_of(graph, start, members);
    }
    const vertices swapped = kith::grow_at_random(graph, start, {alpha_beta, 15, start});
    std::size_t beta = 15;
    std::size_t alpha = 0;
    for (vertex v = 0; v < graph.vertex_count(); ++v) {
      const std::size_t inner = inner_edges_of(graph, v, swapped);
      if (std::ranges::binary_search(swapped, v)) {
        beta = std::min(beta, inner);
      } else {
        alpha = std::max(alpha, inner);
      }
    }
    settled += swapped.size() == 15 && alpha <= beta ? 1 : 0;
  }
  CHECK(settled >= 40);
  CHECK(beside_start[walk] < beside_start[walk_with_restart]);
  CHECK(beside_start[walk_with_restart] < beside_start[breadth_first]);
}

TEST_CASE("METIS cuts at the bottlenecks, and answers on awkward graphs") {
  const kith::cover thirds = {{0, 3, 6, 9}, {1, 4, 7, 10}, {2, 5, 8, 11}};
  kith::cover ring = thirds;
  ring.insert(ring.end(), {{0, 1}, {4, 5}, {8, 9}});
  CHECK(kith::cover_of(kith::metis_partition(cliques(ring), {3})) == thirds);
  CHECK(kith::metis_partition(graph_of({})).count == 0);
  CHECK(kith::metis_partition(graph_of({}, 8), {4}).count == 4);
  CHECK(kith::metis_partition(star(30), {100}).labels.size() == 31);
  const auto graph = kith::generate_gnm({300, 900, 1});
  CHECK(kith::metis_partition(graph, {7}) == kith::metis_partition(graph, {7}));
  CHECK(kith::metis_partition(graph, {7}).count == 7);
}

TEST_CASE("classes are filtered, split, balanced and accounted for") {
  const auto graph = cliques({{0, 1, 2}, {2, 3}, {3, 4}, {5, 6, 7, 8}});
  const auto too_much = [](const kith::csr_graph&, const kith::source_context&) -> kith::cover {
    throw kith::limit_error("too much", "max_pairs");
  };
  const kith::sampling_options options{
      .sources =
          {kith::source_of(
               "given",
               kith::cover{
                   {0, 1, 2}, {2, 1, 0}, {2, 3, 4}, {5, 6, 7}, {0, 1, 5}, {3, 4}, {0, 1, 2, 3, 4}}),
           kith::source_of("few", kith::cover{{0, 1, 2}}),
           {"greedy", too_much}},
      .min_size = 3,
      .max_size = 4,
      .class_size = 8};
  const auto samples = kith::sample_classes(graph, {{0, 1, 2, 3, 5, 6, 7}, {2, 3, 4}}, options);
  CHECK(samples.data.classes == std::vector<std::string>{"given", "examples"});
  CHECK(samples.census[0] == kith::class_census{"given", 6, 3});
  CHECK_THAT(samples.census[1].left_out, says("1 of its 1 communities"));
  CHECK_THAT(samples.census[2].left_out, says("max_pairs raises it"));
  CHECK(samples.census[3] == kith::class_census{"examples", 3, 3});
  REQUIRE(samples.data.rows.size() == 6);
  CHECK(samples.data.rows[0].copies + samples.data.rows[1].copies + samples.data.rows[2].copies ==
        8);
  REQUIRE(samples.cores.size() == 2);
  for (const auto& core : samples.cores) CHECK(core[0] == 3);

  CHECK_FAILS(kith::sample_classes(graph, {{0, 5}}, options), kith::data_error,
              "no example has a connected piece of 3 to 4");
  CHECK_FAILS(kith::run_csaf(graph, {{0, 1, 2}}, {options}), kith::data_error,
              "fewer than two methods");
}

TEST_CASE("CSAF names the method that made the examples") {
  const auto planted = small_groups(8);
  kith::csaf_options options{quick_sampling()};
  options.sampling.run.threads = 1;
  const auto study = kith::run_csaf(planted.graph, planted.communities, options);
  CHECK(study.ranking[0].name == "infomap");
  CHECK(study.separability.accuracy > study.shuffled_accuracy + 0.15);
  CHECK(study.tendencies[0][4] > 0.6);  // Breadth-first sets have a high conductance.
  options.sampling.run.threads = 3;
  CHECK(kith::run_csaf(planted.graph, planted.communities, options) == study);

  kith::cover walks;
  for (vertex start = 0; start < 30; ++start)
    walks.push_back(
        kith::grow_at_random(planted.graph, start, {kith::random_growth::walk, 20, start}));
  CHECK(kith::run_csaf(planted.graph, walks, options).ranking[0].name == "walk");
  options.sampling.run.progress = [](std::size_t done, std::size_t) { return done < 900; };
  CHECK_FAILS(kith::run_csaf(planted.graph, walks, options), kith::cancelled, "cancelled");
}

TEST_CASE("classes carry over to a like graph, and unlike graphs are told apart") {
  const auto data_of = [](const kith::planted_graph& planted) {
    return kith::with_classes(
        kith::sample_classes(planted.graph, planted.communities, quick_sampling()).data,
        {"breadth-first", "walk", "infomap"});
  };
  const std::vector<kith::graph_samples> graphs = {{"sparse", data_of(small_groups(5))},
                                                   {"dense", data_of(small_groups(12))}};
  const auto learn = kith::by_nearest_neighbors();
  const std::array like = {
      kith::with_classes(data_of(small_groups(12, 2)), {"infomap", "walk", "breadth-first"})};
  CHECK(kith::test_on_others(graphs[1].data, like, learn)[0].accuracy > 0.8);
  CHECK(kith::cross_validate(kith::label_by_graph(graphs), learn, {.folds = 10}).accuracy > 0.9);
  const std::array walks = {kith::label_by_graph(graphs, {"walk"})};
  CHECK(kith::test_on_others(kith::label_by_graph(graphs, {"breadth-first"}), walks, learn)[0]
            .accuracy > 0.7);
}

TEST_CASE("a ring of cliques is long, and its parts are round") {
  kith::cover groups;
  for (vertex first = 0; first < 40; first += 5) {
    groups.push_back({first, first + 1, first + 2, first + 3, first + 4});
    groups.push_back({first + 4, (first + 5) % 40});
  }
  groups.insert(groups.end(), {{0, 40}, {40, 41}, {42, 43}});
  vertices all;
  kith::detail::number_in_order(all, 44);
  const auto pieces = kith::roundness_of(cliques(groups), {all, {42, 43}});
  REQUIRE(pieces.size() == 2);
  CHECK(pieces[0].core.vertices == 40);
  CHECK(pieces[0].core.diameter > 1.5);
  CHECK(pieces[0].core.transitivity > 4);
  CHECK(pieces[0].parts == std::vector<kith::roundness_ratios>(8, {5, 10, 1, 1, 1}));
  CHECK(pieces[0].graph_of_parts.edges == 8);
  CHECK(pieces[1].core == kith::roundness_ratios{});
  CHECK(kith::roundness_of(cliques(groups), {all}, {.run = {1}}) == pieces);

  // The middle part sends too few of its edges to the first, which sends it too few of its own.
  const auto star_of_parts = graph_of({{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}});
  CHECK(kith::detail::graph_of_parts(star_of_parts, {{0, 1, 2, 2}, 3}) ==
        graph_of({{0, 2}, {1, 2}}));
}

namespace {

volatile std::sig_atomic_t terminations = 0;

}  // namespace

TEST_CASE("METIS neither swallows SIGTERM nor spoils its handler") {
  struct sigaction counting {};
  counting.sa_sigaction = [](int /*signal*/, siginfo_t* /*info*/, void* /*context*/) {
    terminations = terminations + 1;
  };
  counting.sa_flags = SA_SIGINFO;
  struct sigaction before {};
  sigaction(SIGTERM, &counting, &before);
  const auto graph = kith::generate_gnm({20'000, 100'000});
  const auto expected = kith::metis_partition(graph);
  std::atomic<bool> is_done = false;
  std::thread sender([&, target = pthread_self()] {
    for (; !is_done; std::this_thread::sleep_for(std::chrono::milliseconds(1)))
      pthread_kill(target, SIGTERM);  // NOLINT(bugprone-bad-signal-to-kill-thread): it is handled.
  });
  CHECK(kith::metis_partition(graph) == expected);
  is_done = true;
  sender.join();
  CHECK(terminations > 0);
  sigaction(SIGTERM, &before, &counting);
  CHECK((counting.sa_flags & SA_SIGINFO) != 0);
}
