// The definitions for <kith/overlap/cover_method.hpp>.
#pragma once

#include <algorithm>

#include <kith/core/detail/linkage.hpp>
#include <kith/local/detail/find/survey/lookup.hpp>
#include <kith/overlap/cover_method.hpp>
#include <kith/overlap/detail/clearest_parts.hpp>

namespace kith {

KITH_INLINE std::optional<perception_stages> stages_of(cover_method method,
                                                       const cover_method_options& options) {
  const auto unless_replaced = [&](cover_method split, cover_method join) {
    return perception_stages{options.split.value_or(split), options.join.value_or(join)};
  };
  switch (method) {
    case cover_method::mod_mod:
      return unless_replaced(cover_method::louvain, cover_method::louvain);
    case cover_method::im_mod:
      return unless_replaced(cover_method::infomap, cover_method::louvain);
    case cover_method::comps_mod:
      return unless_replaced(cover_method::components, cover_method::louvain);
    case cover_method::mod_lc:
      return unless_replaced(cover_method::louvain, cover_method::link_communities);
    case cover_method::mod_np:
      return unless_replaced(cover_method::louvain, cover_method::mod_mod);
    case cover_method::demon:
      return unless_replaced(cover_method::label_propagation, cover_method::components);
    default:
      return std::nullopt;
  }
}

namespace detail {

inline void refuse_start(const cover_method_options& options) {
  if (options.leiden.start != partition())
    throw argument_error("only the method leiden takes a start, and not as a stage; leave it out");
}

/// The method as a stage. Making it checks its options.
inline grouping stage_for(cover_method method, const cover_method_options& options) {
  switch (method) {
    case cover_method::louvain:
      return by_louvain(options.louvain);
    case cover_method::leiden:
      return by_leiden(options.leiden);
    case cover_method::infomap:
      return by_infomap(options.infomap);
    case cover_method::label_propagation:
      return by_label_propagation();
    case cover_method::components:
      return by_components();
    case cover_method::cnm:
      return by_clauset_newman_moore(options.cnm);
    case cover_method::mcl:
      return by_markov_clustering(options.mcl);
    case cover_method::link_communities:
      return by_link_communities(options.link_communities);
    case cover_method::clique_percolation:
      return by_clique_percolation(options.clique_percolation);
    case cover_method::automatic:
      return [](const csr_graph& graph, const stage_context& context) {
        return cover_of(clearest_parts(graph, *kept_survey(graph, context.run), context.run));
      };
    default:
      if (!stages_of(method, options)) throw argument_error("this value is no whole-graph method");
      // A preset gets its default options. With `options`, it would be its own stage without end.
      return by_cover_method(method);
  }
}

inline perception_options perception_options_of(cover_method preset, perception_stages stages,
                                                const cover_method_options& options) {
  perception_options perception = options.perception;
  perception.split = stage_for(stages.split, options);
  perception.split_hubs = stage_for(options.split_hubs, options);
  perception.link =
      preset == cover_method::demon ? by_containment() : by_jaccard(options.similarity);
  perception.join = stages.join == cover_method::louvain
                        ? by_louvain({options.louvain.resolution, options.join_level})
                        : stage_for(stages.join, options);
  return perception;
}

/// Precondition: the largest communities come first.
inline void drop_small_communities(perceived_cover& found, std::size_t min_size) {
  const auto kept = static_cast<std::size_t>(std::ranges::count_if(
      found.communities, [&](const auto& members) { return members.size() >= min_size; }));
  found.communities.resize(kept);
  found.votes.resize(std::min(kept, found.votes.size()));
  found.strengths.resize(found.votes.size());
}

KITH_INLINE method_cover find_cover(const csr_graph& graph, cover_method method,
                                    const cover_method_options& options, workspace& space) {
  validate(options.run);
  if (method != cover_method::leiden) refuse_start(options);
  const stage_context context{options.random_seed, options.run, space};
  method_cover found;
  if (const auto stages = stages_of(method, options)) {
    found = {detail::node_perception(
        graph, in_context(perception_options_of(method, *stages, options), context), space)};
  } else if (method == cover_method::mcl) {
    const markov_partition parts =
        detail::markov_clustering(graph, in_context(options.mcl, context), space);
    found.communities = cover_of(parts);
    found.hit_round_limit = parts.hit_round_limit;
  } else if (method == cover_method::link_communities) {
    found.communities = cover_of(found.links.emplace(
        detail::link_communities(graph, in_context(options.link_communities, context), space)));
  } else {
    found.communities = stage_for(method, options)(graph, context);
  }
  if (options.leiden.start.count > 0) {
    for (auto& members : found.communities) {
      if (members.size() < options.min_size) members.clear();
    }
    return found;
  }
  // Node Perception's communities are in this order already, so their votes stay beside them.
  sort_cover(found.communities);
  drop_small_communities(found, options.min_size);
  return found;
}

}  // namespace detail

KITH_INLINE void validate(cover_method method, const cover_method_options& options) {
  if (method != cover_method::leiden) detail::refuse_start(options);
  if (const auto stages = stages_of(method, options)) {
    validate(detail::perception_options_of(method, *stages, options));
  } else {
    detail::stage_for(method, options);
  }
  validate(options.run);
}

KITH_INLINE grouping by_cover_method(cover_method method, const cover_method_options& options) {
  detail::refuse_start(options);
  validate(method, options);
  return [method, options](const csr_graph& graph, const stage_context& context) {
    return detail::find_cover(graph, method, detail::in_context(options, context), context.space)
        .communities;
  };
}

}  // namespace kith
