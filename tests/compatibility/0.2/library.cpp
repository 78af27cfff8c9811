// library FOLDER STORE: a program written against 0.2. Its small graph is two cliques and a bridge.
#include <algorithm>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <map>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include <kith/io/gzip.hpp>
#include <kith/io/xml.hpp>
#include <kith/kith.hpp>

namespace {

using vertices = std::vector<kith::vertex>;

int failures = 0;

void expect(bool holds, int line = __builtin_LINE()) {
  if (holds) return;
  std::cerr << "line " << line << " does not hold\n";
  ++failures;
}

bool is_first_clique(vertices members) {
  std::ranges::sort(members);
  return members == vertices{0, 1, 2, 3};
}

void use_methods_by_name(const kith::csr_graph& graph) {
  const kith::cover truth = {{0, 1, 2, 3}, {4, 5, 6, 7}};
  kith::method_options options;
  options.heat_kernel.time = 3;
  const kith::local_method method = kith::local_method_names.parse("heat-kernel");
  expect(kith::can_do(method, kith::local_task::rank));
  expect(is_first_clique(kith::find_by_method(graph, {0, 1}, method, options).members));
  expect(!kith::rank_by_method(graph, {0}, method, options).scores.empty());
  expect(is_first_clique(
      kith::circles_by_method(graph, {0}, kith::local_method::ioloco).communities.at(0).members));
  const auto trials =
      kith::draw_trials(graph, truth, {.kind = kith::protocol::members, .seeds = 2});
  expect(kith::evaluate_method(graph, trials, kith::local_method::luo).outcomes.size() == 2);

  kith::cover found = kith::find_cover(graph, kith::cover_method_names.parse("leiden")).communities;
  kith::sort_cover(found);
  expect(found == truth && kith::cover_of(kith::leiden(graph)) == truth);
}

void use_steering(const kith::csr_graph& graph) {
  const auto steered = kith::steer_community(graph, {0}, {.exclude = {3}, .yes = {1}});
  expect(std::ranges::count(steered.members, 3U) == 0 &&
         std::ranges::count(steered.members, 1U) == 1);
  expect(kith::find_community(graph, {0}, {.size = 4}).members.size() == 4);
  expect(is_first_clique(
      kith::seeded_cover(graph, {{0}, {7}}, {.rule = kith::claim_rule::pagerank}).at(0)));
  const auto seeds = kith::seed_set<kith::vertex>::weighted({0, 7}, {1, 9});
  expect(kith::rank_by_push(graph, seeds).at(0).vertex == 7);
}

void use_files(const kith::network& net) {
  kith::enable_gzip();
  kith::enable_xml();
  std::istringstream xml(R"(<graphml><graph><node id="a"/><node id="b"/>)"
                         R"(<edge source="a" target="b"/></graph></graphml>)");
  expect(kith::read_graph(xml).graph.edge_count() == 1);
  const std::vector<std::pair<int, int>> edges = {{0, 1}, {1, 0}, {1, 1}, {1, 2}};
  expect(kith::simple_graph_of(edges).graph.edge_count() == 2);
  expect(kith::parse_number<int>("12") == 12 && kith::to_text(0.5) == "0.5");
  std::ostringstream picture;
  kith::write_picture(picture, kith::picture_format_for("a.svg"),
                      kith::excerpt_of(net.graph, net.names, {{0, 1, 2, 3}}));
  expect(picture.str().find("<svg") != std::string::npos);
}

/// The saved model, with the saved survey and without a survey, gives the answers that it gave.
void check_saved_answers(const std::filesystem::path& folder) {
  using confidences = std::map<std::string, double>;
  std::map<std::pair<std::string, std::string>, confidences> answers;
  std::ifstream table(folder / "answers.tsv");
  std::string heading;
  std::getline(table, heading);
  std::pair<std::string, std::string> query;
  for (std::string member; table >> query.first >> query.second >> member;)
    table >> answers[query][member];
  expect(answers.size() == 8);

  const auto net = kith::read_graph(folder / "../0.1/planted.tsv", {.weighted = true});
  const kith::community_model model = kith::read_model(folder / "trained.model");
  const kith::graph_survey survey = kith::read_survey(folder / "planted.survey");
  expect(model.uses_surveys() && survey.scale_count() == 13 && survey.communities(0).count == 244);
  for (const auto& [asked, expected] : answers) {
    std::vector<std::string> seeds;
    std::istringstream list(asked.second);
    for (std::string name; std::getline(list, name, ',');) seeds.push_back(name);
    kith::find_options options{.model = model, .stay_local = asked.first == "none"};
    if (!options.stay_local) options.survey = survey;
    const auto found = kith::find_community(net.graph, net.names.ids(seeds), options);
    expect(found.members.size() == expected.size());
    for (std::size_t i = 0; i < found.members.size(); ++i) {
      const auto known = expected.find(std::string(net.names[found.members[i]]));
      expect(known != expected.end() && std::abs(known->second - found.confidence.at(i)) < 0.001);
    }
  }
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  const std::filesystem::path saved = argv[1];
  const kith::network net = kith::read_graph(saved / "../0.1/graph.kith");
  use_methods_by_name(net.graph);
  use_steering(net.graph);
  use_files(net);
  check_saved_answers(saved);
  return failures == 0 ? 0 : 1;
}
