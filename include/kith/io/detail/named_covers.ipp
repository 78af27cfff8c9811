// The definitions for <kith/io/named_covers.hpp>.
#pragma once

#include <cstddef>
#include <string_view>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/io/detail/set_records.hpp>
#include <kith/io/named_covers.hpp>

namespace kith {

KITH_INLINE named_covers read_covers(const std::vector<std::filesystem::path>& paths,
                                     const community_list_options& options) {
  detail::name_interner interner;
  named_covers all;
  for (const auto& path : paths) {
    detail::input in(path);
    detail::set_reader reader(in, options, {});
    cover& sets = all.covers.emplace_back();
    reader.read([&](std::size_t set, std::string_view name) {
      sets.resize(reader.lines.size());
      sets[set].push_back(interner.intern(name));
    });
    all.notes.insert(all.notes.end(), reader.notes.begin(), reader.notes.end());
  }
  detail::sorted_names sorted = detail::sort_names(std::move(interner).take_names());
  for (cover& sets : all.covers) {
    for (auto& members : sets) {
      for (vertex& v : members) v = sorted.new_number[v];
      detail::sort_distinct(members);
    }
  }
  all.names = std::move(sorted.names);
  return all;
}

}  // namespace kith
