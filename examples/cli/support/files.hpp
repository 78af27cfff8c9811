// The flags that say how a graph, and the communities beside it, are to be read.
#pragma once

#include <concepts>
#include <string>
#include <vector>

#include <kith/distributed/store_options.hpp>
#include <kith/io/community_list.hpp>
#include <kith/io/network.hpp>

#include "support/failure.hpp"
#include "support/flags.hpp"
#include "support/source.hpp"

namespace cli {

words_for<kith::graph_format> format_words();
words_for<char> decimal_words();
words_for<char> separator_words();
bool is_store_address(const std::string& path);
void declare_store_options(command& flags, kith::store_options& options);

/// Declares how a file of communities is laid out, as flags that start with `prefix`.
void declare_list_flags(command& flags, const std::string& prefix,
                        kith::community_list_options& options);

/// Prints the notes of a reader on standard error, each rewritten by with_flags.
void print_notes(const std::string& prefix, const kith::note_list& notes);

/// Returns read(). If that throws, the message is rewritten by with_flags.
template <std::invocable Read>
auto naming_flags(const std::string& prefix, const Read& read) {
  try {
    return read();
  } catch (const kith::limit_error&) {
    throw;
  } catch (const kith::argument_error& problem) {
    throw usage_error(with_flags(prefix, problem.problem()));
  } catch (const kith::error& problem) {
    throw kith::error(with_flags(prefix, problem.problem()));
  }
}

/// Returns the given format, or else the one that the path's ending stands for. Throws usage_error
/// if the ending is unknown, or is that of a compressed file.
kith::graph_format output_format(const std::string& path, kith::graph_format given);

/// The graph that a command reads, with the flags that say how to read it.
struct graph_input {
  std::string path;
  kith::read_options options;
  kith::community_list_options lists;
  kith::store_options store;
  bool is_beside_store = false;  ///< The command uses the store's flags whatever the graph is.
  /// The vertices of the last opened graph, in the order of its file. A file that holds a partition
  /// refers to this order.
  mutable std::vector<kith::vertex> file_order;

  void declare(command& flags, const std::string& name = "GRAPH",
               const std::string& help =
                   "A graph in any format, - for standard input, or redis://HOST:PORT/NAME");

  /// Declares the --community- flags, for a command that reads communities.
  void declare_lists(command& flags);

  /// The flags that apply to the graph's file, and to no other file.
  static std::vector<std::string> flag_names();

  /// Reads a file, or connects to a stored graph without copying it. Says on standard error what
  /// was assumed or left unread.
  [[nodiscard]] source open(const command& flags) const;

  /// Like open, but copies a stored graph into memory.
  [[nodiscard]] kith::network load(const command& flags) const;

  /// The options for a file of communities, including those that were given for every file, such as
  /// the encoding.
  [[nodiscard]] kith::community_list_options list_options() const;

  /// The same options, with the order of the vertices of the last opened graph, whose names are
  /// `names`.
  [[nodiscard]] kith::community_list_options list_options(const kith::vertex_names& names) const;

  [[nodiscard]] kith::community_list load_communities(const std::string& file,
                                                      const kith::vertex_names& names) const;
};

/// Reads a file of communities. Members that the graph lacks are left out, with a note.
kith::community_list load_communities(const std::string& file, const kith::vertex_names& names,
                                      kith::community_list_options options = {});

std::size_t count_unknown_members(const kith::community_list& list);

}  // namespace cli
