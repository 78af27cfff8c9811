#include "commands/steering_trials.hpp"

#include <kith/analysis/steering_protocols.hpp>

namespace cli {
namespace {

std::vector<scored_row> score_competition(const query& context, const trial_list& trials) {
  const kith::find_options find = options_of(context.settings).find;
  kith::seeded_cover_options options{
      .model = find.model, .survey = find.survey, .run = context.run};
  std::vector<scored_row> rows;
  for (const auto& [name, rule] : {std::pair("seeded", kith::claim_rule::likeliest),
                                   {"largest-pagerank", kith::claim_rule::pagerank},
                                   {"nearest-seed", kith::claim_rule::nearest}}) {
    options.rule = rule;
    rows.push_back({name, kith::evaluate_competition(context.net.graph, trials, options)});
  }
  return rows;
}

}  // namespace

std::size_t steering_trials::usual_seeds() const {
  switch (kind) {
    case steering_protocol::questions:
      return 1;
    case steering_protocol::competing:
      return 2;
    case steering_protocol::exclusion:
      return 3;
    default:
      return 4;
  }
}

std::vector<scored_row> steering_trials::score(const query& context, const kith::cover& communities,
                                               const trial_list& trials) const {
  if (kind == steering_protocol::competing) return score_competition(context, trials);
  const kith::csr_graph& graph = context.net.graph;
  kith::steering_trial_options options{.find = options_of(context.settings).find,
                                       .random_seed = context.settings.options.random_seed,
                                       .run = context.run};
  take(options.exclusions, feedback);
  take(options.questions, feedback);
  if (kind == steering_protocol::exclusion) {
    const auto [steered, baseline] = kith::evaluate_exclusion(graph, trials, options);
    return {{"excluded", steered}, {"only-removed", baseline}};
  }
  if (kind == steering_protocol::questions) {
    const auto [steered, baseline] = kith::evaluate_questions(graph, trials, options);
    return {{"answered", steered}, {"unasked", baseline}};
  }
  const kith::stray_evaluation found = kith::evaluate_strays(graph, communities, trials, options);
  return {{"with-stray",
           found.steered,
           {{"stray_named", found.stray_named}, {"true_seed_named", found.true_named}}},
          {"without-stray",
           found.baseline,
           {{"stray_named", 0.0}, {"true_seed_named", found.true_named_alone}}}};
}

}  // namespace cli
