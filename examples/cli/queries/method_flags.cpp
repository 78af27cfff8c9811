// Declares the flags of the local methods.
#include "queries/method.hpp"
#include "support/flags.hpp"

namespace cli {
namespace {

void declare_default_flags(command& flags, method_settings& settings) {
  using enum kith::answer_size;
  flags.section("The default method (auto)");
  flags.text("--model", "FILE", settings.model_file, "A model from kith train [the built-in one]");
  flags.text("--survey", "FILE", settings.survey_file,
             "A survey from kith survey, or 'none' to read only the vertices near the seeds "
             "[the graph is surveyed now]");
  flags.number("--levels", settings.levels,
               "Print this many of the likeliest communities, one per line, smallest first");
  flags.number("--about", settings.options.find.about,
               "The size of the community, if you know it to within a factor of two");
  flags.choice("--answer", settings.options.answer,
               {{"best", best}, {"smaller", smaller}, {"larger", larger}},
               "Give the best answer, or the next one in size if there is one");
  flags.optional_names("--why", settings.why, "Say why this vertex is a member or not [each one]");
  flags.number("--max-candidates", settings.options.find.max_candidates,
               "Consider at most this many vertices");
  settings.steering.declare(flags);
  flags.add_flag("--trust-seeds", settings.options.find.trust_seeds,
                 "Use every seed, even one that does not fit");
  flags.text("--attribute-survey", "FILE", settings.attributes.saved_file,
             "Attributes that kith survey has prepared");
  settings.attributes.declare(flags);
}

void declare_proximity_flags(command& flags, kith::method_options& options) {
  using enum kith::grid_search;
  kith::parameter_grid& grid = options.proximity.grid;
  flags.section(
      "Paths (nbp, katz, distance). One value fixes a parameter; of several, the best is learned");
  flags.numbers("--alpha", grid.alpha, "The weight of each further step, in (0, 1] [learned]");
  flags.numbers("--beta", grid.beta, "The exponent of the penalty for a high degree [learned]");
  flags.numbers("--length", grid.length, "The length of the longest path, from 1 to 16 [3]");
  flags.numbers("--delta", grid.delta, "A lower degree gets the same penalty as this degree [5]");
  flags.choice("--search", grid.search,
               {{"coarse-to-fine", coarse_to_fine}, {"exhaustive", exhaustive}},
               "How to search for the best values");

  flags.section("The centre-piece walk (centerpiece)");
  flags.number("--restart", options.proximity.centerpiece.restart,
               "The chance of returning to the seed at each step");
  flags.number("--normalization", options.proximity.centerpiece.normalization,
               "How strongly a step avoids hubs, from 0 to 1");

  flags.section("Combining the seeds (nbp, katz, distance, centerpiece, carryover)");
  flags.choice("--combine", options.combine, combination_words(),
               "How to combine the seeds' scores [best-pair; minimum for carryover; geometric-mean "
               "for seeds with weights]");
  flags.number("--best", options.proximity.best, "Combine only this many of the best seeds [all]");
  flags.choice("--cut", options.cut.rule, cut_words(), "How to choose where the community ends");
}

void declare_walk_flags(command& flags, method_settings& settings) {
  using enum kith::sweep_goal;
  kith::method_options& options = settings.options;
  flags.section("Random walks");
  flags.choice("--arcs", settings.arcs,
               {{"follow", kith::arc_rule::follow},
                {"reverse", kith::arc_rule::reverse},
                {"ignore", kith::arc_rule::ignore}},
               "Which way a walk takes, with --directed");
  flags.number("--steps",
               {&options.pagerank.steps, &options.lexrank.steps, &options.walkscan.steps},
               "The length of the walk [3; 2 for walkscan]");
  flags.number("--damping", {&options.pagerank.damping, &options.push.damping},
               "The chance that the walk goes on at each step (pagerank, push) [0.85]");
  flags.number("--time", options.heat_kernel.time, "The mean length of the walk (heat-kernel)");
  flags.number("--distance", options.walkscan.distance,
               "Vertices whose probabilities are this close form a core (walkscan)");
  flags.choice("--per-degree", options.per_degree, yes_or_no(),
               "Divide each score by its vertex's degree [only in the sweeps of push and "
               "heat-kernel]");
  flags.choice("--objective", options.sweep,
               {{"conductance", conductance}, {"modularity", modularity}},
               "The measure by which the sweep chooses where the community ends");
  flags.number("--threshold", options.threshold,
               "Keep the vertices whose score is above this (pagerank-threshold)");
  flags.text("--examples", "FILE", settings.examples_file,
             "Known communities to learn that threshold from");
  flags.number("--choices", options.choices,
               "How many communities ws-expert and ws-merge choose from");
  settings.seed_weights.declare(flags);
}

void declare_growth_flags(command& flags, kith::method_options& options) {
  using enum kith::quality_kind;
  using enum kith::tie_rule;
  flags.section(
      "Growth (clauset, luo, chen, bme0a, bme0b, bme1, tightness, and the rounds of ioloco)");
  flags.number("--max-size", {&options.greedy.max_size, &options.tightness.max_size},
               "Stop at this many members, seeds included");
  flags.choice("--quality", options.greedy.quality,
               {{"r", r}, {"m", m}, {"l", l}, {"l-tilde", l_tilde}, {"t", t}},
               "Raise this quality instead of the method's own");
  flags.choice("--ties", options.greedy.ties,
               {{"lowest", lowest}, {"all", all}, {"connected", connected}},
               "Which of several equally good vertices join");
  flags.choice("--confirm", options.greedy.confirm, yes_or_no(),
               "Whether each member is checked again at the end");
  flags.number("--resolution", options.tightness.resolution,
               "A higher value gives smaller communities (tightness)");
  flags.add_flag("--from-clique", options.tightness.from_clique,
                 "Start from the largest clique that holds the seeds (tightness)");
}

void declare_ego_flags(command& flags, kith::method_options& options) {
  kith::unfold_options& unfold = options.unfold;
  flags.section("IOLoCo (ioloco)");
  flags.choice("--with", options.ioloco_round, {kith::local_method_names, kith::is_growth_method},
               "The method of each round");
  flags.number("--merge-overlap", options.ioloco.merge_overlap,
               "Merge two communities if they share more than this fraction of the smaller one");
  flags.number("--min-size", unfold.min_size,
               "Leave out communities with fewer members than this (also unfold)");

  flags.section("Unfolding (unfold)");
  flags.number("--first-rank", unfold.first_rank,
               "The first rank that candidates come from [depends on the graph's size]");
  flags.number("--last-rank", unfold.last_rank,
               "The last rank that candidates come from [depends on the graph's size]");
  flags.number("--candidates", unfold.candidates, "Try at most this many candidates");
  flags.number("--min-slope", unfold.min_slope,
               "The least log-log slope of a clear drop [3; lower if that finds no community]");
  flags.number("--min-jaccard", unfold.min_jaccard,
               "Two sets with at least this Jaccard similarity count as one community");
  flags.number("--min-found", unfold.min_found, "How many candidates must find a community");
  flags.add_flag("--nested", unfold.nested, "Take every clear drop, not only the steepest");
  flags.add_flag("--skip-explained", unfold.skip_explained,
                 "Skip a candidate that is in a community that was found earlier");
}

void declare_stop_flags(command& flags, kith::method_options& options, task wanted) {
  kith::proximity_options& proximity = options.proximity;
  flags.section("When to stop");
  flags.number("--size", options.cut.size, "Give exactly this many members, seeds included");
  flags.number("--tolerance",
               {&options.push.tolerance, &options.heat_kernel.tolerance,
                &proximity.centerpiece.tolerance, &proximity.carryover.tolerance},
               wanted == task::ego ? "An opinion that changes by less than this is steady [1e-4]"
                                   : "The error allowed in a score [1e-4; 1e-9 for centerpiece]");
  flags.number("--max-rounds", {&proximity.carryover.max_rounds, &options.ioloco.max_rounds},
               "Stop after this many rounds [1000, but ioloco runs to the end]");
}

}  // namespace

words_for<kith::combination> combination_words() {
  using enum kith::combination;
  return {{"best-pair", best_pair},
          {"product", product},
          {"minimum", minimum},
          {"geometric-mean", geometric_mean},
          {"mean", mean}};
}

words_for<kith::cut_rule> cut_words() {
  using enum kith::cut_rule;
  return {{"auto", automatic}, {"contrast", contrast}, {"curvature", curvature},
          {"slope", slope},    {"recall", recall},     {"conductance", conductance},
          {"size", size}};
}

void method_settings::declare(command& flags, task wanted) {
  flags.declare_only(flags_of_all_methods(wanted), [&] {
    declare_default_flags(flags, *this);
    declare_proximity_flags(flags, options);
    declare_walk_flags(flags, *this);
    declare_growth_flags(flags, options);
    declare_ego_flags(flags, options);
    declare_stop_flags(flags, options, wanted);
  });
}

}  // namespace cli
