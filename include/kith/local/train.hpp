// Fits the default method to one graph, from some of its communities.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/local/detail/learned/train_networks.hpp>
#include <kith/local/detail/levels/examples.hpp>
#include <kith/local/detail/survey/lookup.hpp>
#include <kith/local/model.hpp>

namespace kith {

struct train_options {
  community_model start{};  ///< The fewer the examples, the closer the result stays to this.
  std::uint64_t random_seed = 1;
  run_options run{};
  /// As for find_community. Where there is none, the scale of the communities is learned only as
  /// far as it shows near the seeds.
  graph_survey survey{};
};

namespace detail {

template <local_graph G>
void train_local_networks(stage_networks& networks, const G& graph,
                          const std::vector<std::vector<vertex_t<G>>>& communities,
                          std::uint64_t random_seed, const run_options& run) {
  const std::size_t queries = std::clamp<std::size_t>(20 * communities.size(), 200, 3000);
  std::vector<training_example> examples =
      draw_training_examples(graph, communities, queries, &networks, random_seed, run);
  const auto known = static_cast<float>(std::min(communities.size(), queries));
  // A handful of examples says little about the others, so it may move the weights only a little.
  const training_plan plan{
      .passes = 3, .rate = 0.001F, .anchor = std::min(300.0F, 7500 / (known * known))};
  std::vector<training_example*> all;
  append_pointers(all, examples);
  train_networks(networks, all, plan, random_seed, run);
}

template <indexed_graph G>
void train_chooser(model_networks& networks, const G& graph, const survey_data& survey,
                   const std::vector<std::vector<vertex_t<G>>>& communities,
                   std::uint64_t random_seed, const run_options& run) {
  const std::size_t queries = std::clamp<std::size_t>(10 * communities.size(), 100, 1000);
  const std::vector<choice_example> examples =
      draw_choice_examples(graph, communities, queries,
                           {.networks = &networks.local, .survey = &survey}, random_seed, run);
  const auto known = static_cast<float>(communities.size());
  fit_chooser(networks.chooser, std::array{example_source{examples}},
              {.steps = 200, .rate = 0.005F, .anchor = 1 + 30 / known}, random_seed);
}

}  // namespace detail

/// A model for find_community on this graph, or on others like it. An example must be a whole
/// community. Repeats count once, and those of a single vertex are passed over. The work is
/// bounded: a few thousand queries, from examples drawn at random. Throws argument_error or
/// data_error, unknown_vertex or cancelled.
template <local_graph G>
community_model train_model(const G& graph, std::span<const std::vector<vertex_t<G>>> examples,
                            const train_options& options = {}) {
  const auto communities = detail::distinct_communities(graph, examples, 2);
  if (communities.empty()) {
    throw data_error("no example community has two members or more");
  }
  const detail::shared_survey survey =
      detail::survey_for(graph, options.survey, communities[0], options.run);
  detail::model_networks networks = networks_of(options.start);
  if (!options.start.uses_surveys()) networks.chooser = detail::default_networks().chooser;
  detail::train_local_networks(networks.local, graph, communities, options.random_seed,
                               options.run);
  if constexpr (indexed_graph<G>) {
    if (survey)
      detail::train_chooser(networks, graph, *survey, communities, options.random_seed,
                            options.run);
  }
  return community_model(std::move(networks));
}

KITH_PREBUILT(train_model<csr_graph>);

}  // namespace kith
