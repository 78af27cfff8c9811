// Which flags each local method takes, and which of them may not be given together.

#include "queries/method.hpp"
#include "support/flags.hpp"

namespace cli {
namespace {

using kith::local_method;

flag_list operator+(flag_list some, const flag_list& more) {
  some.insert(some.end(), more.begin(), more.end());
  return some;
}

struct flags_by_task {
  flag_list always{};
  flag_list to_find{};   ///< These matter only where one community is found or evaluated.
  flag_list to_print{};  ///< These matter only in kith find.
};

flag_list growth_flags(local_method method) {
  if (method == local_method::tightness) return {"--resolution", "--from-clique"};
  return {"--quality", "--ties", "--confirm"};
}

flags_by_task own_flags(local_method method) {
  using enum local_method;
  const auto by_proximity = [](const flag_list& own) {
    return flags_by_task{own + flag_list{"--combine", "--best"}, {"--cut", "--size"}};
  };
  switch (method) {
    case automatic:
      return {{"--model", "--max-candidates", "--survey", "--exclude", "--yes", "--no",
               "--trust-seeds"},
              {"--answer", "--about", "--size"},
              {"--levels", "--split", "--ask", "--questions", "--why"}};
    case trained:
      return {{"--model", "--max-candidates", "--survey"}};
    case nbp:
      return by_proximity({"--alpha", "--beta", "--length", "--delta", "--search"});
    case katz:
      return by_proximity({"--alpha", "--length", "--search"});
    case distance:
      return by_proximity({"--length"});
    case centerpiece:
      return by_proximity({"--restart", "--normalization", "--tolerance"});
    case carryover:
      return by_proximity({"--tolerance", "--max-rounds"});
    case pagerank:
      return {{"--steps", "--damping", "--per-degree"}, {"--objective"}};
    case pagerank_threshold:
      return {{"--steps", "--damping"}, {"--threshold", "--examples"}};
    case lexrank:
      return {{"--steps"}, {"--objective"}};
    case push:
      return {{"--damping", "--tolerance", "--per-degree"}, {"--objective"}};
    case heat_kernel:
      return {{"--time", "--tolerance", "--per-degree"}, {"--objective"}};
    case walkscan:
    case ws_union:
      return {{"--steps", "--distance"}};
    case ws_expert:
    case ws_merge:
      return {{"--steps", "--distance", "--choices"}};
    case ioloco:
      return {flag_list{"--with", "--min-size", "--merge-overlap", "--max-rounds", "--max-size"} +
              growth_flags(bme0b) + growth_flags(tightness)};
    case unfold:
      return {{"--first-rank", "--last-rank", "--candidates", "--min-slope", "--min-jaccard",
               "--min-found", "--min-size", "--nested", "--skip-explained", "--tolerance",
               "--max-rounds"}};
    case egomunities:
      return {};
    default:
      return {growth_flags(method) + flag_list{"--max-size"}};
  }
}

void check_default_flags(const method_settings& settings, const command& flags) {
  if (settings.options.cut.size > 0)
    flags.refuse({"--about", "--levels", "--answer"}, "together with --size");
  if (flags.common.table) flags.refuse({"--why"}, "together with --table; take --json");
  if (settings.levels) flags.refuse({"--answer"}, "together with --levels");
}

void check_combining_flags(local_method method, const kith::method_options& options,
                           const command& flags) {
  using enum kith::combination;
  if (options.combine ? options.combine == best_pair : method != local_method::carryover)
    flags.refuse({"--best"}, "on --combine best-pair");
  if (options.combine == best_pair || options.combine == minimum) {
    flags.refuse({"--seed-weight", "--seed-weights"},
                 "on --combine best-pair or minimum; take product, geometric-mean or mean");
  }
}

void check_threshold_flags(const method_settings& settings, const command& flags, task wanted) {
  if (settings.options.threshold) {
    flags.refuse({"--examples"}, "together with --threshold");
  } else if (wanted == task::find && settings.examples_file.empty()) {
    throw usage_error("pagerank-threshold needs a --threshold, or --examples to learn one from");
  }
}

void check_round_flags(local_method round, const command& flags) {
  const bool is_greedy = round != local_method::tightness;
  flags.refuse(growth_flags(is_greedy ? local_method::tightness : local_method::bme0b),
               "on ioloco --with " + name_of(round));
}

void check_one_method(local_method method, const method_settings& settings, const command& flags,
                      task wanted) {
  using enum local_method;
  if (method != automatic && flags.was_given("--among"))
    flags.refuse({"--size"}, "together with --among, except on the default method");
  if (method != automatic && flags.was_given("--bipartite") && !flags.was_given("--both-sides"))
    flags.refuse({"--size"}, "on one side, except on the default method; add --both-sides");

  if (method == automatic || method == trained) check_default_flags(settings, flags);
  if (method == pagerank_threshold) check_threshold_flags(settings, flags, wanted);
  if (method == ioloco) check_round_flags(settings.options.ioloco_round, flags);
  kith::validate(method, settings.options);
  if (has_word(own_flags(method).always, "--combine"))
    check_combining_flags(method, settings.options, flags);
}

void refuse_unused_flags(const command& flags, const method_list& chosen, task wanted) {
  word_list names;
  flag_list used;
  for (const local_method method : chosen) {
    names.push_back(name_of(method));
    used = used + flags_of(method, wanted);
  }
  for (const std::string_view flag : flags_of_all_methods(wanted)) {
    if (has_word(used, flag) || !flags.was_given(flag)) continue;
    const words_for<local_method> users(kith::local_method_names, [&](local_method other) {
      return kith::can_do(other, wanted) && has_word(flags_of(other, wanted), flag);
    });
    flags.refuse({flag}, "on method " + joined(names, ", ") + "; it is for --method " +
                             joined(users.words, ", "));
  }
}

}  // namespace

flag_list flags_of(local_method method, task wanted) {
  const flags_by_task own = own_flags(method);
  flag_list flags = own.always;
  if (wanted == task::find || wanted == task::evaluate) flags = flags + own.to_find;
  if (wanted == task::find) flags = flags + own.to_print;
  if (has_word(own.always, "--steps") || method == local_method::push ||
      method == local_method::heat_kernel)
    flags.emplace_back("--arcs");
  if (kith::uses_seed_weights(method)) flags = flags + flag_list{"--seed-weight", "--seed-weights"};
  if (wanted != task::ego && !kith::consults_truth(method))
    flags = flags + flag_list{"--among", "--both-sides"};
  if (method == local_method::automatic || method == local_method::trained)
    flags = flags + attribute_flags::names();
  if (wanted == task::evaluate) {
    std::erase(flags, "--attribute-survey");  // It could hold the truth.
    for (const char* about_one_query : {"--seed-weight", "--exclude", "--yes", "--no"})
      std::erase(flags, about_one_query);
  }
  return flags;
}

flag_list flags_of_all_methods(task wanted) {
  flag_list all;
  for (const auto& [name, method] : kith::local_method_names) {
    if (kith::can_do(method, wanted)) all = std::move(all) + flags_of(method, wanted);
  }
  return all;
}

void check_method_flags(const command& flags, const method_settings& settings,
                        const method_list& chosen, task wanted) {
  settings.seed_weights.check();
  refuse_unused_flags(flags, chosen, wanted);
  if (!flags.was_given("--directed")) flags.refuse({"--arcs"}, "without --directed");
  settings.steering.check(flags);
  for (const char* flag : {"--size", "--max-size", "--about"}) flags.require_range(flag, 1);
  flags.require_range("--levels", 1, 64);
  for (const local_method method : chosen) check_one_method(method, settings, flags, wanted);
}

}  // namespace cli
