#include "support/files.hpp"

#include <numeric>

#include <kith/io/ranking_list.hpp>
#include <kith/local/survey_file.hpp>

#include "support/extras.hpp"
#include "support/flags.hpp"

namespace cli {
namespace {

kith::community_list read_known_members(const std::string& prefix, const std::string& file,
                                        const kith::vertex_names& names,
                                        kith::community_list_options options) {
  options.skip_unknown = true;
  kith::community_list list =
      naming_flags(prefix, [&] { return kith::read_communities(claimed(file), names, options); });
  print_notes(prefix, list.notes);
  if (const std::size_t count = count_unknown_members(list); count > 0) {
    note(std::to_string(count) + (count == 1 ? " member in '" : " members in '") + file +
         (count == 1 ? "' is" : "' are") + " not in the graph, and cannot be found");
  }
  return list;
}

}  // namespace

words_for<char> decimal_words() {
  return {{"point", '.'}, {"comma", ','}};
}

words_for<char> separator_words() {
  return {{"tab", '\t'}, {"space", ' '}, {"comma", ','}, {"semicolon", ';'}, {"bar", '|'}};
}

bool is_store_address(const std::string& path) {
  return path.starts_with("redis://") || path.starts_with("rediss://");
}

void declare_store_options(command& flags, kith::store_options& options) {
  flags.section("Store");
  flags.text("--store-prefix", "TEXT", options.prefix, "The prefix of all the keys in the store");
  flags.number("--store-timeout", options.timeout, "Seconds to wait for a connection or a reply");
  flags.number("--store-patience", options.patience, "Seconds to wait for a cluster to recover");
  flags.number("--store-cache", options.cache_megabytes,
               "Megabytes of memory for the edges that were fetched from the store");
  flags.texts("--address-map", "FROM=TO", options.address_map,
              "An address that a cluster announces, and its tunnel; each is HOST:PORT");
  flags.add_flag("--allow-replica-lag", options.allow_replica_lag, "Do not wait for replicas");
}

kith::graph_format output_format(const std::string& path, kith::graph_format given) {
  if (given != kith::graph_format::automatic) return given;
  if (kith::format_for(path) == kith::graph_format::automatic &&
      std::filesystem::path(path).has_extension())
    throw usage_error("the ending of '" + path + "' names no format; choose one with --to");
  return kith::format_for(path);
}

void survey_keeping::declare(command& flags) {
  flags.add_flag("--no-survey", is_off,
                 "Keep no survey in a snapshot or a store, so that each run of find must make one");
  flags.common.declare_max_gigabytes(flags);
}

void survey_keeping::write(const command& flags, std::ostream& out, const kith::csr_graph& graph,
                           const kith::vertex_names& names,
                           const kith::write_options& options) const {
  if (options.format != kith::graph_format::snapshot) {
    flags.refuse({"--no-survey", "--max-gigabytes"}, "unless a snapshot is written");
  } else if (!is_off && options.columns.empty()) {
    kith::write_snapshot(out, graph, names, flags.common.with_bar("surveying"));
    return;
  }
  kith::write_graph(out, graph, names, options);
}

void declare_table(command& flags, const std::string& prefix, const std::string& columns,
                   kith::table_options& table) {
  flags.columns(prefix + "columns", table.columns, columns);
  flags.choice(prefix + "separator", table.separator, separator_words(),
               "The character between the columns");
  flags.choice(prefix + "header", table.header, yes_or_no(), "Whether there is a row of headings");
  flags.number(prefix + "skip", table.skip, "Skip this many lines at the top of the file");
}

void graph_input::declare(const std::string& name, const std::string& help) {
  using enum kith::comment_rule;
  command& flags = *flags_;
  enable_readers();
  flags.section("Graph");
  flags.text(name, name.starts_with('-') ? "FILE" : "", path, help);
  flags.add_flag("--weighted", options.weighted,
                 "Read the weights, which in an edge list are usually the third column");
  flags.add_flag("--directed", options.directed,
                 "Keep the direction of each edge, from its first vertex to its second");
  flags.choice("--repeats", options.repeats,
               {{"largest", kith::repeat_rule::largest}, {"sum", kith::repeat_rule::sum}},
               "Which weight an edge gets if it is given more than once");
  flags.number("--min-weight", options.min_weight,
               "Leave out the rows whose weight is below this, even without --weighted");
  flags.add_flag(
      "--bipartite", options.bipartite,
      "The two ends of an edge are vertices of different kinds, so user 1 is not item 1");
  flags.add_flag("--one-sided", options.one_sided, "User 1 is item 1, whatever the headings say");
  flags.add_flag("--exact-names", options.table.exact_names, "2.0 is not 2, and NA is a name");
  flags.choice("--format", options.format, kith::graph_format_names,
               "The format of the file, which is usually found from its content");
  kith::table_options& table = options.table;
  declare_table(flags, "--", "The columns of the two ends, and then of the weight or the time",
                table);
  flags.choice("--decimal", table.decimal, decimal_words(), "The decimal mark");
  flags.choice("--comments", table.comments, {{"spaced", spaced}, {"any", any}, {"none", none}},
               "Which lines that start with # or % are comments");
  flags.choice("--encoding", table.encoding,
               {{"auto", kith::text_encoding::automatic},
                {"utf-8", kith::text_encoding::utf8},
                {"windows-1252", kith::text_encoding::windows_1252}},
               "The encoding of the files, unless they are UTF-16");
  flags.choice("--labels", options.labels, yes_or_no(),
               "Whether to name the vertices by their labels instead of their ids");
  flags.number("--max-isolated", options.max_isolated,
               "How many vertices a file may declare and never mention");
  flags.text("--pajek-network", "NAME", options.pajek_network,
             "The network to read from a Pajek project, by its name or its number from 1");
  flags.text("--entry", "NAME", table.entry, "The file to read in a zip or tar archive");
  flags.number("--max-expansion", table.max_expansion,
               "A compressed file may unpack to this many times its size");
  flags.add_flag("--verify", options.verify, "Check all of a snapshot before using it");
  declare_store_options(flags, store);
}

void declare_list_flags(command& flags, const std::string& prefix,
                        kith::community_list_options& options) {
  flags.choice(prefix + "format", options.format, kith::community_format_names,
               "The layout of the file, which is usually found from its content");
  flags.columns(prefix + "columns", options.table.columns,
                "The columns of the vertex and of its label, in a table");
  flags.choice(prefix + "separator", options.table.separator, separator_words(),
               "The character between the names");
  flags.choice(prefix + "header", options.table.header, yes_or_no(),
               "Whether there is a row of headings");
  flags.text(prefix + "attribute", "NAME", options.attribute,
             "If the file is a graph, the vertex attribute that holds the communities");
  flags.text(prefix + "entry", "NAME", options.table.entry, "The file to read in an archive");
}

void graph_input::declare_lists() {
  flags_->section("Files of communities");
  declare_list_flags(*flags_, "--community-", lists_);
}

flag_list graph_input::flag_names() {
  return {"--weighted",     "--repeats",   "--format", "--columns", "--separator",
          "--bipartite",    "--header",    "--skip",   "--decimal", "--labels",
          "--max-isolated", "--one-sided", "--verify", "--entry",   "--pajek-network",
          "--min-weight",   "--directed"};
}

source graph_input::load() {
  source opened = open();
  return opened.stored ? source{opened.stored->copy()} : std::move(opened);
}

source graph_input::open() {
  const command& flags = *flags_;
  if (is_store_address(path)) {
    flag_list unused = flag_names();
    std::erase(unused, "--weighted");
    if (!options.min_weight) std::erase(unused, "--min-weight");
    flags.refuse(unused, "on a store");
    kith::store_options opening = store;
    opening.weighted = options.weighted;
    source net = source_of(open_store(path, opening));
    if (options.weighted && !net.has_weights())
      throw kith::error("the stored graph has no weights; load it with --weighted");
    return net;
  }
  if (!is_beside_store) flags.refuse_section("Store", "on a file");
  if (options.repeats == kith::repeat_rule::largest && !options.weighted) {
    flags.refuse({"--repeats"}, "as 'largest' without --weighted");
  }
  kith::read_options reporting = options;
  reporting.progress = flags.common.with_bar("reading").progress;
  reporting.attributes = flags.was_given("--graph-attributes");
  reporting.threads = flags.common.limits.threads;
  kith::network net = kith::read_graph(claimed(path), reporting);
  if (net.report.format == kith::graph_format::snapshot)
    flags.refuse({"--repeats", "--labels"}, "on a snapshot");
  print_notes("--", net.report.notes);
  file_order_ = net.report.file_order;
  return {std::move(net)};
}

kith::table_options graph_input::with_shared_settings(kith::table_options table) const {
  table.encoding = options.table.encoding;
  table.comments = options.table.comments;
  table.exact_names = options.table.exact_names;
  table.max_expansion = options.table.max_expansion;
  return table;
}

kith::community_list_options graph_input::list_options() const {
  kith::community_list_options all = lists_;
  all.table = with_shared_settings(all.table);
  all.labels = options.labels;
  return all;
}

kith::community_list_options graph_input::list_options(const kith::vertex_names& names) const {
  kith::community_list_options all = list_options();
  all.vertex_order.reserve(file_order_.size());
  for (const kith::vertex v : file_order_) all.vertex_order.emplace_back(names[v]);
  return all;
}

kith::community_list graph_input::load_communities(const std::string& file,
                                                   const kith::vertex_names& names) const {
  kith::community_list_options all = list_options(names);
  // The graph's own file is read again in the same way.
  if (file == path && all.table.entry.empty()) all.table.entry = options.table.entry;
  return read_known_members("--community-", file, names, std::move(all));
}

kith::cover graph_input::load_lines(const std::string& file,
                                    const kith::vertex_names& names) const {
  kith::community_list_options all = list_options();
  all.format = kith::community_format::lines;
  kith::community_list list = naming_flags(
      "--community-", [&] { return kith::read_communities(claimed(file), names, all); });
  print_notes("--community-", list.notes);
  return std::move(list.communities);
}

void seed_flags::declare(command& flags, std::string_view help, std::string_view flag) {
  flags.texts(flag, "NAME", names, help);
  flags.text("--seed-file", "FILE", file, "A file with one --seed on each line");
  flags.add_flag("--skip-unknown", skip_unknown, "Go on without the seeds that the graph lacks");
}

vertex_list seed_flags::load(const kith::vertex_names& known,
                             const kith::table_options& table) const {
  vertex_list seeds;
  const auto add = [&](const kith::community_list& list) {
    print_notes("--", list.notes);
    seeds.insert(seeds.end(), list.communities[0].begin(), list.communities[0].end());
  };
  add(kith::seeds_named(names, known, skip_unknown));
  if (!file.empty()) add(kith::read_seeds(claimed(file), known, {skip_unknown, {}, table}));
  if (seeds.empty() && !empty()) throw kith::error("no seed is given that the graph has");
  return seeds;
}

kith::cover load_plain_communities(const std::string& file, const kith::vertex_names& names) {
  return file.empty() ? kith::cover() : read_known_members(no_flags, file, names, {}).communities;
}

kith::ranking<kith::vertex> load_ranking(const std::string& file, const kith::vertex_names& names) {
  return naming_flags(no_flags, [&] { return kith::read_ranking(claimed(file), names); });
}

kith::graph_survey load_survey(const std::string& file, const source& net) {
  kith::graph_survey survey = kith::read_survey(claimed(file));
  if (!net.stored && net.report.format != kith::graph_format::snapshot &&
      !kith::is_survey_of(survey, net.graph)) {
    throw kith::error(
        "the survey is of another graph, or has other weights; kith survey GRAPH "
        "--start " +
        file + " brings it up to date");
  }
  return survey;
}

std::size_t count_unknown_members(const kith::community_list& list) {
  return std::accumulate(list.unknown.begin(), list.unknown.end(), std::size_t{0});
}

}  // namespace cli
