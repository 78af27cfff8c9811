#include "cover_methods.hpp"

#include <algorithm>
#include <functional>

#include <kith/io/community_list.hpp>
#include <kith/overlap/node_perception.hpp>

#include "common.hpp"

namespace cli {
namespace {

using words = std::vector<std::string>;

/// A method that can stand alone, or be a stage of Node Perception.
struct block {
  std::string name;
  words flags;
  std::function<kith::grouping(const cover_settings&)> make;
};

kith::louvain_options louvain_of(const cover_settings& settings) {
  return {.resolution = settings.resolution, .level = settings.level.value_or(0)};
}

const std::vector<block>& blocks() {
  using settings = const cover_settings&;
  static const std::vector<block> all = {
      {"louvain", {"--resolution"}, [](settings s) { return kith::by_louvain(louvain_of(s)); }},
      {"leiden",
       {"--resolution", "--iterations"},
       [](settings s) {
         return kith::by_leiden({s.resolution, s.iterations});
       }},
      {"infomap", {"--attempts"}, [](settings s) { return kith::by_infomap(s.infomap); }},
      {"label-propagation", {}, [](settings) { return kith::by_label_propagation(); }},
      {"components", {}, [](settings) { return kith::by_components(); }},
      {"cnm",
       {"--resolution"},
       [](settings s) { return kith::by_clauset_newman_moore({s.resolution}); }},
      {"mcl",
       {"--inflation", "--min-flow", "--max-entries", "--max-rounds", "--max-gigabytes"},
       [](settings s) { return kith::by_markov_clustering(s.mcl); }},
      {"link-communities",
       {"--min-similarity", "--max-pairs", "--max-gigabytes"},
       [](settings s) { return kith::by_link_communities(s.links); }},
      {"clique-percolation",
       {"--clique-size", "--max-cliques", "--max-gigabytes"},
       [](settings s) { return kith::by_clique_percolation(s.cliques); }},
  };
  return all;
}

words block_names() {
  words names(blocks().size());
  std::ranges::transform(blocks(), names.begin(), &block::name);
  return names;
}

const block& block_named(const std::string& flag, const std::string& name) {
  return blocks()[command::position_of(flag, name, block_names())];
}

/// The names of the stages are those that kith::options_for chooses.
struct preset {
  std::string name;
  kith::perception_preset value;
  std::string split;
  std::string join;  // Empty for Node Perception itself.
};

const std::vector<preset>& perception_presets() {
  using enum kith::perception_preset;
  static const std::vector<preset> all = {
      {"mod-mod", mod_mod, "louvain", "louvain"},
      {"im-mod", im_mod, "infomap", "louvain"},
      {"comps-mod", comps_mod, "components", "louvain"},
      {"mod-lc", mod_lc, "louvain", "link-communities"},
      {"mod-np", mod_np, "louvain", ""},
      {"demon", demon, "label-propagation", "components"},
  };
  return all;
}

/// With the stages that the flags replace.
std::optional<preset> preset_named(const std::string& name, const cover_settings& settings) {
  const auto found = std::ranges::find(perception_presets(), name, &preset::name);
  if (found == perception_presets().end()) return std::nullopt;
  preset chosen = *found;
  if (!settings.split.empty()) chosen.split = settings.split;
  if (!settings.join.empty()) chosen.join = settings.join;
  return chosen;
}

std::string hub_method(const cover_settings& settings) {
  return settings.split_hubs.empty() ? "components" : settings.split_hubs;
}

kith::perception_options perception_of(const preset& stages, cover_settings settings) {
  kith::perception_options options = settings.perception;
  const std::size_t join_level = std::exchange(settings.level, std::nullopt).value_or(1);
  options.split = block_named("--split", stages.split).make(settings);
  options.split_hubs = block_named("--split-hubs", hub_method(settings)).make(settings);
  options.link = stages.value == kith::perception_preset::demon
                     ? kith::by_containment()
                     : kith::by_jaccard(settings.similarity);
  settings.level = join_level;
  options.join = stages.join.empty() ? kith::by_node_perception()
                                     : block_named("--join", stages.join).make(settings);
  return options;
}

words flags_of(const std::string& method, const cover_settings& settings) {
  words used;
  if (method == "seeded") return used;
  const auto add = [&](const words& more) { used.insert(used.end(), more.begin(), more.end()); };
  const auto stages = preset_named(method, settings);
  const std::string last = stages ? stages->join : method;
  if (!last.empty()) add(block_named("--join", last).flags);
  if (last == "louvain") add({"--level"});
  if (!stages) return used;

  add({"--split", "--join", "--max-two-step", "--hub-share", "--split-hubs", "--extra", "--known",
       "--keep-copies", "--min-votes", "--max-gigabytes"});
  if (stages->value != kith::perception_preset::demon) add({"--min-jaccard"});
  add(block_named("--split", stages->split).flags);
  add(block_named("--split-hubs", hub_method(settings)).flags);
  return used;
}

kith::cover read_knowledge(const std::string& file, const kith::vertex_names& names) {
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

}  // namespace

std::vector<std::string> cover_method_names() {
  words names(perception_presets().size());
  std::ranges::transform(perception_presets(), names.begin(), &preset::name);
  std::ranges::copy(block_names(), std::back_inserter(names));
  names.emplace_back("seeded");
  return names;
}

void cover_settings::declare(command& flags) {
  flags.section("Node Perception");
  flags.text("--split", "WORD", split,
             "Split neighbourhoods by this: " + joined(block_names(), ", "));
  flags.text("--join", "WORD", join, "Group the sub-communities by this, likewise");
  flags.number("--min-jaccard", similarity.min_jaccard, "Link sub-communities this alike");
  flags.number("--max-two-step", perception.max_two_step,
               "Look two steps out wherever that shows at most this many vertices");
  flags.number("--hub-share", perception.hub_share, "This share of vertices, by degree, are hubs");
  flags.text("--split-hubs", "WORD", split_hubs, "Split around hubs by this [components]");
  flags.text("--extra", "FILE", extra_file, "More sub-communities, one a line");
  flags.text("--known", "FILE", known_file, "Known parts of communities, one a line");
  flags.choice("--keep-copies", perception.keep_copies, yes_or_no(),
               "Count a sub-community once for each vertex that sees it");
  flags.number("--min-votes", perception.min_votes,
               "A member is in at least this many of the community's sub-communities");
  flags.section("louvain, leiden, cnm and infomap");
  flags.number("--resolution", resolution, "Higher gives smaller communities");
  flags.number("--level", level,
               "Louvain's level: 1 the finest, 0 the best [0; in Node Perception's last stage 1]");
  flags.number("--iterations", iterations, "Leiden improves its partition this many times");
  flags.number("--attempts", infomap.attempts, "Infomap takes the best of this many searches");
  flags.section("mcl");
  flags.number("--inflation", mcl.inflation, "Higher gives smaller communities");
  flags.number("--min-flow", mcl.min_flow, "Drop flows below this share of a vertex's largest");
  flags.number("--max-entries", mcl.max_entries, "Keep at most this many flows a vertex");
  flags.number("--max-rounds", mcl.max_rounds, "Stop after this many rounds");
  flags.section("link-communities");
  flags.number("--min-similarity", links.min_similarity,
               "Join edges this alike [where partition density is highest]");
  flags.number("--max-pairs", links.max_pairs, "Refuse to compare more pairs of edges");
  flags.section("clique-percolation");
  flags.number("--clique-size", cliques.clique_size, "The size of the cliques");
  flags.number("--max-cliques", cliques.max_cliques, "Refuse to hold more cliques");
}

bool cover_settings::percolates(const std::string& method) const {
  command::position_of("--method", method, cover_method_names());
  return std::ranges::count(flags_of(method, *this), "--clique-size") != 0;
}

void cover_settings::check(const std::string& method, const command& flags) const {
  command::position_of("--method", method, cover_method_names());
  const words used = flags_of(method, *this);
  for (const std::string& other : cover_method_names()) {
    words unused = flags_of(other, {});
    std::erase_if(unused,
                  [&](const std::string& flag) { return std::ranges::count(used, flag) != 0; });
    flags.refuse(unused,
                 joined({"on method " + method, "it is for methods such as " + other}, "; "));
  }
  if (perception.hub_share == 0) flags.refuse({"--split-hubs"}, "without --hub-share");
  if (const auto stages = preset_named(method, *this)) {
    kith::validate(perception_of(*stages, *this));
  } else if (method != "seeded") {
    block_named("--method", method).make(*this);
  }
}

found_cover find_cover(const std::string& method, const kith::network& net,
                       const cover_settings& settings, const kith::stage_context& context,
                       bool with_details) {
  using kith::detail::in_context;
  found_cover found;
  if (const auto stages = preset_named(method, settings)) {
    kith::perception_options options = in_context(perception_of(*stages, settings), context);
    options.extra = read_knowledge(settings.extra_file, net.names);
    options.known = read_knowledge(settings.known_file, net.names);
    kith::perceived_cover perceived = kith::node_perception(net.graph, options);
    if (with_details)
      found.lists = {{"votes", perceived.votes}, {"strengths", perceived.strengths}};
    found.communities = std::move(perceived.communities);
  } else if (method == "mcl") {
    const auto parts = kith::markov_clustering(net.graph, in_context(settings.mcl, context));
    if (parts.hit_round_limit)
      note("the flows had not settled at the round limit; raise --max-rounds");
    found = {kith::cover_of(parts), {{"hit_round_limit", parts.hit_round_limit}}};
  } else if (method == "link-communities" && with_details) {
    const auto links = kith::link_communities(net.graph, in_context(settings.links, context));
    found = {kith::cover_of(links),
             {{"min_similarity", links.min_similarity},
              {"link_partition_density", links.partition_density},
              {"edge_groups", edge_groups_of(links, net.names)}}};
  } else {
    found.communities = block_named("--method", method).make(settings)(net.graph, context);
  }
  if (method == "louvain" && with_details) {
    for (const auto& level :
         kith::louvain_levels(net.graph, in_context(louvain_of(settings), context))) {
      found.details["levels"].push_back(names_of(kith::cover_of(level), net.names));
    }
  }
  // Node Perception's are in this order already, so its lists stay beside them.
  kith::sort_cover(found.communities);
  return found;
}

}  // namespace cli
