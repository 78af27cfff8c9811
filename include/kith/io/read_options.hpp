// How a file is to be read. Each option settles something that is otherwise found from its content.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <kith/core/parallel.hpp>
#include <kith/graph/builder.hpp>

namespace kith {

enum class graph_format {
  automatic,  ///< By content when reading, and by the file's ending when writing.
  edge_list,
  csv,  ///< An edge list with commas; it is written with a header, for Gephi and spreadsheets.
  adjacency_list,
  matrix_market,
  metis,
  pajek,
  gml,
  graphml,  ///< Reading it needs <kith/io/xml.hpp>.
  gexf,     ///< Likewise.
  dot,      ///< It is only written.
  snapshot,
  matrix,     ///< An adjacency matrix in a table, with or without names.
  sif,        ///< Cytoscape's simple interaction format.
  dl,         ///< UCINET's data language.
  node_link,  ///< The JSON of networkx and D3. Reading it needs enable_json().
  cytoscape,  ///< Cytoscape's JSON. Reading it needs enable_json().
};

enum class text_encoding {
  automatic,  ///< UTF-16 by its mark or its zeros; else UTF-8, or failing that Windows-1252.
  utf8,
  windows_1252,
};

enum class comment_rule {
  spaced,  ///< # or %, then a space or nothing.
  any,     ///< Every line that starts with either.
  none,
};

struct table_options {
  char separator = 0;  ///< A tab, a space, a comma, a semicolon or a bar; 0 to find out.
  std::optional<bool> header{};
  std::vector<std::string> columns{};  ///< By their headings, or by number from 1.
  std::size_t skip = 0;                ///< Lines at the top.
  comment_rule comments = comment_rule::spaced;
  char decimal = 0;  ///< A point or a comma; 0 to find out.
  text_encoding encoding = text_encoding::automatic;
  std::string entry{};  ///< The file to read, in a zip or tar archive that holds several.
  /// Past its first 32 MiB, a compressed file may unpack to this many times its size.
  std::size_t max_expansion = 500;
};

inline void validate(const table_options& options) {
  const auto require_among = [](const char* name, char given, std::string_view known) {
    if (given == 0 || known.find(given) != std::string_view::npos) return;
    throw argument_error(std::string(name) + " must be one of " + in_quotes(known) + ", not " +
                         in_quotes({&given, 1}));
  };
  require_among("separator", options.separator, "\t ,;|");
  require_among("decimal", options.decimal, ".,");
}

struct read_options {
  bool weighted = false;  ///< Read the weights: of an edge list, its third column.
  repeat_rule repeats = repeat_rule::largest;
  progress_callback progress{};  ///< Counts bytes.
  graph_format format = graph_format::automatic;
  table_options table{};  ///< The columns are the two ends, then the weight.
  bool labels = true;     ///< Name vertices by their labels, where a format has those beside ids.
  /// A file may declare this many more vertices than it mentions, so a tiny one cannot fill the
  /// memory.
  std::size_t max_isolated = 1'000'000;
  bool verify = false;  ///< Check all of a snapshot now, and not each block as it is first read.
  std::optional<double> min_weight{};  ///< Leave out lighter rows, with or without `weighted`.
  bool bipartite = false;              ///< The two ends are vertices of different kinds.
  bool attributes = false;             ///< Keep the vertices' attributes, in the report.
  std::string pajek_network{};         ///< In a Pajek project: its name, or its number from 1.
  int threads = 0;  ///< At most this many; 0 for one for each core. Reading uses up to two.
};

}  // namespace kith
