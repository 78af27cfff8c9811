#include "commands/cover_methods.hpp"

#include <algorithm>

#include "support/common.hpp"

namespace cli {
namespace {

using words = std::vector<std::string>;

/// The methods that can be a stage of Node Perception in the tool.
words_for<kith::cover_method> building_blocks() {
  words_for<kith::cover_method> blocks = words_in(kith::cover_method_names);
  std::erase_if(blocks, [](const auto& each) { return kith::stages_of(each.second).has_value(); });
  return blocks;
}

/// The flags that a method reads whether it runs alone or as a stage.
words flags_of_block(kith::cover_method method) {
  using enum kith::cover_method;
  switch (method) {
    case louvain:
    case cnm:
      return {"--resolution"};
    case leiden:
      return {"--resolution", "--iterations"};
    case infomap:
      return {"--attempts"};
    case mcl:
      return {"--inflation", "--min-flow", "--max-entries", "--max-rounds", "--max-gigabytes"};
    case link_communities:
      return {"--min-similarity", "--max-pairs", "--max-gigabytes"};
    case clique_percolation:
      return {"--clique-size", "--max-cliques", "--max-gigabytes"};
    default:
      return {};
  }
}

/// The flags that have an effect on the method, with the stages that `options` give it.
words cover_flags_of(kith::cover_method method, const kith::cover_method_options& options) {
  const auto stages = kith::stages_of(method, options);
  const kith::cover_method last = stages ? stages->join : method;
  words used = flags_of_block(last);
  const auto add = [&](const words& more) { used.insert(used.end(), more.begin(), more.end()); };
  if (last == kith::cover_method::louvain) add({"--level"});
  if (!stages) return used;

  add({"--split", "--join", "--max-two-step", "--hub-share", "--split-hubs", "--extra", "--known",
       "--keep-copies", "--min-votes", "--max-gigabytes"});
  if (method != kith::cover_method::demon) add({"--min-jaccard"});
  add(flags_of_block(stages->split));
  add(flags_of_block(options.split_hubs));
  return used;
}

}  // namespace

std::vector<std::string> cover_method_names() {
  words names;
  for (const auto& each : kith::cover_method_names) names.emplace_back(each.name);
  return names;
}

void cover_settings::declare(command& flags) {
  kith::perception_options& perception = options.perception;
  flags.section("Node Perception (mod-mod, im-mod, comps-mod, mod-lc, mod-np and demon)");
  flags.choice("--split", options.split, building_blocks(),
               "The method that splits each neighbourhood into sub-communities");
  flags.choice("--join", options.join, building_blocks(),
               "The method that groups the sub-communities");
  flags.number("--min-jaccard", options.similarity.min_jaccard,
               "Link two sub-communities if their Jaccard similarity is at least this");
  flags.number("--max-two-step", perception.max_two_step,
               "Widen a neighbourhood to two steps if it then has at most this many vertices");
  flags.number("--hub-share", perception.hub_share,
               "Treat this share of the vertices, those of highest degree, as hubs");
  flags.choice("--split-hubs", options.split_hubs, building_blocks(),
               "The method that splits the neighbourhood of a hub");
  flags.text("--extra", "FILE", extra_file, "Read more sub-communities from here, one per line");
  flags.text("--known", "FILE", known_file,
             "Read known parts of communities from here, one per line");
  flags.choice("--keep-copies", perception.keep_copies, yes_or_no(),
               "Count a sub-community once for each vertex that finds it");
  flags.number("--min-votes", perception.min_votes,
               "Keep a member only if at least this many of the community's sub-communities "
               "contain it");
  flags.section("louvain, leiden, cnm and infomap");
  flags.number("--resolution", resolution, "A higher value gives smaller communities");
  flags.number("--level", level,
               "Stop Louvain at this level; 1 is the finest, and 0 gives the highest modularity "
               "[0, or 1 in the last stage of Node Perception]");
  flags.number("--iterations", options.leiden.iterations,
               "Leiden improves its partition this many times");
  flags.number("--attempts", options.infomap.attempts,
               "Infomap takes the best of this many searches");
  flags.section("mcl");
  flags.number("--inflation", options.mcl.inflation, "A higher value gives smaller communities");
  flags.number("--min-flow", options.mcl.min_flow,
               "Drop a flow that is below this share of the largest flow from its vertex");
  flags.number("--max-entries", options.mcl.max_entries,
               "Keep at most this many flows from each vertex");
  flags.number("--max-rounds", options.mcl.max_rounds, "Stop after this many rounds");
  flags.section("link-communities");
  flags.number("--min-similarity", options.link_communities.min_similarity,
               "Group edges whose similarity is at least this [the value that gives the highest "
               "partition density]");
  flags.number("--max-pairs", options.link_communities.max_pairs,
               "Refuse to compare more than this many pairs of edges");
  flags.section("clique-percolation");
  flags.number("--clique-size", options.clique_percolation.clique_size,
               "The number of vertices in each clique");
  flags.number("--max-cliques", options.clique_percolation.max_cliques,
               "Refuse to keep more than this many cliques in memory");
}

kith::cover_method_options cover_settings::for_method(kith::cover_method method) const {
  kith::cover_method_options all = options;
  all.louvain.resolution = all.leiden.resolution = all.cnm.resolution = resolution;
  if (level) (kith::stages_of(method) ? all.join_level : all.louvain.level) = *level;
  return all;
}

bool cover_settings::percolates(kith::cover_method method) const {
  return std::ranges::count(cover_flags_of(method, options), "--clique-size") != 0;
}

void cover_settings::check(std::optional<kith::cover_method> method, const command& flags) const {
  const std::string name(method ? kith::cover_method_names[*method] : "seeded");
  const words used = method ? cover_flags_of(*method, options) : words();
  for (const auto& other : kith::cover_method_names) {
    words unused = cover_flags_of(other.value, {});
    std::erase_if(unused,
                  [&](const std::string& flag) { return std::ranges::count(used, flag) != 0; });
    flags.refuse(unused, joined({"on method " + name,
                                 "it is for methods such as " + std::string(other.name)},
                                "; "));
  }
  if (options.perception.hub_share == 0) flags.refuse({"--split-hubs"}, "without --hub-share");
  if (method) kith::validate(*method, for_method(*method));
}

kith::method_cover find_cover(const std::string& method, const kith::network& net,
                              kith::cover_method_options options,
                              const kith::stage_context& context) {
  options.random_seed = context.random_seed;
  options.run = context.run;
  kith::method_cover found =
      kith::find_cover(net.graph, kith::cover_method_names.parse(method), options, context.space);
  if (found.hit_round_limit)
    note("the flows had not settled when the rounds ran out; raise --max-rounds");
  return found;
}

}  // namespace cli
