#include <cmath>
#include <map>
#include <sstream>

#include <kith/generate/lfr.hpp>
#include <kith/io/graph_file.hpp>
#include <kith/local/attributes.hpp>
#include <kith/local/detail/find/evidence/soft_weights.hpp>
#include <kith/local/find.hpp>
#include <kith/local/model_file.hpp>
#include <kith/local/survey_file.hpp>
#include <kith/measure/chance.hpp>
#include <kith/measure/set_agreement.hpp>

#include "support/catch.hpp"
#include "support/servers.hpp"

using namespace support;

namespace {

const std::filesystem::path stored_files = KITH_SOURCE_DIR "/tests/stored";

using weights_by_name = std::map<std::string, double>;

/// The graph in the snapshot and the store: the cliques a to d and e to h, and the bridge d-e.
std::map<std::string, weights_by_name> stored_rows(double bridge) {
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
void check_stored_graph(const Graph& graph, const kith::vertex_names& names, bool weighted) {
  REQUIRE(graph.vertex_count() == 8);
  REQUIRE(names.size() == 8);
  CHECK(graph.edge_count() == 13);
  CHECK(graph.has_weights() == weighted);
  CHECK(graph.total_volume() == (weighted ? 25 : 26));
  CHECK_FALSE(names.are_numeric());
  kith::vertex v = 0;
  for (const auto& [name, expected] : stored_rows(weighted ? 0.5 : 1)) {
    CHECK(names[v] == name);
    CHECK(names.find(name) == v);
    weights_by_name row;
    double strength = 0;
    for (const auto& [u, weight] : graph.weighted_neighbors(v)) {
      row.emplace(names[u], weight);
      strength += weight;
    }
    CHECK(row == expected);
    CHECK(graph.degree(v) == expected.size());
    CHECK(graph.strength(v++) == strength);
  }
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
  CHECK(std::ranges::is_permutation(found, expected));
  CHECK_FALSE(store.get_vertex("gone"));
}

void check_stored_edges(const kith::graph_store& store) {
  using record =
      std::tuple<std::string, std::string, std::string, std::string, std::optional<double>, double>;
  std::vector<record> expected = {{"a", "b", "works", "since May", 1e9, 0.5}};
  for (const auto& [from, row] : stored_rows(0.5)) {
    for (const auto& [to, weight] : row) {
      if (from < to) expected.emplace_back(from, to, "", "", std::nullopt, weight);
    }
  }
  std::vector<record> found;
  store.for_each_edge([&](const kith::stored_edge& e) {
    found.emplace_back(std::min(e.from, e.to), std::max(e.from, e.to), e.type, e.label, e.time,
                       e.weight);
  });
  CHECK(std::ranges::is_permutation(found, expected));
}

/// A survey of version 1 ends with a row for each vertex, and a checksum. In the sample, a row is
/// four bytes of fingerprint, and then one byte for the label at each scale.
void check_labels(const kith::graph_survey& survey, const std::string& bytes) {
  const std::size_t width = 4 + survey.scale_count();
  for (std::size_t scale = 0; scale < survey.scale_count(); ++scale) {
    const std::vector<std::uint32_t> labels = survey.communities(scale).labels;
    std::vector<std::uint32_t> saved;
    for (std::size_t rows = labels.size(); rows > 0; --rows)
      saved.push_back(
          static_cast<unsigned char>(bytes[bytes.size() - 8 - rows * width + 4 + scale]));
    CHECK(labels == saved);
  }
}

/// Compares the volume and the cut of each part, as shares, with those in the graph.
void check_volumes(const kith::graph_survey& survey, const kith::csr_graph& graph) {
  const kith::detail::weight_softener soften(graph);
  const kith::detail::survey_data& data = *data_of(survey);
  CHECK(data.unit * data.volume == Approx(graph.total_volume()));
  for (const auto& tree : data.trees) {
    std::vector<double> volumes(tree.parts.size());
    std::vector<double> cuts(tree.parts.size());
    double total = 0;
    for (kith::vertex v = 0; v < graph.vertex_count(); ++v) {
      const auto part = tree.leaves[v].part;
      for (const auto& [u, weight] : graph.weighted_neighbors(v)) {
        total += soften(weight);
        volumes[part] += soften(weight);
        cuts[part] += tree.leaves[u].part == part ? 0 : soften(weight);
      }
    }
    for (std::size_t i = 0; i < volumes.size(); ++i) {
      REQUIRE(tree.parts[i].volume / data.volume == Approx(volumes[i] / total));
      REQUIRE(tree.parts[i].cut / data.volume == Approx(cuts[i] / total));
    }
  }
}

/// The lines of a model's file between its version and its checksum.
std::string weights_in(const std::string& model) {
  const std::size_t start = model.find('\n') + 1;
  return model.substr(start, model.rfind("checksum") - start);
}

}  // namespace

TEST_CASE("a snapshot of version 1 opens whole") {
  for (const bool weighted : {true, false}) {
    const auto net =
        kith::read_graph(stored_files / "0.1/graph.kith", {.weighted = weighted, .verify = true});
    check_stored_graph(net.graph, net.names, weighted);
  }
}

TEST_CASE("a snapshot and a survey of version 2 open whole") {
  const auto survey = kith::read_survey(stored_files / "0.3/graph.survey");
  std::ostringstream again;
  kith::write_survey(again, survey);
  CHECK(again.str() == contents_of(stored_files / "0.3/graph.survey"));
  for (const bool weighted : {true, false}) {
    const auto net =
        kith::read_graph(stored_files / "0.3/graph.kith", {.weighted = weighted, .verify = true});
    check_stored_graph(net.graph, net.names, weighted);
    const kith::graph_survey kept = kith::automatic_survey(net.graph);
    CHECK(data_of(kept)->source.size > 0);
    CHECK(kith::is_survey_of(kept, net.graph));
    CHECK((kept == survey) == weighted);
  }
}

TEST_CASE("a model of version 3 opens whole") {
  std::ostringstream again;
  kith::write_model(again, kith::read_model(stored_files / "0.3/trained.model"));
  CHECK(again.str() == contents_of(stored_files / "0.3/trained.model"));
}

TEST_CASE("a store of schema 1 opens whole, and can still be edited") {
  const redis_server server;
  REQUIRE(process("redis-cli -h 127.0.0.1 -p " + server.port() + " --pipe <'" +
                  (stored_files / "0.1/store.resp").string() + "' >/dev/null")
              .wait() == 0);
  kith::graph_store store(server.url("saved"));
  const kith::store_info info = store.info();
  CHECK(info.state == kith::store_state::ready);
  CHECK_FALSE(info.has_unfinished_load);
  CHECK(info.vertices == 8);
  CHECK(info.edges == 14);
  CHECK(info.pairs == 13);
  CHECK(info.has_weights);
  CHECK(info.edits == 2);
  const kith::stored_graph graph = store.open();
  check_stored_graph(graph, graph.names(), true);
  check_stored_vertices(store);
  check_stored_edges(store);

  store.apply(kith::store_edit().insert_edge({.from = "a", .to = "h"}));
  CHECK(store.open().edge_count() == 14);
}

TEST_CASE("models of versions 1 and 2 open whole, and give good answers") {
  const std::filesystem::path file =
      stored_files / GENERATE("0.1/trained.model", "0.2/trained.model");
  CAPTURE(file);
  const kith::community_model model = kith::read_model(file);
  CHECK_FALSE(model == kith::community_model());
  std::ostringstream again;
  kith::write_model(again, model);
  const std::string weights = weights_in(contents_of(file));
  CHECK(weights.size() > 50'000);
  // The features that the file lacks have lines of their own now.
  std::string known;
  std::istringstream lines(weights_in(again.str()));
  for (std::string line; std::getline(lines, line);)
    known += line.starts_with("choose/around.") ? "" : line + '\n';
  CHECK(known.starts_with(weights));

  const auto planted = kith::generate_lfr({.vertices = 600, .mixing = 0.3});
  for (const bool stay_local : {false, true}) {
    double f1 = 0;
    for (std::size_t i = 0; i < 10; ++i) {
      const auto& truth = planted.communities.at(i);
      const auto found = kith::find_community(planted.graph, {truth[0], truth[1]},
                                              {.model = model, .stay_local = stay_local});
      f1 += kith::compare_sets(found.members, truth).f1 / 10;
    }
    CHECK(f1 > 0.9);
  }
}

TEST_CASE("a survey of version 1 opens whole, and is known to be of its graph") {
  const auto survey = kith::read_survey(stored_files / "0.2/planted.survey");
  std::stringstream again;
  kith::write_survey(again, survey);
  CHECK(kith::read_survey(again) == survey);
  check_labels(survey, contents_of(stored_files / "0.2/planted.survey"));
  CHECK(survey.scale_count() == 13);
  CHECK(survey.communities(0).count == 244);
  const auto graph = kith::read_graph(stored_files / "0.1/planted.tsv", {.weighted = true}).graph;
  CHECK(kith::is_survey_of(survey, graph));
  check_volumes(survey, graph);
  // The survey's parts are far better than chance, if the query counts weights in its unit.
  const auto found = kith::find_community(graph, {0}, {.survey = survey});
  const double p_value = kith::significance_of(graph, found.members).p_value;
  CHECK(std::log(found.p_value) == Approx(std::log(p_value)).epsilon(0.1));
}

TEST_CASE("a survey of attributes of version 1 opens whole") {
  const auto survey = kith::read_attribute_survey(stored_files / "0.3/graph.attributes");
  const auto graph = kith::read_graph(stored_files / "0.3/graph.kith", {.weighted = true}).graph;
  CHECK(kith::is_survey_of(survey, graph));
  REQUIRE(survey.columns().size() == 1);
  CHECK(survey.columns()[0].name == "team");
  CHECK(survey.columns()[0].agreement == Approx(11.0 / 13));
  CHECK(data_of(survey)->table.features == std::vector<std::string>{"red", "blue"});
  CHECK(data_of(survey)->table.entries == std::vector<std::uint32_t>{0, 0, 0, 0, 1, 1, 1, 1});
  CHECK(kith::find_community(graph, {0}, {.attributes = survey}).members.size() == 4);
}
