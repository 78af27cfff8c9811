/// @file
/// Fits the default method to one graph, from some of its known communities.
///
/// What counts as a community differs from graph to graph, above all in its size. Training draws
/// seeds from the known communities, runs the method on them, and moves the weights of the model
/// towards the true answers. It uses the optimiser of Kingma and Ba, "Adam: a method for stochastic
/// optimization".
///
/// Users know only a few communities, which are too few to learn from nothing. So training starts
/// from an existing model, and pulls every weight back towards its starting value. The fewer the
/// examples, the stronger that pull is.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <set>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/local/detail/attributes/choice.hpp>
#include <kith/local/detail/find/model/examples.hpp>
#include <kith/local/detail/find/model/training_examples.hpp>
#include <kith/local/detail/find/survey/lookup.hpp>
#include <kith/local/model.hpp>

namespace kith {

/// The options of train_model.
struct train_options {
  /// The model that training starts from. The fewer the examples, the closer the result stays to
  /// it. The default is the built-in model.
  community_model start{};

  /// Decides which queries are drawn from the examples, and in which order they are learned.
  std::uint64_t random_seed = 1;

  /// The number of threads and the progress callback. The result does not depend on the number of
  /// threads.
  run_options run{};

  /// A survey of this graph. If it is empty, the graph is surveyed as in find_community.
  graph_survey survey{};

  /// The attributes that the queries will be given, as find_options::attributes.
  attribute_survey attributes{};
};

/// Returns the different communities of a list that have at least `min_size` different members.
/// With the default `min_size`, these are the examples that train_model learns from.
///
/// The members of each community are in ascending order, and the communities are in lexicographic
/// order. So the result does not depend on the order of the list.
/// @throws unknown_vertex if a member is not in the graph.
/// @complexity O(n log n), where n is the sum of the sizes of the communities.
template <local_graph G>
std::vector<std::vector<vertex_t<G>>> distinct_communities(
    const G& graph, std::span<const std::vector<vertex_t<G>>> communities,
    std::size_t min_size = 2) {
  std::set<std::vector<vertex_t<G>>> distinct;
  for (const auto& listed : communities) {
    for (const auto& v : listed) detail::require_vertex(graph, v);
    const seeds_of<G> members(listed);
    if (members.size() >= min_size) distinct.insert(members.vertices());
  }
  return {distinct.begin(), distinct.end()};
}

namespace detail {

/// Trains the three networks that judge the candidates. The constants are empirical.
template <local_graph G>
void train_local_networks(stage_networks& networks, const G& graph,
                          const std::vector<std::vector<vertex_t<G>>>& communities,
                          std::uint64_t random_seed, const run_options& run) {
  // Each community is seen from many sets of seeds. The upper limit bounds the time.
  constexpr std::size_t queries_per_community = 20;
  constexpr std::size_t fewest_queries = 200;
  constexpr std::size_t most_queries = 3000;
  // A few communities say little about the others, so they may move the weights only a little. Up
  // to five communities get the strongest anchor, which then falls with the square of their number.
  constexpr float strongest_anchor = 300;
  constexpr float anchor_scale = strongest_anchor * 5 * 5;

  const std::size_t queries =
      std::clamp(queries_per_community * communities.size(), fewest_queries, most_queries);
  const std::vector<training_example> examples =
      draw_training_examples(graph, communities, queries, &networks, random_seed, run);
  const auto known = static_cast<float>(std::min(communities.size(), queries));
  const training_plan plan{.passes = 3,
                           .rate = 0.001F,
                           .anchor = std::min(strongest_anchor, anchor_scale / (known * known))};
  train_networks(networks, examples, plan, random_seed, run);
}

/// Trains the network that weighs the hypotheses. The constants are empirical.
template <local_graph G>
void train_chooser(model_networks& networks, const G& graph, const shared_survey& survey,
                   const std::vector<std::vector<vertex_t<G>>>& communities,
                   std::uint64_t random_seed, const run_options& run) {
  // Each community is seen from several sets of seeds. The upper limit bounds the time.
  constexpr std::size_t queries_per_community = 10;
  constexpr std::size_t fewest_queries = 100;
  constexpr std::size_t most_queries = 1000;
  // The anchor is 1 for very many communities, twice that for this many, and more for fewer.
  constexpr float communities_at_double_anchor = 30;

  const std::size_t queries =
      std::clamp(queries_per_community * communities.size(), fewest_queries, most_queries);
  const std::vector<choice_example> examples =
      draw_choice_examples(graph, communities, queries,
                           {.networks = &networks.local, .survey = survey}, random_seed, run);
  const auto known = static_cast<float>(communities.size());
  fit_chooser(networks.chooser, std::array{example_source{examples}},
              {.steps = 200, .rate = 0.005F, .anchor = 1 + communities_at_double_anchor / known},
              random_seed);
}

}  // namespace detail

/// Returns a model with which find_community finds communities like `examples`, on this graph or on
/// similar graphs.
///
/// Each example must be a whole community, because every vertex outside it is learned as a
/// non-member. A repeated example counts once, and an example with fewer than two members is
/// ignored. The same arguments give the same model from one build of kith.
/// @throws data_error if no example has two members, if no member has an edge, or if
///   `options.survey` or `options.attributes` is of another graph.
/// @throws unknown_vertex if a member is not in the graph.
/// @throws argument_error if `options.run` is not valid, or if a survey is given for a graph that
///   is not an indexed_graph.
/// @throws graph_error if a row that is read has a fault.
/// @throws limit_error if a survey must be made and would need more memory than is allowed.
/// @throws cancelled if the progress callback returns false.
/// @complexity It runs at most 4,000 queries, however many examples there are, and holds at most
///   about a gigabyte. If no survey is given, the cost of automatic_survey is added.
template <local_graph G>
community_model train_model(const G& graph, std::span<const std::vector<vertex_t<G>>> examples,
                            const train_options& options = {}) {
  const auto communities = kith::distinct_communities(graph, examples);
  if (communities.empty()) {
    throw data_error("no example community has two members or more");
  }
  const auto* attributes = detail::checked_attributes(graph, options.attributes, communities[0]);
  if constexpr (indexed_graph<G>) {
    // The model learns from the graph that most queries will search.
    if (attributes != nullptr && attributes->odds > 1) {
      std::vector<std::vector<vertex>> numbered;
      numbered.reserve(communities.size());
      for (const auto& each : communities) numbered.push_back(seed_set<vertex>(each).vertices());
      return train_model(attributes->view, numbered,
                         {options.start, options.random_seed, options.run, attributes->of_view});
    }
  }
  const bool borrows_survey = attributes != nullptr && options.survey.empty();
  const detail::shared_survey survey = detail::survey_for(
      graph, borrows_survey ? attributes->of_edges : options.survey, communities[0], options.run);
  detail::model_networks networks = networks_of(options.start);
  detail::train_local_networks(networks.local, graph, communities, options.random_seed,
                               options.run);
  detail::train_chooser(networks, graph, survey, communities, options.random_seed, options.run);
  return community_model(std::move(networks));
}

KITH_PREBUILT(train_model<csr_graph>);

}  // namespace kith
