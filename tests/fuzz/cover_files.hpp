// Two files of communities that are read together must share one valid numbering.
#pragma once

#include <sys/mman.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <functional>
#include <string>
#include <string_view>

#include <kith/io/named_covers.hpp>

#include "fuzz_case.hpp"
#include "list_readers.hpp"

namespace fuzz {

/// The reader looks ahead only in a regular file, and one in memory costs no disk writes.
inline std::filesystem::path file_in_memory() {
  const int descriptor = memfd_create("cover", 0);
  require(descriptor >= 0);
  return "/proc/self/fd/" + std::to_string(descriptor);
}

inline void check_covers(const kith::named_covers& read) noexcept {
  require(read.covers.size() == 2);
  check_names(read.names);
  for (const kith::cover& communities : read.covers) {
    for (const auto& members : communities) {
      require(std::ranges::adjacent_find(members, std::greater_equal()) == members.end());
      require(members.empty() || members.back() < read.names.size());
    }
  }
}

/// A form feed separates the two files. Without one, both hold the whole input.
inline void read_some_cover_files(const fuzz_case& given) {
  static const std::filesystem::path first = file_in_memory();
  static const std::filesystem::path second = file_in_memory();
  const std::string_view bytes = given.bytes;
  const std::size_t cut = bytes.find('\f');
  std::ofstream(first, std::ios::binary) << bytes.substr(0, cut);
  std::ofstream(second, std::ios::binary)
      << (cut == std::string_view::npos ? bytes : bytes.substr(cut + 1));
  const kith::community_list_options told = {
      .format = given.has(2) ? given.chosen_from(kith::community_format_names)
                             : kith::community_format::automatic,
      .table = given.table(),
      .attribute = given.has(3) ? "community" : ""};
  check_covers(kith::read_cover_files(
      {{first, told}, {second}}, given.has(0) ? some_names(given.has(1)) : kith::vertex_names()));
}

}  // namespace fuzz
