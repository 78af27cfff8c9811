#include <kith/generate/gnm.hpp>
#include <kith/generate/lfr.hpp>
#include <kith/io/graph_file.hpp>

#include "commands/commands.hpp"
#include "support/common.hpp"
#include "support/output.hpp"
#include "support/progress_bar.hpp"

namespace cli {
namespace {

json planted_json(const kith::planted_graph& planted, const kith::vertex_names& names) {
  json edges = json::array();
  for (kith::vertex v = 0; v < planted.graph.vertex_count(); ++v) {
    for (const kith::vertex u : planted.graph.neighbors(v)) {
      if (u > v) edges.push_back(json::array({names[v], names[u]}));
    }
  }
  return {{"vertices", names.size()},
          {"edges", planted.graph.edge_count()},
          {"edge_list", std::move(edges)},
          {"communities", names_of(planted.communities, names)}};
}

struct generate_command {
  command flags;
  std::string model{};
  kith::lfr_options lfr{};
  std::size_t edges = kith::gnm_options{}.edges;
  std::string communities{};
  common_flags common{};

  void declare() {
    flags.text("MODEL", "", model,
               "lfr for a graph with planted communities, or gnm for a uniformly random graph");
    flags.number("--vertices", lfr.vertices, "The number of vertices");
    flags.section("lfr");
    flags.text("--communities", "FILE", communities, "Write the planted communities to this file");
    flags.number("--mean-degree", lfr.mean_degree, "The mean number of edges per vertex");
    flags.number("--max-degree", lfr.max_degree,
                 "The largest number of edges that a vertex may have");
    flags.number("--mixing", lfr.mixing,
                 "The share of a vertex's edges that leave its communities");
    flags.number("--min-community", lfr.min_community,
                 "The smallest number of members in a community");
    flags.number("--max-community", lfr.max_community,
                 "The largest number of members in a community");
    flags.number("--overlapping", lfr.overlapping,
                 "The number of vertices that are in several communities");
    flags.number("--memberships", lfr.memberships,
                 "The number of communities that each of those vertices is in");
    flags.number("--degree-exponent", lfr.degree_exponent,
                 "The exponent of the power law of the degrees");
    flags.number("--size-exponent", lfr.size_exponent,
                 "The exponent of the power law of the community sizes");
    flags.section("gnm");
    flags.number("--edges", edges, "The number of edges");
    common.declare(flags);
  }

  [[nodiscard]] kith::planted_graph generate() const {
    if (model == "gnm") {
      flags.refuse({"--communities", "--mean-degree", "--max-degree", "--mixing", "--min-community",
                    "--max-community", "--overlapping", "--memberships", "--degree-exponent",
                    "--size-exponent"},
                   "on model gnm");
      return {kith::generate_gnm({lfr.vertices, edges, common.random_seed})};
    }
    flags.refuse({"--edges"}, "on model lfr; give --mean-degree");
    if (lfr.overlapping == 0) flags.refuse({"--memberships"}, "without --overlapping");
    progress_bar bar("generating");
    kith::lfr_options options = lfr;
    options.random_seed = common.random_seed;
    options.progress = bar.callback();
    return kith::generate_lfr(options);
  }

  void note_missing_edges(const kith::csr_graph& graph) const {
    const double mean = graph.total_volume() / static_cast<double>(graph.vertex_count());
    if (model == "lfr" && mean < 0.9 * lfr.mean_degree) {
      note("the mean degree is only " + kith::to_text(mean) +
           "; a vertex of high degree needs a community that is large enough for its edges");
    }
  }

  void run() const {
    command::position_of("MODEL", model, {"lfr", "gnm"});
    refuse_same_file("-o", common.output, "--communities", communities);
    output out(common.output);
    std::optional<output> truth;
    if (!communities.empty()) truth.emplace(communities);

    const kith::planted_graph planted = generate();
    note_missing_edges(planted.graph);
    const auto names = kith::vertex_names::numbered(planted.graph.vertex_count());
    if (common.json) {
      out.print(planted_json(planted, names));
    } else {
      kith::write_graph(out.stream(), planted.graph, names, {kith::format_for(common.output)});
    }
    if (truth) kith::write_communities(truth->stream(), planted.communities, names);
    out.finish();
    if (truth) truth->finish();
  }
};

}  // namespace

void add_generate(program& tool) {
  add_command<generate_command>(tool.add_command(
      "generate",
      "Generate a random graph, as an edge list or in the format of the -o file's extension",
      "kith generate lfr --vertices 10000 --mixing 0.2 -o edges.tsv --communities truth.tsv"));
}

}  // namespace cli
