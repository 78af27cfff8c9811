// Predicts directly who is in a user's community in the next snapshot. The method is from section
// 6.4 of Ngonmang, "Detection and dynamic of local communities in large social networks".
//
// A classifier gives each candidate a probability from its past positions in or near the community.
// Most probabilities are low, so a fixed threshold would give too few members. The community
// instead gets as many members as the probabilities add up to.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/random.hpp>
#include <kith/measure/detail/distances.hpp>
#include <kith/predict/detail/moments.hpp>

namespace kith::detail {

/// The vertices that have been in the user's community or next to it, each with five features per
/// snapshot.
struct member_candidates {
  std::vector<vertex> vertices{};
  number_rows features{};
};

inline void add_member_features(const moment& then, vertex user, member_candidates& found) {
  constexpr std::uint32_t farthest = 6;  // Any greater distance counts as this.
  const std::vector<vertex>& circle = then.circles[user];
  const lease<tally<std::uint32_t>> inner_degrees(thread_workspace());
  inner_degrees->reset(then.graph.vertex_count());
  for (const vertex member : circle) {
    for (const vertex u : then.graph.neighbors(member)) inner_degrees->add(u, 1);
  }
  std::vector<vertex> adjacent;
  for (const vertex v : found.vertices) {
    if ((*inner_degrees)[v] > 0) adjacent.push_back(v);
  }
  const auto distances = distances_to(then.graph, user, adjacent, thread_workspace());
  auto distance = distances.begin();
  for (std::size_t i = 0; i < found.vertices.size(); ++i) {
    const vertex v = found.vertices[i];
    const double inner = (*inner_degrees)[v];
    const double outer = static_cast<double>(then.graph.degree(v)) - inner;
    // The position is 1 for a member with no outer edge, 2 for any other member, 3 for a neighbour
    // of the community, and 4 for any other vertex.
    double position = inner > 0 ? 3 : 4;
    if (std::ranges::binary_search(circle, v)) position = outer > 0 ? 2 : 1;
    const double steps = inner > 0 ? std::min(*distance++, farthest) : farthest;
    found.features[i].insert(found.features[i].end(),
                             {std::log(static_cast<double>(circle.size())), std::log1p(inner),
                              std::log1p(outer), position, steps});
  }
}

inline member_candidates candidates_for(past_view past, vertex user) {
  member_candidates found;
  for (const moment& then : past) {
    for (const vertex member : then.circles[user]) {
      const auto row = then.graph.neighbors(member);
      found.vertices.insert(found.vertices.end(), row.begin(), row.end());
      found.vertices.push_back(member);
    }
  }
  sort_distinct(found.vertices);
  std::erase(found.vertices, user);
  found.features.resize(found.vertices.size());
  for (const moment& then : past) add_member_features(then, user, found);
  return found;
}

inline balanced_model learn_memberships(past_view past, const forecast_options& options) {
  const past_view earlier = past.first(past.size() - 1);
  std::vector<vertex> users;
  for (vertex v = 0; v < past.back().graph.vertex_count(); ++v) {
    if (is_known(earlier, v) && past.back().graph.degree(v) > 0) users.push_back(v);
  }
  random_source(options.random_seed).shuffle(users);
  // Members are rare among the candidates, so a balanced sample needs a much larger pool.
  constexpr std::size_t pool_per_example = 200;
  number_rows rows;
  std::vector<bool> labels;
  for (auto user = users.begin();
       user != users.end() && rows.size() / pool_per_example < options.max_rows; ++user) {
    member_candidates found = candidates_for(earlier, *user);
    for (std::size_t i = 0; i < found.vertices.size(); ++i) {
      rows.push_back(std::move(found.features[i]));
      labels.push_back(std::ranges::binary_search(past.back().circles[*user], found.vertices[i]));
    }
  }
  return {labels, [&](std::size_t i) { return rows[i]; }, options, "memberships"};
}

/// Returns each candidate's probability of being a member if the user is active, best first.
inline ranking<vertex> membership_chances(past_view past, vertex user,
                                          const balanced_model& model) {
  const member_candidates found = candidates_for(past, user);
  ranking<vertex> chances;
  for (std::size_t i = 0; i < found.vertices.size(); ++i)
    chances.push_back({found.vertices[i], model.chance(found.features[i])});
  sort_ranking(chances);
  return chances;
}

/// Returns the user and the expected number of best candidates, in ascending order.
inline std::vector<vertex> likeliest_circle(vertex user, const ranking<vertex>& chances) {
  double expected = 0;
  for (const auto& each : chances) expected += each.score;
  std::vector<vertex> members = {user};
  for (const auto& each :
       std::span(chances).first(std::min<std::size_t>(std::llround(expected), chances.size())))
    members.push_back(each.vertex);
  sort_distinct(members);
  return members;
}

}  // namespace kith::detail
