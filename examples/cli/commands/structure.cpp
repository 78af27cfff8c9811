// kith features and kith roundness, which describe the communities in a file.
#include <kith/analysis/roundness.hpp>
#include <kith/measure/features.hpp>
#include <kith/measure/pieces.hpp>

#include "commands/commands.hpp"

namespace cli {
namespace {

struct structure_command : command {
  graph_input graph{*this};
  std::string file;
  source net;
  kith::community_list list;

  void declare_input(std::size_t& max_size) {
    graph.declare();
    section("Communities");
    text("COMMUNITIES", "", file, "The file of communities, one per line");
    number("--max-size", max_size, "Refuse a community with more members than this");
    graph.declare_lists();
  }

  void load(std::size_t max_size) {
    net = graph.load();
    if (net.graph.has_weights())
      note("this command counts edges and takes no notice of their weights");
    list = graph.load_communities(file, net.names);
    for (std::size_t i = 0; i < list.communities.size(); ++i) {
      // The library would refuse it too, but it cannot name the line.
      if (list.communities[i].size() <= max_size) continue;
      throw kith::limit_error("the community on line " + std::to_string(list.lines[i]) + " of '" +
                                  file + "' has " + std::to_string(list.communities[i].size()) +
                                  " vertices, past the limit of " + std::to_string(max_size),
                              "max_size");
    }
  }
};

struct features_command : structure_command {
  kith::feature_options<> options;
  bool tests_chance = false;

  void declare() override {
    main_flags = {"--chance", "--max-size", "--community-format", "--output", "--json"};
    add_flag("--chance", tests_chance, "Print only whether each community is better than chance");
    declare_input(options.max_size);
  }

  void print_chance(output& out) {
    net = graph.load();
    list = graph.load_communities(file, net.names);
    const auto tests = kith::significance_of_each(net.graph, list.communities);
    out.start_table({"line", "label", "size", "better_than_chance", "p_value"});
    for (std::size_t i = 0; i < tests.size(); ++i) {
      out.add_row({list.lines[i], list.labels.empty() ? json() : json(list.labels[i]),
                   list.communities[i].size(), tests[i].better_than_chance, tests[i].p_value});
    }
    out.finish();
  }

  void note_disconnected() const {
    std::vector<std::size_t> lines;
    for (std::size_t i = 0; i < list.communities.size(); ++i) {
      if (kith::pieces_of(net.graph, list.communities[i]).size() > 1)
        lines.push_back(list.lines[i]);
    }
    if (lines.empty()) return;
    note(std::to_string(lines.size()) + " of the communities " +
         (lines.size() == 1 ? "is" : "are") + " not connected, first on line " +
         std::to_string(lines[0]) +
         "; paths, spanning trees and information centrality are measured within each piece");
  }

  void run() override {
    if (tests_chance) refuse({"--max-size"}, "together with --chance");
    output out(common);
    if (tests_chance) return print_chance(out);
    load(options.max_size);
    note_disconnected();
    options.run = common.with_bar("describing");
    const auto values = kith::features_of_each(net.graph, list.communities, options);
    word_list headings = kith::feature_names();
    headings.insert(headings.begin(), "line");
    out.start_table(headings);
    for (std::size_t i = 0; i < values.size(); ++i) out.add_row(list.lines[i], values[i]);
    out.finish();
  }
};

struct roundness_command : structure_command {
  kith::roundness_options options;
  bool each = false;

  using ratios = kith::roundness_ratios;
  static constexpr std::array measures = {&ratios::diameter, &ratios::edge_betweenness,
                                          &ratios::transitivity};

  void declare() override {
    main_flags = {"--each", "--random-graphs", "--max-size", "--output", "--json"};
    declare_input(options.max_size);
    section("Roundness");
    add_flag("--each", each, "Print one row per set, instead of the means");
    number("--random-graphs", options.random_graphs,
           "Compare each set with this many random graphs");
    number("--max-attempts", options.max_attempts,
           "Draw at most this many random graphs per set, in search of connected ones");
  }

  static std::vector<json> means_of(const std::string& name, const std::vector<ratios>& sets,
                                    std::size_t least = 0) {
    std::vector<json> cells = {name, std::ranges::count_if(sets, [&](const ratios& set) {
                                 return set.vertices >= least;
                               })};
    for (const auto measure : measures) {
      double sum = 0;
      std::size_t count = 0;
      for (const ratios& set : sets) {
        if (set.vertices < least || !(set.*measure)) continue;
        sum += (set.*measure).value_or(0);
        ++count;
      }
      if (measure == measures[0]) cells.emplace_back(count);
      cells.push_back(count == 0 ? json() : json(sum / static_cast<double>(count)));
    }
    return cells;
  }

  static void print_means(output& out, const std::vector<kith::roundness>& pieces) {
    std::vector<ratios> cores;
    std::vector<ratios> parts;
    std::vector<ratios> graphs;
    for (const kith::roundness& piece : pieces) {
      cores.push_back(piece.core);
      parts.insert(parts.end(), piece.parts.begin(), piece.parts.end());
      graphs.push_back(piece.graph_of_parts);
    }
    out.start_table({"sets", "count", "measured", "diameter", "edge_betweenness", "transitivity"});
    out.add_row(means_of("communities", cores));
    for (const std::size_t least : {50, 75, 100})
      out.add_row(means_of("communities from " + std::to_string(least), cores, least));
    out.add_row(means_of("parts", parts));
    out.add_row(means_of("graphs of parts", graphs));
  }

  void print_each(output& out, const std::vector<kith::roundness>& pieces) const {
    out.start_table({"piece", "first_member", "set", "vertices", "edges", "diameter",
                     "edge_betweenness", "transitivity"});
    for (std::size_t i = 0; i < pieces.size(); ++i) {
      const auto add = [&](const char* kind, const ratios& set) {
        std::vector<json> cells = {i + 1, net.names[pieces[i].members[0]], kind, set.vertices,
                                   set.edges};
        for (const auto measure : measures) cells.push_back(or_null(set.*measure));
        out.add_row(cells);
      };
      add("community", pieces[i].core);
      for (const ratios& part : pieces[i].parts) add("part", part);
      add("graph of parts", pieces[i].graph_of_parts);
    }
  }

  void run() override {
    kith::validate(options);
    output out(common);
    load(options.max_size);
    options.random_seed = common.random_seed;
    options.run = common.with_bar("measuring");
    const auto pieces = kith::roundness_of(net.graph, list.communities, options);
    if (each) {
      print_each(out, pieces);
    } else {
      print_means(out, pieces);
    }
    out.finish();
  }
};

}  // namespace

void add_features(CLI::App& tool) {
  add_command<features_command>(tool, "features",
                                "Describe communities by 38 features, or test them against chance",
                                "kith features links.tsv groups.tsv");
}

void add_roundness(CLI::App& tool) {
  add_command<roundness_command>(
      tool, "roundness", "Compare communities and their parts with random graphs of the same size",
      "kith roundness links.tsv groups.tsv");
}

}  // namespace cli
