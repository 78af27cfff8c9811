// The definitions for <kith/io/community_list.hpp>.
#pragma once

#include <set>
#include <string_view>
#include <unordered_set>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/io/community_list.hpp>
#include <kith/io/detail/file.hpp>
#include <kith/io/detail/known_names.hpp>
#include <kith/io/detail/set_records.hpp>

namespace kith {
namespace detail {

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

KITH_INLINE community_list read_communities(const std::filesystem::path& path,
                                            const vertex_names& names,
                                            const community_list_options& options) {
  return detail::read_community_list(detail::input(path), names, options);
}

KITH_INLINE community_list read_communities(std::istream& in, const vertex_names& names,
                                            const community_list_options& options) {
  return detail::read_community_list(detail::input(in), names, options);
}

KITH_INLINE void write_community(std::ostream& out, std::span<const vertex> members,
                                 const vertex_names& names) {
  names.prefetch(members);
  std::string line;
  for (const vertex v : members) {
    if (!line.empty()) line += '\t';
    detail::append_field(line, detail::name_in(names, v));
  }
  out << line << '\n';
}

KITH_INLINE void write_communities(std::ostream& out,
                                   std::span<const std::vector<vertex>> communities,
                                   const vertex_names& names) {
  for (const auto& members : communities) write_community(out, members, names);
}

KITH_INLINE void write_communities(const std::filesystem::path& path,
                                   std::span<const std::vector<vertex>> communities,
                                   const vertex_names& names) {
  detail::write_whole(path, [&](std::ostream& out) { write_communities(out, communities, names); });
}

}  // namespace kith
