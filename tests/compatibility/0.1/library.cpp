// library FOLDER STORE: a program written against 0.1. Its graph is two cliques and a bridge.
#include <algorithm>
#include <filesystem>
#include <iostream>
#include <sstream>

#include <kith/distributed/store.hpp>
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

void use_local_methods(const kith::network& net, const kith::community_model& model) {
  const kith::csr_graph& graph = net.graph;
  const vertices seeds = net.names.ids({"a", "b"});
  kith::workspace space;
  const auto found =
      kith::find_community(graph, seeds, {.model = model, .max_candidates = 100}, space);
  expect(found.members.size() == found.confidence.size() && found.members[1] == 1);
  expect(
      is_first_clique(kith::complete_community(graph, seeds,
                                               {.rank = {.measure = kith::proximity::katz},
                                                .cut = {.rule = kith::cut_rule::size, .size = 4}})
                          .members));
  expect(is_first_clique(
      kith::sweep(graph, seeds,
                  kith::per_degree(graph, kith::rank_by_push(graph, seeds, {.tolerance = 1e-6})))
          .members));
  expect(is_first_clique(kith::grow_community(graph, seeds, kith::luo.up_to(4)).members));
  expect(is_first_clique(kith::expand_by_tightness(graph, seeds, {.resolution = 1}).members));
  expect(is_first_clique(kith::largest_clique(graph, seeds)));
  expect(is_first_clique(kith::ioloco(graph, 0, {.min_size = 3}).communities.at(0).members));
  expect(is_first_clique(kith::egomunities(graph, 0).communities.at(0).members));
  expect(!kith::unfold(graph, 0, {.candidates = 4, .min_jaccard = 0.7}).hit_round_limit);
  expect(kith::walkscan(graph, seeds, {.steps = 2, .distance = 0.01}).best().members[0] == 0);
  expect(kith::pagerank_threshold(graph, seeds, 0.9).members == seeds);
  expect(kith::rank_by_pagerank(graph, seeds, {.steps = 1}).size() == 4 &&
         !kith::rank_by_lexrank(graph, seeds).empty());
  expect(!kith::rank_by_heat_kernel(graph, seeds, {.time = 3}).empty() &&
         kith::carryover(graph, 0).scores[0].vertex == 0);
  expect(kith::count_paths(graph, 0, {.length = 2}).counts.col(1).sum() == 3 &&
         kith::embed_walks(graph, seeds).probabilities.cols() == 3);
  expect(kith::run_batch(seeds, [&](kith::vertex v) { return kith::degree(graph, v); },
                         {.threads = 2}) == std::vector<std::size_t>{3, 3});
}

void use_whole_graphs(const kith::network& net) {
  const kith::csr_graph& graph = net.graph;
  const kith::cover truth = {{0, 1, 2, 3}, {4, 5, 6, 7}};
  for (const kith::partition& parts : {kith::louvain(graph, {.resolution = 1}),
                                       kith::infomap(graph), kith::clauset_newman_moore(graph)})
    expect(kith::cover_of(parts) == truth);
  expect(kith::markov_clustering(graph).count == 2 &&
         kith::label_propagation(graph).labels.size() == 8);
  expect(kith::clique_percolation(graph, {.clique_size = 3}) == truth &&
         kith::link_communities(graph).edges.size() == 13);
  expect(kith::compare_covers(kith::node_perception(graph).communities, truth).f1 > 0.5);
  expect(kith::quality_of(graph, truth).modularity > 0.3 &&
         kith::conductance(kith::totals_of(graph, truth[0])) < 0.1);
  expect(kith::compare_sets(truth[0], truth[0]).f1 == 1 && kith::summary_of(graph).components == 1);
  expect(kith::features_of(graph, truth[0]).size() == kith::feature_names().size());
  const auto trials =
      kith::draw_trials(graph, truth, {.kind = kith::protocol::members, .seeds = 2});
  expect(kith::evaluate(trials, [&](const vertices& seeds) {
           return kith::grow_community(graph, seeds);
         }).outcomes.size() == 2);
  expect(kith::generate_gnm({.vertices = 5, .edges = 4}).edge_count() == 4 &&
         !kith::generate_lfr({.vertices = 200}).communities.empty());
  std::stringstream text;
  kith::write_communities(text, truth, net.names);
  expect(kith::read_communities(text, net.names).communities == truth);
  std::ostringstream picture;
  kith::write_svg(picture, {kith::draw_communities(kith::excerpt_of(graph, net.names, truth))});
  expect(picture.str().find("<svg") != std::string::npos);
}

void use_predictions(const kith::network& net) {
  expect(kith::predict_links(net.graph, {.method = {.metric = kith::link_metric::cn}, .top = 1})
             .at(0)
             .to == 4);
  expect(kith::evaluate_links(net.graph, {.folds = 3}).size() ==
         kith::standard_link_methods().size());
  std::istringstream ratings("b tea 4\nc tea 2\n");
  const kith::rating_log rated = kith::read_ratings(ratings, net);
  expect(kith::recommend(rated.graph, rated.ratings, vertices{0},
                         {.method = kith::recommender::first_circle})[0]
             .items.at(0)
             .score == 2);
  std::istringstream events("a,b,2024-02-01\nb,c,2024-02-02\n");
  const kith::interaction_log log = kith::read_interactions(events);
  expect(kith::churn_attributes(kith::history_of(log.interactions), {.period = kith::seconds_a_day})
             .users.size() == 2);
  const kith::timeline days = kith::timeline_of(log.interactions, {.period = kith::seconds_a_day});
  expect(kith::forecast_interactions(days, {.method = kith::forecaster::last}).graph.edge_count() ==
         1);
  expect(kith::track_communities(std::vector<kith::cover>{{{0, 1}}, {}}).at(0).change ==
         kith::community_change::death);
}

void use_store(const kith::network& net, const std::string& address) {
  kith::graph_store store(address, {.timeout = 10});
  expect(store.open().copy().graph == net.graph && store.open().names() == net.names);
  const kith::stored_vertex first{
      "a",
      "person",
      {{"age", std::int64_t{30}}, {"city", "Oslo"}, {"height", 1.5}, {"member", true}}};
  expect(store.get_vertex("a") == first && !store.get_vertex("gone"));
  expect(store.get_edge("a", "b", "works") ==
         kith::stored_edge{"a", "b", "works", "since May", 1e9, 0.5});
  store.insert_edge({.from = "h", .to = "i"});
  expect(store.neighbors("i").size() == 1 && store.edge_count() == 15);
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  const std::filesystem::path saved = argv[1];
  const kith::network net =
      kith::read_graph(saved / "graph.kith", {.weighted = true, .verify = true});
  expect(net.graph.edge_count() == 13 && net.graph.total_volume() == 25);
  use_local_methods(net, kith::read_model(saved / "trained.model"));
  use_whole_graphs(net);
  use_predictions(net);
  use_store(net, argv[2]);
  try {
    expect(net.names.id("z") > 8);
  } catch (const kith::unknown_vertex&) {
    return failures == 0 ? 0 : 1;
  }
  return 1;
}
