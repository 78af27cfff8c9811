// The sides of a two-sided graph: from a table's columns, from names, or from the edges alone.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/io/detail/collector.hpp>

namespace kith::detail {

inline constexpr std::string_view left_mark = "left:";
inline constexpr std::string_view right_mark = "right:";

/// Sets the sides from the mark at the start of each name. Returns the names without the marks,
/// unless a name would then be on both sides or `keeps_marks` is set.
inline name_list settle_sides(name_interner marked, bool keeps_marks, graph_collector& graph) {
  name_list names = std::move(marked).take_names();
  std::vector<vertex_side> sides(names.size());
  name_interner bare;
  for (std::size_t v = 0; v < names.size(); ++v) {
    const bool is_left = names[v].starts_with(left_mark);
    sides[v] = is_left ? vertex_side::left : vertex_side::right;
    if (!keeps_marks) bare.intern(names[v].substr((is_left ? left_mark : right_mark).size()));
  }
  graph.set_sides(std::move(sides));
  if (!keeps_marks && bare.size() == names.size()) return std::move(bare).take_names();
  graph.report.notes.add("the graph is bipartite, so its names begin with left: or right:");
  return names;
}

/// For a file whose vertices are distinct already, and that does not say their sides. In each
/// component the lowest vertex is on the left, unless its name has the other side's mark.
inline void find_sides(network& net, const std::string& file) {
  auto& sides = net.report.sides;
  sides.resize(net.names.size());
  std::vector<bool> is_seen(sides.size());
  std::vector<vertex> pending;
  for (vertex start = 0; start < sides.size(); ++start) {
    if (is_seen[start]) continue;
    is_seen[start] = true;
    const std::string_view name = net.names[start];
    if (name.starts_with(right_mark) || name.starts_with("column:"))
      sides[start] = vertex_side::right;
    for (pending = {start}; !pending.empty();) {
      const vertex v = pending.back();
      pending.pop_back();
      const auto other = sides[v] == vertex_side::left ? vertex_side::right : vertex_side::left;
      for (const vertex u : net.graph.neighbors(v)) {
        if (is_seen[u] && sides[u] != other) {
          throw graph_error("the graph in '" + file + "' is not two-sided: the edge from " +
                            in_quotes(net.names[v]) + " to " + in_quotes(net.names[u]) +
                            " closes a cycle of odd length");
        }
        if (!is_seen[u]) pending.push_back(u);
        is_seen[u] = true;
        sides[u] = other;
      }
    }
  }
}

}  // namespace kith::detail
