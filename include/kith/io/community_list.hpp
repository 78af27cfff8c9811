// Lists of vertex sets, such as communities or queries: one set a line, or a table of labels.
#pragma once

#include <cstddef>
#include <filesystem>
#include <istream>
#include <ostream>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <unordered_set>
#include <utility>
#include <vector>

#include <kith/graph/names.hpp>
#include <kith/io/detail/file.hpp>
#include <kith/io/set_reader.hpp>

namespace kith {

struct community_list {
  std::vector<std::vector<vertex>> communities{};  ///< In the file's order, each member once.
  std::vector<std::size_t> unknown{};              ///< For each, how many names were left out.
  std::vector<std::size_t> lines{};   ///< For each, its first line in the file, from 1.
  std::vector<std::string> labels{};  ///< For each, if the file is a table.
  std::vector<std::string> notes{};   ///< What reading assumed.
};

namespace detail {

/// The vertex called `name`, or a parse_error at the reader's line.
template <class Reader>
  requires requires(const Reader& reader) { reader.fail(""); }
vertex id_on_line(const Reader& reader, const vertex_names& names, std::string_view name) {
  try {
    return names.id(name);
  } catch (const unknown_vertex& problem) {
    reader.fail(problem.what());
  }
}

inline community_list read_community_list(input in, const vertex_names& names,
                                          const community_list_options& options) {
  set_reader reader(in, options,
                    [&](std::string_view name) { return names.find(name).has_value(); });
  community_list list;
  std::set<std::pair<std::size_t, std::string>> strangers;
  reader.read([&](std::size_t set, std::string_view name) {
    list.communities.resize(reader.lines.size());
    if (const auto v = names.find(name); v || !options.skip_unknown) {
      list.communities[set].push_back(v ? *v : id_on_line(reader, names, name));
    } else {
      strangers.emplace(set, name);
    }
  });
  list.unknown.resize(list.communities.size());
  for (const auto& stranger : strangers) ++list.unknown[stranger.first];
  for (auto& members : list.communities) {
    std::unordered_set<vertex> seen;
    std::erase_if(members, [&](vertex v) { return !seen.insert(v).second; });
  }
  list.lines = std::move(reader.lines);
  list.labels = std::move(reader.labels);
  list.notes = std::move(reader.notes);
  return list;
}

}  // namespace detail

/// "-" is standard input. Throws file_error, parse_error or argument_error.
inline community_list read_communities(const std::filesystem::path& path, const vertex_names& names,
                                       const community_list_options& options = {}) {
  return detail::read_community_list(detail::input(path), names, options);
}

inline community_list read_communities(std::istream& in, const vertex_names& names,
                                       const community_list_options& options = {}) {
  return detail::read_community_list(detail::input(in), names, options);
}

/// Writes one line. Throws unknown_vertex for a member that has no name.
inline void write_community(std::ostream& out, std::span<const vertex> members,
                            const vertex_names& names) {
  names.prefetch(members);
  std::string line;
  for (const vertex v : members) {
    if (!line.empty()) line += '\t';
    detail::append_field(line, detail::name_in(names, v));
  }
  out << line << '\n';
}

inline void write_communities(std::ostream& out, std::span<const std::vector<vertex>> communities,
                              const vertex_names& names) {
  for (const auto& members : communities) write_community(out, members, names);
}

/// The file is written whole or not at all. Throws file_error.
inline void write_communities(const std::filesystem::path& path,
                              std::span<const std::vector<vertex>> communities,
                              const vertex_names& names) {
  detail::write_whole(path, [&](std::ostream& out) { write_communities(out, communities, names); });
}

}  // namespace kith
