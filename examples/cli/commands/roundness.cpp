#include <kith/analysis/roundness.hpp>

#include "commands/commands.hpp"
#include "support/community_input.hpp"
#include "support/output.hpp"
#include "support/progress_bar.hpp"

namespace cli {
namespace {

struct roundness_command {
  command flags;
  community_input input{};
  kith::roundness_options options{};
  bool each = false;
  common_flags common{};

  using ratios = kith::roundness_ratios;
  static constexpr std::array measures = {&ratios::diameter, &ratios::edge_betweenness,
                                          &ratios::transitivity};

  void declare() {
    input.declare(flags, options.max_size);
    flags.section("Roundness");
    flags.toggle("--each", each, "Print one row per set, instead of the means");
    flags.number("--random-graphs", options.random_graphs,
                 "Compare each set with this many random graphs");
    flags.number("--max-attempts", options.max_attempts,
                 "Draw at most this many random graphs per set, in search of connected ones");
    common.declare(flags);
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

  void print_means(output& out, const std::vector<kith::roundness>& pieces) const {
    std::vector<ratios> cores;
    std::vector<ratios> parts;
    std::vector<ratios> graphs;
    for (const kith::roundness& piece : pieces) {
      cores.push_back(piece.core);
      parts.insert(parts.end(), piece.parts.begin(), piece.parts.end());
      graphs.push_back(piece.graph_of_parts);
    }
    table_writer table(
        out, {"sets", "count", "measured", "diameter", "edge_betweenness", "transitivity"},
        common.json);
    table.add(means_of("communities", cores));
    for (const std::size_t least : {50, 75, 100})
      table.add(means_of("communities from " + std::to_string(least), cores, least));
    table.add(means_of("parts", parts));
    table.add(means_of("graphs of parts", graphs));
    table.finish();
  }

  void print_each(output& out, const std::vector<kith::roundness>& pieces,
                  const kith::vertex_names& names) const {
    table_writer table(out,
                       {"piece", "first_member", "set", "vertices", "edges", "diameter",
                        "edge_betweenness", "transitivity"},
                       common.json);
    for (std::size_t i = 0; i < pieces.size(); ++i) {
      const auto add = [&](const char* kind, const ratios& set) {
        std::vector<json> cells = {i + 1, names[pieces[i].members[0]], kind, set.vertices,
                                   set.edges};
        for (const auto measure : measures)
          cells.push_back(set.*measure ? json((set.*measure).value_or(0)) : json());
        table.add(cells);
      };
      add("community", pieces[i].core);
      for (const ratios& part : pieces[i].parts) add("part", part);
      add("graph of parts", pieces[i].graph_of_parts);
    }
    table.finish();
  }

  void run() const {
    kith::validate(options);
    output out(common.output);
    const auto [net, list] = input.load(flags, options.max_size);
    progress_bar bar("measuring");
    kith::roundness_options settings = options;
    settings.random_seed = common.random_seed;
    settings.run = {common.threads, bar.callback()};
    const auto pieces = kith::roundness_of(net.graph, list.communities, settings);
    progress_bar::clear();
    if (each) {
      print_each(out, pieces, net.names);
    } else {
      print_means(out, pieces);
    }
  }
};

}  // namespace

void add_roundness(program& tool) {
  add_command<roundness_command>(tool.add_command(
      "roundness", "Compare communities and their parts with random graphs of the same size",
      "kith roundness links.tsv groups.tsv"));
}

}  // namespace cli
