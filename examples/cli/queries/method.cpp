#include "queries/method.hpp"

#include <algorithm>

#include <kith/local/model_file.hpp>

#include "queries/query.hpp"
#include "support/flags.hpp"

namespace cli {
namespace {

double threshold_from_examples(const query& context, std::size_t seed_count) {
  const std::string& file = context.settings.examples_file;
  const kith::cover examples = load_plain_communities(file, context.net.names);
  if (std::ranges::none_of(examples, [&](const auto& each) { return each.size() > seed_count; })) {
    throw kith::error("no community in '" + file + "' has more than " + std::to_string(seed_count) +
                      " members, which is the number of seeds");
  }
  return context.learn_threshold(examples, seed_count);
}

}  // namespace

words_for<kith::local_method> methods_for(task wanted) {
  return {kith::local_method_names, [&](kith::local_method m) { return kith::can_do(m, wanted); }};
}

void method_settings::settle(const command& flags, const method_list& chosen, task wanted) {
  options.find.size = options.cut.size;
  options.find.stay_local = survey_file == "none";
  options.find.max_levels = std::max(options.find.max_levels, levels.value_or(0));
  options.ioloco.min_size = options.unfold.min_size;
  options.unfold.carryover = options.proximity.carryover;
  options.pagerank.arcs = options.push.arcs = options.heat_kernel.arcs = arcs;
  options.lexrank.arcs = options.walkscan.arcs = arcs;
  options.random_seed = flags.common.random_seed;
  check_method_flags(flags, *this, chosen, wanted);
  if (options.find.stay_local) flags.refuse(attribute_flags::names(), "with --survey none");
  attributes.check(flags);
  if (!model_file.empty()) options.find.model = kith::read_model(claimed(model_file));
}

void method_settings::prepare(kith::local_method method, const source& net, std::size_t seed_count,
                              const common_flags& common, const graph_input& input) {
  using enum kith::local_method;
  if (net.has_weights() && !kith::uses_edge_weights(method) &&
      options.cut.rule != kith::cut_rule::conductance) {
    note("method " + name_of(method) + " counts edges and takes no notice of their weights");
  }
  steering.load(net, input);
  if (kith::uses_seed_weights(method)) seed_weights.load(net.names);
  if (method == pagerank_threshold && !examples_file.empty()) {
    options.threshold =
        threshold_from_examples({net, {}, *this, common.with_bar("learning")}, seed_count);
  }
  if ((method != automatic && method != trained) || options.find.stay_local) return;
  if (survey_file.empty()) {
    lacks_survey = true;
    if (!is_for_job) survey_of(net, common.with_bar("surveying"));
  } else {
    options.find.survey = load_survey(survey_file, net);
    kith::validate(options.find);
  }
  options.find.attributes =
      attributes.load(net, input, {common.with_bar("attributes"), options.find.survey});
}

}  // namespace cli
