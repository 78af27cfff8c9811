// The local community of a user, as churn, recommendation and forecasts take it.
#pragma once

#include <functional>
#include <utility>
#include <vector>

#include <kith/graph/cover.hpp>
#include <kith/local/find.hpp>
#include <kith/local/ioloco.hpp>

namespace kith {

/// Gives a user's community, in any order, with or without the user. It is called from several
/// threads at once.
using circle_method = std::function<std::vector<vertex>(const csr_graph&, vertex user)>;

// These are templates so that only their callers pay for compiling the methods.

/// All of IOLoCo's communities together.
template <std::same_as<csr_graph> G = csr_graph>
circle_method by_ioloco(const ioloco_options& options = {}) {
  validate(options);
  return [options](const G& graph, vertex user) {
    std::vector<vertex> members;
    for (const auto& each : ioloco(graph, user, options).communities)
      members.insert(members.end(), each.members.begin(), each.members.end());
    return members;
  };
}

/// One greedy community, which is what IOLoCo finds first.
template <std::same_as<csr_graph> G = csr_graph>
circle_method by_greedy_growth(const greedy_options<>& options = {}) {
  return [options](const G& graph, vertex user) {
    return grow_community(graph, {user}, options).members;
  };
}

template <std::same_as<csr_graph> G = csr_graph>
circle_method by_find_community(const find_options& options = {}) {
  validate(options);
  return [options](const G& graph, vertex user) {
    return find_community(graph, {user}, options).members;
  };
}

namespace detail {

inline void require_circle_method(const circle_method& method) {
  if (!method) throw argument_error("the circle method is empty");
}

/// Ascending, and with the user.
inline std::vector<vertex> circle_of(const csr_graph& graph, vertex user,
                                     const circle_method& method) {
  std::vector<vertex> members =
      graph.degree(user) == 0 ? std::vector<vertex>() : method(graph, user);
  members.push_back(user);
  sort_distinct(members);
  require_vertex(graph, members.back());
  return members;
}

}  // namespace detail
}  // namespace kith
