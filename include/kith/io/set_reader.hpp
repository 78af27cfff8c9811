/// @file
/// The layouts of a file of communities, and the options for reading one.
#pragma once

#include <array>
#include <string>
#include <vector>

#include <kith/core/name_table.hpp>
#include <kith/graph/names.hpp>
#include <kith/io/read_options.hpp>

namespace kith {

/// How a text file lists its communities. docs/formats.md says how each layout is recognised.
enum class community_format {
  automatic,    ///< The reader finds the layout from the content.
  lines,        ///< Each line has the members of one community.
  table,        ///< Each row has a vertex and the label of one of its communities.
  named,        ///< Each line has the name of a community, and then its members.
  gmt,          ///< Each line has a name, a description, and then the members, as in gene sets.
  memberships,  ///< Each line has a vertex and then all its labels, as in LFR's community.dat.
  partition,    ///< The nth line is the label of the nth vertex, as in Pajek's .clu.
};

namespace detail {

inline constexpr auto community_format_rows = std::to_array<named_value<community_format>>({
    {"auto", community_format::automatic},
    {"lines", community_format::lines},
    {"table", community_format::table},
    {"named", community_format::named},
    {"gmt", community_format::gmt},
    {"memberships", community_format::memberships},
    {"partition", community_format::partition},
});

}  // namespace detail

/// The names of the community formats, such as "lines". The name of `automatic` is "auto".
inline constexpr name_table<community_format> community_format_names{"community format",
                                                                     detail::community_format_rows};

/// How read_communities and read_covers read a file.
struct community_list_options {
  /// Leave out names that are not in the graph, instead of refusing them. Published ground truth
  /// often lists members that have no edge.
  bool skip_unknown = false;
  community_format format = community_format::automatic;  ///< The layout of the communities.
  /// The layout of the text. Its `columns` are the vertex, and then its label.
  table_options table{};
  /// If the file is a graph, this names the vertex attribute or the Pajek partition that holds the
  /// communities. If it is empty, the reader takes the only likely one.
  std::string attribute{};
  bool labels = true;  ///< If the file is a graph, this is read_options::labels.
  /// For community_format::partition, the names of the vertices in the order of the graph's file,
  /// which read_report::file_order gives. If it is empty, the names must count from 0 or from 1.
  std::vector<std::string> vertex_order{};
};

}  // namespace kith
