#include <sstream>

#include <kith/graph/components.hpp>
#include <kith/graph/nested.hpp>
#include <kith/local/find.hpp>
#include <kith/local/survey_file.hpp>

#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/nested_groups.hpp"

using namespace support;
using kith::survey_graph;

namespace {

using neighbor_lists = std::vector<std::vector<int>>;

neighbor_lists lists_of(const kith::csr_graph& graph) {
  neighbor_lists lists(graph.vertex_count());
  for (vertex v = 0; v < lists.size(); ++v) {
    for (const vertex u : graph.neighbors(v)) lists[v].push_back(static_cast<int>(u));
  }
  return lists;
}

std::string survey_bytes(const kith::graph_survey& survey) {
  std::ostringstream out;
  kith::write_survey(out, survey);
  return out.str();
}

kith::graph_survey survey_from(const std::string& bytes) {
  std::istringstream in(bytes);
  return kith::read_survey(in);
}

std::string with_right_checksum(std::string bytes) {
  bytes.resize(bytes.size() - 8);
  std::uint64_t sum = 14695981039346656037U;
  for (const char byte : bytes) sum = (sum ^ static_cast<unsigned char>(byte)) * 1099511628211U;
  for (int i = 0; i < 8; ++i, sum >>= 8U) bytes += static_cast<char>(sum);
  return bytes;
}

}  // namespace

TEST_CASE("a survey holds both scales of a nested graph, on any number of threads") {
  const nested_groups world(4, 4, 30);
  const auto survey = survey_graph(world.graph, {.threads = 1});
  CHECK(survey_graph(world.graph, {.threads = 3}) == survey);
  std::vector<kith::cover> scales;
  for (std::size_t i = 0; i < survey.scale_count(); ++i) {
    scales.push_back(kith::cover_of(survey.communities(i)));
    if (i > 0) CHECK(survey.resolution(i) < survey.resolution(i - 1));
  }
  CHECK(std::ranges::count(scales, world.small) > 0);
  CHECK(std::ranges::count(scales, world.large) > 0);
  CHECK(scales.back().size() == 1);
  CHECK_FAILS(survey.communities(scales.size()), kith::argument_error, "the scale");
  CHECK_FAILS(survey_graph(world.graph, {.max_gigabytes = 1e-6}), kith::limit_error,
              "max_gigabytes");
}

TEST_CASE("a survey's volumes and members are those of its communities") {
  const auto graph = random_graph(GENERATE(range(1, 20)));
  const auto survey = survey_graph(graph);
  const auto& data = *data_of(survey);
  for (std::size_t scale = 0; scale < survey.scale_count(); ++scale) {
    const kith::partition parts = survey.communities(scale);
    for (std::uint32_t part = 0; part < parts.count; ++part) {
      vertices members;
      double all = 0;
      double leaving = 0;
      for (vertex v = 0; v < graph.vertex_count(); ++v) {
        if (parts.labels[v] != part) continue;
        members.push_back(v);
        for (const vertex u : graph.neighbors(v)) {
          ++all;
          leaving += parts.labels[u] != part ? 1 : 0;
        }
      }
      REQUIRE(std::ranges::equal(data.members[scale][part], members));
      REQUIRE_THAT(data.scales[scale].parts[part].all, close_to(all / graph.total_volume(), 1e-6));
      REQUIRE_THAT(data.scales[scale].parts[part].leaving,
                   close_to(leaving / graph.total_volume(), 1e-6));
    }
  }
  CHECK(survey.communities(survey.scale_count() - 1).count ==
        kith::connected_components(graph).count);
}

TEST_CASE("an unchanged graph is surveyed once, and a changed one again") {
  const auto survey_of = [](const auto& graph) { return data_of(kith::automatic_survey(graph)); };
  const auto fixed = ring_of_cliques(9, 7);
  CHECK(survey_of(fixed) == survey_of(kith::csr_graph(fixed)));

  neighbor_lists lists = lists_of(fixed);
  const auto before = survey_of(lists);
  std::ranges::reverse(lists[3]);
  CHECK(survey_of(lists) == before);
  CHECK(kith::graph_survey(before) == survey_graph(fixed));

  // The edges 1-2 and 8-9 become 1-8 and 2-9, which changes no count and no degree.
  for (const auto& [v, from, to] : {std::array{1, 2, 8}, {2, 1, 9}, {8, 9, 1}, {9, 8, 2}})
    std::ranges::replace(lists[v], from, to);
  CHECK(survey_of(lists) != before);
  CHECK(kith::automatic_survey(lists) == survey_graph(lists));
  CHECK_FAILS(kith::find_community(lists, {30}, {.survey = kith::graph_survey(before)}),
              kith::data_error, "another graph: its edges");
}

TEST_CASE("a cancelled survey leaves nothing behind") {
  const auto graph = ring_of_cliques(5, 5);
  CHECK_THROWS_AS(
      kith::automatic_survey(graph, {1, [](std::size_t, std::size_t) { return false; }}),
      kith::cancelled);
  CHECK(kith::automatic_survey(graph) == survey_graph(graph));
}

TEST_CASE("a large graph stays local unless it is given a survey") {
  const auto graph = ring_of_cliques(101, 100);
  REQUIRE(graph.edge_count() == kith::most_edges_surveyed_unasked + 51);
  neighbor_lists lists = lists_of(graph);
  CHECK(kith::automatic_survey(graph).empty());
  CHECK(kith::automatic_survey(lists).empty());
  CHECK(kith::find_community(graph, {5}) == kith::find_community(graph, {5}, {.stay_local = true}));

  const kith::find_options surveyed{.survey = survey_graph(graph)};
  CHECK(sorted(kith::find_community(graph, {5}, surveyed).members) == run_of(0, 100));
  CHECK(kith::find_community(lists, {5}, surveyed).members.size() == 100);
  std::erase(lists[5], 6);
  std::erase(lists[6], 5);
  CHECK_FAILS(kith::find_community(lists, {5}, surveyed), kith::data_error, "another graph");
}

TEST_CASE("a survey of another graph is refused") {
  const auto graph = random_graph(3, true);
  const kith::find_options options{.survey = survey_graph(graph)};
  CHECK(kith::find_community(graph, {0}, options) == kith::find_community(graph, {0}));
  CHECK_FAILS(kith::find_community(random_graph(3), {0}, options), kith::data_error,
              "their weights");
  CHECK_FAILS(kith::find_community(path(99), {0}, options), kith::data_error, "this one has 100");
  CHECK_FAILS(kith::find_community(graph, {0}, {.survey = options.survey, .stay_local = true}),
              kith::argument_error, "stay_local");
}

TEST_CASE("a survey reads back whole") {
  for (const auto& graph :
       {kith::csr_graph(), graph_of({}, 3), random_graph(2, true), ring_of_cliques(700, 20)}) {
    const auto survey = survey_graph(graph);
    const auto read = survey_from(survey_bytes(survey));
    CHECK(read == survey);
    if (graph.vertex_count() > 0)
      CHECK(kith::find_community(graph, {1}, {.survey = read}) == kith::find_community(graph, {1}));
  }
  const scratch_directory folder;
  kith::write_survey(folder.path() / "s", survey_graph(path(5)));
  CHECK(kith::read_survey(folder.path() / "s") == survey_graph(path(5)));
  CHECK_FAILS(kith::write_survey(folder.path() / "s", {}), kith::argument_error, "empty");
  CHECK_FAILS(kith::read_survey(folder.path() / "absent"), kith::file_error, "absent");
}

TEST_CASE("a damaged or newer survey gets an error that says so") {
  const auto graph = ring_of_cliques(4, 4);
  const std::string bytes = survey_bytes(survey_graph(graph));
  CHECK_FAILS(survey_from(""), kith::file_error, "not a kith survey");
  CHECK_FAILS(survey_from("a\tb\n"), kith::file_error, "not a kith survey");
  CHECK_FAILS(survey_from(std::string(bytes).replace(8, 1, "\2")), kith::file_error, "version 2");
  CHECK_FAILS(survey_from(bytes + bytes), kith::file_error, "damaged");
  std::size_t refused = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    std::string damaged = bytes;
    damaged[i] = static_cast<char>(damaged[i] ^ 0x41);
    CHECK_THROWS_AS(survey_from(damaged), kith::error);
    CHECK_THROWS_AS(survey_from(bytes.substr(0, i)), kith::error);
    // Damage that the checksum misses is refused, or else does no harm.
    try {
      const kith::find_options options{.survey = survey_from(with_right_checksum(damaged))};
      const vertex first = kith::find_community(graph, {1}, options).members[0];
      CHECK(first == 1);
    } catch (const kith::error&) {
      ++refused;
    }
  }
  CHECK(refused > bytes.size() / 4);
}
