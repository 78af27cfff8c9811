// The default method, and its evaluation after training.
#include <kith/local/find.hpp>
#include <kith/local/model_file.hpp>
#include <kith/local/train.hpp>

#include "method.hpp"

namespace cli {
namespace {

using found_community = kith::found_community<kith::vertex>;

kith::find_options options_from(const method_settings& settings) {
  kith::find_options options;
  if (settings.learned.model) options.model = *settings.learned.model;
  take(options.max_candidates, settings.learned.max_candidates);
  return options;
}

void check(const method_settings& settings, const command& flags, task /*wanted*/) {
  kith::validate(options_from(settings));
  if (flags.was_given("--model") && settings.learned.model_file.empty()) {
    throw usage_error("--model needs the name of a file");
  }
  // A bad model is reported now, and not after a long load of the graph. A pipe can be read only
  // once.
  const std::string& model = settings.learned.model_file;
  if (!model.empty() && model != "-" && !std::filesystem::is_other(model)) kith::read_model(model);
}

void load_model(method_settings& settings, const source& /*net*/, std::size_t /*seeds*/,
                const common_flags& /*common*/) {
  if (settings.learned.model_file.empty()) return;
  settings.learned.model =
      std::make_shared<const kith::community_model>(kith::read_model(settings.learned.model_file));
}

found_community ask(const query& asked) {
  kith::find_options options = options_from(asked.settings);
  options.progress = asked.run.progress;
  return asked.net.visit(
      [&](const auto& graph) { return kith::find_community(graph, asked.seeds, options); });
}

kith::ranking<kith::vertex> confidences(const found_community& found) {
  kith::ranking<kith::vertex> scores;
  for (std::size_t i = 0; i < found.members.size(); ++i)
    scores.push_back({found.members[i], found.confidence[i]});
  scores.insert(scores.end(), found.runners_up.begin(), found.runners_up.end());
  return scores;
}

kith::community<kith::vertex> find(const query& asked) {
  const found_community found = ask(asked);
  const answer_size wanted = asked.settings.learned.answer;
  const vertex_list& other = wanted == answer_size::smaller ? found.smaller : found.larger;
  const bool takes_best = wanted == answer_size::best || other.empty();
  const vertex_list& members = takes_best ? found.members : other;
  if (asked.details != nullptr) {
    json confidence = json::array();
    for (const auto& entry : confidences(found) | std::views::take(members.size()))
      confidence.push_back(entry.score);
    asked.report({{"confidence", std::move(confidence)},
                  {"smaller", names_of(found.smaller, asked.net.names)},
                  {"larger", names_of(found.larger, asked.net.names)}});
  }
  return {members, found.stop};
}

kith::evaluation evaluate_trained(const query& context, const trial_list& trials) {
  if (!are_of_separate_communities(trials)) {
    throw usage_error("these trials share communities, so none can be held back from training");
  }
  const kith::csr_graph& graph = context.net.graph;
  const auto learn = [&](const trial_list& examples) {
    kith::find_options options = options_from(context.settings);
    options.model = kith::train_model(graph, kith::truths_of(examples),
                                      {options.model, context.settings.random_seed, context.run});
    return [&graph, options](const vertex_list& seeds) {
      return kith::find_community(graph, seeds, options);
    };
  };
  return kith::cross_evaluate(trials, learn, {context.settings.random_seed, context.run});
}

}  // namespace

std::vector<method> learned_methods() {
  return {{.name = "auto",
           .flags = {"--model", "--max-candidates"},
           .find_flags = {"--answer"},
           .uses_weights = true,
           .check = check,
           .prepare = load_model,
           .rank = [](const query& asked) { return confidences(ask(asked)); },
           .find = find},
          {.name = "trained",
           .flags = {"--model", "--max-candidates"},
           .uses_weights = true,
           .check = check,
           .prepare = load_model,
           .evaluate = evaluate_trained}};
}

void declare_learned_flags(command& flags, method_settings& settings) {
  learned_settings& learned = settings.learned;
  flags.section("The default (auto)");
  flags.text("--model", "FILE", learned.model_file, "From kith train [the built-in one]");
  flags.choice<answer_size>("--answer", learned.answer,
                            {{"best", answer_size::best},
                             {"smaller", answer_size::smaller},
                             {"larger", answer_size::larger}},
                            "The best answer, or the next one if there is one");
  flags.number("--max-candidates", learned.max_candidates, "Weigh at most this many [250000]");
}

}  // namespace cli
