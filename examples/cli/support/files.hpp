// The flags that say how a graph, and the communities beside it, are to be read.
#pragma once

#include <concepts>
#include <optional>
#include <string>
#include <vector>

#include <kith/distributed/store_options.hpp>
#include <kith/distributed/stored_graph.hpp>
#include <kith/graph/cover.hpp>
#include <kith/io/community_list.hpp>
#include <kith/io/graph_file.hpp>
#include <kith/local/survey.hpp>

#include "support/common.hpp"
#include "support/words.hpp"

namespace cli {

using vertex_list = std::vector<kith::vertex>;

/// The graph that a local method is asked about: in memory, or in a store. Where there is a stored
/// graph, the network's own graph is empty.
struct source : kith::network {
  std::optional<kith::stored_graph> stored{};

  /// Returns use(the graph).
  template <std::invocable<const kith::csr_graph&> Use>
  [[nodiscard]] auto visit(const Use& use) const {
    return stored ? use(*stored) : use(graph);
  }

  [[nodiscard]] bool has_weights() const {
    return stored ? stored->has_weights() : graph.has_weights();
  }
};

inline source source_of(const kith::stored_graph& graph) {
  return {{{}, graph.temporary_names()}, graph};
}

words_for<char> decimal_words();
words_for<char> separator_words();
bool is_store_address(const std::string& path);
void declare_store_options(command& flags, kith::store_options& options);

/// Declares the flags that say where the columns of a table are. Each flag starts with `prefix`,
/// and `columns` describes the columns in the help.
void declare_table(command& flags, const std::string& prefix, const std::string& columns,
                   kith::table_options& table);

/// Declares how a file of communities is laid out, as flags that start with `prefix`.
void declare_list_flags(command& flags, const std::string& prefix,
                        kith::community_list_options& options);

/// Returns the given format, or else the one that the path's ending stands for. Throws usage_error
/// if the ending is unknown.
kith::graph_format output_format(const std::string& path, kith::graph_format given);

/// The flags of a command that keeps a survey with the graph that it writes.
struct survey_keeping {
  bool is_off = false;

  void declare(command& flags);
  /// Does what write_graph does, except that a snapshot gets a survey.
  void write(const command& flags, std::ostream& out, const kith::csr_graph& graph,
             const kith::vertex_names& names, const kith::write_options& options) const;
};

/// The graph that a command reads, with the flags that say how to read it.
class graph_input {
 public:
  std::string path;
  kith::read_options options;
  kith::store_options store;
  bool is_beside_store = false;  ///< The command uses the store's flags whatever the graph is.

  explicit graph_input(command& flags) : flags_(&flags) {}

  void declare(const std::string& name = "GRAPH",
               const std::string& help =
                   "A graph in any format, - for standard input, or redis://HOST:PORT/NAME");

  /// Declares the --community- flags, for a command that reads communities.
  void declare_lists();

  /// The flags that apply to the graph's file, and to no other file.
  static flag_list flag_names();

  /// Reads a file, or connects to a stored graph without copying it. Says on standard error what
  /// was assumed or left unread.
  [[nodiscard]] source open();

  /// Like open, but copies a stored graph into memory.
  [[nodiscard]] source load();

  /// Returns the options of another file, with the settings that apply to every file.
  [[nodiscard]] kith::table_options with_shared_settings(kith::table_options table = {}) const;

  /// The options for a file of communities. `names` are those of the opened graph.
  [[nodiscard]] kith::community_list_options list_options(const kith::vertex_names& names) const;

  [[nodiscard]] kith::community_list load_communities(const std::string& file,
                                                      const kith::vertex_names& names) const;

  /// Reads a file that has a set of vertices on each line. The graph must have them all.
  [[nodiscard]] kith::cover load_lines(const std::string& file,
                                       const kith::vertex_names& names) const;

 private:
  [[nodiscard]] kith::community_list_options list_options() const;

  command* flags_;
  kith::community_list_options lists_;
  /// The vertices of the opened graph, in the order of its file. A file that holds a partition
  /// refers to this order.
  std::vector<kith::vertex> file_order_;
};

/// --seed, and the flags that go with it.
struct seed_flags {
  word_list names;
  std::string file;
  bool skip_unknown = false;

  void declare(command& flags, std::string_view help, std::string_view flag = "--seed");
  [[nodiscard]] bool empty() const { return names.empty() && file.empty(); }

  /// Returns the seeds in the order in which they were given. Throws if all of them are unknown.
  [[nodiscard]] vertex_list load(const kith::vertex_names& known,
                                 const kith::table_options& table = {}) const;
};

/// Reads a file of communities that no flag describes. Members that the graph lacks are left out,
/// with a note. The file is empty if its flag was not given, and then has no communities.
kith::cover load_plain_communities(const std::string& file, const kith::vertex_names& names);

kith::ranking<kith::vertex> load_ranking(const std::string& file, const kith::vertex_names& names);

/// Reads the survey of a graph. If all of the graph has been read, all of it is compared.
kith::graph_survey load_survey(const std::string& file, const source& net);

std::size_t count_unknown_members(const kith::community_list& list);

}  // namespace cli
