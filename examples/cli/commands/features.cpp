#include <kith/measure/pieces.hpp>

#include "commands/commands.hpp"
#include "support/community_input.hpp"
#include "support/output.hpp"
#include "support/progress_bar.hpp"

namespace cli {
namespace {

struct features_command {
  command flags;
  community_input input{};
  kith::feature_options<> options{};
  common_flags common{};

  void declare() {
    input.declare(flags, options.max_size);
    common.declare(flags);
  }

  static void note_disconnected(const kith::csr_graph& graph, const kith::community_list& list) {
    std::vector<std::size_t> lines;
    for (std::size_t i = 0; i < list.communities.size(); ++i) {
      if (kith::pieces_of(graph, list.communities[i]).size() > 1) lines.push_back(list.lines[i]);
    }
    if (lines.empty()) return;
    note(std::to_string(lines.size()) + " of the communities " +
         (lines.size() == 1 ? "is" : "are") + " not connected, first on line " +
         std::to_string(lines[0]) +
         "; paths, spanning trees and information centrality are measured within each piece");
  }

  void run() const {
    output out(common.output);
    const auto [net, list] = input.load(flags, options.max_size);
    note_disconnected(net.graph, list);
    progress_bar bar("describing");
    const auto values = kith::features_of_each(
        net.graph, list.communities, {{}, options.max_size, {common.threads, bar.callback()}});
    progress_bar::clear();
    std::vector<std::string> columns = kith::feature_names();
    columns.insert(columns.begin(), "line");
    table_writer table(out, columns, common.json);
    for (std::size_t i = 0; i < values.size(); ++i) {
      std::vector<json> cells = {list.lines[i]};
      cells.insert(cells.end(), values[i].begin(), values[i].end());
      table.add(cells);
    }
    table.finish();
  }
};

}  // namespace

void add_features(program& tool) {
  add_command<features_command>(tool.add_command(
      "features", "Describe communities by 38 features, with one row per community",
      "kith features links.tsv groups.tsv"));
}

}  // namespace cli
