// The definitions for <kith/io/community_list.hpp>.
#pragma once

#include <set>
#include <unordered_set>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/io/community_list.hpp>
#include <kith/io/detail/communities/set_files.hpp>
#include <kith/io/detail/file.hpp>
#include <kith/io/detail/known_names.hpp>

namespace kith {
namespace detail {

inline community_list read_community_list(input in, const vertex_names& names,
                                          const community_list_options& options) {
  const known_names known(names, in);
  community_list list;
  std::set<std::pair<std::size_t, std::string>> unknown;
  set_collector sets{[&](std::size_t set, std::string_view name, std::size_t line) {
    if (set >= list.communities.size()) list.communities.resize(set + 1);
    const auto v = known.find(name);
    if (v || !options.skip_unknown) list.communities[set].push_back(v ? *v : known.id(name, line));
    if (!v) unknown.emplace(set, name);
    return v.has_value();
  }};
  const auto knows = [&](std::string_view name) { return known.find(name).has_value(); };
  const std::string file = in.name();
  if (!read_sets(std::move(in), options, {.knows = knows, .knows_all = true, .names = &names},
                 sets))
    refuse_attribute(options, file);
  list.communities.resize(sets.lines.size());
  list.unknown.resize(list.communities.size());
  for (const auto& member : unknown) ++list.unknown[member.first];
  for (auto& members : list.communities) {
    std::unordered_set<vertex> seen;
    std::erase_if(members, [&](vertex v) { return !seen.insert(v).second; });
  }
  list.lines = std::move(sets.lines);
  list.labels = std::move(sets.labels);
  list.notes = std::move(sets.notes);
  return list;
}

/// Only a usual heading is one, so that a mistyped first seed is never dropped.
inline bool is_seed_heading(std::string_view name, const vertex_names& names) {
  const std::string key = heading_key(name);
  if (std::ranges::any_of(key, is_digit)) return key == "v1";
  return names.are_numeric() || is_list_heading(noun_of(key)) || is_vertex_heading(key) ||
         key.ends_with("symbol") || key == "x";
}

}  // namespace detail

KITH_INLINE community_list seeds_named(std::span<const std::string> seeds,
                                       const vertex_names& names, bool skip_unknown) {
  constexpr std::size_t most_hints = 10;  // Each takes a pass over all the names.
  community_list list{{{}}, {0}, {1}};
  std::unordered_set<std::string_view> seen;
  std::string problems;
  for (const std::string& name : seeds) {
    try {
      if (!seen.insert(name).second) continue;
      if (list.unknown[0] >= most_hints && !names.find(name))
        throw unknown_vertex("no vertex is named " + in_quotes(name));
      list.communities[0].push_back(names.id(name));
    } catch (const unknown_vertex& problem) {
      problems.append(problem.what()) += '\n';
      ++list.unknown[0];
    }
  }
  if (problems.empty()) return list;
  problems += "the graph lacks " + detail::count_of(list.unknown[0], "seed");
  if (!skip_unknown)
    throw unknown_vertex(problems + "; " + detail::option("skip_unknown") + " uses the rest");
  list.notes.add(problems);
  return list;
}

KITH_INLINE community_list read_seeds(const std::filesystem::path& path, const vertex_names& names,
                                      const community_list_options& options) {
  detail::input in(path, {}, options.table);
  const detail::known_names known(names, in);
  const auto knows = [&](std::string_view name) { return known.find(name).has_value(); };
  auto sample = detail::set_sample_of(in, options.table, {.knows = knows, .knows_all = true});
  if (sample.dialect.separator <= ' ') sample.dialect.separator = '\t';  // A name may hold spaces.
  note_list notes = in.notes();
  std::vector<std::string> seeds;
  detail::record_reader reader(in, detail::longest_list_line, sample.dialect);
  const bool has_rows = sample.rows.size() > 1;  // One line may be an answer of kith find.
  // Where names are numbers, a column of row numbers or of counts looks like one of seeds.
  const bool is_table = has_rows && sample.rows[0].fields.size() > 1 && !names.are_numeric();
  const auto is_heading = [&](auto name) { return detail::is_seed_heading(name, names); };
  for (bool is_top = has_rows; reader.next(); is_top = false) {
    const detail::record row = reader.current();
    const auto count = std::ranges::count_if(row.fields, knows);
    const bool is_whole = knows(row.text) || (count == 0 && !row.text.empty());
    if (is_top && count == 0 && !knows(row.text) && std::ranges::any_of(row.fields, is_heading)) {
      notes.add("read line " + to_text(row.line) + " of '" + in.name() + "' as a heading");
      continue;
    }
    if (has_rows && !is_whole && row.fields.size() > 1 && (count > 1 || !is_table))
      reader.fail("several columns may hold the seed; keep only the column of names");
    for (const std::string_view name : is_whole ? std::span(&row.text, 1) : row.fields) {
      if (knows(name) || !is_table || count == 0)
        seeds.emplace_back(knows(name) ? names[known.id(name, 0)] : name);
    }
  }
  reader.lines().add_notes(notes);
  community_list list = seeds_named(seeds, names, options.skip_unknown);
  list.notes.add(notes);
  return list;
}

KITH_INLINE community_list read_communities(const std::filesystem::path& path,
                                            const vertex_names& names,
                                            const community_list_options& options) {
  return detail::read_community_list(detail::input(path, {}, options.table), names, options);
}

KITH_INLINE community_list read_communities(std::istream& in, const vertex_names& names,
                                            const community_list_options& options) {
  return detail::read_community_list(detail::input(in, {}, options.table), names, options);
}

KITH_INLINE void write_community(std::ostream& out, std::span<const vertex> members,
                                 const vertex_names& names, const list_style& style) {
  names.prefetch(members);
  std::string line;
  for (const vertex v : members) {
    if (!line.empty()) line += style.separator;
    detail::append_name(line, detail::name_in(names, v), style);
  }
  out << line << '\n';
}

KITH_INLINE void write_communities(std::ostream& out,
                                   std::span<const std::vector<vertex>> communities,
                                   const vertex_names& names, const list_style& style) {
  for (const auto& members : communities) write_community(out, members, names, style);
}

KITH_INLINE void write_community_table(std::ostream& out,
                                       std::span<const std::vector<vertex>> communities,
                                       const vertex_names& names, const list_style& style) {
  out << "Id" << style.separator << "Community\n";
  for (std::size_t i = 0; i < communities.size(); ++i)
    write_community_rows(out, communities[i], to_text(i + 1), names, style);
}

KITH_INLINE void write_community_rows(std::ostream& out, std::span<const vertex> members,
                                      std::string_view label, const vertex_names& names,
                                      const list_style& style) {
  names.prefetch(members);
  std::string rows;
  for (const vertex v : members) {
    detail::append_name(rows, detail::name_in(names, v), style);
    detail::append_name(rows += style.separator, label, style);
    rows += '\n';
  }
  out << rows;
}

KITH_INLINE void write_communities(const std::filesystem::path& path,
                                   std::span<const std::vector<vertex>> communities,
                                   const vertex_names& names) {
  detail::write_whole(path, [&](std::ostream& out) { write_communities(out, communities, names); });
}

}  // namespace kith
