#include <kith/io/ranking_list.hpp>

#include "commands/commands.hpp"
#include "queries/queries.hpp"

namespace cli {
namespace {

struct rank_command : local_command {
  std::optional<std::size_t> top;

  rank_command() : local_command(task::rank, kith::local_method::automatic) {}

  void declare() override {
    main_flags = {"--seed", "--top", "--method", "--plot", "--weighted", "--output", "--json"};
    number("--top", top, "Print only this many vertices [all whose score is above 0]");
    local_command::declare();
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

  void run() override {
    if (given_seeds.empty()) throw usage_error("no seeds: give a --seed or a --seed-file");
    require_range("--top", 1);
    // Parameters of the formula, or weights of seeds, ask for the formula.
    const flag_list of_default = flags_of(method, wanted);
    for (const std::string_view flag : flags_of(kith::local_method::nbp, wanted)) {
      if (!was_given("--method") && was_given(flag) && !has_word(of_default, flag))
        method = kith::local_method::nbp;
    }
    if (was_given("--arcs") && !was_given("--method")) method = kith::local_method::push;
    check();
    output out(common);
    prepare();
    const query asked{net, seed_sets[0], settings, common.limits, method};
    auto ranked = query{net, seed_sets[0], settings, common.with_bar("ranking"), method}.rank();
    kith::ranking<kith::vertex>& scores = ranked.scores;
    note_round_limit(ranked.hit_round_limit ? 1 : 0);
    if (picture)
      plot.write(*picture, net, asked.plot({head_of(scores, asked)}, scores), common.random_seed);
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

void add_rank(CLI::App& tool) {
  add_command<rank_command>(tool, "rank", "Score vertices by their proximity to the seeds",
                            "kith rank links.tsv --seed Helium --seed Neon --top 20");
}

}  // namespace cli
