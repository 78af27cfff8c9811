// How a list of communities is laid out in its file.
#pragma once

#include <kith/graph/names.hpp>
#include <kith/io/read_options.hpp>

namespace kith {

enum class community_format { automatic, lines, table };

struct community_list_options {
  /// Leave out names that are not in the graph, instead of refusing them. Published ground truth
  /// often lists members that have no edge.
  bool skip_unknown = false;
  community_format format = community_format::automatic;
  table_options table{};  ///< The columns are the vertex, then its label.
};

}  // namespace kith
