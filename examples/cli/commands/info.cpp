#include <kith/measure/summary.hpp>

#include "commands/commands.hpp"

namespace cli {
namespace {

struct info_command : command {
  graph_input graph{*this};

  void declare() override {
    main_flags = {"--weighted",  "--bipartite", "--format", "--columns",
                  "--separator", "--header",    "--output", "--json"};
    graph.declare();
  }

  void run() override {
    output out(common);
    const source net = graph.load();
    const kith::graph_summary summary = kith::summary_of(net.graph);
    json properties = {
        {"vertices", summary.vertices},
        {"edges", summary.edges},
        {"format",
         is_store_address(graph.path) ? "store" : kith::graph_format_names[net.report.format]},
        {"weighted", net.graph.has_weights()},
        {"min_degree", summary.min_degree},
        {"median_degree", summary.median_degree},
        {"mean_degree", summary.mean_degree},
        {"max_degree", summary.max_degree},
        {"isolated", summary.isolated},
        {"components", summary.components},
        {"largest_component", summary.largest_component},
        {"repeats_folded", net.report.folded},
        {"loops_dropped", net.report.loops},
    };
    if (const std::size_t count = net.report.edges_left_out; count > 0) {
      properties["edges_left_out"] = count;
    }
    if (const auto& sides = net.report.sides; !sides.empty()) {
      properties["left_side"] = std::ranges::count(sides, kith::vertex_side::left);
      properties["right_side"] = std::ranges::count(sides, kith::vertex_side::right);
    }
    out.print_properties(properties);
    out.finish();
  }
};

}  // namespace

void add_info(CLI::App& tool) {
  add_command<info_command>(
      tool, "info", "Describe a graph: its size, degrees and components, and what reading left out",
      "kith info links.tsv");
}

}  // namespace cli
