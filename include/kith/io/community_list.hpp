/// @file
/// Reading and writing lists of vertex sets, such as communities or queries. A file holds one set
/// per line, or is a table of vertices and labels: community_format lists the layouts.
#pragma once

#include <cstddef>
#include <filesystem>
#include <istream>
#include <ostream>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <kith/core/message.hpp>
#include <kith/graph/names.hpp>
#include <kith/io/list_style.hpp>
#include <kith/io/set_reader.hpp>

namespace kith {

/// The communities in a file, with the vertex numbers of a graph.
struct community_list {
  /// The communities in the order of the file. A member that the file repeats is listed once.
  std::vector<std::vector<vertex>> communities{};
  /// For each community, the number of members that were left out because the graph lacks them.
  std::vector<std::size_t> unknown{};
  /// For each community, the line on which it starts, counted from 1. If the file is a graph, the
  /// nth community counts as being on line n.
  std::vector<std::size_t> lines{};
  /// For each community, its name in the file. It is empty if the file names no communities.
  std::vector<std::string> labels{};
  /// What the reader assumed or skipped, as messages to show to the user.
  note_list notes{};
};

/// Reads communities whose members are vertices of a graph with these `names`. The path "-" means
/// standard input.
///
/// @throws file_error if the file cannot be read or unpacked.
/// @throws parse_error if the layout is in doubt or a line is not understood. A name that the graph
/// lacks needs `options.skip_unknown`, and if most names are such, the layout must be given too.
/// @throws argument_error if an option is invalid or does not apply to the file.
/// @throws limit_error if the file unpacks to more than `options.table.max_expansion` allows, or is
/// a graph that declares too many isolated vertices.
/// @complexity O(b log n) for a list of b bytes. A file that is a graph also costs a read_graph.
community_list read_communities(const std::filesystem::path& path, const vertex_names& names,
                                const community_list_options& options = {});

/// Reads communities from a stream. The exceptions and the cost are those of reading from a path.
community_list read_communities(std::istream& in, const vertex_names& names,
                                const community_list_options& options = {});

/// Reads a list with one seed on each line, perhaps below a heading, as one community.
///
/// @throws unknown_vertex that names all the unknown seeds. With `skip_unknown`, a note does so.
/// @throws parse_error if the list has several columns, and what read_communities throws.
community_list read_seeds(const std::filesystem::path& path, const vertex_names& names,
                          const community_list_options& options = {});

/// Does what read_seeds does, for seeds that are not in a file.
community_list seeds_named(std::span<const std::string> seeds, const vertex_names& names,
                           bool skip_unknown = false);

/// Writes the names of the members on one line, by default with tabs between them. A name is quoted
/// if it would not otherwise read back.
///
/// @throws unknown_vertex if a member has no name.
/// @complexity Linear in the length of the output.
void write_community(std::ostream& out, std::span<const vertex> members, const vertex_names& names,
                     const list_style& style = {});

/// Writes one line per community, as write_community does.
///
/// @throws unknown_vertex if a member has no name.
/// @complexity Linear in the length of the output.
void write_communities(std::ostream& out, std::span<const std::vector<vertex>> communities,
                       const vertex_names& names, const list_style& style = {});

/// Writes a table for Gephi and pandas. It has the headings `Id` and `Community`, and then one row
/// for each member of each community. The communities are numbered from 1.
///
/// @throws unknown_vertex if a member has no name.
/// @complexity Linear in the length of the output.
void write_community_table(std::ostream& out, std::span<const std::vector<vertex>> communities,
                           const vertex_names& names, const list_style& style = {});

/// Adds one community to a table that write_community_table began. Each member gets one row, with
/// `label` in the second column.
///
/// @throws unknown_vertex if a member has no name.
/// @complexity Linear in the length of the output.
void write_community_rows(std::ostream& out, std::span<const vertex> members,
                          std::string_view label, const vertex_names& names,
                          const list_style& style = {});

/// Writes one line per community to a file, with tabs between the names whatever the file's ending
/// is. If writing fails, the file stays as it was.
///
/// @throws file_error if the file cannot be written.
/// @throws unknown_vertex if a member has no name.
/// @complexity Linear in the length of the output.
void write_communities(const std::filesystem::path& path,
                       std::span<const std::vector<vertex>> communities, const vertex_names& names);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/io/detail/community_list.ipp>
#endif
