// The default method, and its evaluation after training.
#include <kith/local/find.hpp>
#include <kith/local/model_file.hpp>
#include <kith/local/survey_file.hpp>
#include <kith/local/train.hpp>

#include "method.hpp"
#include "progress_bar.hpp"

namespace cli {
namespace {

using found_community = kith::found_community<kith::vertex>;

kith::find_options options_from(const method_settings& settings) {
  const learned_settings& learned = settings.learned;
  kith::find_options options{.survey = learned.survey,
                             .stay_local = learned.survey_file == "none",
                             .size = settings.cut.size};
  if (learned.model) options.model = *learned.model;
  take(options.max_candidates, learned.max_candidates);
  take(options.about, learned.about);
  options.max_levels = std::max(options.max_levels, learned.levels.value_or(0));
  return options;
}

void check_sizes(const method_settings& settings, const command& flags) {
  const learned_settings& learned = settings.learned;
  if (learned.about == 0U) throw usage_error("--about must be at least 1, not 0");
  if (flags.was_given("--size")) {
    if (settings.cut.size == 0) throw usage_error("--size must be at least 1, not 0");
    flags.refuse({"--about", "--levels", "--answer"}, "beside --size");
  }
  if (!learned.levels) return;
  if (*learned.levels < 1 || *learned.levels > 64)
    throw usage_error("--levels must be from 1 to 64, not " + std::to_string(*learned.levels));
  flags.refuse({"--answer"}, "beside --levels");
}

void check(const method_settings& settings, const command& flags, task /*wanted*/) {
  check_sizes(settings, flags);
  kith::validate(options_from(settings));
  if (flags.was_given("--model") && settings.learned.model_file.empty()) {
    throw usage_error("--model needs the name of a file");
  }
  // A bad model is reported now, and not after a long load of the graph. A pipe can be read only
  // once.
  const std::string& model = settings.learned.model_file;
  if (!model.empty() && model != "-" && !std::filesystem::is_other(model)) kith::read_model(model);
}

void load_model_and_survey(method_settings& settings, const source& net, std::size_t /*seeds*/,
                           const common_flags& common) {
  learned_settings& learned = settings.learned;
  if (!learned.model_file.empty())
    learned.model =
        std::make_shared<const kith::community_model>(kith::read_model(learned.model_file));
  if (learned.survey_file == "none") return;
  if (!learned.survey_file.empty()) {
    learned.survey = kith::read_survey(claimed(learned.survey_file));
    kith::validate(options_from(settings));
  } else if (!learned.model || learned.model->uses_surveys()) {
    progress_bar bar("surveying");
    learned.is_too_large_to_survey = net.visit([&](const auto& graph) {
      return kith::automatic_survey(graph, {common.threads, bar.callback()}).empty();
    });
  }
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

/// They stay in their order.
void keep_likeliest(std::vector<kith::community_level<kith::vertex>>& levels, std::size_t count) {
  while (levels.size() > count)
    levels.erase(
        std::ranges::min_element(levels, {}, &kith::community_level<kith::vertex>::likelihood));
}

/// Its members are doubtful, or the other levels together are likelier than the answer's.
bool has_unclear_boundary(const found_community& found) {
  const auto is_doubted = [&](const kith::community_level<kith::vertex>& level) {
    return level.members.size() == found.members.size() && level.likelihood < 0.5;
  };
  return found.stop == kith::stop_reason::no_clear_boundary ||
         std::ranges::any_of(found.levels, is_doubted);
}

kith::community<kith::vertex> find(const query& asked) {
  found_community found = ask(asked);
  if (asked.needs_survey != nullptr && asked.settings.learned.is_too_large_to_survey)
    *asked.needs_survey = has_unclear_boundary(found);
  if (const auto count = asked.settings.learned.levels; count && asked.levels != nullptr) {
    keep_likeliest(found.levels, *count);
    for (const auto& level : found.levels) asked.levels->push_back(level.members);
  }
  const answer_size wanted = asked.settings.learned.answer;
  const vertex_list& other = wanted == answer_size::smaller ? found.smaller : found.larger;
  const bool takes_best = wanted == answer_size::best || other.empty();
  const vertex_list& members = takes_best ? found.members : other;
  if (asked.details != nullptr) {
    json confidence = json::array();
    for (const auto& entry : confidences(found) | std::views::take(members.size()))
      confidence.push_back(entry.score);
    json levels = json::array();
    for (const auto& level : found.levels) {
      levels.push_back({{"size", level.members.size()},
                        {"likelihood", level.likelihood},
                        {"members", names_of(level.members, asked.net.names)}});
    }
    asked.report({{"confidence", std::move(confidence)},
                  {"smaller", names_of(found.smaller, asked.net.names)},
                  {"larger", names_of(found.larger, asked.net.names)},
                  {"levels", std::move(levels)}});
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
    options.model = kith::train_model(
        graph, kith::truths_of(examples),
        {options.model, context.settings.random_seed, context.run, options.survey});
    return [&graph, options](const vertex_list& seeds) {
      return kith::find_community(graph, seeds, options);
    };
  };
  return kith::cross_evaluate(trials, learn, {context.settings.random_seed, context.run});
}

}  // namespace

std::vector<method> learned_methods() {
  return {{.name = "auto",
           .flags = {"--model", "--max-candidates", "--survey"},
           .find_flags = {"--answer", "--about", "--size"},
           .print_flags = {"--levels"},
           .uses_weights = true,
           .check = check,
           .prepare = load_model_and_survey,
           .rank = [](const query& asked) { return confidences(ask(asked)); },
           .find = find},
          {.name = "trained",
           .flags = {"--model", "--max-candidates", "--survey"},
           .uses_weights = true,
           .check = check,
           .prepare = load_model_and_survey,
           .evaluate = evaluate_trained}};
}

void declare_learned_flags(command& flags, method_settings& settings) {
  learned_settings& learned = settings.learned;
  flags.section("The default (auto)");
  flags.text("--model", "FILE", learned.model_file, "From kith train [the built-in one]");
  flags.text("--survey", "FILE", learned.survey_file,
             "From kith survey, or none to stay local [made now, up to 500000 edges]");
  flags.number("--levels", learned.levels,
               "Print the likeliest this many communities, smallest first, one per line");
  flags.number("--about", learned.about, "The community's size, to within a factor of two");
  flags.choice<answer_size>("--answer", learned.answer,
                            {{"best", answer_size::best},
                             {"smaller", answer_size::smaller},
                             {"larger", answer_size::larger}},
                            "The best answer, or the next one if there is one");
  flags.number("--max-candidates", learned.max_candidates, "Weigh at most this many [250000]");
}

}  // namespace cli
