// kith draw: a picture of communities from a file, or of those that a method finds.
#include <algorithm>
#include <filesystem>

#include <kith/partition/louvain.hpp>

#include "commands/commands.hpp"
#include "queries/query.hpp"

namespace cli {
namespace {

struct draw_command : command {
  graph_input graph{*this};
  std::string communities_file;
  std::vector<std::size_t> lines;
  seed_flags seeds;
  std::string title;
  plot_flags plot;

  void declare() override {
    common.writes = content::picture;
    main_flags = {"--communities", "--lines",      "--seed",  "--title",
                  "--max-members", "--max-labels", "--output"};
    graph.declare();
    section("What to draw");
    text("--communities", "FILE", communities_file,
         "Draw the communities in this file [the seeds' community; without seeds, those that "
         "Louvain finds]");
    numbers("--lines", lines, "Draw only the communities that start on these lines of the file");
    seeds.declare(*this, "Mark this vertex, and draw only its communities");
    text("--title", "TEXT", title, "The title above the picture [the file's name]");
    plot.declare(*this);
    graph.declare_lists();
  }

  [[nodiscard]] kith::cover listed(const source& net, const vertex_list& marked) const {
    const kith::community_list list = graph.load_communities(communities_file, net.names);
    kith::cover chosen = lines.empty() ? list.communities : kith::cover();
    for (const std::size_t line : lines) {
      const auto found = std::ranges::find(list.lines, line);
      if (found == list.lines.end())
        throw kith::error("no community starts on line " + std::to_string(line) + " of '" +
                          communities_file + "'");
      chosen.push_back(list.communities[found - list.lines.begin()]);
    }
    if (lines.empty() && !marked.empty()) {
      std::erase_if(chosen, [&](const vertex_list& members) {
        return std::ranges::find_first_of(members, marked) == members.end();
      });
    }
    if (chosen.empty()) note("there is no community to draw");
    return chosen;
  }

  [[nodiscard]] kith::cover found(const source& net, const vertex_list& marked) const {
    if (marked.empty()) {
      kith::cover parts =
          kith::cover_of(kith::louvain(net.graph, {.random_seed = common.random_seed}));
      kith::sort_cover(parts);
      for (auto& members : parts)
        std::ranges::stable_sort(members, std::greater{},
                                 [&](kith::vertex v) { return net.graph.degree(v); });
      return parts;
    }
    method_settings settings;
    settings.prepare(kith::local_method::automatic, net, marked.size(), common, graph);
    const auto answer = query{net, marked, settings}.find();
    if (answer.stop == kith::stop_reason::only_chance)
      note("nothing around the seeds is better than chance, so they are drawn alone");
    return {answer.members};
  }

  void run() override {
    refuse({"--json"}, "on a picture");
    if (communities_file.empty()) refuse({"--lines"}, "without --communities");
    plot.path = common.output;
    plot.check(*this);
    output out(common);
    const source net = graph.load();
    const vertex_list marked = seeds.load(net.names, graph.with_shared_settings());
    const std::string& origin = communities_file.empty() ? graph.path : communities_file;
    plot.write(out, net,
               {title.empty() ? std::filesystem::path(origin).filename().string() : title,
                communities_file.empty() ? found(net, marked) : listed(net, marked), marked},
               common.random_seed);
  }
};

}  // namespace

void add_draw(CLI::App& tool) {
  add_command<draw_command>(
      tool, "draw",
      "Draw communities as SVG or HTML, or export them; the ending of -o chooses the format",
      "kith draw links.tsv --communities groups.tsv --seed Helium -o helium.html");
}

}  // namespace cli
