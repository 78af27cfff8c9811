#include "chooser_trainer.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <iterator>
#include <numeric>
#include <ranges>

#include <kith/learn/detail/fit_perceptron.hpp>
#include <kith/local/detail/find/model/examples.hpp>
#include <kith/local/train.hpp>

#include "generated_graphs.hpp"
#include "plain_graphs.hpp"

namespace {

using kith::detail::stage_networks;
using example_list = std::vector<kith::detail::choice_example>;
using surveyed_graph = chooser_trainer::surveyed_graph;

/// Generates `count` graphs, and returns those that are small enough, with their surveys.
std::vector<surveyed_graph> survey_all(kith::planted_graph (*generate)(std::uint64_t),
                                       std::uint64_t count) {
  // A larger graph costs much more time, and adds little.
  constexpr std::size_t most_edges = 150'000;
  auto graphs =
      kith::run_batch(std::views::iota(std::uint64_t{1}, count + 1), [&](std::uint64_t seed) {
        const kith::planted_graph planted = generate(seed);
        if (planted.graph.edge_count() > most_edges) return surveyed_graph();
        return surveyed_graph{planted.graph, kith::survey_graph(planted.graph),
                              kith::distinct_communities(planted.graph, planted.communities, 3)};
      });
  std::erase_if(graphs, [](const surveyed_graph& each) { return each.communities.empty(); });
  return graphs;
}

/// Generates a graph that the local networks have not learned from. The chooser must see the
/// mistakes that they make on new graphs.
kith::planted_graph generate_fresh_graph(std::uint64_t seed) {
  constexpr std::uint64_t unused_seeds = 2'000'000;
  return (seed % 6 == 0 ? generate_tiny_graph : generate_any_graph)(unused_seeds + seed);
}

example_list examples_on(const surveyed_graph& known, std::size_t queries,
                         const stage_networks& local, std::uint64_t random_seed) {
  return kith::detail::draw_choice_examples(
      known.graph, known.communities, queries,
      {.networks = &local, .survey = data_of(known.survey).get(), .max_candidates = 20'000},
      random_seed, {});
}

example_list examples_on_all(const std::vector<surveyed_graph>& graphs,
                             const stage_networks& local) {
  constexpr std::size_t queries_per_graph = 9;
  const auto of_graph = [&](std::size_t i) {
    return examples_on(graphs[i], queries_per_graph, local, i);
  };
  example_list all;
  for (example_list& some :
       kith::run_batch(std::views::iota(std::size_t{0}, graphs.size()), of_graph))
    std::ranges::move(some, std::back_inserter(all));
  return all;
}

}  // namespace

chooser_trainer::chooser_trainer(const std::vector<real_set>& sets, training_amount amount)
    : real_(&sets),
      amount_(amount),
      generated_(survey_all(generate_fresh_graph, amount.of(500))),
      plain_(survey_all(generate_plain_graph, amount.of(300))),
      topics_(survey_all(generate_topic_graph, amount.of(60))) {}

kith::detail::perceptron chooser_trainer::learn_without(std::string_view family,
                                                        const stage_networks& local) const {
  constexpr std::size_t queries_per_real_set = 300;
  // How often each origin is drawn, relative to the others. The real sets together count as much as
  // the generated graphs of any kind.
  constexpr double real_share = 0.4;
  constexpr double generated_share = 0.4;
  constexpr double plain_share = 0.2;
  constexpr double topic_share = 0.06;

  std::vector<example_list> real;
  std::vector<double> shares;
  for (const real_set& set : *real_) {
    if (set.family == family) continue;
    const vertex_lists communities =
        kith::distinct_communities(set.graph, set.communities, smallest_real_community);
    real.push_back(examples_on({set.graph, set.survey, communities},
                               amount_.of(queries_per_real_set), local, 1));
    // The sets of one family are alike, so each set of a large family counts for less.
    shares.push_back(1 / std::sqrt(std::ranges::count(*real_, set.family, &real_set::family)));
  }
  const example_list generated = examples_on_all(generated_, local);
  const example_list plain = examples_on_all(plain_, local);
  const example_list topics = examples_on_all(topics_, local);
  std::vector<kith::detail::example_source> sources = {
      {generated, generated_share}, {plain, plain_share}, {topics, topic_share}};
  const double all = std::accumulate(shares.begin(), shares.end(), 0.0);
  for (std::size_t i = 0; i < real.size(); ++i)
    sources.push_back({real[i], real_share * shares[i] / all});
  // In a short training, all the graphs of one kind may have been too large.
  std::erase_if(sources, [](const auto& source) { return source.examples.empty(); });
  if (sources.empty()) throw kith::data_error("nothing is left to learn from; raise --amount");

  kith::detail::perceptron chooser = kith::detail::blank_networks().chooser;
  kith::detail::random_source random(1);
  kith::detail::randomize(chooser, random);
  kith::detail::fit_chooser(chooser, sources,
                            {.steps = amount_.of(3000), .rate = 0.01F, .anchor = 1.2F}, 1);
  return chooser;
}
