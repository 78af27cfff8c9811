#include "inputs.hpp"

#include <cmath>
#include <map>
#include <stdexcept>

#include <kith/core/detail/random.hpp>
#include <kith/generate/lfr.hpp>
#include <kith/io/community_list.hpp>
#include <kith/io/graph_file.hpp>

#include "support/data_path.hpp"

namespace bench {
namespace {

input read_input(const std::string& folder, std::size_t query_count) {
  const std::filesystem::path path = support::data_path() / folder;
  kith::network net = kith::read_graph(path / "edges.txt");
  auto truth = kith::read_communities(path / "communities.txt", net.names, {.skip_unknown = true});
  return {std::move(net.graph), std::move(truth.communities), query_count};
}

input make_input(const std::string& name) {
  if (name == "dblp") return read_input("com-dblp", 500);
  if (name == "facebook") return read_input("ego-facebook", 100);
  if (name == "haverford") return read_input("more/fb100-haverford76", 40);
  if (name == "hubs") {
    kith::planted_graph planted = kith::generate_lfr({.vertices = 50'000,
                                                      .mean_degree = 40,
                                                      .max_degree = 5000,
                                                      .mixing = 0.3,
                                                      .min_community = 20,
                                                      .max_community = 5000,
                                                      .degree_exponent = 2.1});
    return {std::move(planted.graph), std::move(planted.communities), 40};
  }
  kith::planted_graph planted = kith::generate_lfr({.vertices = 3'170'800,
                                                    .mean_degree = 6.7,
                                                    .max_degree = 343,
                                                    .mixing = 0.25,
                                                    .min_community = 10,
                                                    .max_community = 1000,
                                                    .degree_exponent = 2.5});
  return {std::move(planted.graph), std::move(planted.communities)};
}

}  // namespace

const input& input_named(const std::string& name) {
  static std::map<std::string, input> made;
  if (!made.contains(name)) made.emplace(name, make_input(name));
  return made.at(name);
}

std::filesystem::path edge_file(const std::string& name) {
  if (name == "dblp") return support::data_path() / "com-dblp/edges.txt";
  auto path = std::filesystem::path(KITH_SCRATCH_DIR) / (name + ".tsv");
  if (!std::filesystem::exists(path)) {
    const kith::csr_graph& graph = input_named(name).graph;
    kith::write_graph(path, graph, kith::vertex_names::numbered(graph.vertex_count()));
  }
  return path;
}

std::vector<kith::vertex> random_vertices(const kith::csr_graph& graph, std::size_t count) {
  kith::detail::random_source random(1);
  std::vector<kith::vertex> vertices(count);
  for (kith::vertex& v : vertices)
    v = static_cast<kith::vertex>(random.below(graph.vertex_count()));
  return vertices;
}

std::vector<std::vector<kith::vertex>> random_queries(const input& from, std::size_t count,
                                                      std::size_t size) {
  kith::detail::random_source random(1);
  std::vector<std::vector<kith::vertex>> queries;
  while (queries.size() < count) {
    std::vector<kith::vertex> members = from.communities[random.below(from.communities.size())];
    if (members.size() < 2 * size) continue;
    random.shuffle(members);
    members.resize(size);
    queries.push_back(std::move(members));
  }
  return queries;
}

sparse_matrix adjacency_matrix(const kith::csr_graph& graph) {
  const auto n = static_cast<Eigen::Index>(graph.vertex_count());
  sparse_matrix matrix(n, n);
  matrix.reserve(std::ssize(graph.targets()));
  for (kith::vertex v = 0; v < n; ++v) {
    matrix.startVec(v);
    for (const kith::vertex u : graph.neighbors(v)) matrix.insertBack(v, u) = 1;
  }
  matrix.finalize();
  return matrix;
}

void require_same(double ours, double theirs) {
  if (std::abs(ours - theirs) <= 1e-9 * std::abs(ours)) return;
  throw std::runtime_error("the peer computed " + kith::to_text(theirs) + ", and kith " +
                           kith::to_text(ours));
}

}  // namespace bench
