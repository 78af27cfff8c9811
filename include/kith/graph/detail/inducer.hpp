// Builds the induced subgraphs of many sets of vertices, one after another in the same memory.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <kith/graph/detail/rows.hpp>

namespace kith::detail {

class inducer {
 public:
  /// Calls visit(i, j, arc) for each arc from members[i] to members[j], in ascending order. The row
  /// of a hub is not read in full: it is searched once for each member. Precondition: the members
  /// are distinct and in ascending order.
  template <std::invocable<vertex, vertex, std::uint64_t> Visit>
  void for_each_arc(const rows_view& graph, std::span<const vertex> members, const Visit& visit) {
    if (places_.size() < graph.size()) places_.resize(graph.size());
    for (vertex i = 0; i < members.size(); ++i) places_[members[i]] = i;
    for (vertex i = 0; i < members.size(); ++i) {
      const auto row = graph.row(members[i]);
      const std::uint64_t first = graph.offsets[members[i]];
      if (row.size() > 16 * members.size()) {
        auto at = row.begin();
        for (vertex j = 0; j < members.size(); ++j) {
          at = std::lower_bound(at, row.end(), members[j]);
          if (at != row.end() && *at == members[j]) visit(i, j, first + (at - row.begin()));
        }
        continue;
      }
      for (std::size_t k = 0; k < row.size(); ++k) {
        // A place left by an earlier set fails this check, so nothing needs clearing.
        const vertex j = places_[row[k]];
        if (j < members.size() && members[j] == row[k]) visit(i, j, first + k);
      }
    }
  }

  /// Vertex i of `out` is members[i].
  void induce(const rows_view& graph, std::span<const vertex> members, csr_arrays& out) {
    clear_rows(out);
    for_each_arc(graph, members, [&](vertex i, vertex j, std::uint64_t arc) {
      while (out.offsets.size() <= i) out.offsets.push_back(out.targets.size());
      out.targets.push_back(j);
      if (!graph.weights.empty()) out.weights.push_back(graph.weights[arc]);
    });
    out.offsets.resize(members.size() + 1, out.targets.size());
  }

 private:
  std::vector<vertex> places_;
};

inline rows_view without_weights(rows_view graph) {
  graph.weights = {};
  return graph;
}

}  // namespace kith::detail
