#include <kith/measure/summary.hpp>

#include "commands/commands.hpp"
#include "support/common.hpp"
#include "support/output.hpp"

namespace cli {
namespace {

struct info_command {
  command flags;
  graph_input graph{};
  common_flags common{};

  void declare() {
    graph.declare(flags);
    common.declare(flags);
  }

  void run() const {
    output out(common.output);
    const kith::network net = graph.load(flags);
    const kith::graph_summary summary = kith::summary_of(net.graph);
    json properties = {
        {"vertices", summary.vertices},
        {"edges", summary.edges},
        {"format",
         is_store_address(graph.path) ? "store" : word_for(format_words(), net.report.format)},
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
    out.print_properties(properties, common.json);
    out.finish();
  }
};

}  // namespace

void add_info(program& tool) {
  add_command<info_command>(tool.add_command(
      "info", "Describe a graph: its size, degrees and components, and what reading left out",
      "kith info links.tsv"));
}

}  // namespace cli
