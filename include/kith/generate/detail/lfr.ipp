// The definitions for <kith/generate/lfr.hpp>.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/generate/detail/lfr_members.hpp>
#include <kith/generate/detail/wiring.hpp>
#include <kith/generate/lfr.hpp>

namespace kith {
namespace detail {

inline std::vector<std::uint32_t> lfr_degrees(const lfr_options& options, random_source& random) {
  const auto law =
      power_law::with_mean(options.mean_degree, options.max_degree, options.degree_exponent);
  require(law.mean() < options.mean_degree * 1.001, "mean_degree",
          "at least " + to_text(law.mean()) + " for this max_degree and degree_exponent",
          options.mean_degree);
  std::vector<std::uint32_t> degrees(options.vertices);
  for (std::uint32_t& degree : degrees) degree = static_cast<std::uint32_t>(law.draw(random));
  return degrees;
}

}  // namespace detail

KITH_INLINE planted_graph generate_lfr(const lfr_options& options) {
  validate(options);
  detail::random_source random(options.random_seed);
  const std::vector<std::uint32_t> degrees = detail::lfr_degrees(options, random);
  std::vector<std::uint8_t> community_counts(options.vertices, 1);
  std::fill_n(community_counts.begin(), options.overlapping, options.memberships);
  random.shuffle(community_counts);

  detail::membership_table memberships;
  std::vector<vertex> outer_ends;
  for (vertex v = 0; v < options.vertices; ++v) {
    const auto outer = static_cast<std::uint32_t>(random.round(options.mixing * degrees[v]));
    outer_ends.insert(outer_ends.end(), outer, v);
    memberships.add_vertex(degrees[v] - outer, community_counts[v]);
  }
  const std::vector<std::size_t> sizes = detail::community_sizes(options, random);
  memberships.assign(sizes, random);

  std::vector<std::vector<detail::membership>> members(sizes.size());
  for (const detail::membership& m : memberships.all()) members[m.community].push_back(m);

  planted_graph planted;
  detail::wiring edges(degrees);
  for (const auto& community : members) {
    std::vector<vertex> ends;
    auto& vertices = planted.communities.emplace_back();
    for (const detail::membership& m : community) {
      vertices.push_back(m.member);
      ends.insert(ends.end(), std::min<std::size_t>(m.degree, community.size() - 1), m.member);
    }
    edges.pair_up(ends, random, [](vertex, vertex) { return true; });
    detail::report_progress(options.progress, planted.communities.size(), members.size() + 1);
  }
  edges.pair_up(outer_ends, random,
                [&](vertex u, vertex v) { return !memberships.share_a_community(u, v); });
  planted.graph = std::move(edges).finish();
  detail::report_progress(options.progress, members.size() + 1, members.size() + 1);
  return planted;
}

}  // namespace kith
