

#include <kith/analysis/protocols.hpp>
#include <kith/io/trial_list.hpp>

#include "commands.hpp"
#include "progress_bar.hpp"
#include "queries.hpp"

namespace cli {
namespace {

json row_for(const method& scored, const kith::evaluation& result) {
  return {{"method", scored.name},
          {"f1", result.mean.f1},
          {"f1_low", result.f1_low},
          {"f1_high", result.f1_high},
          {"precision", result.mean.precision},
          {"recall", result.mean.recall},
          {"mean_size", result.mean_size},
          {"microseconds", result.mean_seconds * 1e6},
          {"trials", result.outcomes.size()},
          {"consults_truth", scored.consults_truth}};
}

struct evaluate_command {
  command flags;
  graph_input graph{};
  std::string truth_file{};
  std::string trial_file{};
  kith::protocol_options protocol{};
  method_choice methods{};
  common_flags common{};

  void declare() {
    graph.declare(flags);
    flags.section("Trials");
    flags.text("TRUTH", "", truth_file, "The true communities, one a line");
    flags.text("--trials", "FILE", trial_file,
               "Fixed trials: a community's line in TRUTH, from 0, then its seeds");
    using enum kith::protocol;
    flags.choice<kith::protocol>(
        "--protocol", protocol.kind,
        {{"tenth", tenth}, {"members", members}, {"random", random}, {"nearby", nearby}},
        "Otherwise, how seeds are drawn");
    flags.number("--seeds", protocol.seeds, "How many seeds (members, random)");
    flags.number("--radius", protocol.radius, "How far from the community seeds may be (nearby)");
    flags.number("--count", protocol.count, "How many trials to draw [one a community]");
    flags.section("Methods");
    methods.declare(flags, task::evaluate, "auto");
    graph.declare_lists(flags);
    common.declare(flags);
  }

  void check_protocol() const {
    using enum kith::protocol;
    if (!trial_file.empty()) {
      flags.refuse({"--protocol", "--seeds", "--radius", "--count"}, "beside --trials");
    }
    if (protocol.kind != nearby) flags.refuse({"--radius"}, "without --protocol nearby");
    if (protocol.kind != members && protocol.kind != random) {
      flags.refuse({"--seeds"}, "without --protocol members or random");
    }
    kith::validate(protocol);
  }

  [[nodiscard]] trial_list trials_for(const source& net, const kith::community_list& truth) const {
    if (truth.communities.empty()) throw kith::error("'" + truth_file + "' holds no community");
    if (!trial_file.empty()) {
      trial_list trials = kith::read_trials(claimed(trial_file), net.names, truth);
      if (trials.empty()) throw kith::error("'" + trial_file + "' holds no trial");
      return trials;
    }
    kith::protocol_options options = protocol;
    options.random_seed = common.random_seed;
    trial_list trials;
    try {
      trials = kith::draw_trials(net.graph, truth.communities, options);
    } catch (const kith::data_error& problem) {
      throw kith::error("cannot draw trials from '" + truth_file + "': " + problem.what());
    }
    for (auto& each : trials) {
      if (each.community) each.missing = truth.unknown[*each.community];
    }
    return trials;
  }

  void run() const {
    check_protocol();
    const std::vector<const method*> chosen = methods.chosen(flags);
    output out(common.output);
    const source net{graph.load(flags)};
    const auto truth = graph.load_communities(truth_file, net.names);
    const std::size_t missing = count_unknown_members(truth);
    const trial_list trials = trials_for(net, truth);
    std::vector<std::size_t> sizes(trials.size());
    std::ranges::transform(trials, sizes.begin(),
                           [](const auto& each) { return each.seeds.size(); });

    json rows = json::array();
    for (const method* each : chosen) {
      if (each->consults_truth)
        note(each->name + " consults the truth; it is a bound, not a method");
      const method_settings settings = methods.settings_for(*each, net, usual_size(sizes), common);
      progress_bar bar(each->name);
      const query context{net, {}, settings, {common.threads, bar.callback()}};
      rows.push_back(row_for(*each, each->evaluate ? each->evaluate(context, trials)
                                                   : evaluate_find(each->find, context, trials)));
    }
    if (common.json) {
      out.print(
          {{"trials", trials.size()}, {"missing_members", missing}, {"methods", std::move(rows)}});
    } else {
      out.print_table(rows, false);
    }
    out.finish();
  }
};

}  // namespace

void add_evaluate(program& tool) {
  add_command<evaluate_command>(tool.add_command(
      "evaluate", "Score methods against known communities, a row each",
      "kith evaluate edges.tsv truth.tsv --method nbp pagerank walkscan --protocol members"));
}

}  // namespace cli
