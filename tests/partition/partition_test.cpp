#include <Eigen/Core>

#include <kith/generate/lfr.hpp>
#include <kith/graph/components.hpp>
#include <kith/measure/cover_quality.hpp>
#include <kith/overlap/stages.hpp>
#include <kith/partition/detail/objectives.hpp>

#include "support/catch.hpp"
#include "support/covers.hpp"

using namespace support;

namespace {

double modularity_of(const kith::csr_graph& graph, const kith::partition& parts) {
  return kith::quality_of(graph, parts).modularity;
}

kith::partition all_alone(const kith::csr_graph& graph) {
  kith::partition parts{{}, graph.vertex_count()};
  kith::detail::number_in_order(parts.labels, parts.count);
  return parts;
}

/// Tries every pair of communities at every step.
kith::partition slow_cnm(const kith::csr_graph& graph) {
  kith::partition parts = all_alone(graph);
  while (true) {
    kith::partition best = parts;
    double highest = modularity_of(graph, parts);
    for (vertex v = 0; v < graph.vertex_count(); ++v) {
      for (const vertex u : graph.neighbors(v)) {
        if (parts.labels[u] <= parts.labels[v]) continue;
        kith::partition merged = parts;
        std::ranges::replace(merged.labels, parts.labels[u], parts.labels[v]);
        if (const double value = modularity_of(graph, merged); value > highest) {
          highest = value;
          best = merged;
        }
      }
    }
    if (best == parts) return parts;
    parts = best;
  }
}

set_of_sets dense_mcl(const kith::csr_graph& graph, double inflation) {
  const auto n = static_cast<Eigen::Index>(graph.vertex_count());
  Eigen::MatrixXd flow = Eigen::MatrixXd::Zero(n, n);
  for (vertex v = 0; v < n; ++v) {
    for (const auto& [u, weight] : graph.weighted_neighbors(v)) flow(u, v) = weight;
    flow(v, v) = graph.degree(v) == 0 ? 1 : flow.col(v).maxCoeff();
  }
  for (int round = 0; round < 60; ++round) {
    if (round > 0) flow = flow.lazyProduct(flow).eval().array().pow(inflation);
    for (Eigen::Index v = 0; v < n; ++v) flow.col(v) /= flow.col(v).sum();
  }
  return distinct(groups_by(n, [&](vertex u, vertex v) { return flow(u, v) + flow(v, u) > 1e-6; }));
}

set_of_sets sets_of(const kith::partition& parts) {
  return distinct(kith::detail::tidied(kith::cover_of(parts)));
}

std::vector<kith::grouping> partitioners() {
  return {kith::by_louvain(),
          kith::by_leiden(),
          kith::by_infomap(),
          kith::by_label_propagation(),
          kith::by_clauset_newman_moore(),
          kith::by_markov_clustering(),
          kith::by_components()};
}

}  // namespace

TEST_CASE("every partition method answers on awkward graphs") {
  for (const kith::grouping& method : partitioners()) {
    CHECK(method(graph_of({}), {}).empty());
    CHECK(method(graph_of({}, 2), {}) == kith::cover{{0}, {1}});
    CHECK(method(graph_of({{0, 2}}), {}) == kith::cover{{0, 2}, {1}});
    CHECK(method(star(4), {}) == kith::cover{{0, 1, 2, 3, 4}});
    CHECK(method(cliques({{0, 2, 4, 6}, {1, 3, 5}}, 8), {}) ==
          kith::cover{{0, 2, 4, 6}, {1, 3, 5}, {7}});
  }
}

TEST_CASE("partition methods follow the weights, at any scale") {
  auto methods = partitioners();
  methods.pop_back();
  for (const double scale : {1e-90, 1.0, 1e90}) {
    kith::graph_builder builder;
    for (vertex u = 0; u < 8; ++u) {
      for (vertex v = 0; v < u; ++v) builder.add_edge(u, v, scale * (u % 2 == v % 2 ? 50 : 1));
    }
    const auto graph = builder.build().graph;
    for (const kith::grouping& method : methods)
      CHECK(method(graph, {}) == kith::cover{{0, 2, 4, 6}, {1, 3, 5, 7}});
  }
}

TEST_CASE("reused memory changes no partition") {
  for (const kith::grouping& method : partitioners()) {
    kith::workspace reused;
    for (std::uint64_t seed = 1; seed <= 30; ++seed) {
      const auto graph = random_graph(seed, seed % 2 == 0);
      kith::workspace fresh;
      CHECK(method(graph, {seed, {}, reused}) == method(graph, {seed, {}, fresh}));
    }
  }
}

TEST_CASE("no partition method gives a disconnected community") {
  const auto check_connected = [](const kith::csr_graph& graph, const kith::cover& communities) {
    for (const vertices& members : communities) {
      const auto inside = kith::detail::copy_induced(
          graph, members, kith::detail::edge_weights::ignore, kith::thread_workspace());
      REQUIRE(kith::connected_components(inside.graph).count == 1);
    }
  };
  const auto sparse =
      kith::generate_lfr({.vertices = 2000, .mean_degree = 5, .mixing = 0.6, .random_seed = 6})
          .graph;
  for (const kith::grouping& method : partitioners()) {
    check_connected(sparse, method(sparse, {}));
    for (std::uint64_t seed = 1; seed <= 40; ++seed) {
      const auto graph = random_graph(seed, seed % 2 == 0);
      check_connected(graph, method(graph, {seed}));
    }
  }
  for (const kith::partition& level : kith::louvain_levels(sparse))
    check_connected(sparse, kith::cover_of(level));
}

TEST_CASE("Leiden gains from iterations, and ends where no merge helps") {
  std::size_t better = 0;
  for (std::uint64_t seed = 1; seed <= 40; ++seed) {
    const auto graph = random_graph(seed, seed % 2 == 0);
    const double once = modularity_of(graph, kith::leiden(graph, {.iterations = 1}));
    const auto parts = kith::leiden(graph, {.iterations = 5});
    const double often = modularity_of(graph, parts);
    CHECK(often >= once - 1e-12);
    better += often > once + 1e-12 ? 1 : 0;
    for (std::uint32_t a = 0; a < parts.count; ++a) {
      for (std::uint32_t b = 0; b < a; ++b) {
        kith::partition merged = parts;
        std::ranges::replace(merged.labels, a, b);
        REQUIRE(modularity_of(graph, merged) <= often + 1e-12);
      }
    }
  }
  CHECK(better > 0);
  CHECK(kith::leiden(path(40), {.resolution = 4}).count > kith::leiden(path(40)).count);
  CHECK_FAILS(kith::leiden(path(3), {.iterations = 0}), kith::argument_error, "iterations");
  CHECK_FAILS(kith::leiden(path(3), {.resolution = 0}), kith::argument_error, "resolution");
}

TEST_CASE("Louvain's levels are nested, and each is better") {
  std::size_t deep = 0;
  for (std::uint64_t seed = 1; seed <= 60; ++seed) {
    const auto graph = random_graph(seed, seed % 2 == 0);
    const auto levels = kith::louvain_levels(graph, {.random_seed = seed});
    deep += levels.size() > 1 ? 1 : 0;
    kith::partition below = all_alone(graph);
    for (std::size_t i = 0; i < levels.size(); ++i) {
      CHECK(levels[i] == kith::louvain(graph, {.level = i + 1, .random_seed = seed}));
      CHECK(modularity_of(graph, levels[i]) > modularity_of(graph, below));
      for (const vertices& members : kith::cover_of(below)) {
        for (const vertex v : members) REQUIRE(levels[i].labels[v] == levels[i].labels[members[0]]);
      }
      below = levels[i];
    }
    CHECK(modularity_of(graph, kith::louvain(graph, {.random_seed = seed})) >=
          modularity_of(graph, below) - 1e-12);
  }
  CHECK(deep > 30);
  CHECK(kith::louvain(path(40), {.resolution = 4}).count > kith::louvain(path(40)).count);
  CHECK(kith::louvain(path(40), {.random_seed = 2}) != kith::louvain(path(40)));
}

TEST_CASE("the gain of a move is the change of the objective") {
  const auto check = [](auto objective, const auto& value_of) {
    for (std::uint64_t seed = 1; seed <= 30; ++seed) {
      const auto graph = random_graph(seed, true);
      kith::partition before = all_alone(graph);
      std::vector<double> volumes;
      for (vertex v = 0; v < graph.vertex_count(); ++v) {
        before.labels[v] = v % 3;
        volumes.push_back(graph.strength(v));
      }
      std::array<double, 3> ties{};
      for (const auto& [u, weight] : graph.weighted_neighbors(0)) ties.at(u % 3) += weight;
      const kith::detail::moving_node node{volumes[0], volumes[0]};
      objective.reset(graph, volumes, before.labels);
      objective.leave(node, 0, ties[0]);
      kith::partition after = before;
      after.labels[0] = 1;
      CHECK_THAT(objective.gain(node, 1, ties[1]) - objective.gain(node, 0, ties[0]),
                 close_to(value_of(graph, after) - value_of(graph, before), 1e-11));
    }
  };
  check(kith::detail::modularity_objective(), [](const auto& graph, const auto& parts) {
    return modularity_of(graph, parts) * graph.total_volume() / 2;
  });
  check(kith::detail::map_objective(), [](const auto& graph, const auto& parts) {
    return -kith::detail::code_length(graph, parts);
  });
}

TEST_CASE("more attempts of Infomap are never worse") {
  std::size_t better = 0;
  for (std::uint64_t seed = 1; seed <= 40; ++seed) {
    const auto graph = random_graph(seed);
    const double once = kith::detail::code_length(graph, kith::infomap(graph));
    const double often = kith::detail::code_length(graph, kith::infomap(graph, {.attempts = 5}));
    CHECK(often <= once);
    better += often < once ? 1 : 0;
  }
  CHECK(better > 0);
}

TEST_CASE("label propagation leaves no vertex more tied to another community") {
  for (std::uint64_t seed = 1; seed <= 60; ++seed) {
    const auto graph = random_graph(seed, seed % 2 == 0);
    const auto parts = kith::label_propagation(graph, {seed});
    for (vertex v = 0; v < graph.vertex_count(); ++v) {
      std::vector<double> ties(parts.count);
      for (const auto& [u, weight] : graph.weighted_neighbors(v)) ties[parts.labels[u]] += weight;
      REQUIRE(ties[parts.labels[v]] >= std::ranges::max(ties) - 1e-9);
    }
  }
}

TEST_CASE("components, CNM and Markov clustering equal the obvious ways") {
  for (std::uint64_t seed = 1; seed <= 25; ++seed) {
    const auto graph = random_graph(seed, true);
    CAPTURE(seed);
    CHECK(kith::cover_of(kith::connected_components(graph)) ==
          groups_by(graph.vertex_count(),
                    [&](vertex u, vertex v) { return weight_between(graph, u, v) > 0; }));
    CHECK(sets_of(kith::clauset_newman_moore(graph)) == sets_of(slow_cnm(graph)));
    const double inflation = seed % 2 == 0 ? 2 : 1.6;
    CHECK(sets_of(kith::markov_clustering(graph, {.inflation = inflation, .min_flow = 1e-12})) ==
          dense_mcl(graph, inflation));
  }
}

TEST_CASE("CNM with tied gains ends where no merge helps") {
  for (std::uint64_t seed = 1; seed <= 40; ++seed) {
    const auto graph = random_graph(seed);
    const auto parts = kith::clauset_newman_moore(graph);
    for (vertex v = 0; v < graph.vertex_count(); ++v) {
      for (const vertex u : graph.neighbors(v)) {
        kith::partition merged = parts;
        std::ranges::replace(merged.labels, parts.labels[u], parts.labels[v]);
        REQUIRE(modularity_of(graph, merged) <= modularity_of(graph, parts) + 1e-12);
      }
    }
  }
}

TEST_CASE("Markov clustering is the same on any number of threads, and says when it is cut short") {
  const auto graph = kith::generate_gnm({1500, 2500, 1});
  const auto parts = kith::markov_clustering(graph, {.max_entries = 20, .run = {1}});
  CHECK(parts.labels == kith::markov_clustering(graph, {.max_entries = 20, .run = {3}}).labels);
  CHECK_FALSE(parts.hit_round_limit);
  CHECK(kith::markov_clustering(graph, {.max_rounds = 1}).hit_round_limit);
  CHECK_FAILS(kith::markov_clustering(graph, {.run = {.max_gigabytes = 1e-5}}), kith::limit_error,
              "max_gigabytes raises it");
}

TEST_CASE("partition methods can be cancelled, and refuse bad options") {
  const auto graph = random_graph(1);
  auto methods = partitioners();
  methods.pop_back();
  for (const kith::grouping& method : methods) {
    CHECK_FAILS(method(graph, {.run = {1, [](std::size_t, std::size_t) { return false; }}}),
                kith::cancelled, "cancelled");
    CHECK(method(graph, {}).size() > 1);
  }
  CHECK_FAILS(kith::louvain(graph, {.resolution = 0}), kith::argument_error, "resolution");
  CHECK_FAILS(kith::clauset_newman_moore(graph, {.resolution = -1}), kith::argument_error,
              "resolution");
  CHECK_FAILS(kith::infomap(graph, {.attempts = 0}), kith::argument_error, "attempts");
  CHECK_FAILS(kith::markov_clustering(graph, {.inflation = 1}), kith::argument_error, "inflation");
  CHECK_FAILS(kith::cover_of(kith::partition{{0, 2}, 2}), kith::argument_error, "below 2, not 2");
}

TEST_CASE(
    "Leiden's batches on a large graph give one result on any threads, as good as Louvain's") {
  auto graph = kith::generate_lfr({.vertices = 12'000, .mean_degree = 6, .max_degree = 40}).graph;
  kith::detail::random_source random(1);
  if (GENERATE(false, true))
    graph = reweighted(graph, [&](double) { return 0.1 + random.fraction(); });
  const kith::partition found = kith::leiden(graph, {.run = {1}});
  // LLVM's OpenMP leaks its own buffers when a team grows past twice the number of cores.
  for (const int threads : {2, 3}) CHECK((kith::leiden(graph, {.run = {threads}}) == found));
  const auto worth = [&](const kith::partition& parts) { return modularity_of(graph, parts); };
  CHECK(worth(found) > worth(kith::louvain(graph)) - 0.01);
  CHECK(worth(found) >= worth(kith::leiden(graph, {.iterations = 1})));
  CHECK(kith::detail::connected_parts(graph, found.labels, kith::thread_workspace()).count ==
        found.count);
}
