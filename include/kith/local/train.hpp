// Fits the default method to one graph, from some of its communities.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/local/detail/learned/teach.hpp>
#include <kith/local/model.hpp>

namespace kith {

struct train_options {
  community_model start{};  ///< The fewer the examples, the closer the result stays to this.
  std::uint64_t random_seed = 1;
  run_options run{};
};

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
  detail::stage_networks networks = networks_of(options.start);
  const std::size_t queries = std::clamp<std::size_t>(20 * communities.size(), 200, 3000);
  std::vector<detail::lesson> lessons = detail::draw_lessons(graph, communities, queries, &networks,
                                                             options.random_seed, options.run);

  const auto known = static_cast<float>(std::min(communities.size(), queries));
  // A handful of examples says little about the others, so it may move the weights only a little.
  const detail::teaching_plan plan{
      .passes = 3, .rate = 0.001F, .anchor = std::min(300.0F, 7500 / (known * known))};
  std::vector<detail::lesson*> all;
  detail::append_pointers(all, lessons);
  detail::teach(networks, all, plan, options.random_seed, options.run);
  return community_model(std::move(networks));
}

KITH_PREBUILT(train_model<csr_graph>);

}  // namespace kith
