// The definitions for <kith/overlap/node_perception.hpp>.
#pragma once

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/overlap/detail/sub_communities.hpp>
#include <kith/overlap/node_perception.hpp>

namespace kith {
namespace detail {

/// Unites groups of sub-communities. Groups that make up the same community pool their votes.
class vote_count {
 public:
  vote_count(const cover& parts, std::size_t vertex_count, std::size_t min_votes)
      : parts_(&parts), totals_(vertex_count), min_votes_(min_votes) {
    for (const auto& members : parts) {
      for (const vertex v : members) ++totals_[v];
    }
  }

  perceived_cover unite(cover groups) {
    std::vector<std::pair<std::vector<vertex>, std::size_t>> unions;
    for (std::size_t i = 0; i < groups.size(); ++i) {
      count(groups[i]);
      std::vector<vertex> members;
      std::ranges::copy_if(votes_.keys(), std::back_inserter(members),
                           [this](vertex v) { return votes_[v] >= min_votes_; });
      sort_distinct(members);
      if (!members.empty()) unions.emplace_back(std::move(members), i);
    }
    std::ranges::sort(unions, is_listed_before, &decltype(unions)::value_type::first);

    perceived_cover result;
    for (auto first = unions.begin(); first != unions.end();) {
      auto& pooled = groups[first->second];
      auto last = first + 1;
      for (; last != unions.end() && last->first == first->first; ++last) {
        pooled.insert(pooled.end(), groups[last->second].begin(), groups[last->second].end());
      }
      count(pooled);
      append(std::move(first->first), result);
      first = last;
    }
    return result;
  }

 private:
  void count(std::vector<vertex>& group) {
    sort_distinct(group);
    votes_.reset(totals_.size());
    for (const std::uint32_t part : group) {
      for (const vertex v : (*parts_)[part]) votes_.add(v, 1);
    }
  }

  void append(std::vector<vertex> members, perceived_cover& result) const {
    auto& votes = result.votes.emplace_back(members.size());
    auto& strengths = result.strengths.emplace_back(members.size());
    for (std::size_t i = 0; i < members.size(); ++i) {
      votes[i] = votes_[members[i]];
      strengths[i] = static_cast<double>(votes[i]) / totals_[members[i]];
    }
    result.communities.push_back(std::move(members));
  }

  const cover* parts_;
  std::vector<std::uint32_t> totals_;
  std::size_t min_votes_;
  tally<std::uint32_t> votes_;
};

/// The groups of the graph of sub-communities. One that is in no group is a group alone.
inline cover join_sub_communities(const cover& parts, const perception_options& options,
                                  workspace& space) {
  const csr_graph links =
      options.link(parts, {options.random_seed, phase_of(options.run, 0.3, 0.6), space});
  if (links.vertex_count() != parts.size()) {
    throw argument_error("the linking stage of Node Perception made " +
                         to_text(links.vertex_count()) +
                         " vertices, but it must make one for each of the " +
                         to_text(parts.size()) + " sub-communities");
  }
  cover groups = options.join(links, {options.random_seed, phase_of(options.run, 0.6, 1), space});
  require_groups_of(links, groups);
  std::vector<bool> is_grouped(parts.size());
  for (const auto& group : groups) {
    for (const vertex part : group) is_grouped[part] = true;
  }
  for (vertex part = 0; part < parts.size(); ++part) {
    if (!is_grouped[part]) groups.push_back({part});
  }
  return groups;
}

KITH_INLINE perceived_cover node_perception(const csr_graph& graph,
                                            const perception_options& options, workspace& space) {
  validate(options);
  cover parts = sub_communities(graph, options, phase_of(options.run, 0, 0.3), space);
  if (!options.keep_copies) sort_cover(parts);
  return vote_count(parts, graph.vertex_count(), options.min_votes)
      .unite(join_sub_communities(parts, options, space));
}

}  // namespace detail

KITH_INLINE grouping by_node_perception(const perception_options& options) {
  return detail::grouping_by(
      options, [](const csr_graph& graph, const perception_options& inner, workspace& space) {
        return node_perception(graph, inner, space).communities;
      });
}

KITH_INLINE perception_options options_for(perception_preset preset) {
  switch (preset) {
    case perception_preset::im_mod:
      return {.split = by_infomap()};
    case perception_preset::comps_mod:
      return {.split = by_components()};
    case perception_preset::mod_lc:
      return {.join = by_link_communities()};
    case perception_preset::mod_np:
      return {.join = by_node_perception()};
    case perception_preset::demon:
      return {.split = by_label_propagation(), .link = by_containment(), .join = by_components()};
    default:
      return {};
  }
}

}  // namespace kith
