#include <kith/io/named_covers.hpp>
#include <kith/measure/cover_agreement.hpp>

#include "commands/commands.hpp"
#include "support/common.hpp"
#include "support/output.hpp"
#include "support/progress_bar.hpp"

namespace cli {
namespace {

json agreement_json(const kith::cover_agreement& scores) {
  const auto& parts = scores.as_partitions;
  return {{"continuous_recall", scores.continuous_recall},
          {"binary_recall", scores.binary_recall},
          {"continuous_precision", scores.continuous_precision},
          {"binary_precision", scores.binary_precision},
          {"f1", scores.f1},
          {"onmi_lfk", scores.onmi_lfk},
          {"onmi_max", scores.onmi_max},
          {"nmi", parts ? json(parts->nmi) : json()},
          {"adjusted_rand", parts ? json(parts->adjusted_rand) : json()},
          {"acc_m", parts ? json(parts->acc_m) : json()}};
}

std::vector<bool> members_of_any(const kith::cover& communities, std::size_t vertex_count) {
  std::vector<bool> is_member(vertex_count);
  for (const auto& members : communities) {
    for (const kith::vertex v : members) is_member[v] = true;
  }
  return is_member;
}

std::size_t count_shared_vertices(const kith::cover& found, const kith::cover& truth,
                                  std::size_t count) {
  const std::vector<bool> in_found = members_of_any(found, count);
  const std::vector<bool> in_truth = members_of_any(truth, count);
  std::size_t shared = 0;
  for (std::size_t v = 0; v < count; ++v) shared += in_found[v] && in_truth[v] ? 1 : 0;
  return shared;
}

/// The flags for one file take priority over the flags for both files.
kith::community_list_options overruled(kith::community_list_options both,
                                       const kith::community_list_options& own) {
  if (own.format != kith::community_format::automatic) both.format = own.format;
  if (!own.table.columns.empty()) both.table.columns = own.table.columns;
  if (own.table.separator != 0) both.table.separator = own.table.separator;
  if (own.table.header) both.table.header = own.table.header;
  if (!own.table.entry.empty()) both.table.entry = own.table.entry;
  if (!own.attribute.empty()) both.attribute = own.attribute;
  return both;
}

struct compare_command {
  command flags;
  std::string found_file{};
  std::string truth_file{};
  std::size_t min_size = 1;
  kith::agreement_options options{};
  graph_input graph{};
  kith::community_list_options found_layout{};
  kith::community_list_options truth_layout{};
  common_flags common{};

  void declare() {
    flags.text("FOUND", "", found_file, "The file of communities to score, one per line");
    flags.text("TRUTH", "", truth_file, "The file of true communities to compare them with");
    flags.number("--min-size", min_size,
                 "Leave out communities with fewer members than this, in both files");
    flags.number("--min-jaccard", options.min_jaccard,
                 "A community counts as recovered if its best Jaccard similarity is at least this");
    flags.number("--vertex-count", options.vertex_count,
                 "The number of vertices, if there are more than the two files name");
    graph.declare(flags, "--graph",
                  "Also measure the quality of FOUND on this graph, and count all of its vertices");
    graph.declare_lists(flags);
    flags.section("The layout of FOUND alone");
    declare_list_flags(flags, "--found-", found_layout);
    flags.section("The layout of TRUTH alone");
    declare_list_flags(flags, "--truth-", truth_layout);
    common.declare(flags);
  }

  /// Also raises `vertex_count`, so that it counts the vertices of the graph.
  static json quality_of(const kith::network& net, kith::cover found,
                         const kith::vertex_names& names, std::size_t& vertex_count) {
    std::size_t strangers = 0;
    for (std::size_t v = 0; v < names.size(); ++v) strangers += net.names.find(names[v]) ? 0 : 1;
    if (strangers > 0)
      note("the graph does not have " + std::to_string(strangers) + " of the members");
    vertex_count = std::max(vertex_count, net.names.size() + strangers);
    for (auto& members : found) {
      std::erase_if(members, [&](kith::vertex v) { return !net.names.find(names[v]); });
      for (kith::vertex& v : members) v = net.names.id(names[v]);
    }
    return to_json(kith::quality_of(net.graph, found));
  }

  [[nodiscard]] kith::named_covers read_both(const kith::vertex_names& graph_names) const {
    const kith::community_list_options both = graph.list_options(graph_names);
    kith::named_covers read = naming_flags("--community-", [&] {
      return kith::read_cover_files({{claimed(found_file), overruled(both, found_layout)},
                                     {claimed(truth_file), overruled(both, truth_layout)}},
                                    graph_names);
    });
    for (const std::string& text : read.notes) {
      // A flag for both files would change the other one too.
      const bool is_about_truth = text.find("'" + truth_file + "'") != std::string::npos;
      const bool is_about_found = text.find("'" + found_file + "'") != std::string::npos;
      const char* own = is_about_truth ? "--truth-" : "--found-";
      note(with_flags(is_about_truth == is_about_found ? "--community-" : own,
                      read.notes.message_of(text)));
    }
    return read;
  }

  void run() const {
    kith::validate(options);
    if (graph.path.empty()) flags.refuse(graph_input::flag_names(), "without --graph");
    output out(common.output);
    const kith::network net = graph.path.empty() ? kith::network() : graph.load(flags);
    auto [covers, names, notes] = read_both(net.names);
    for (kith::cover& sets : covers) {
      std::erase_if(sets, [this](const auto& members) { return members.size() < min_size; });
    }
    const kith::cover& found = covers[0];
    const kith::cover& truth = covers[1];
    const std::size_t shared = count_shared_vertices(found, truth, names.size());
    if (shared == 0 && !found.empty() && !truth.empty())
      note("the two files have no name in common");

    kith::agreement_options settings = options;
    const json quality =
        graph.path.empty() ? json::object() : quality_of(net, found, names, settings.vertex_count);
    json properties = {
        {"found", found.size()}, {"truth", truth.size()}, {"shared_vertices", shared}};
    progress_bar bar("comparing");
    settings.run.progress = bar.callback();
    properties.update(agreement_json(kith::compare_covers(found, truth, settings)));
    progress_bar::clear();
    properties.update(quality);
    out.print_properties(properties, common.json);
    out.finish();
  }
};

}  // namespace

void add_compare(program& tool) {
  add_command<compare_command>(
      tool.add_command("compare", "Measure how well two sets of communities agree",
                       "kith compare found.tsv truth.tsv --graph links.tsv"));
}

}  // namespace cli
