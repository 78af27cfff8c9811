#include <numeric>
#include <set>
#include <sstream>

#include <kith/generate/gnm.hpp>
#include <kith/graph/builder.hpp>
#include <kith/graph/nested.hpp>
#include <kith/io/attribute_table.hpp>
#include <kith/io/graph_file.hpp>
#include <kith/io/trial_list.hpp>
#include <kith/local/attributes.hpp>
#include <kith/local/batch.hpp>
#include <kith/local/detail/attributes/nearest.hpp>
#include <kith/local/steer.hpp>
#include <kith/local/train.hpp>
#include <kith/local/why.hpp>
#include <kith/measure/set_agreement.hpp>
#include <kith/partition/leiden.hpp>

#include "support/catch.hpp"
#include "support/data.hpp"
#include "support/graphs.hpp"

using namespace support;

namespace {

constexpr vertex papers = 240;
constexpr vertex topics = 4;

vertices papers_of(vertex topic) {
  vertices members;
  for (vertex v = topic; v < papers; v += topics) members.push_back(v);
  return members;
}

/// The edges form paths of three papers of one topic, and the last paper of each topic has none.
kith::csr_graph citations() {
  kith::graph_builder builder(papers);
  for (vertex v = 0; v + 2 * topics < papers; ++v) {
    if (v / topics % 3 != 2) builder.add_edge(v, v + topics);
  }
  return builder.build().graph;
}

/// A paper has up to ten of its topic's words and two random words, a random colour, and a year
/// that follows its topic.
kith::vertex_attributes paper_attributes(std::uint64_t seed = 1, bool is_random = false) {
  using enum kith::attribute_kind;
  kith::vertex_attributes table{
      {{"words", tags, 0, 80}, {"colour", category, 80, 3}, {"year", number, 83, 1}},
      {},
      {0},
      {},
      {}};
  for (int i = 0; i < 84; ++i) table.features.push_back(i < 83 ? std::to_string(i) : "");
  kith::detail::quick_random random(seed);
  const auto below = [&](vertex end) { return static_cast<vertex>(random.below(end)); };
  for (vertex v = 0; v < papers; ++v) {
    const vertex topic = is_random ? below(topics) : v % topics;
    std::set<std::uint32_t> row = {below(80), below(80), 80 + below(3), 83};
    for (int i = 0; i < 10; ++i) row.insert(20 * topic + below(20));
    table.entries.insert(table.entries.end(), row.begin(), row.end());
    table.offsets.push_back(table.entries.size());
    table.values.resize(table.entries.size(), 1);
    table.values.back() = static_cast<float>(2000 + 5 * topic + below(3));
  }
  return table;
}

const kith::attribute_survey& paper_survey() {
  static const auto survey = kith::survey_attributes(citations(), paper_attributes());
  return survey;
}

std::string bytes_of_attributes(const kith::attribute_survey& survey) {
  std::ostringstream out;
  kith::write_attribute_survey(out, survey);
  return out.str();
}

kith::attribute_survey attributes_from(const std::string& bytes) {
  std::istringstream in(bytes);
  return kith::read_attribute_survey(in);
}

}  // namespace

TEST_CASE("attributes find members that have no path to the seeds") {
  const auto graph = citations();
  const auto columns = paper_survey().columns();
  CHECK(columns.at(0).trust > 0);
  CHECK(columns.at(1).trust == 0);
  CHECK(columns.at(0).trust + columns.at(2).trust == Approx(1));
  CHECK(kith::find_community(graph, {0}).members.size() <= 3);
  const kith::find_options options{.attributes = paper_survey()};
  for (const vertex seed : {0U, papers - 1}) {
    const auto found = kith::find_community(graph, {seed}, options);
    // The years divide a topic, so the answer may lack a part of it.
    const auto agreement = kith::compare_sets(found.members, papers_of(seed % topics));
    CHECK(agreement.precision == 1);
    CHECK(agreement.recall > 2.0 / 3);
    CHECK(found.attribute_weight > 0.5);
    CHECK(found.better_than_chance);
    CHECK(kith::explain_vertices(graph, found, {found.members.at(1)})[0].support.attributes > 0.5);
  }
  CHECK(
      kith::find_community(graph, {0}, {.size = 20, .attributes = paper_survey()}).members.size() ==
      20);

  const auto steered = kith::steer_community(graph, {0}, {.exclude = {40}}, options);
  CHECK(std::ranges::count(steered.members, 40U) == 0);
  CHECK(steered.members.size() > 30);

  std::vector<std::vector<int>> nested(papers);
  for (vertex v = 0; v < papers; ++v)
    nested[v].assign(graph.neighbors(v).begin(), graph.neighbors(v).end());
  const auto other = kith::steer_community(nested, {0}, {.exclude = {40}}, options).members;
  CHECK(vertices(other.begin(), other.end()) == steered.members);
  CHECK(kith::marks_of(paper_survey(), other) == kith::marks_of(paper_survey(), steered.members));
}

TEST_CASE("attributes that are random leave a random graph's answers as they are") {
  const auto graph = kith::generate_gnm({papers, 4 * papers, 1});
  const auto survey = kith::survey_attributes(graph, paper_attributes(2, true));
  for (const auto& column : survey.columns()) CHECK(column.trust == 0);
  for (vertex v = 0; v < 6; ++v) {
    const vertices seeds = v < 3 ? vertices{v} : vertices{v, 9 * v, 20 * v};
    CHECK(kith::find_community(graph, seeds, {.attributes = survey}) ==
          kith::find_community(graph, seeds));
  }
}

TEST_CASE("attributes that agree with the edges do not overrule communities that are clear") {
  // Each topic has four circles of 15 papers.
  kith::graph_builder builder;
  kith::detail::quick_random random(1);
  for (vertex v = 0; v < papers; ++v) {
    for (vertex u = 0; u < v; ++u) {
      if (random.below(100) < (u % 16 == v % 16 ? 60U : 1U)) builder.add_edge(u, v);
    }
  }
  const auto graph = builder.build().graph;
  const auto survey = kith::survey_attributes(graph, paper_attributes());
  CHECK(survey.columns()[0].trust > 0);
  CHECK(kith::find_community(graph, {0}, {.attributes = survey}) ==
        kith::find_community(graph, {0}));
}

TEST_CASE("attributes of broad groups seldom overrule three seeds of one protein complex") {
  if (!has_data()) return;
  const auto folder = data_path() / "more/human-string";
  const auto net = kith::read_graph(folder / "edges.txt");
  const auto truth = kith::read_communities(folder / "communities.txt", net.names);
  auto trials = kith::read_trials(folder / "trials-three.tsv", net.names, truth);
  trials.resize(60);
  const kith::partition modules = kith::leiden(net.graph);
  kith::detail::quick_random random(1);
  const auto words = kith::attributes_of(net.graph.vertex_count(), "words", [&](vertex v) {
    std::vector<std::string> all(30);
    for (std::size_t i = 0; i < all.size(); ++i)
      all[i] = "w" + kith::to_text(i < 12 ? modules.labels[v] % 6 * 100 + random.below(100)
                                          : random.below(3000));
    return all;
  });
  const auto attributes = kith::survey_attributes(net.graph, words);
  CHECK(kith::find_community(net.graph, {0}, {.attributes = attributes}).attribute_weight > 0.5);
  const auto overruled = std::ranges::count_if(trials, [&](const auto& trial) {
    return kith::find_community(net.graph, trial.seeds, {.attributes = attributes})
               .attribute_weight > 0;
  });
  CHECK(overruled <= 15);
}

TEST_CASE("attributes that disagree with the edges count if many seeds share them") {
  const auto graph = kith::generate_gnm({papers, 4 * papers, 1});
  const kith::find_options options{.attributes =
                                       kith::survey_attributes(graph, paper_attributes())};
  CHECK(kith::find_community(graph, {0}, options).attribute_weight == 0);
  vertices seeds = papers_of(0);
  seeds.resize(12);
  const auto found = kith::find_community(graph, seeds, options);
  CHECK(kith::compare_sets(found.members, papers_of(0)).f1 > 0.9);
  CHECK(found.better_than_chance);
}

TEST_CASE("attributes that mark a set come with their shares, and a random set has none") {
  const auto table = paper_attributes();
  const auto marks = kith::marks_of(paper_survey(), papers_of(1), 3);
  REQUIRE(marks.size() == 3);
  CHECK(marks[0] == kith::attribute_mark{"year", "2005 to 2007", 1, 0});
  const auto all = std::ranges::count(table.entries, std::stoul(marks[1].value));
  CHECK(marks[1].inside * 60 + marks[1].outside * 180 == Approx(all));
  CHECK(marks[1].inside >= marks[2].inside - marks[2].outside + marks[1].outside);
  vertices mixed(40);
  std::iota(mixed.begin(), mixed.end(), 0);
  CHECK(kith::marks_of(paper_survey(), mixed).empty());
  CHECK_THROWS_AS(kith::marks_of(paper_survey(), vertices{papers}), kith::unknown_vertex);
}

TEST_CASE("attributes are saved whole, the same on any threads, and damage is refused") {
  const auto graph = citations();
  const std::string bytes = bytes_of_attributes(paper_survey());
  CHECK(bytes_of_attributes(kith::survey_attributes(graph, paper_attributes(), {.run = {3}})) ==
        bytes);
  const auto loaded = attributes_from(bytes);
  CHECK(bytes_of_attributes(loaded) == bytes);
  CHECK(kith::find_community(graph, {0}, {.attributes = loaded}) ==
        kith::find_community(graph, {0}, {.attributes = paper_survey()}));
  CHECK(kith::marks_of(loaded, papers_of(0)) == kith::marks_of(paper_survey(), papers_of(0)));
  for (std::size_t at = 0; at < bytes.size(); at += 8 + at / 2) {
    std::string damaged = bytes;
    ++damaged[at];
    CHECK_THROWS_AS(attributes_from(damaged), kith::file_error);
    CHECK_THROWS_AS(attributes_from(bytes.substr(0, at)), kith::file_error);
  }
}

TEST_CASE("attributes of another graph, or that are no sound matrix, are refused") {
  const auto graph = citations();
  const auto other = kith::generate_gnm({papers, papers, 1});
  CHECK(kith::is_survey_of(paper_survey(), graph));
  CHECK_FALSE(kith::is_survey_of(paper_survey(), other));
  CHECK_THROWS_AS(kith::find_community(other, {0}, {.attributes = paper_survey()}),
                  kith::data_error);
  CHECK_THROWS_AS(
      kith::train_model(other, std::vector(1, papers_of(0)), {.attributes = paper_survey()}),
      kith::data_error);
  CHECK_THROWS_AS(
      kith::find_community(graph, {0}, {.stay_local = true, .attributes = paper_survey()}),
      kith::argument_error);
  auto table = paper_attributes();
  CHECK_THROWS_AS(kith::survey_attributes(kith::generate_gnm({5, 4, 1}), table),
                  kith::argument_error);
  CHECK_THROWS_AS(kith::survey_attributes(graph, table, {{1, [](auto, auto) { return false; }}}),
                  kith::cancelled);
  table.entries.back() = 84;
  CHECK_THROWS_AS(kith::survey_attributes(graph, table), kith::argument_error);
}

TEST_CASE("attributes may have no column, and their graph no edge or no vertex") {
  for (const std::size_t count : {0, 1, 3}) {
    const auto graph = kith::graph_builder(count).build().graph;
    const auto survey = attributes_from(bytes_of_attributes(
        kith::survey_attributes(graph, {{}, {}, std::vector<std::uint64_t>(count + 1), {}, {}})));
    if (count > 0)
      CHECK(kith::find_community(graph, {0}, {.attributes = survey}) ==
            kith::find_community(graph, {0}));
  }
}

TEST_CASE("attributes: the trees find nearly all the nearest points") {
  kith::detail::point_list points;
  for (vertex v = 0; v < 400; ++v)
    points.push_back(
        (kith::detail::random_point(v % 9) + kith::detail::random_point(9 + v)).normalized());
  const auto nearest = kith::detail::nearest_points(points, 3, {});
  std::size_t hits = 0;
  for (std::size_t v = 0; v < 40; ++v) {
    std::vector<std::pair<float, vertex>> all(points.size());
    for (vertex u = 0; u < points.size(); ++u) all[u] = {-points[v].dot(points[u]), u};
    std::sort(all.begin(), all.end());
    for (std::size_t i = 0; i < 3; ++i) hits += all[i + 1].second == nearest[3 * v + i] ? 1 : 0;
  }
  CHECK(hits > 110);
}
