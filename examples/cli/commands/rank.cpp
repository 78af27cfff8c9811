#include <kith/io/ranking_list.hpp>

#include "commands/commands.hpp"
#include "queries/answer_json.hpp"
#include "queries/query_remarks.hpp"
#include "support/common.hpp"
#include "support/progress_bar.hpp"

namespace cli {
namespace {

struct rank_command {
  command flags;
  graph_input graph{};
  std::vector<std::string> seeds{};
  std::optional<std::size_t> top{};
  method_choice methods{};
  plot_flags plot{};
  common_flags common{};

  void declare() {
    flags.texts("--seed", "NAME", seeds, "A vertex to start from; you may give several");
    flags.number("--top", top, "Print only this many vertices [all whose score is above 0]");
    methods.declare(flags, task::rank, "nbp");
    plot.declare(flags, true);
    graph.declare(flags);
    common.declare(flags);
  }

  /// The vertices that --top asks for, or else those that the method would take as members.
  [[nodiscard]] vertex_list head_of(const kith::ranking<kith::vertex>& scores,
                                    const query& asked) const {
    if (!top && asked.method != kith::local_method::pagerank_threshold) return asked.find().members;
    vertex_list head;
    for (const auto& each : std::span(scores).first(std::min(scores.size(), top.value_or(30))))
      head.push_back(each.vertex);
    return head;
  }

  void run() const {
    if (seeds.empty()) throw usage_error("no seeds: give at least one --seed");
    if (top == 0U) throw usage_error("--top must be at least 1, not 0");
    const kith::local_method method = methods.chosen(flags).front();
    refuse_same_file("-o", common.output, "--plot", plot.path);
    output out(common.output);
    output picture(plot.path);
    method_settings settings = methods.settings(common);
    const source net = graph.open(flags);
    settings = prepared(std::move(settings), method, net, seeds.size(), common, graph);

    const vertex_list ids = net.names.ids(seeds);
    settings.learned.steering.check_seeds(ids, net.names);
    const query asked{net, ids, settings, {common.threads}, method};
    kith::method_ranking<kith::vertex> ranked = [&] {
      progress_bar bar("ranking");
      return query{net, ids, settings, {common.threads, bar.callback()}, method}.rank();
    }();
    kith::ranking<kith::vertex>& scores = ranked.scores;
    note_round_limit(ranked.hit_round_limit ? 1 : 0);
    if (!plot.path.empty())
      plot.write(picture, net, asked.plot({head_of(scores, asked)}, scores), common.random_seed);
    scores.resize(std::min(scores.size(), top.value_or(scores.size())));

    if (common.json) {
      out.print(json_of(asked, ranked));
    } else {
      kith::write_ranking(out.stream(), scores, net.names, name_style(common.output));
    }
    out.finish();
  }
};

}  // namespace

void add_rank(program& tool) {
  add_command<rank_command>(
      tool.add_command("rank", "Score vertices by their proximity to the seeds",
                       "kith rank links.tsv --seed Helium --seed Neon --top 20"));
}

}  // namespace cli
