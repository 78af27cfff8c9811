// Declares the flags of the local methods, and turns them into the library's options.
#include "queries/method_flags.hpp"

#include <algorithm>

namespace cli {
namespace {

void declare_default_flags(command& flags, method_settings& settings) {
  using enum kith::answer_size;
  learned_settings& learned = settings.learned;
  flags.section("The default method (auto)");
  flags.text("--model", "FILE", learned.model_file, "A model from kith train [the built-in one]");
  flags.text("--survey", "FILE", learned.survey_file,
             "A survey from kith survey, or 'none' to read only the vertices near the seeds [a "
             "graph of up to 500000 edges is surveyed now]");
  flags.number("--levels", learned.levels,
               "Print this many of the likeliest communities, one per line, smallest first");
  flags.number("--about", settings.options.find.about,
               "The size of the community, if you know it to within a factor of two");
  flags.choice<kith::answer_size>("--answer", settings.options.answer,
                                  {{"best", best}, {"smaller", smaller}, {"larger", larger}},
                                  "Give the best answer, or the next one in size if there is one");
  flags.number("--max-candidates", settings.options.find.max_candidates,
               "Consider at most this many vertices");
  learned.steering.declare(flags);
}

void declare_proximity_flags(command& flags, kith::method_options& options) {
  kith::parameter_grid& grid = options.proximity.grid;
  flags.section(
      "Paths (nbp, katz, distance). One value fixes a parameter; of several, the best is learned");
  flags.numbers("--alpha", grid.alpha, "The weight of each further step, in (0, 1] [learned]");
  flags.numbers("--beta", grid.beta, "The exponent of the penalty for a high degree [learned]");
  flags.numbers("--length", grid.length, "The length of the longest path, from 1 to 16 [3]");
  flags.numbers("--delta", grid.delta, "A lower degree gets the same penalty as this degree [5]");
  flags.choice<kith::grid_search>("--search", grid.search,
                                  {{"coarse-to-fine", kith::grid_search::coarse_to_fine},
                                   {"exhaustive", kith::grid_search::exhaustive}},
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
  kith::method_options& options = settings.options;
  flags.section("Random walks");
  flags.number("--steps", settings.shared.steps, "The length of the walk [3; 2 for walkscan]");
  flags.number("--damping", settings.shared.damping,
               "The chance that the walk goes on at each step (pagerank, push) [0.85]");
  flags.number("--time", options.heat_kernel.time, "The mean length of the walk (heat-kernel)");
  flags.number("--distance", options.walkscan.distance,
               "Vertices whose probabilities are this close form a core (walkscan)");
  flags.choice("--per-degree", options.per_degree, yes_or_no(),
               "Divide each score by its vertex's degree [only in the sweeps of push and "
               "heat-kernel]");
  flags.choice<kith::sweep_goal>("--objective", options.sweep,
                                 {{"conductance", kith::sweep_goal::conductance},
                                  {"modularity", kith::sweep_goal::modularity}},
                                 "The measure by which the sweep chooses where the community ends");
  flags.number("--threshold", options.threshold,
               "Keep the vertices whose score is above this (pagerank-threshold)");
  flags.text("--examples", "FILE", settings.examples_file,
             "Known communities to learn that threshold from");
  flags.number("--choices", options.choices,
               "How many communities ws-expert and ws-merge choose from");
  settings.seed_weights.declare(flags);
}

void declare_growth_flags(command& flags, method_settings& settings) {
  using enum kith::quality_kind;
  kith::method_options& options = settings.options;
  flags.section(
      "Growth (clauset, luo, chen, bme0a, bme0b, bme1, tightness, and the rounds of ioloco)");
  flags.number("--max-size", settings.shared.max_size, "Stop at this many members, seeds included");
  flags.choice<kith::quality_kind>("--quality", options.greedy.quality,
                                   {{"r", r}, {"m", m}, {"l", l}, {"l-tilde", l_tilde}, {"t", t}},
                                   "Raise this quality instead of the method's own");
  flags.choice<kith::tie_rule>("--ties", options.greedy.ties,
                               {{"lowest", kith::tie_rule::lowest},
                                {"all", kith::tie_rule::all},
                                {"connected", kith::tie_rule::connected}},
                               "Which of several equally good vertices join");
  flags.choice("--confirm", options.greedy.confirm, yes_or_no(),
               "Whether each member is checked again at the end");
  flags.number("--resolution", options.tightness.resolution,
               "A higher value gives smaller communities (tightness)");
  flags.toggle("--from-clique", options.tightness.from_clique,
               "Start from the largest clique that holds the seeds (tightness)");
}

void declare_ego_flags(command& flags, kith::method_options& options) {
  auto growth_methods = words_in(kith::local_method_names);
  std::erase_if(growth_methods,
                [](const auto& word) { return !kith::is_growth_method(word.second); });
  kith::unfold_options& unfold = options.unfold;
  flags.section("IOLoCo (ioloco)");
  flags.choice("--with", options.ioloco_round, growth_methods, "The method of each round");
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
  flags.toggle("--nested", unfold.nested, "Take every clear drop, not only the steepest");
  flags.toggle("--skip-explained", unfold.skip_explained,
               "Skip a candidate that is in a community that was found earlier");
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

void declare_method_flags(command& flags, method_settings& settings, task wanted) {
  declare_default_flags(flags, settings);
  declare_proximity_flags(flags, settings.options);
  declare_walk_flags(flags, settings);
  declare_growth_flags(flags, settings);
  declare_ego_flags(flags, settings.options);
  flags.section("When to stop");
  flags.number("--size", settings.options.cut.size,
               "Give exactly this many members, seeds included");
  flags.number("--tolerance", settings.shared.tolerance,
               wanted == task::ego ? "An opinion that changes by less than this is steady [1e-4]"
                                   : "The error allowed in a score [1e-4; 1e-9 for centerpiece]");
  flags.number("--max-rounds", settings.shared.max_rounds, "Stop after this many rounds [1000]");
}

kith::method_options options_of(const method_settings& settings, const kith::run_options& run) {
  kith::method_options options = settings.options;
  const shared_flags& shared = settings.shared;
  for (int* steps : {&options.pagerank.steps, &options.lexrank.steps, &options.walkscan.steps})
    take(*steps, shared.steps);
  for (double* damping : {&options.pagerank.damping, &options.push.damping})
    take(*damping, shared.damping);
  for (double* tolerance :
       {&options.push.tolerance, &options.heat_kernel.tolerance,
        &options.proximity.centerpiece.tolerance, &options.proximity.carryover.tolerance})
    take(*tolerance, shared.tolerance);
  for (std::size_t* rounds : {&options.proximity.carryover.max_rounds, &options.ioloco.max_rounds})
    take(*rounds, shared.max_rounds);
  for (std::size_t* size : {&options.greedy.max_size, &options.tightness.max_size})
    take(*size, shared.max_size);
  options.unfold.carryover = options.proximity.carryover;
  options.ioloco.min_size = options.unfold.min_size;

  const learned_settings& learned = settings.learned;
  options.find.size = options.cut.size;
  options.find.stay_local = learned.survey_file == "none";
  options.find.max_levels = std::max(options.find.max_levels, learned.levels.value_or(0));
  options.find.trust_seeds = learned.steering.trust_seeds;
  options.run = run;
  return options;
}

}  // namespace cli
