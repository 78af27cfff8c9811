// The flags that say how a graph, and the communities beside it, are to be read.
#pragma once

#include <string>
#include <vector>

#include <kith/io/community_list.hpp>
#include <kith/io/network.hpp>

#include "flags.hpp"

namespace cli {

words_for<kith::graph_format> format_words();
words_for<char> separator_words();
bool is_store_address(const std::string& path);

struct graph_input {
  std::string path;
  kith::read_options options;
  kith::community_list_options lists;

  void declare(command& flags, const std::string& name = "GRAPH",
               const std::string& help = "A graph in any format, or - for standard input");

  /// For a command that reads communities.
  void declare_lists(command& flags);

  /// Those that are about the graph alone.
  static std::vector<std::string> flag_names();

  /// Says on standard error what was assumed, or left unread.
  [[nodiscard]] kith::network load(const command& flags) const;

  /// With the encoding, comments and all, that were given for every file.
  [[nodiscard]] kith::community_list_options list_options() const;

  [[nodiscard]] kith::community_list load_communities(const std::string& file,
                                                      const kith::vertex_names& names) const;
};

/// Members that the graph lacks are left out, with a note.
kith::community_list load_communities(const std::string& file, const kith::vertex_names& names,
                                      kith::community_list_options options = {});

std::size_t count_unknown_members(const kith::community_list& list);

}  // namespace cli
