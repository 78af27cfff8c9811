#include <algorithm>
#include <numeric>
#include <set>

#include <kith/local/model_file.hpp>
#include <kith/local/seeded_cover.hpp>
#include <kith/local/survey_file.hpp>
#include <kith/measure/chance.hpp>
#include <kith/overlap/cover_method.hpp>

#include "commands/commands.hpp"

namespace cli {
namespace {

/// The flags that a method reads whether it runs alone or as a stage.
flag_list flags_of_block(kith::cover_method method) {
  using enum kith::cover_method;
  switch (method) {
    case automatic:
      return {"--max-gigabytes"};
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
flag_list cover_flags_of(kith::cover_method method, const kith::cover_method_options& options) {
  const auto stages = kith::stages_of(method, options);
  const kith::cover_method last = stages ? stages->join : method;
  flag_list used = flags_of_block(last);
  const auto add = [&](const flag_list& more) {
    used.insert(used.end(), more.begin(), more.end());
  };
  if (last == kith::cover_method::louvain) add({"--level"});
  if (method == kith::cover_method::leiden) add({"--start"});
  if (!stages) return used;

  add({"--split", "--join", "--max-two-step", "--hub-share", "--split-hubs", "--extra", "--known",
       "--keep-copies", "--min-votes", "--max-gigabytes"});
  if (method != kith::cover_method::demon) add({"--min-jaccard"});
  add(flags_of_block(stages->split));
  add(flags_of_block(options.split_hubs));
  return used;
}

json edge_groups_of(const kith::link_partition& links, const kith::vertex_names& names) {
  std::vector<json> groups(links.groups.count, json::array());
  for (std::size_t i = 0; i < links.edges.size(); ++i) {
    groups[links.groups.labels[i]].push_back(
        json::array({names[links.edges[i].first], names[links.edges[i].second]}));
  }
  return groups;
}

/// The number of a community is its label in the file, or else its line, counted from 1.
kith::partition start_of(const kith::community_list& list, const kith::vertex_names& names,
                         const std::string& file) {
  std::vector<std::size_t> numbers = list.lines;
  for (std::size_t i = 0; i < list.labels.size(); ++i)
    numbers[i] = kith::parse_number<std::uint32_t>(list.labels[i]).value_or(0);
  // Each number up to the highest takes a line of the output.
  if (const std::set distinct(numbers.begin(), numbers.end());
      !list.labels.empty() && (distinct.size() < numbers.size() || distinct.contains(0) ||
                               *distinct.rbegin() > 100'000'000)) {
    note("the labels in '" + file +
         "' are not numbers from 1 to 100 million, so its communities are numbered in their order");
    std::iota(numbers.begin(), numbers.end(), 1);
  }
  kith::partition start{std::vector(names.size(), kith::unlabelled)};
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    start.count = std::max(start.count, numbers[i]);
    for (const kith::vertex v : list.communities[i]) {
      if (std::exchange(start.labels[v], numbers[i] - 1) == kith::unlabelled) continue;
      throw kith::error("'" + std::string(names[v]) + "' is in two communities of '" + file +
                        "'; --start needs a partition, such as --method leiden prints");
    }
  }
  if (std::ranges::count(start.labels, kith::unlabelled) == std::ssize(start.labels))
    throw kith::error("'" + file +
                      "' names no vertex of the graph; check the file, or leave out --start");
  return start;
}

struct cover_command : command {
  graph_input graph{*this};
  std::string method = "auto";
  bool tests_chance = false;
  /// It is empty for the method seeded, which has its own function in the library.
  std::optional<kith::cover_method> chosen;
  kith::cover_method_options options;
  std::optional<std::size_t> level;
  std::string extra_file;
  std::string known_file;
  std::string start_file;
  kith::seeded_cover_options seeded;
  std::string seeds_file;
  std::string model_file;
  std::string survey_file;

  static word_list method_names() {
    word_list names = words_for(kith::cover_method_names).words;
    names.emplace_back("seeded");
    return names;
  }

  void declare() override {
    main_flags = {"--method", "--min-size", "--chance", "--weighted",
                  "--table",  "--output",   "--json",   "--random-seed"};
    graph.declare();
    section("Method");
    text("--method", "WORD", method, "The method to use: " + joined(method_names(), ", "));
    number("--min-size", options.min_size, "Leave out communities with fewer members than this");
    add_flag("--chance", tests_chance, "Print a table that tests each community against chance");
    common.declare_max_gigabytes(*this);
    declare_tuning();
    declare_seeded();
    graph.declare_lists();
    common.declare_table(*this);
  }

  void declare_tuning() {
    // The methods that can be a stage of Node Perception in the tool.
    const words_for<kith::cover_method> blocks(
        kith::cover_method_names, [](kith::cover_method each) { return !kith::stages_of(each); });
    kith::perception_options& perception = options.perception;
    section("Node Perception (mod-mod, im-mod, comps-mod, mod-lc, mod-np and demon)");
    choice("--split", options.split, blocks,
           "The method that splits each neighbourhood into sub-communities");
    choice("--join", options.join, blocks, "The method that groups the sub-communities");
    number("--min-jaccard", options.similarity.min_jaccard,
           "Link two sub-communities if their Jaccard similarity is at least this");
    number("--max-two-step", perception.max_two_step,
           "Widen a neighbourhood to two steps if it then has at most this many vertices");
    number("--hub-share", perception.hub_share,
           "Treat this share of the vertices, those of highest degree, as hubs");
    choice("--split-hubs", options.split_hubs, blocks,
           "The method that splits the neighbourhood of a hub");
    text("--extra", "FILE", extra_file, "Read more sub-communities from here, one per line");
    text("--known", "FILE", known_file, "Read known parts of communities from here, one per line");
    choice("--keep-copies", perception.keep_copies, yes_or_no(),
           "Count a sub-community once for each vertex that finds it");
    number("--min-votes", perception.min_votes,
           "Keep a member only if at least this many of the community's sub-communities "
           "contain it");
    section("louvain, leiden, cnm and infomap");
    number("--resolution",
           {&options.louvain.resolution, &options.leiden.resolution, &options.cnm.resolution},
           "A higher value gives smaller communities [1]");
    number("--level", level,
           "Stop Louvain at this level; 1 is the finest, and 0 gives the highest modularity "
           "[0, or 1 in the last stage of Node Perception]");
    number("--iterations", options.leiden.iterations,
           "Leiden improves its partition this many times");
    text("--start", "FILE", start_file,
         "Leiden starts from these communities of an earlier graph, and keeps their numbers");
    number("--attempts", options.infomap.attempts, "Infomap takes the best of this many searches");
    section("mcl");
    number("--inflation", options.mcl.inflation, "A higher value gives smaller communities");
    number("--min-flow", options.mcl.min_flow,
           "Drop a flow that is below this share of the largest flow from its vertex");
    number("--max-entries", options.mcl.max_entries,
           "Keep at most this many flows from each vertex");
    number("--max-rounds", options.mcl.max_rounds, "Stop after this many rounds");
    section("link-communities");
    number("--min-similarity", options.link_communities.min_similarity,
           "Group edges whose similarity is at least this [the value that gives the highest "
           "partition density]");
    number("--max-pairs", options.link_communities.max_pairs,
           "Refuse to compare more than this many pairs of edges");
    section("clique-percolation");
    number("--clique-size", options.clique_percolation.clique_size,
           "The number of vertices in each clique");
    number("--max-cliques", options.clique_percolation.max_cliques,
           "Refuse to keep more than this many cliques in memory");
  }

  void declare_seeded() {
    using enum kith::claim_rule;
    section("seeded");
    text("--seeds", "FILE", seeds_file, "Read the groups of seeds from here, one group per line");
    choice("--rule", seeded.rule,
           {{"likeliest", likeliest}, {"pagerank", pagerank}, {"nearest", nearest}},
           "The rule that decides which group gets a vertex");
    text("--model", "FILE", model_file,
         "Use this model, which kith train wrote [the built-in model]");
    text("--survey", "FILE", survey_file,
         "Use this survey, which kith survey wrote [make a new survey]");
  }

  void refuse_unused_flags() const {
    const flag_list used = chosen ? cover_flags_of(*chosen, options) : flag_list();
    for (const auto& [name, other] : kith::cover_method_names) {
      flag_list unused = cover_flags_of(other, {});
      std::erase_if(unused, [&](std::string_view flag) { return has_word(used, flag); });
      refuse(unused, "on method " + method + "; it is for methods such as " + std::string(name));
    }
    if (options.perception.hub_share == 0) refuse({"--split-hubs"}, "without --hub-share");
    if (!was_given("--start")) refuse_section("Files of communities", "without --start");
  }

  void check_seeded() const {
    if (seeds_file.empty())
      throw usage_error("--method seeded needs --seeds FILE, with one group of seeds on each line");
    refuse({"--min-size"}, "on method seeded, which prints one line for each group");
    if (seeded.rule != kith::claim_rule::likeliest)
      refuse({"--model", "--survey"}, "without --rule likeliest");
  }

  void settle(kith::cover_method used) {
    refuse_section("seeded", "without --method seeded");
    if (level) (kith::stages_of(used) ? options.join_level : options.louvain.level) = *level;
    // Clique percolation applies --min-weight itself, so that the limit also holds for the summed
    // weights of repeated edges, and for the links between sub-communities.
    const bool sees_weights = graph.options.weighted ||
                              graph.options.repeats == kith::repeat_rule::sum ||
                              options.join.has_value();
    if (sees_weights && has_word(cover_flags_of(used, options), "--clique-size"))
      options.clique_percolation.min_weight =
          std::exchange(graph.options.min_weight, {}).value_or(0);
    kith::validate(used, options);
  }

  kith::cover find_seeded(const kith::network& net) {
    const kith::cover groups = graph.load_lines(seeds_file, net.names);
    if (groups.empty()) throw kith::error("'" + seeds_file + "' holds no seeds");
    if (!model_file.empty()) seeded.model = kith::read_model(claimed(model_file));
    if (!survey_file.empty()) seeded.survey = kith::read_survey(claimed(survey_file));
    seeded.run = common.with_bar(method);
    return kith::seeded_cover(net.graph, groups, seeded);
  }

  kith::method_cover find(const kith::network& net) {
    if (!chosen) return {{find_seeded(net)}};
    options.perception.extra = load_plain_communities(extra_file, net.names);
    options.perception.known = load_plain_communities(known_file, net.names);
    if (was_given("--start"))
      options.leiden.start =
          start_of(graph.load_communities(start_file, net.names), net.names, start_file);
    options.random_seed = common.random_seed;
    options.run = common.with_bar(method);
    return noted_cover(net.graph, *chosen, options);
  }

  [[nodiscard]] json louvain_levels_of(const kith::network& net) const {
    kith::louvain_options louvain = options.louvain;
    louvain.random_seed = common.random_seed;
    louvain.run = options.run;
    json levels;
    for (const kith::partition& each : kith::louvain_levels(net.graph, louvain))
      levels.push_back(names_of(kith::cover_of(each), net.names));
    return levels;
  }

  [[nodiscard]] json json_of(const kith::method_cover& found, const kith::network& net) const {
    json all = {{"method", method}};
    kith::cover living = found.communities;
    std::erase(living, vertex_list());
    all.update(to_json(kith::quality_of(net.graph, living)));
    all["communities"] = names_of(found.communities, net.names);
    all.update({{"p_value", json::array()}, {"better_than_chance", json::array()}});
    for (const auto& test : kith::significance_of_each(net.graph, found.communities)) {
      all["p_value"].push_back(test.p_value);
      all["better_than_chance"].push_back(test.better_than_chance);
    }
    if (chosen && kith::stages_of(*chosen)) {
      all["votes"] = found.votes;
      all["strengths"] = found.strengths;
    }
    if (chosen == kith::cover_method::louvain) all["levels"] = louvain_levels_of(net);
    if (chosen == kith::cover_method::mcl) all["hit_round_limit"] = found.hit_round_limit;
    if (found.links) {
      all["min_similarity"] = found.links->min_similarity;
      all["link_partition_density"] = found.links->partition_density;
      all["edge_groups"] = edge_groups_of(*found.links, net.names);
    }
    return all;
  }

  static void print_tests(output& out, const kith::cover& found, const kith::network& net) {
    const auto tests = kith::significance_of_each(net.graph, found);
    out.start_table({"community", "size", "p_value", "better_than_chance"});
    for (std::size_t i = 0; i < found.size(); ++i)
      out.add_row({i + 1, found[i].size(), tests[i].p_value, tests[i].better_than_chance});
  }

  void run() override {
    // Only Node Perception has these flags, so they name it.
    for (const std::string_view flag : cover_flags_of(kith::cover_method::mod_mod, {})) {
      if (was_given(flag) && !was_given("--method") &&
          !has_word(flag_list{"--resolution", "--level", "--max-gigabytes"}, flag))
        method = "mod-mod";
    }
    if (tests_chance) refuse({"--table"}, "together with --chance");
    position_of("--method", method, method_names());
    if (method != "seeded") chosen = kith::cover_method_names.parse(method);
    refuse_unused_flags();
    if (chosen) {
      settle(*chosen);
    } else {
      check_seeded();
    }
    output out(common);
    const source net = graph.load();
    const kith::method_cover found = find(net);
    if (common.json) {
      out.print(json_of(found, net));
    } else if (tests_chance) {
      print_tests(out, found.communities, net);
    } else {
      print_communities(out.stream(), common, found.communities, net.names);
    }
    out.finish();
    if (found.communities.empty()) note("the method " + method + " finds no community");
    if (chosen == kith::cover_method::automatic && !found.communities.empty() &&
        std::ranges::none_of(kith::significance_of_each(net.graph, found.communities),
                             &kith::significance::better_than_chance))
      note("no community is better than chance; a random graph could have such groups too");
  }
};

}  // namespace

kith::method_cover noted_cover(const kith::csr_graph& graph, kith::cover_method method,
                               const kith::cover_method_options& options) {
  kith::method_cover found = kith::find_cover(graph, method, options);
  if (found.hit_round_limit)
    note("the flows had not settled when the rounds ran out; raise --max-rounds");
  return found;
}

void add_cover(CLI::App& tool) {
  add_command<cover_command>(tool, "cover",
                             "Find the communities of the whole graph, and print the largest first",
                             "kith cover links.tsv --min-size 3");
}

}  // namespace cli
