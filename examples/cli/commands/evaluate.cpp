#include <variant>

#include <kith/analysis/evaluate_method.hpp>
#include <kith/analysis/protocols.hpp>
#include <kith/analysis/steering_protocols.hpp>
#include <kith/io/trial_list.hpp>

#include "commands/commands.hpp"
#include "commands/steering_trials.hpp"
#include "queries/queries.hpp"
#include "support/progress_bar.hpp"

namespace cli {
namespace {

using any_protocol = std::variant<kith::protocol, steering_protocol>;

json row_for(const scored_row& scored, bool consults_truth) {
  const kith::evaluation& result = scored.result;
  json row = {{"method", scored.name},
              {"f1", result.mean.f1},
              {"f1_low", result.f1_low},
              {"f1_high", result.f1_high},
              {"precision", result.mean.precision},
              {"recall", result.mean.recall},
              {"mean_size", result.mean_size},
              {"microseconds", result.mean_seconds * 1e6},
              {"trials", result.outcomes.size()},
              {"consults_truth", consults_truth}};
  row.update(scored.more);
  return row;
}

struct evaluate_command {
  command flags;
  graph_input graph{};
  std::string truth_file{};
  std::string trial_file{};
  kith::protocol_options protocol{};
  any_protocol kind = kith::protocol::tenth;
  std::optional<std::size_t> feedback{};
  method_choice methods{};
  common_flags common{};

  void declare() {
    graph.declare(flags);
    flags.section("Trials");
    flags.text("TRUTH", "", truth_file, "The true communities, one per line");
    flags.text("--trials", "FILE", trial_file,
               "Use fixed trials; each line holds the number of a line in TRUTH, counted from 0, "
               "and then the seeds");
    using enum kith::protocol;
    using enum steering_protocol;
    flags.choice<any_protocol>("--protocol", kind,
                               {{"tenth", tenth},
                                {"members", members},
                                {"random", random},
                                {"nearby", nearby},
                                {"exclusion", exclusion},
                                {"questions", questions},
                                {"stray", stray},
                                {"competing", competing}},
                               "How seeds are drawn, or how the default is steered");
    flags.number("--seeds", protocol.seeds,
                 "The number of seeds in a trial. Without this flag, questions uses 1, competing "
                 "2, and stray 4");
    flags.number("--feedback", feedback,
                 "How many wrong members are excluded [3], or how many questions are answered [5]");
    flags.number("--radius", protocol.radius,
                 "How many steps from the community a seed may be (nearby)");
    flags.number("--count", protocol.count, "How many trials to draw [one per community]");
    flags.section("Methods");
    methods.declare(flags, task::evaluate, "auto");
    graph.declare_lists(flags);
    common.declare(flags);
  }

  [[nodiscard]] std::optional<steering_trials> steering() const {
    const auto* steered = std::get_if<steering_protocol>(&kind);
    return steered != nullptr ? std::optional(steering_trials{*steered, feedback}) : std::nullopt;
  }

  /// How the seeds are drawn.
  [[nodiscard]] kith::protocol_options drawing() const {
    kith::protocol_options options = protocol;
    options.random_seed = common.random_seed;
    const std::optional<steering_trials> steered = steering();
    options.kind = steered ? kith::protocol::members : std::get<kith::protocol>(kind);
    if (steered && !flags.was_given("--seeds")) options.seeds = steered->usual_seeds();
    return options;
  }

  void check_steering(const method_list& chosen) const {
    using enum steering_protocol;
    if (kind != any_protocol(exclusion) && kind != any_protocol(questions))
      flags.refuse({"--feedback"}, "without --protocol exclusion or questions");
    if (!steering()) return;
    if (chosen.size() > 1 || chosen.front() != kith::local_method::automatic)
      throw usage_error("this protocol steers the default method, so it takes no other --method");
    flags.refuse({"--among", "--answer"}, "in a protocol that steers");
    if (kind == any_protocol(competing)) {
      flags.refuse(
          {"--trials", "--count", "--about", "--size", "--max-candidates", "--trust-seeds"},
          "together with --protocol competing");
    }
  }

  void check_protocol() const {
    using enum kith::protocol;
    const kith::protocol_options drawn = drawing();
    if (!trial_file.empty()) {
      if (!steering()) flags.refuse({"--protocol"}, "together with --trials");
      flags.refuse({"--seeds", "--radius", "--count"}, "together with --trials");
    }
    if (drawn.kind != nearby) flags.refuse({"--radius"}, "without --protocol nearby");
    if (drawn.kind != members && drawn.kind != random) {
      flags.refuse({"--seeds"}, "without --protocol members or random");
    }
    kith::validate(drawn);
  }

  [[nodiscard]] trial_list trials_for(const source& net, const kith::community_list& truth) const {
    if (truth.communities.empty()) throw kith::error("'" + truth_file + "' holds no community");
    if (!trial_file.empty()) {
      trial_list trials = kith::read_trials(claimed(trial_file), net.names, truth);
      if (trials.empty()) throw kith::error("'" + trial_file + "' holds no trial");
      return trials;
    }
    const kith::protocol_options options = drawing();
    try {
      if (kind != any_protocol(steering_protocol::competing))
        return kith::draw_trials(net.graph, truth, options);
      return kith::with_missing_members(
          kith::draw_competing_trials(truth.communities, options.seeds, options.random_seed),
          truth);
    } catch (const kith::data_error& problem) {
      throw kith::error("cannot draw trials from '" + truth_file + "': " + problem.what());
    }
  }

  [[nodiscard]] std::vector<scored_row> score(const query& context, const kith::cover& communities,
                                              const trial_list& trials) const {
    if (const auto steered = steering()) return steered->score(context, communities, trials);
    const method_settings& settings = context.settings;
    const kith::trial_hints<kith::vertex> hints{
        .weigh_seeds = [&](const vertex_list& seeds) { return settings.seed_weights.on(seeds); },
        .steering_for =
            [&](const vertex_list& seeds) {
              return &settings.learned.steering.told_for(context.net, seeds);
            }};
    const kith::method_evaluation scored = kith::evaluate_method(
        context.net.graph, trials, context.method, options_of(settings, context.run), hints);
    note_round_limit(scored.trials_at_round_limit);
    return {{name_of(context.method), scored}};
  }

  void run() const {
    check_protocol();
    const method_list chosen = methods.chosen(flags);
    check_steering(chosen);
    output out(common.output);
    const method_settings given = methods.settings(common);
    const source net{graph.load(flags)};
    const auto truth = graph.load_communities(truth_file, net.names);
    const std::size_t missing = count_unknown_members(truth);
    const trial_list trials = trials_for(net, truth);
    std::vector<std::size_t> sizes(trials.size());
    std::ranges::transform(trials, sizes.begin(),
                           [](const auto& each) { return each.seeds.size(); });

    json rows = json::array();
    for (const kith::local_method method : chosen) {
      if (kith::consults_truth(method))
        note(name_of(method) + " consults the truth, so its score is only an upper bound");
      const method_settings settings =
          prepared(given, method, net, usual_size(sizes), common, graph);
      progress_bar bar(name_of(method));
      const query context{net, {}, settings, {common.threads, bar.callback()}, method};
      for (const scored_row& scored : score(context, truth.communities, trials))
        rows.push_back(row_for(scored, kith::consults_truth(method)));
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
      "evaluate", "Score methods against known communities, and print one row per method",
      "kith evaluate edges.tsv truth.tsv --method nbp pagerank walkscan --protocol members"));
}

}  // namespace cli
