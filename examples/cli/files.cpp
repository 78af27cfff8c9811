#include "files.hpp"

#include <numeric>

#include <kith/io/graph_file.hpp>

#include "common.hpp"
#include "extras.hpp"
#include "progress_bar.hpp"

namespace cli {
words_for<char> separator_words() {
  return {{"tab", '\t'}, {"space", ' '}, {"comma", ','}, {"semicolon", ';'}, {"bar", '|'}};
}

bool is_store_address(const std::string& path) {
  return path.starts_with("redis://") || path.starts_with("rediss://");
}

words_for<kith::graph_format> format_words() {
  using enum kith::graph_format;
  return {{"auto", automatic},
          {"edge-list", edge_list},
          {"csv", csv},
          {"adjacency-list", adjacency_list},
          {"matrix-market", matrix_market},
          {"metis", metis},
          {"pajek", pajek},
          {"gml", gml},
          {"graphml", graphml},
          {"gexf", gexf},
          {"dot", dot},
          {"snapshot", snapshot}};
}

void declare_store_options(command& flags, kith::store_options& options) {
  flags.section("Store");
  flags.text("--store-prefix", "TEXT", options.prefix, "Of all its keys");
  flags.number("--store-timeout", options.timeout, "Seconds for a connection or a reply");
  flags.number("--store-patience", options.patience, "Seconds to wait for a cluster to recover");
  flags.number("--store-cache", options.cache_megabytes, "Megabytes of rows to keep");
}

kith::graph_format output_format(const std::string& path, kith::graph_format given) {
  if (path.ends_with(".gz"))
    throw usage_error("kith does not write gzip; pipe its output through gzip");
  if (given != kith::graph_format::automatic) return given;
  if (kith::format_for(path) == kith::graph_format::automatic &&
      std::filesystem::path(path).has_extension())
    throw usage_error("the ending of '" + path + "' names no format; --to does");
  return kith::format_for(path);
}

void graph_input::declare(command& flags, const std::string& name, const std::string& help) {
  flags.section("Graph");
  flags.text(name, name.starts_with('-') ? "FILE" : "", path, help);
  flags.toggle("--weighted", options.weighted,
               "Read the weights: of an edge list, its third column");
  flags.choice<kith::repeat_rule>(
      "--repeats", options.repeats,
      {{"largest", kith::repeat_rule::largest}, {"sum", kith::repeat_rule::sum}},
      "The weight of an edge given more than once");
  flags.choice("--format", options.format, format_words(), "Usually known from the content");
  kith::table_options& table = options.table;
  flags.list("--columns", "COLUMN,...", table.columns,
             "The two ends, then the weight or the time, by heading or from 1");
  flags.choice("--separator", table.separator, separator_words(), "Between the columns");
  flags.choice("--header", table.header, yes_or_no(), "Whether there is a row of headings");
  flags.number("--skip", table.skip, "Pass over this many lines at the top");
  flags.choice<char>("--decimal", table.decimal, {{"point", '.'}, {"comma", ','}},
                     "The decimal mark");
  flags.choice<kith::comment_rule>("--comments", table.comments,
                                   {{"spaced", kith::comment_rule::spaced},
                                    {"any", kith::comment_rule::any},
                                    {"none", kith::comment_rule::none}},
                                   "Which lines that start with # or % are comments");
  flags.choice<kith::text_encoding>("--encoding", table.encoding,
                                    {{"auto", kith::text_encoding::automatic},
                                     {"utf-8", kith::text_encoding::utf8},
                                     {"windows-1252", kith::text_encoding::windows_1252}},
                                    "Of a file that is not UTF-16");
  flags.choice("--labels", options.labels, yes_or_no(),
               "Name vertices by their labels, not their ids");
  flags.number("--max-isolated", options.max_isolated,
               "How many vertices a file may declare and never mention");
  flags.toggle("--verify", options.verify, "Check all of a snapshot before using it");
  declare_store_options(flags, store);
}

void graph_input::declare_lists(command& flags) {
  flags.section("Files of communities");
  flags.choice<kith::community_format>("--community-format", lists.format,
                                       {{"auto", kith::community_format::automatic},
                                        {"lines", kith::community_format::lines},
                                        {"table", kith::community_format::table}},
                                       "One a line, or a table of vertices and labels");
  flags.list("--community-columns", "COLUMN,COLUMN", lists.table.columns,
             "The table's vertex and label");
  flags.choice("--community-separator", lists.table.separator, separator_words(), "Between names");
  flags.choice("--community-header", lists.table.header, yes_or_no(),
               "Whether there is a row of headings");
}

std::vector<std::string> graph_input::flag_names() {
  return {"--weighted", "--repeats", "--format", "--columns",      "--separator", "--header",
          "--skip",     "--decimal", "--labels", "--max-isolated", "--verify"};
}

kith::network graph_input::load(const command& flags) const {
  source opened = open(flags);
  if (opened.stored) return opened.stored->copy();
  return {std::move(opened.graph), std::move(opened.names), std::move(opened.report)};
}

source graph_input::open(const command& flags) const {
  if (is_store_address(path)) {
    std::vector<std::string> unused = flag_names();
    std::erase(unused, "--weighted");
    flags.refuse(unused, "on a store");
    kith::store_options opening = store;
    opening.weighted = options.weighted;
    source net = source_of(open_store(path, opening));
    if (options.weighted && !net.has_weights())
      throw kith::error("the stored graph has no weights; load it with --weighted");
    return net;
  }
  if (!is_beside_store)
    flags.refuse({"--store-prefix", "--store-timeout", "--store-patience", "--store-cache"},
                 "on a file");
  if (options.repeats == kith::repeat_rule::largest && !options.weighted) {
    flags.refuse({"--repeats"}, "as 'largest' without --weighted");
  }
  kith::network net = [this] {
    progress_bar bar("reading");
    kith::read_options reporting = options;
    reporting.progress = bar.callback();
    return kith::read_graph(claimed(path), reporting);
  }();
  if (net.report.format == kith::graph_format::snapshot)
    flags.refuse({"--repeats", "--labels"}, "on a snapshot");
  std::ranges::for_each(net.report.notes, note);
  return {std::move(net)};
}

kith::community_list_options graph_input::list_options() const {
  kith::community_list_options all = lists;
  all.table.encoding = options.table.encoding;
  all.table.comments = options.table.comments;
  return all;
}

kith::community_list graph_input::load_communities(const std::string& file,
                                                   const kith::vertex_names& names) const {
  return cli::load_communities(file, names, list_options());
}

kith::community_list load_communities(const std::string& file, const kith::vertex_names& names,
                                      kith::community_list_options options) {
  options.skip_unknown = true;
  kith::community_list list = kith::read_communities(claimed(file), names, options);
  std::ranges::for_each(list.notes, note);
  if (const std::size_t count = count_unknown_members(list); count > 0) {
    note(std::to_string(count) + (count == 1 ? " member in '" : " members in '") + file +
         (count == 1 ? "' is" : "' are") + " not in the graph, and cannot be found");
  }
  return list;
}

std::size_t count_unknown_members(const kith::community_list& list) {
  return std::accumulate(list.unknown.begin(), list.unknown.end(), std::size_t{0});
}

}  // namespace cli
