/// @file
/// The formats of graphs, and the options for reading a file.
///
/// Most options settle something that the reader otherwise finds from the file's content. When a
/// message names an option, it means the field of that name in the reader's options or in their
/// `table`.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <kith/core/name_table.hpp>
#include <kith/core/parallel.hpp>
#include <kith/graph/builder.hpp>

namespace kith {

/// The file formats of graphs. docs/formats.md describes each.
enum class graph_format {
  automatic,       ///< Chosen by the content when reading, and by the file's ending when writing.
  edge_list,       ///< One edge per row: two names, and perhaps a weight.
  csv,             ///< An edge list with commas. It is written with a header, for Gephi.
  adjacency_list,  ///< One vertex per line, followed by its neighbours. It is written unweighted.
  matrix_market,   ///< Matrix Market's coordinate and array formats.
  metis,           ///< The graph files of METIS. Their weights are whole numbers.
  pajek,           ///< Pajek's networks and projects.
  gml,             ///< The Graph Modelling Language.
  graphml,         ///< GraphML. Reading it needs enable_xml().
  gexf,            ///< Gephi's XML format. Reading it needs enable_xml().
  dot,             ///< The language of Graphviz. It can be written, but not read.
  snapshot,        ///< kith's own binary format, which opens without being parsed.
  matrix,          ///< An adjacency matrix in a table, with or without names.
  sif,             ///< Cytoscape's simple interaction format. It holds no weights.
  dl,              ///< UCINET's data language.
  node_link,       ///< The JSON of networkx and D3. Reading it needs enable_json().
  cytoscape,       ///< Cytoscape's JSON. Reading it needs enable_json().
};

namespace detail {

inline constexpr auto graph_format_rows = std::to_array<named_value<graph_format>>({
    {"auto", graph_format::automatic},
    {"edge-list", graph_format::edge_list},
    {"csv", graph_format::csv},
    {"adjacency-list", graph_format::adjacency_list},
    {"matrix-market", graph_format::matrix_market},
    {"metis", graph_format::metis},
    {"pajek", graph_format::pajek},
    {"gml", graph_format::gml},
    {"graphml", graph_format::graphml},
    {"gexf", graph_format::gexf},
    {"dot", graph_format::dot},
    {"snapshot", graph_format::snapshot},
    {"matrix", graph_format::matrix},
    {"sif", graph_format::sif},
    {"dl", graph_format::dl},
    {"node-link", graph_format::node_link},
    {"cytoscape", graph_format::cytoscape},
});

}  // namespace detail

/// The names of the graph formats, such as "edge-list". The name of `automatic` is "auto".
inline constexpr name_table<graph_format> graph_format_names{"graph format",
                                                             detail::graph_format_rows};

/// The encoding of a text file. UTF-16 is always recognised, by its byte-order mark or its zero
/// bytes. Names are converted to UTF-8.
enum class text_encoding {
  automatic,     ///< UTF-8 if the text is valid UTF-8, and otherwise Windows-1252 or what XML
                 ///< declares.
  utf8,          ///< UTF-8. Any other text is an error.
  windows_1252,  ///< Windows-1252, which includes the letters of Latin-1.
};

/// Which lines that start with `#` or `%` are comments.
enum class comment_rule {
  spaced,  ///< Those in which a space or nothing follows the marks. So `#tag` is a name.
  any,     ///< All of them.
  none,    ///< None of them.
};

/// How a text file is unpacked, decoded and split into columns.
struct table_options {
  /// The character between columns: a tab, a space, a comma, a semicolon or `|`. With 0, the reader
  /// finds it.
  char separator = 0;
  /// Whether the table has a row of headings. If it is not set, the reader finds out.
  std::optional<bool> header{};
  /// The columns to read, each by its heading or by its number from 1, as in `{"who", "3"}`. If the
  /// list is empty, the reader chooses them.
  std::vector<std::string> columns{};
  std::size_t skip = 0;                          ///< The number of lines to skip at the top.
  comment_rule comments = comment_rule::spaced;  ///< Which lines are comments.
  char decimal = 0;  ///< The decimal mark: a point or a comma. With 0, the reader finds it.
  text_encoding encoding = text_encoding::automatic;  ///< The encoding of the text.
  std::string entry{};  ///< The file to read, in a zip or tar archive that holds several.
  /// Past its first 32 MiB, a compressed file may unpack to this many times its size. The limit
  /// keeps a small file from filling the memory.
  std::size_t max_expansion = 500;
  bool exact_names = false;  ///< Take names as they are spelled: 2.0 is not 2, and NA is a name.
};

/// Checks the options without reading a file.
///
/// @throws argument_error if `separator` or `decimal` is not one of the allowed characters.
inline void validate(const table_options& options) {
  const auto require_among = [](const char* name, char given, std::string_view known) {
    if (given == 0 || known.find(given) != std::string_view::npos) return;
    throw argument_error(std::string(name) + " must be one of " + in_quotes(known) + ", not " +
                         in_quotes({&given, 1}));
  };
  require_among("separator", options.separator, "\t ,;|");
  require_among("decimal", options.decimal, ".,");
}

/// How read_graph reads a file.
struct read_options {
  /// Keep the weights of the edges. In an edge list they are usually the third column. Otherwise
  /// each edge weighs 1.
  bool weighted = false;
  repeat_rule repeats = repeat_rule::largest;  ///< The weight of an edge that is given repeatedly.
  /// Is called with the number of bytes read so far and the file's size, which is 0 if unknown.
  progress_callback progress{};
  graph_format format = graph_format::automatic;  ///< The format of the file.
  /// The layout of the text. Its `columns` are the two ends of an edge, and then the weight.
  table_options table{};
  /// Name the vertices by their labels, in a format that has both labels and ids. If it is false,
  /// the ids are the names.
  bool labels = true;
  /// A file may declare this many more vertices than it mentions. The limit keeps a small file from
  /// filling the memory.
  std::size_t max_isolated = 1'000'000;
  /// Check all of a snapshot now. Otherwise each block is checked when it is first used.
  bool verify = false;
  /// Leave out the rows whose weight is below this, with or without `weighted`. It applies before
  /// repeated edges are joined.
  std::optional<double> min_weight{};
  /// The two ends of each edge are vertices of different kinds, so user 1 is not item 1.
  bool bipartite = false;
  bool attributes = false;  ///< Keep the attributes of the vertices, in read_report::attributes.
  /// The network to read from a Pajek project, by its name or its number from 1. A project of
  /// several networks needs it.
  std::string pajek_network{};
  int threads = 0;  ///< The most threads to use, or 0 for one per core. Reading uses up to two.
  bool one_sided = false;  ///< Unlike with `bipartite`, user 1 is item 1, whatever the headings.
  /// Keep each edge as an arc from its first vertex to its second, or from its row to its column.
  /// A file that says that none of its edges has a direction is refused.
  bool directed = false;
};

}  // namespace kith
