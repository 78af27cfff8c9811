#include <Eigen/LU>

#include <kith/graph/components.hpp>
#include <kith/measure/features.hpp>

#include "support/catch.hpp"
#include "support/covers.hpp"
#include "support/igraph_features.hpp"

using namespace support;

namespace {

named_values features_by_name(const kith::csr_graph& graph, const vertices& members) {
  const auto names = kith::feature_names();
  const auto values = kith::features_of(graph, members);
  REQUIRE(values.size() == 38);
  named_values all;
  for (std::size_t i = 0; i < names.size(); ++i) all[names[i]] = values[i];
  return all;
}

vertices first_of(std::size_t count) {
  vertices members;
  kith::detail::number_in_order(members, count);
  return members;
}

/// By Kirchhoff's cofactor, and by Stephenson and Zelen's own formula.
void add_dense_features(named_values& values, const kith::csr_graph& graph) {
  const auto size = static_cast<Eigen::Index>(graph.vertex_count());
  const auto n = static_cast<double>(size);
  Eigen::MatrixXd laplacian = Eigen::MatrixXd::Zero(size, size);
  for (vertex v = 0; v < size; ++v) {
    laplacian(v, v) = graph.strength(v);
    for (const vertex u : graph.neighbors(v)) laplacian(u, v) = -1;
  }
  const Eigen::MatrixXd minor = laplacian.topLeftCorner(size - 1, size - 1);
  values["treesum"] = std::log(minor.determinant()) - (n - 2) * std::log(n);
  laplacian.array() += 1;
  const Eigen::MatrixXd c = laplacian.inverse();
  std::vector<double> centralities(size);
  for (vertex v = 0; v < size; ++v)
    centralities[v] = 1 / (c(v, v) + (c.trace() - 2 * c.row(v).sum()) / n);
  add_quartiles(values, "information_centrality", centralities);
}

}  // namespace

TEST_CASE("every feature agrees with igraph, a dense solve or a count") {
  std::size_t connected = 0;
  for (std::uint64_t seed = 1; seed <= 60; ++seed) {
    const auto graph = seed == 1 ? kith::generate_gnm({300, 2000, 1}) : random_graph(seed);
    const vertices members = random_seeds(graph, graph.vertex_count() * 9 / 10, seed);
    const auto inside =
        kith::detail::copy_induced(graph, members, kith::detail::edge_weights::ignore,
                                   kith::thread_workspace())
            .graph;
    named_values expected = igraph_features(peer_graph(inside).get());

    std::vector<double> fringe;
    double volume = 0;
    for (vertex v = 0; v < graph.vertex_count(); ++v) {
      const auto links = static_cast<double>(
          shared_by({graph.neighbors(v).begin(), graph.neighbors(v).end()}, members));
      volume += links;
      if (links > 0 && !std::ranges::binary_search(members, v)) fringe.push_back(links);
    }
    add_quartiles(expected, "alpha", fringe);
    expected["conductance"] = std::accumulate(fringe.begin(), fringe.end(), 0.0) / volume;
    if (kith::connected_components(inside).count == 1) {
      add_dense_features(expected, inside);
      connected += expected.size() == 38 ? 1 : 0;
    }
    const named_values found =
        features_by_name(reweighted(graph, [](double) { return 3; }), members);
    for (const auto& [name, value] : expected) {
      INFO(name << ", seed " << seed);
      CHECK_THAT(found.at(name), close_to(value, 1e-9));
    }
  }
  CHECK(connected > 15);
}

TEST_CASE("the features of a long path have their closed forms") {
  const auto values = features_by_name(path(399), first_of(400));
  CHECK_THAT(values.at("treesum"), close_to(-398 * std::log(400), 1e-9));
  CHECK_THAT(values.at("information_centrality_min"), close_to(2.0 / 399, 1e-12));
  CHECK(values.at("diameter") == 399);
  CHECK(values.at("alpha_max") == 0);
}

TEST_CASE("tiny and disconnected communities have their documented features") {
  const auto graph = cliques({{0, 1, 2}, {2, 3}, {4, 5}, {5, 6}}, 8);
  for (const vertices& members : {vertices{}, {7}}) {
    for (const auto& [name, value] : features_by_name(graph, members)) {
      CHECK(value == (name == "conductance" || (name == "nodes" && !members.empty()) ? 1 : 0));
    }
  }
  const auto pair = features_by_name(graph, {2, 3});
  CHECK(pair.at("edge_betweenness_min") == 1);
  CHECK(pair.at("node_betweenness_max") == 0);
  CHECK(pair.at("triangle_density") == 0);
  CHECK_THAT(pair.at("information_centrality_max"), close_to(2));
  const auto apart = features_by_name(graph, {0, 1, 2, 4, 5, 6, 7});
  CHECK(apart.at("diameter") == 2);
  CHECK_THAT(apart.at("treesum"), close_to(std::log(1.0 / 3)));
  CHECK(apart.at("information_centrality_min") == 0);
  CHECK_THAT(apart.at("information_centrality_max"), close_to(2.25));
}

TEST_CASE("features can be one's own, and a huge community is refused") {
  const auto graph = path(5);
  const kith::feature_options<> options{
      {{"last", [](std::span<const vertex> members) { return std::log(members.back()); }}}};
  CHECK(kith::feature_names(options).back() == "last");
  const auto rows = kith::features_of_each(graph, {{1}, {3, 0, 1}}, options);
  CHECK(rows == std::vector{kith::features_of(graph, {1}, options),
                            kith::features_of(graph, {0, 1, 3}, options)});
  CHECK(rows[1][38] == std::log(3));
  CHECK_FAILS(kith::features_of(graph, {0}, options), kith::argument_error,
              "'last' must be finite");
  CHECK_FAILS(kith::features_of_each(graph, {{0}, {1, 2, 3}}, {.max_size = 2}), kith::limit_error,
              "community 1, counting from 0, has 3 vertices");
  CHECK_FAILS(kith::features_of(graph, {9}), kith::unknown_vertex, "vertex 9");
}
