#include <algorithm>
#include <kith/io/community_list.hpp>
#include <kith/measure/cover_quality.hpp>
#include <kith/partition/leiden.hpp>

#include "commands/commands.hpp"
#include "commands/cover_methods.hpp"
#include "commands/seeded_flags.hpp"
#include "support/common.hpp"
#include "support/output.hpp"
#include "support/progress_bar.hpp"

namespace cli {
namespace {

kith::cover read_if_given(const std::string& file, const kith::vertex_names& names) {
  return file.empty() ? kith::cover() : load_communities(file, names).communities;
}

json edge_groups_of(const kith::link_partition& links, const kith::vertex_names& names) {
  std::vector<json> groups(links.groups.count, json::array());
  for (std::size_t i = 0; i < links.edges.size(); ++i) {
    groups[links.groups.labels[i]].push_back(
        json::array({names[links.edges[i].first], names[links.edges[i].second]}));
  }
  return groups;
}

struct cover_command {
  command flags;
  graph_input graph{};
  std::string method = "mod-mod";
  std::size_t min_size = 1;
  double max_gigabytes = 0;
  cover_settings settings{};
  seeded_flags seeded{};
  community_output printer{};
  common_flags common{};

  void declare() {
    graph.declare(flags);
    flags.section("Method");
    flags.text("--method", "WORD", method, "The method to use: " + joined(method_names(), ", "));
    flags.number("--min-size", min_size, "Leave out communities with fewer members than this");
    flags.number(
        "--max-gigabytes", max_gigabytes,
        "Refuse work that needs more memory than this [three quarters of the machine's memory]");
    settings.declare(flags);
    seeded.declare(flags);
    common.declare(flags);
    printer.declare(flags);
    flags.before_run([this] { share_out_min_weight(); });
  }

  static std::vector<std::string> method_names() {
    std::vector<std::string> names = cover_method_names();
    names.emplace_back("seeded");
    return names;
  }

  /// Returns nothing for the method seeded, which has its own function in the library.
  [[nodiscard]] std::optional<kith::cover_method> chosen() const {
    command::position_of("--method", method, method_names());
    if (method == "seeded") return std::nullopt;
    return kith::cover_method_names.parse(method);
  }

  /// Clique percolation applies --min-weight itself, so that the limit also holds for the summed
  /// weights of repeated edges, and for the links between sub-communities.
  void share_out_min_weight() {
    const bool sees_weights = graph.options.weighted ||
                              graph.options.repeats == kith::repeat_rule::sum ||
                              settings.options.join.has_value();
    if (const auto used = chosen(); used && sees_weights && settings.percolates(*used)) {
      settings.options.clique_percolation.min_weight =
          std::exchange(graph.options.min_weight, {}).value_or(0);
    }
  }

  [[nodiscard]] kith::method_cover find(const kith::network& net) const {
    progress_bar bar(method);
    const auto used = chosen();
    if (!used) return {{seeded.find(net, graph.list_options(), {common.threads, bar.callback()})}};
    kith::cover_method_options options = settings.for_method(*used);
    options.perception.extra = read_if_given(settings.extra_file, net.names);
    options.perception.known = read_if_given(settings.known_file, net.names);
    options.min_size = min_size;
    return find_cover(method, net, std::move(options),
                      {common.random_seed, {common.threads, bar.callback(), max_gigabytes}});
  }

  [[nodiscard]] json louvain_levels_of(const kith::network& net) const {
    progress_bar bar(method);
    kith::louvain_options options = settings.for_method(kith::cover_method::louvain).louvain;
    options.random_seed = common.random_seed;
    options.run = {common.threads, bar.callback()};
    json levels;
    for (const kith::partition& level : kith::louvain_levels(net.graph, options))
      levels.push_back(names_of(kith::cover_of(level), net.names));
    return levels;
  }

  [[nodiscard]] json json_of(const kith::method_cover& found, const kith::network& net) const {
    const auto used = chosen();
    json all = {{"method", method}};
    all.update(to_json(kith::quality_of(net.graph, found.communities)));
    all["communities"] = names_of(found.communities, net.names);
    if (used && kith::stages_of(*used)) {
      all["votes"] = found.votes;
      all["strengths"] = found.strengths;
    }
    if (used == kith::cover_method::louvain) all["levels"] = louvain_levels_of(net);
    if (used == kith::cover_method::mcl) all["hit_round_limit"] = found.hit_round_limit;
    if (found.links) {
      all["min_similarity"] = found.links->min_similarity;
      all["link_partition_density"] = found.links->partition_density;
      all["edge_groups"] = edge_groups_of(*found.links, net.names);
    }
    return all;
  }

  /// Node Perception builds on neighbourhoods, so it breaks up groups that are large and loose.
  void note_if_far_finer_than_leiden(const kith::network& net, std::size_t count) const {
    constexpr std::size_t far_more = 4;
    const kith::cover parts =
        kith::cover_of(kith::leiden(net.graph, {.random_seed = common.random_seed}));
    const auto fewer = static_cast<std::size_t>(
        std::ranges::count_if(parts, [](const auto& members) { return members.size() > 1; }));
    if (fewer == 0 || count < far_more * fewer) return;
    note("the default method finds " + std::to_string(count) +
         " small, overlapping communities, where Leiden finds " + std::to_string(fewer) +
         "; for those larger ones, use --method leiden");
  }

  void run() const {
    settings.check(chosen(), flags);
    seeded.check(method, flags);
    kith::validate(kith::run_options{.max_gigabytes = max_gigabytes});
    output out(common.output);
    const kith::network net = graph.load(flags);
    const kith::method_cover found = find(net);
    if (common.json) {
      out.print(json_of(found, net));
    } else {
      printer.print(out.stream(), common.output, found.communities, net.names);
    }
    out.finish();
    if (found.communities.empty()) note("the method " + method + " finds no community");
    if (!flags.was_given("--method")) note_if_far_finer_than_leiden(net, found.communities.size());
  }
};

}  // namespace

void add_cover(program& tool) {
  add_command<cover_command>(tool.add_command(
      "cover", "Find the communities of the whole graph, and print the largest first",
      "kith cover links.tsv --method mod-mod --min-size 3"));
}

}  // namespace cli
