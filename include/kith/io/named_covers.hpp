// Lists of communities that are read without a graph, to be compared.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include <kith/graph/cover.hpp>
#include <kith/io/set_reader.hpp>

namespace kith {

struct named_covers {
  std::vector<cover> covers{};  ///< One a file.
  vertex_names names{};         ///< Of all their members.
  std::vector<std::string> notes{};
};

/// Each community ascends. Throws file_error, parse_error or argument_error.
named_covers read_covers(const std::vector<std::filesystem::path>& paths,
                         const community_list_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/io/detail/named_covers.ipp>
#endif
