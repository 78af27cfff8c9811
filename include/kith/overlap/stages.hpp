// The parts of Node Perception that can be replaced, and kith's methods as such parts.
#pragma once

#include <concepts>
#include <cstdint>
#include <functional>

#include <kith/overlap/clique_percolation.hpp>
#include <kith/overlap/link_communities.hpp>
#include <kith/partition/cnm.hpp>
#include <kith/partition/infomap.hpp>
#include <kith/partition/label_propagation.hpp>
#include <kith/partition/leiden.hpp>
#include <kith/partition/louvain.hpp>
#include <kith/partition/mcl.hpp>
#include <kith/sets/similar_sets.hpp>

namespace kith {

/// What a stage should pass on to the methods that it calls.
struct stage_context {
  std::uint64_t random_seed = 1;
  run_options run{};
  workspace& space = thread_workspace();
};

/// Finds groups of a graph's vertices, which may overlap. It is called from several threads at
/// once.
using grouping = std::function<cover(const csr_graph&, const stage_context&)>;

/// Makes a graph whose vertex i is the i-th of the sets, each of which ascends.
using linking = std::function<csr_graph(const cover&, const stage_context&)>;

namespace detail {

template <std::copyable Options>
Options in_context(Options options, const stage_context& context) {
  if constexpr (requires { options.random_seed; }) options.random_seed = context.random_seed;
  options.run = context.run;
  return options;
}

/// Checks the options now, and not at the first of a million calls.
template <std::copyable Options, std::invocable<csr_graph, Options, workspace&> Method>
grouping grouping_by(const Options& options, Method method) {
  validate(options);
  return [options, method](const csr_graph& graph, const stage_context& context) {
    auto found = method(graph, in_context(options, context), context.space);
    if constexpr (std::same_as<decltype(found), cover>) {
      return found;
    } else {
      return cover_of(found);
    }
  };
}

}  // namespace detail

// Each of these takes its seed and its run options from the context, not from `options`.

inline grouping by_louvain(const louvain_options& options = {}) {
  return detail::grouping_by(options, louvain<csr_graph>);
}

inline grouping by_leiden(const leiden_options& options = {}) {
  return detail::grouping_by(options, leiden<csr_graph>);
}

inline grouping by_infomap(const infomap_options& options = {}) {
  return detail::grouping_by(options, infomap<csr_graph>);
}

inline grouping by_label_propagation() {
  return detail::grouping_by(label_propagation_options{}, label_propagation<csr_graph>);
}

grouping by_components();

inline grouping by_clauset_newman_moore(const cnm_options& options = {}) {
  return detail::grouping_by(options, clauset_newman_moore<csr_graph>);
}

inline grouping by_markov_clustering(const mcl_options& options = {}) {
  return detail::grouping_by(options, markov_clustering<csr_graph>);
}

inline grouping by_link_communities(const link_community_options& options = {}) {
  return detail::grouping_by(options, link_communities<csr_graph>);
}

inline grouping by_clique_percolation(const percolation_options& options = {}) {
  return detail::grouping_by(options, clique_percolation<csr_graph>);
}

/// Links sets that are alike, weighted by their Jaccard similarity.
linking by_jaccard(const similarity_options& options = {});

/// Links each set to the largest that holds it, so that each component makes up one maximal set.
linking by_containment();

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/overlap/detail/stages.ipp>
#endif
