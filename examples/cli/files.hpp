// The flags that say how a graph, and the communities beside it, are to be read.
#pragma once

#include <string>
#include <vector>

#include <kith/distributed/store_options.hpp>
#include <kith/io/community_list.hpp>
#include <kith/io/network.hpp>

#include "flags.hpp"
#include "source.hpp"

namespace cli {

words_for<kith::graph_format> format_words();
words_for<char> separator_words();
bool is_store_address(const std::string& path);
void declare_store_options(command& flags, kith::store_options& options);

/// The one given, or else that of the path's ending, if it has one. Throws usage_error.
kith::graph_format output_format(const std::string& path, kith::graph_format given);

struct graph_input {
  std::string path;
  kith::read_options options;
  kith::community_list_options lists;
  kith::store_options store;
  bool is_beside_store = false;  ///< The command uses the store's flags whatever the graph is.

  void declare(command& flags, const std::string& name = "GRAPH",
               const std::string& help =
                   "A graph in any format, - for standard input, or redis://HOST:PORT/NAME");

  /// For a command that reads communities.
  void declare_lists(command& flags);

  /// Those that are about the graph alone.
  static std::vector<std::string> flag_names();

  /// Leaves a stored graph where it is. Says on standard error what was assumed, or left unread.
  [[nodiscard]] source open(const command& flags) const;

  /// The same, all in memory.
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
