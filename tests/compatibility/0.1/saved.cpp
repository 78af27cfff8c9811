// saved FOLDER STORE: the model, the snapshot and the store that 0.1 saved still mean what they
// did. It only reads, and needs the store as store.resp leaves it.
#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <map>
#include <optional>
#include <sstream>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include <kith/distributed/store.hpp>
#include <kith/io/graph_file.hpp>
#include <kith/local/find.hpp>
#include <kith/local/model_file.hpp>

namespace {

using by_name = std::map<std::string, double>;

int failures = 0;

void expect(bool holds, const std::string& subject, const std::string& what) {
  if (holds) return;
  std::cerr << subject << ": wrong " << what << '\n';
  ++failures;
}

/// Members that are nearly tied may come in either order, so only their confidences rank them.
void check_answer(const kith::network& net, const kith::community_model& model,
                  const std::string& seeds, const by_name& expected, const std::string& subject) {
  std::vector<std::string> names;
  std::istringstream list(seeds);
  for (std::string name; std::getline(list, name, ',');) names.push_back(name);
  kith::find_options options;
  options.model = model;
  const auto found = kith::find_community(net.graph, net.names.ids(names), options);

  by_name answer;
  for (std::size_t i = 0; i < found.members.size(); ++i)
    answer.emplace(net.names[found.members[i]], found.confidence.at(i));
  const auto same_name = [](const auto& a, const auto& b) { return a.first == b.first; };
  const auto near = [](const auto& a, const auto& b) {
    return std::abs(a.second - b.second) < 0.001;
  };
  const bool same_members =
      found.members.size() == expected.size() && std::ranges::equal(answer, expected, same_name);
  expect(same_members, subject, "members");
  if (same_members) expect(std::ranges::equal(answer, expected, near), subject, "confidences");
}

void check_model(const std::filesystem::path& folder) {
  std::map<std::pair<std::string, std::string>, by_name> answers;
  std::ifstream table(folder / "answers.tsv");
  std::string heading;
  std::getline(table, heading);
  std::pair<std::string, std::string> query;
  for (std::string member; table >> query.first >> query.second >> member;)
    table >> answers[query][member];
  expect(answers.size() == 11, "answers.tsv", "number of queries");

  const kith::community_model model = kith::read_model(folder / "trained.model");
  for (const auto& [asked, expected] : answers) {
    kith::read_options options;
    options.weighted = asked.first == "weighted";
    check_answer(kith::read_graph(folder / "planted.tsv", options), model, asked.second, expected,
                 "model, " + asked.first + ", seeds " + asked.second);
  }
}

/// The graph in the snapshot and the store: the cliques a to d and e to h, and the bridge d-e.
std::map<std::string, by_name> two_cliques(double bridge) {
  return {{"a", {{"b", 1}, {"c", 1}, {"d", 1}}},
          {"b", {{"a", 1}, {"c", 1}, {"d", 1}}},
          {"c", {{"a", 1}, {"b", 1}, {"d", 1}}},
          {"d", {{"a", 1}, {"b", 1}, {"c", 1}, {"e", bridge}}},
          {"e", {{"d", bridge}, {"f", 1}, {"g", 1}, {"h", 1}}},
          {"f", {{"e", 1}, {"g", 1}, {"h", 1}}},
          {"g", {{"e", 1}, {"f", 1}, {"h", 1}}},
          {"h", {{"e", 1}, {"f", 1}, {"g", 1}}}};
}

template <class Graph>
void check_graph(const Graph& graph, const kith::vertex_names& names, bool weighted,
                 const std::string& subject) {
  expect(graph.vertex_count() == 8 && graph.edge_count() == 13 && names.size() == 8 &&
             graph.has_weights() == weighted && graph.total_volume() == (weighted ? 25 : 26),
         subject, "totals");
  expect(!names.are_numeric(), subject, "kind of names");
  kith::vertex v = 0;
  for (const auto& [name, expected] : two_cliques(weighted ? 0.5 : 1)) {
    expect(names[v] == name && names.find(name) == v, subject, "name for " + name);
    by_name row;
    for (const auto& [u, weight] : graph.weighted_neighbors(v)) row.emplace(names[u], weight);
    expect(row == expected && graph.degree(v) == expected.size(), subject, "edges at " + name);
    double strength = 0;
    for (const auto& edge : expected) strength += edge.second;
    expect(graph.strength(v) == strength, subject, "strength of " + name);
    ++v;
  }
}

void check_snapshot(const std::filesystem::path& folder, bool weighted) {
  kith::read_options options;
  options.weighted = weighted;
  const kith::network net = kith::read_graph(folder / "graph.kith", options);
  check_graph(net.graph, net.names, weighted, weighted ? "snapshot" : "unweighted snapshot");
}

void check_stored_vertices(const kith::graph_store& store) {
  using attributes = std::map<std::string, kith::attribute_value>;
  using record = std::tuple<std::string, std::string, attributes>;
  std::vector<record> expected = {{"a", "person",
                                   attributes{{"age", std::int64_t{30}},
                                              {"city", std::string("Oslo")},
                                              {"height", 1.5},
                                              {"member", true}}}};
  for (const char* name : {"b", "c", "d", "e", "f", "g", "h"})
    expected.emplace_back(name, "", attributes{});
  std::vector<record> found;
  store.for_each_vertex(
      [&](const kith::stored_vertex& v) { found.emplace_back(v.name, v.type, v.attributes); });
  expect(std::ranges::is_permutation(found, expected), "store", "vertex records");
  expect(!store.get_vertex("gone"), "store", "removed vertex");
}

void check_stored_edges(const kith::graph_store& store) {
  using record =
      std::tuple<std::string, std::string, std::string, std::string, std::optional<double>, double>;
  std::vector<record> expected = {{"a", "b", "works", "since May", 1e9, 0.5}};
  for (const auto& [from, row] : two_cliques(0.5)) {
    for (const auto& [to, weight] : row) {
      if (from < to) expected.emplace_back(from, to, "", "", std::nullopt, weight);
    }
  }
  std::vector<record> found;
  store.for_each_edge([&](const kith::stored_edge& e) {
    found.emplace_back(std::min(e.from, e.to), std::max(e.from, e.to), e.type, e.label, e.time,
                       e.weight);
  });
  expect(std::ranges::is_permutation(found, expected), "store", "edge records");
}

void check_store(const std::string& address) {
  const kith::graph_store store(address);
  const kith::store_info info = store.info();
  expect(info.state == kith::store_state::ready && !info.has_unfinished_load &&
             info.vertices == 8 && info.edges == 14 && info.pairs == 13 && info.has_weights &&
             info.edits == 2,
         "store", "info");
  const kith::stored_graph graph = store.open();
  check_graph(graph, graph.names(), true, "store");
  check_stored_vertices(store);
  check_stored_edges(store);
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  check_model(argv[1]);
  check_snapshot(argv[1], true);
  check_snapshot(argv[1], false);
  check_store(argv[2]);
  return failures == 0 ? 0 : 1;
}
