// Which flags each local method takes, and which of them may not be given together.
#include <algorithm>

#include "queries/method_flags.hpp"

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
              {"--levels", "--split", "--ask", "--questions"}};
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
  const learned_settings& learned = settings.learned;
  if (flags.was_given("--model") && learned.model_file.empty())
    throw usage_error("--model needs the name of a file");
  if (flags.was_given("--about") && settings.options.find.about == 0)
    throw usage_error("--about must be at least 1, not 0");
  if (flags.was_given("--size"))
    flags.refuse({"--about", "--levels", "--answer"}, "together with --size");
  if (!learned.levels) return;
  if (*learned.levels < 1 || *learned.levels > 64)
    throw usage_error("--levels must be from 1 to 64, not " + std::to_string(*learned.levels));
  flags.refuse({"--answer"}, "together with --levels");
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
               "on ioloco --with " + std::string(kith::local_method_names[round]));
}

}  // namespace

flag_list flags_of(local_method method, task wanted) {
  const flags_by_task own = own_flags(method);
  flag_list flags = own.always;
  if (wanted == task::find || wanted == task::evaluate) flags = flags + own.to_find;
  if (wanted == task::find) flags = flags + own.to_print;
  if (kith::uses_seed_weights(method)) flags = flags + flag_list{"--seed-weight", "--seed-weights"};
  if (wanted != task::ego && !kith::consults_truth(method))
    flags = flags + flag_list{"--among", "--both-sides"};
  if (wanted == task::evaluate) {
    for (const char* about_one_query : {"--seed-weight", "--exclude", "--yes", "--no"})
      std::erase(flags, about_one_query);
  }
  return flags;
}

void check_method_flags(local_method method, const method_settings& settings, const command& flags,
                        task wanted) {
  using enum local_method;
  if (flags.was_given("--size") && settings.options.cut.size == 0)
    throw usage_error("--size must be at least 1, not 0");
  if (settings.shared.max_size == 0U) throw usage_error("--max-size must be at least 1, not 0");
  if (method != automatic && flags.was_given("--among"))
    flags.refuse({"--size"}, "together with --among, except on the default method");
  if (method != automatic && flags.was_given("--bipartite") && !flags.was_given("--both-sides"))
    flags.refuse({"--size"}, "on one side, except on the default method; add --both-sides");

  if (method == automatic || method == trained) check_default_flags(settings, flags);
  if (method == pagerank_threshold) check_threshold_flags(settings, flags, wanted);
  if (method == ioloco) check_round_flags(settings.options.ioloco_round, flags);
  kith::validate(method, options_of(settings));
  if (std::ranges::count(own_flags(method).always, "--combine") > 0)
    check_combining_flags(method, settings.options, flags);
}

}  // namespace cli
