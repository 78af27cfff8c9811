#include <kith/analysis/evaluate_method.hpp>
#include <kith/analysis/protocols.hpp>
#include <kith/analysis/steering_protocols.hpp>
#include <kith/io/trial_list.hpp>

#include "commands/commands.hpp"
#include "queries/queries.hpp"

namespace cli {
namespace {

/// A value of --protocol.
struct protocol_kind {
  std::string_view name;
  kith::protocol draws;
  /// The usual number of seeds if it steers the default method, and otherwise 0.
  std::size_t steered_seeds = 0;
};

constexpr auto protocol_kinds = std::to_array<protocol_kind>({
    {"tenth", kith::protocol::tenth},
    {"members", kith::protocol::members},
    {"random", kith::protocol::random},
    {"nearby", kith::protocol::nearby},
    {"exclusion", kith::protocol::members, 3},
    {"questions", kith::protocol::members, 1},
    {"stray", kith::protocol::members, 4},
    {"competing", kith::protocol::members, 2},
});

word_list protocol_names() {
  word_list names;
  for (const protocol_kind& each : protocol_kinds) names.emplace_back(each.name);
  return names;
}

struct evaluate_command : command {
  graph_input graph{*this};
  std::string truth_file;
  std::string trial_file;
  std::string written_file;
  word_list answer_files;
  bool per_trial = false;
  bool was_seen = false;  ///< The default method's model has learned from the graph.
  std::string protocol = "tenth";
  bool steers = false;
  kith::protocol_options drawing;
  kith::steering_trial_options steered;
  method_list methods;
  method_settings given;
  json rows = json::array();
  json trial_rows = json::array();

  void declare() override {
    main_flags = {"--method",       "--protocol", "--seeds",    "--count",  "--trials",
                  "--write-trials", "--answers",  "--weighted", "--output", "--json"};
    graph.declare();
    section("Trials");
    text("TRUTH", "", truth_file, "The true communities, one per line");
    text("--trials", "FILE", trial_file,
         "Use fixed trials; each line holds the number of a line in TRUTH, counted from 0, "
         "and then the seeds");
    text("--write-trials", "FILE", written_file, "Also write the trials, as --trials reads them");
    text("--protocol", "WORD", protocol,
         "How seeds are drawn, or how the default is steered: " + joined(protocol_names(), ", "));
    number("--seeds", drawing.seeds,
           "The number of seeds in a trial. Without this flag, questions uses 1, competing "
           "2, and stray 4");
    number("--feedback", {&steered.exclusions, &steered.questions},
           "How many wrong members are excluded [3], or how many questions are answered [5]");
    number("--radius", drawing.radius, "How many steps from the community a seed may be (nearby)");
    number("--count", drawing.count, "How many trials to draw [one per community]");
    section("Methods");
    choices("--method", methods, methods_for(task::evaluate),
            "The methods to score. The default is auto. The methods are");
    texts("--answers", "FILE", answer_files, "Score files of answers to --trials, one per line");
    add_flag("--per-trial", per_trial, "Print one row per method and trial, instead of the means");
    given.declare(*this, task::evaluate);
    graph.declare_lists();
  }

  void settle_protocol() {
    using enum kith::protocol;
    const protocol_kind& kind =
        protocol_kinds.at(position_of("--protocol", protocol, protocol_names()));
    steers = kind.steered_seeds > 0;
    drawing.kind = kind.draws;
    drawing.random_seed = common.random_seed;
    if (steers && !was_given("--seeds")) drawing.seeds = kind.steered_seeds;
    if (written_file == "-") throw usage_error("--write-trials needs a file");
    if (trial_file.empty()) refuse({"--answers"}, "without --trials; --write-trials makes them");
    if (!trial_file.empty()) {
      if (!steers) refuse({"--protocol"}, "together with --trials");
      refuse({"--seeds", "--radius", "--count"}, "together with --trials");
    }
    if (drawing.kind != nearby) refuse({"--radius"}, "without --protocol nearby");
    if (drawing.kind != members && drawing.kind != random)
      refuse({"--seeds"}, "without --protocol members or random");
    kith::validate(drawing);
  }

  void check_steering() const {
    if (protocol != "exclusion" && protocol != "questions")
      refuse({"--feedback"}, "without --protocol exclusion or questions");
    if (!steers) return;
    refuse({"--among", "--answer", "--answers"}, "in a protocol that steers");
    if (methods != method_list{kith::local_method::automatic})
      throw usage_error("this protocol steers the default method, so it takes no other --method");
    if (protocol == "competing") {
      refuse({"--count", "--about", "--size", "--max-candidates", "--trust-seeds"},
             "together with --protocol competing");
      refuse(attribute_flags::names(), "together with --protocol competing");
    }
  }

  [[nodiscard]] trial_list trials_for(const source& net, const kith::community_list& truth) const {
    if (truth.communities.empty()) throw kith::error("'" + truth_file + "' holds no community");
    if (!trial_file.empty()) {
      trial_list trials = naming_flags(
          no_flags, [&] { return kith::read_trials(claimed(trial_file), net.names, truth); });
      if (trials.empty()) throw kith::error("'" + trial_file + "' holds no trial");
      return trials;
    }
    try {
      if (protocol != "competing") return kith::draw_trials(net.graph, truth, drawing);
      return kith::with_missing_members(
          kith::draw_competing_trials(truth.communities, drawing.seeds, drawing.random_seed),
          truth);
    } catch (const kith::data_error& problem) {
      throw kith::error("cannot draw trials from '" + truth_file + "': " + problem.problem());
    }
  }

  json& add_row(const std::string& name, const kith::evaluation& result,
                bool consults_truth = false) {
    for (std::size_t i = 0; per_trial && i < result.outcomes.size(); ++i) {
      const auto& [score, size, seconds] = result.outcomes[i];
      trial_rows += json{{"method", name}, {"trial", i + 1}, {"f1", score.f1}, {"size", size}};
      trial_rows.back().update({{"precision", score.precision}, {"recall", score.recall}});
    }
    rows.push_back({{"method", name},
                    {"f1", result.mean.f1},
                    {"f1_low", result.f1_low},
                    {"f1_high", result.f1_high},
                    {"precision", result.mean.precision},
                    {"recall", result.mean.recall},
                    {"mean_size", result.mean_size},
                    {"microseconds", result.mean_seconds * 1e6},
                    {"trials", result.outcomes.size()},
                    {"consults_truth", consults_truth}});
    return rows.back();
  }

  void score_competition(const query& context, const trial_list& trials) {
    const kith::find_options& find = context.settings.options.find;
    kith::seeded_cover_options options{
        .model = find.model, .survey = find.survey, .run = context.run};
    for (const auto& [name, rule] : {std::pair("seeded", kith::claim_rule::likeliest),
                                     {"largest-pagerank", kith::claim_rule::pagerank},
                                     {"nearest-seed", kith::claim_rule::nearest}}) {
      options.rule = rule;
      add_row(name, kith::evaluate_competition(context.net.graph, trials, options));
    }
  }

  /// The steered answers come first, then what they are compared with.
  void score_steering(const query& context, const kith::cover& communities,
                      const trial_list& trials) {
    const kith::csr_graph& edges = context.net.graph;
    steered.find = context.settings.options.find;
    steered.random_seed = common.random_seed;
    steered.run = context.run;
    if (protocol == "exclusion") {
      const auto found = kith::evaluate_exclusion(edges, trials, steered);
      add_row("excluded", found.steered);
      add_row("only-removed", found.baseline);
    } else if (protocol == "questions") {
      const auto found = kith::evaluate_questions(edges, trials, steered);
      add_row("answered", found.steered);
      add_row("unasked", found.baseline);
    } else {
      const auto found = kith::evaluate_strays(edges, communities, trials, steered);
      add_row("with-stray", found.steered)
          .update({{"stray_named", found.stray_named}, {"true_seed_named", found.true_named}});
      add_row("without-stray", found.baseline)
          .update({{"stray_named", 0.0}, {"true_seed_named", found.true_named_alone}});
    }
  }

  void score(const query& context, const kith::cover& communities, const trial_list& trials) {
    if (steers) was_seen = kith::is_training_graph(context.net.graph, given.options.find.model);
    if (protocol == "competing") return score_competition(context, trials);
    if (steers) return score_steering(context, communities, trials);
    const method_settings& settings = context.settings;
    const kith::trial_hints<kith::vertex> hints{
        .weigh_seeds = [&](const vertex_list& seeds) { return settings.seed_weights.on(seeds); },
        .steering_for =
            [&](const vertex_list& seeds) {
              return &settings.steering.told_for(context.net, seeds);
            }};
    const kith::method_evaluation scored =
        kith::evaluate_method(context.net.graph, trials, context.method, context.options(), hints);
    note_round_limit(scored.trials_at_round_limit);
    was_seen = was_seen || scored.seen_in_training;
    add_row(name_of(context.method), scored, kith::consults_truth(context.method));
  }

  void run() override {
    settle_protocol();
    if (methods.empty() && answer_files.empty()) methods = {kith::local_method::automatic};
    check_steering();
    given.settle(*this, methods, task::evaluate);
    output out(common);
    output written(written_file);
    const source net = graph.load();
    const auto truth = graph.load_communities(truth_file, net.names);
    given.attributes.truth = truth.communities;
    const std::size_t missing = count_unknown_members(truth);
    const trial_list trials = trials_for(net, truth);
    if (!written_file.empty())
      kith::write_trials(written.stream(), trials, net.names, truth, name_style(written_file));
    for (const std::string& file : answer_files) {
      const auto answers = naming_flags(
          no_flags, [&] { return kith::read_answers(claimed(file), net.names, trials.size()); });
      add_row(file, kith::evaluate_answers(trials, answers))["microseconds"] = nullptr;
    }
    std::vector<std::size_t> sizes;
    for (const auto& each : trials) sizes.push_back(each.seeds.size());
    for (const kith::local_method method : methods) {
      if (kith::consults_truth(method))
        note(name_of(method) + " consults the truth, so its score is only an upper bound");
      method_settings settings = given;
      settings.prepare(method, net, usual_size(sizes), common, graph);
      score({net, {}, settings, common.with_bar(name_of(method)), method}, truth.communities,
            trials);
    }
    if (was_seen)
      note(
          "the built-in model has learned from this graph or was tuned on it, which may raise its "
          "score");
    if (per_trial) rows = std::move(trial_rows);
    written.finish();
    if (common.json) {
      out.print({{"trials", trials.size()},
                 {"missing_members", missing},
                 {"seen_in_training", was_seen},
                 {"methods", std::move(rows)}});
    } else {
      out.print_table(rows);
    }
    out.finish();
  }
};

}  // namespace

void add_evaluate(CLI::App& tool) {
  add_command<evaluate_command>(
      tool, "evaluate", "Score methods against known communities, and print one row per method",
      "kith evaluate edges.tsv truth.tsv --method nbp pagerank walkscan --protocol members");
}

}  // namespace cli
