// The definitions for <kith/predict/circles.hpp>.
#pragma once

#include <kith/core/detail/linkage.hpp>
#include <kith/graph/cover.hpp>
#include <kith/predict/circles.hpp>

namespace kith {

template <std::same_as<csr_graph> G>
circle_method by_ioloco(const ioloco_options& options) {
  validate(options);
  return [options](const G& graph, vertex user) {
    std::vector<vertex> members;
    for (const auto& each : ioloco(graph, user, options).communities)
      members.insert(members.end(), each.members.begin(), each.members.end());
    return members;
  };
}

template <std::same_as<csr_graph> G>
circle_method by_greedy_growth(const greedy_options<>& options) {
  return [options](const G& graph, vertex user) {
    return grow_community(graph, {user}, options).members;
  };
}

template <std::same_as<csr_graph> G>
circle_method by_find_community(const find_options& options) {
  validate(options);
  return [options](const G& graph, vertex user) {
    return find_community(graph, {user}, options).members;
  };
}

namespace detail {

KITH_INLINE void require_circle_method(const circle_method& method) {
  if (!method) throw argument_error("the circle method is empty");
}

KITH_INLINE std::vector<vertex> circle_of(const csr_graph& graph, vertex user,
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
