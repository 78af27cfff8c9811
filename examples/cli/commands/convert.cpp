#include <kith/io/graph_file.hpp>

#include "commands/commands.hpp"

namespace cli {
namespace {

struct convert_command : command {
  graph_input graph{*this};
  std::string destination;
  kith::graph_format format = kith::graph_format::automatic;
  std::string communities_file;
  std::string scores_file;
  survey_keeping keeping;

  void declare() override {
    main_flags = {"--to",     "--communities", "--scores", "--weighted",
                  "--format", "--columns",     "--output"};
    graph.declare();
    section("Writing");
    text("OUTPUT", "", destination, "The file to write; the same as -o")->required(false);
    choice("--to", format, kith::graph_format_names,
           "The format to write, which is usually found from the output's ending");
    text("--communities", "FILE", communities_file,
         "Write these communities as attributes of the vertices (in GML, GraphML, GEXF, DOT "
         "or JSON)");
    text("--scores", "FILE", scores_file,
         "Write these scores, from kith rank, as an attribute of the vertices");
    keeping.declare(*this);
    graph.declare_lists();
  }

  void run() override {
    refuse({"--json"}, "on a graph; --to chooses its format");
    if (!destination.empty()) refuse({"-o"}, "together with OUTPUT");
    refuse({"--directed"}, "on convert, which writes undirected graphs");
    const std::string& path = destination.empty() ? common.output : destination;
    kith::write_options options{output_format(path, format)};
    if (options.format == kith::graph_format::automatic && name_style(path).separator == ',')
      options.format = kith::graph_format::csv;
    output out(path, false, content::graph);
    graph.options.attributes = true;
    const source net = graph.load();
    word_list left_out;
    for (const auto& each : net.report.attributes) left_out.push_back(kith::in_quotes(each.name));
    if (!left_out.empty()) note("left out the vertices' attributes " + joined(left_out, ", "));
    if (!communities_file.empty()) {
      options.columns = kith::membership_columns(
          graph.load_communities(communities_file, net.names).communities, net.names.size());
    }
    if (!scores_file.empty())
      options.columns.push_back(
          kith::score_column(load_ranking(scores_file, net.names), net.names.size()));
    keeping.write(*this, out.stream(), net.graph, net.names, options);
    out.finish();
    if (net.report.folded + net.report.loops > 0) {
      note("folded " + std::to_string(net.report.folded) +
           " repeated or reverse edges, and dropped " + std::to_string(net.report.loops) +
           " loops");
    }
  }
};

}  // namespace

void add_convert(CLI::App& tool) {
  add_command<convert_command>(
      tool, "convert", "Write a graph in another format, or as a snapshot that opens at once",
      "kith convert links.csv --weighted -o links.kith");
}

}  // namespace cli
