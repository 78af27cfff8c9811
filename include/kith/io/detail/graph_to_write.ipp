// The definitions for <kith/io/graph_to_write.hpp>.
#pragma once

#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/error.hpp>
#include <kith/graph/names.hpp>
#include <kith/io/graph_to_write.hpp>

namespace kith {

KITH_INLINE std::vector<vertex_column> membership_columns(const cover& communities,
                                                          std::size_t vertex_count) {
  detail::require_members_below(communities, vertex_count);
  std::vector<int> first(vertex_count);
  std::vector<std::string> all(vertex_count);
  for (int number = 1; const auto& members : communities) {
    for (const vertex v : members) {
      if (first[v] == 0) first[v] = number;
      all[v].append(all[v].empty() ? "" : " ") += to_text(number);
    }
    ++number;
  }
  return {{"community", std::move(first)}, {"communities", std::move(all)}};
}

KITH_INLINE vertex_column score_column(const ranking<vertex>& scores, std::size_t vertex_count) {
  std::vector<double> values(vertex_count);
  for (const auto& [v, score] : scores) {
    if (v >= vertex_count)
      throw unknown_vertex(detail::describe_vertex(v) + " is not in the graph");
    values[v] = score;
  }
  return {"score", std::move(values)};
}

}  // namespace kith
