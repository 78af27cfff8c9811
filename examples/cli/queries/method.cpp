#include "queries/method.hpp"

#include <algorithm>

#include <kith/analysis/protocols.hpp>
#include <kith/local/find.hpp>
#include <kith/local/model_file.hpp>
#include <kith/local/survey_file.hpp>
#include <kith/local/threshold.hpp>

#include "support/progress_bar.hpp"

namespace cli {
namespace {

std::vector<std::string> method_names_of(const method_list& methods) {
  std::vector<std::string> names;
  for (const kith::local_method method : methods) names.push_back(name_of(method));
  return names;
}

flag_list flags_of_any(const method_list& methods, task wanted) {
  flag_list all;
  for (const kith::local_method method : methods) {
    const flag_list own = flags_of(method, wanted);
    all.insert(all.end(), own.begin(), own.end());
  }
  return all;
}

void refuse_unused_flags(const command& flags, const method_list& chosen, task wanted) {
  const flag_list used = flags_of_any(chosen, wanted);
  for (const std::string& flag : flags_of_any(methods_for(wanted), wanted)) {
    if (!flags.was_given(flag) || std::ranges::count(used, flag) != 0) continue;
    method_list users = methods_for(wanted);
    std::erase_if(users, [&](kith::local_method other) {
      return std::ranges::count(flags_of(other, wanted), flag) == 0;
    });
    flags.refuse({flag}, "on method " + joined(method_names_of(chosen), ", ") +
                             "; it is for --method " + joined(method_names_of(users), ", "));
  }
}

void load_survey(method_settings& settings, const source& net, const common_flags& common) {
  learned_settings& learned = settings.learned;
  if (learned.survey_file == "none") return;
  if (!learned.survey_file.empty()) {
    settings.options.find.survey = kith::read_survey(claimed(learned.survey_file));
    kith::validate(options_of(settings).find);
  } else {
    progress_bar bar("surveying");
    learned.is_too_large_to_survey = net.visit([&](const auto& graph) {
      return kith::automatic_survey(graph, {common.threads, bar.callback()}).empty();
    });
  }
}

double threshold_from_examples(const method_settings& settings, const source& net,
                               std::size_t seed_count, const common_flags& common) {
  const kith::cover examples = load_communities(settings.examples_file, net.names).communities;
  if (std::ranges::none_of(examples, [&](const auto& each) { return each.size() > seed_count; })) {
    throw kith::error("no community in '" + settings.examples_file + "' has more than " +
                      std::to_string(seed_count) + " members, which is the number of seeds");
  }
  // If there are few examples, each gives several trials, so that the luck of the seeds evens out.
  constexpr std::size_t fewest_trials = 200;
  const kith::protocol_options draw{.kind = kith::protocol::members,
                                    .seeds = seed_count,
                                    .count = std::max(examples.size(), fewest_trials),
                                    .random_seed = common.random_seed};
  progress_bar bar("learning");
  return net.visit([&](const auto& graph) {
    return kith::learn_threshold(graph, kith::draw_trials(graph, examples, draw),
                                 options_of(settings).pagerank, {common.threads, bar.callback()})
        .threshold;
  });
}

}  // namespace

method_list methods_for(task wanted) {
  method_list able;
  for (const auto& [name, method] : kith::local_method_names) {
    if (kith::can_do(method, wanted)) able.push_back(method);
  }
  return able;
}

void method_choice::declare(command& flags, task wanted, const std::string& usual) {
  task_ = wanted;
  name_ = usual;
  const std::string known = joined(method_names_of(methods_for(wanted)), ", ");
  if (wanted == task::evaluate) {
    flags.texts("--method", "WORD", names_, "Any of " + known + " [" + usual + "]");
  } else {
    flags.text("--method", "WORD", name_, "One of " + known);
  }
  flags.declare_only(flags_of_any(methods_for(wanted), wanted),
                     [&] { declare_method_flags(flags, settings_, wanted); });
}

method_list method_choice::chosen(const command& flags) const {
  const method_list able = methods_for(task_);
  method_list named;
  for (const std::string& name : names_.empty() ? std::vector{name_} : names_)
    named.push_back(able[command::position_of("--method", name, method_names_of(able))]);
  refuse_unused_flags(flags, named, task_);
  settings_.learned.steering.check(flags);
  for (const kith::local_method method : named) check_method_flags(method, settings_, flags, task_);
  return named;
}

method_settings method_choice::settings(const common_flags& common) const {
  method_settings loaded = settings_;
  loaded.options.random_seed = common.random_seed;
  if (!loaded.learned.model_file.empty())
    loaded.options.find.model = kith::read_model(claimed(loaded.learned.model_file));
  return loaded;
}

method_settings prepared(method_settings settings, kith::local_method method, const source& net,
                         std::size_t seed_count, const common_flags& common,
                         const graph_input& input) {
  using enum kith::local_method;
  if (net.has_weights() && !kith::uses_edge_weights(method) &&
      settings.options.cut.rule != kith::cut_rule::conductance) {
    note("method " + name_of(method) + " counts edges and takes no notice of their weights");
  }
  settings.learned.steering.load(net, input.list_options());
  if (input.options.bipartite) settings.learned.steering.keep_to_sides(net);
  if (kith::uses_seed_weights(method)) settings.seed_weights.load(net.names);
  if (method == automatic || method == trained) load_survey(settings, net, common);
  if (method == pagerank_threshold && !settings.examples_file.empty())
    settings.options.threshold = threshold_from_examples(settings, net, seed_count, common);
  return settings;
}

}  // namespace cli
