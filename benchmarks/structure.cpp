// The features of one community of 1,000 vertices, and a whole CSAF study.
#include <kith/analysis/csaf.hpp>
#include <kith/analysis/metis_source.hpp>
#include <kith/analysis/random_communities.hpp>
#include <kith/generate/gnm.hpp>
#include <kith/learn/svm.hpp>

#include "harness.hpp"
#include "inputs.hpp"
#include "support/igraph_features.hpp"

namespace bench {
namespace {

struct placed_community {
  kith::csr_graph graph;
  std::vector<kith::vertex> members;
};

/// A walk on dblp, or a random graph with a fifth of all possible edges.
placed_community thousand_vertices(const std::string& kind) {
  kith::csr_graph graph =
      kind == "dense" ? kith::generate_gnm({1000, 100'000}) : input_named("dblp").graph;
  auto members = kith::grow_at_random(graph, 0, {kith::random_growth::walk, 1000});
  return {std::move(graph), std::move(members)};
}

void features_with_kith(benchmark::State& state, const placed_community& community) {
  for ([[maybe_unused]] const auto step : state)
    benchmark::DoNotOptimize(kith::features_of(community.graph, community.members));
}

/// It is given the community cut out, and computes 26 of the 38.
void features_with_igraph(benchmark::State& state, const placed_community& community) {
  const support::peer_graph peer(
      kith::detail::community_cutter().graph_of(community.graph, community.members));
  support::named_values values;
  for ([[maybe_unused]] const auto step : state) values = support::igraph_features(peer.get());
  const auto names = kith::feature_names();
  const auto ours = kith::features_of(community.graph, community.members);
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (values.contains(names[i])) require_same(ours[i], values[names[i]]);
  }
}

void whole_study(benchmark::State& state, const input& dblp) {
  kith::csaf_options options{.learn = kith::by_svm()};
  options.sampling.sources.push_back(kith::metis_source());
  options.sampling.run.threads = 2;
  for ([[maybe_unused]] const auto step : state) {
    const auto study = kith::run_csaf(dblp.graph, dblp.communities, options);
    state.counters["accuracy"] = study.separability.accuracy;
    state.counters["shuffled"] = study.shuffled_accuracy;
  }
}

}  // namespace

void add_structure() {
  for (const std::string kind : {"dblp", "dense"}) {
    const std::string name = "features/" + kind;
    add(name + "/kith",
        [kind](auto& state) { features_with_kith(state, thousand_vertices(kind)); });
    add(name + "/igraph",
        [kind](auto& state) { features_with_igraph(state, thousand_vertices(kind)); });
    add_ratio(name + "/igraph", name + "/kith", 2);
  }
  add("csaf/dblp", [](auto& state) { whole_study(state, input_named("dblp")); });
}

}  // namespace bench
