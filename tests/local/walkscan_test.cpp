#include <kith/local/walkscan.hpp>

#include <set>

#include "support/slow_walks.hpp"

using namespace support;

namespace {

/// Algorithm 3 on a dense embedding: each core with its outliers, by its lowest vertex.
std::map<vertex, std::set<vertex>> slow_walkscan(const kith::csr_graph& graph,
                                                 const Eigen::MatrixXd& embedding,
                                                 double distance) {
  vertices reached;
  for (vertex v = 0; v < embedding.rows(); ++v) {
    if (embedding.row(v).sum() > 0) reached.push_back(v);
  }
  const vertices cluster =
      slow_clusters(embedding(reached, Eigen::seqN(0, embedding.cols())), distance);
  std::map<vertex, std::set<vertex>> groups;
  std::set<vertex> outliers;
  for (std::size_t i = 0; i < reached.size(); ++i) {
    const bool is_alone = std::ranges::count(cluster, cluster[i]) == 1;
    (is_alone ? outliers : groups[reached[cluster[i]]]).insert(reached[i]);
  }
  for (auto& group : groups) {
    for (const vertex v : std::set(group.second)) {
      for (const vertex u : graph.neighbors(v)) {
        if (outliers.contains(u)) group.second.insert(u);
      }
    }
  }
  return groups;
}

}  // namespace

TEST_CASE("WalkSCAN equals the algorithm as printed") {
  const int seed = GENERATE(range(1, 40));
  const auto graph = random_graph(seed, seed % 2 == 0);
  const vertices seeds = random_seeds(graph, 1 + seed % 3, seed);
  const kith::walkscan_options options{1 + seed % 3, GENERATE(0.001, 0.01, 0.05)};
  const Eigen::MatrixXd embedding = dense_embedding(graph, seeds, options.steps);

  std::map<vertex, std::set<vertex>> groups;
  double previous = 1;
  for (const auto& found : kith::walkscan(graph, seeds, options).communities) {
    groups[found.core().front()] = {found.members.begin(), found.members.end()};
    CHECK_THAT(found.center[0], close_to(embedding(found.members, 0).mean()));
    CHECK(found.center[0] <= previous + 1e-13);
    previous = found.center[0];
  }
  CHECK(groups == slow_walkscan(graph, embedding, options.distance));
}

TEST_CASE("WalkSCAN separates the parts of two overlapping cliques") {
  // 0 to 9 are in the first alone, 10 to 13 in both, and 14 to 19 in the second alone.
  const auto graph = cliques(
      {{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13}, {10, 11, 12, 13, 14, 15, 16, 17, 18, 19}});
  const vertices seeds = {0, 1, 10};
  const auto cores_at = [&](double distance) {
    std::vector<vertices> cores;
    for (const auto& found : kith::walkscan(graph, seeds, {2, distance}).communities) {
      vertices core(found.core().begin(), found.core().end());
      std::erase_if(core, [&](vertex v) { return std::ranges::count(seeds, v) != 0; });
      if (!core.empty()) cores.push_back(core);
    }
    return cores;
  };
  // Without loops a seed's first probability is lower than its neighbours'. As an outlier it pulls
  // the centre of the small shared part down the most, which the paper ranks first.
  CHECK(cores_at(0.001) ==
        std::vector<vertices>{{2, 3, 4, 5, 6, 7, 8, 9}, {11, 12, 13}, {14, 15, 16, 17, 18, 19}});
  CHECK(cores_at(0.03) ==
        std::vector<vertices>{{2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 13}, {14, 15, 16, 17, 18, 19}});
  CHECK(kith::walkscan(graph, seeds, {2, 0.03}).best().members ==
        vertices{0, 1, 10, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 13});
}

TEST_CASE("WalkSCAN on a star, an isolated seed and a bad distance") {
  const auto found = kith::walkscan(star(100'000), {0});
  REQUIRE(found.communities.size() == 1);
  CHECK(found.communities[0].core_size == 100'000);
  CHECK(found.outliers == vertices{0});
  CHECK(kith::walkscan(graph_of({}, 2), {1}).best() ==
        kith::community<vertex>{{1}, kith::stop_reason::nothing_reached});
  CHECK_FAILS(kith::walkscan(star(2), {0}, {2, 0}), kith::argument_error,
              "distance must be positive");
}
