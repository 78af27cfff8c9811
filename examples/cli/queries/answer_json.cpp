// The answers of the local methods, as --json prints them.
#include <cmath>
#include <variant>

#include "queries/queries.hpp"

namespace cli {
namespace {

using kith::vertex;

std::string word_for(kith::stop_reason stop) {
  using enum kith::stop_reason;
  static const words_for<kith::stop_reason> words = {
      {"boundary", boundary},         {"no-clear-boundary", no_clear_boundary},
      {"size-reached", size_reached}, {"nothing-reached", nothing_reached},
      {"no-community", no_community}, {"only-chance", only_chance}};
  return words[stop];
}

json opening_of(const query& asked) {
  return {{"method", name_of(asked.method)}, {"seeds", names_of(asked.seeds, asked.net.names)}};
}

json opening_of(const query& asked, const kith::community<vertex>& found,
                const std::optional<kith::significance>& chance) {
  json all = opening_of(asked);
  all.update({{"members", names_of(found.members, asked.net.names)},
              {"stop", word_for(found.stop)},
              {"better_than_chance", chance ? json(chance->better_than_chance) : json()},
              {"p_value", chance ? json(chance->p_value) : json()}});
  return all;
}

/// The weights of the seeds, and whether the rounds ran out, for the methods that have them.
void add_conditions(json& all, const query& asked, bool hit_round_limit) {
  const seed_weight_flags& weights = asked.settings.seed_weights;
  if (!weights.listed().empty()) all["seed_weights"] = weights.of(asked.seeds);
  using enum kith::local_method;
  if (asked.method == carryover || asked.method == ioloco || asked.method == unfold ||
      asked.method == egomunities)
    all["hit_round_limit"] = hit_round_limit;
}

json details_of(const query& asked, const kith::proximity_ranking<vertex>& ranked) {
  json seeds = json::array();
  for (const auto& [v, auc, parameters, hit_round_limit] : ranked.seeds) {
    json seed = {{"name", asked.net.names[v]}, {"auc", auc}};
    if (parameters) seed.update({{"alpha", parameters->alpha}, {"length", parameters->length}});
    if (parameters && asked.method == kith::local_method::nbp)
      seed.update({{"beta", parameters->beta}, {"delta", parameters->delta}});
    seeds.push_back(std::move(seed));
  }
  return {{"seed_reports", std::move(seeds)},
          {"combined", names_of(ranked.combined, asked.net.names)},
          {"combination", combination_words()[ranked.combined_by]}};
}

json details_of(const kith::explanation<vertex>& why, const kith::vertex_names& names) {
  const auto [walks, peers, survey] = why.support;
  return {{"name", names[why.vertex]},
          {"member", why.is_member},
          {"reason", kith::reason_name(why.reason)},
          {"confidence", or_null(why.confidence)},
          {"support", {{"walks", walks}, {"peers", peers}, {"survey", survey}}},
          {"level", why.level > 0 ? json(why.level) : json()},
          {"edges", {{"in", why.edges_in}, {"out", why.edges_out}}},
          {"weight", {{"in", why.weight_in}, {"out", why.weight_out}}},
          {"shared_neighbors", why.shared_neighbors},
          {"tied_seeds", names_of(why.tied_seeds, names)},
          {"tied_members", names_of(why.tied_members, names)},
          {"text", kith::in_words(why, names)}};
}

/// `members` are those that are printed, which --answer may have changed.
json details_of(const query& asked, const found_community& found, const vertex_list& members) {
  const kith::vertex_names& names = asked.net.names;
  std::vector<double> confidence = found.confidence;
  for (const auto& runner_up : found.runners_up) confidence.push_back(runner_up.score);
  confidence.resize(members.size());
  json levels = json::array();
  for (const auto& level : found.levels) {
    levels.push_back({{"size", level.members.size()},
                      {"likelihood", level.likelihood},
                      {"better_than_chance", level.better_than_chance},
                      {"p_value", level.p_value},
                      {"members", names_of(level.members, names)}});
  }
  json all = {
      {"confidence", confidence},
      {"smaller", names_of(found.smaller, names)},
      {"larger", names_of(found.larger, names)},
      {"levels", std::move(levels)},
      {"stray_seeds", names_of(found.stray_seeds, names)},
      {"seed_groups", names_of(found.seed_groups, names)},
      {"questions", names_of(found.questions, names)},
      {"evidence", found.evidence == kith::evidence_kind::region ? "region" : "whole_graph"}};
  for (const auto& why : asked.explain(members, found)) all["why"] += details_of(why, names);
  return all;
}

json details_of(const query& asked, const kith::ego_community<vertex>& circle) {
  json entry = {{"members", names_of(circle.members, asked.net.names)}};
  if (circle.label) entry["label"] = asked.net.names[*circle.label];
  if (circle.strength && asked.method == kith::local_method::unfold) {
    entry["times_found"] = std::llround(*circle.strength);
  } else if (circle.strength) {
    entry["cohesion"] = *circle.strength;
  }
  if (!circle.scores.empty()) entry["scores"] = circle.scores;
  return entry;
}

}  // namespace

json json_of(const query& asked, const kith::method_ranking<vertex>& ranked) {
  json all = opening_of(asked);
  add_conditions(all, asked, ranked.hit_round_limit);
  if (const auto* own = std::get_if<kith::proximity_ranking<vertex>>(&ranked.details))
    all.update(details_of(asked, *own));
  all["ranking"] = to_json(ranked.scores, asked.net.names);
  return all;
}

json json_of(const query& asked, const kith::method_community<vertex>& found) {
  const kith::method_options& options = asked.settings.options;
  const auto* of_default = std::get_if<found_community>(&found.details);
  json all = opening_of(asked, found, asked.test(found.members, of_default));
  if (options.threshold) all["threshold"] = *options.threshold;
  add_conditions(all, asked, found.hit_round_limit);
  if (of_default != nullptr) all.update(details_of(asked, *of_default, found.members));
  if (const auto* own = std::get_if<kith::completion<vertex>>(&found.details)) {
    all.update(details_of(asked, own->ranked));
    all["cut"] = cut_words()[own->cut];
  }
  if (const auto* own = std::get_if<kith::swept_community<vertex>>(&found.details)) {
    const bool by_modularity = options.sweep == kith::sweep_goal::modularity;
    all[by_modularity ? "modularity" : "conductance"] = by_modularity ? -own->cost : own->cost;
  }
  if (const auto* own = std::get_if<kith::grown_community<vertex>>(&found.details))
    all["grown"] = names_of(own->grown, asked.net.names);
  if (const auto* own = std::get_if<kith::walkscan_result<vertex>>(&found.details))
    all["outliers"] = names_of(own->outliers, asked.net.names);
  return all;
}

json json_of(const query& asked, const kith::method_circles<vertex>& found) {
  const auto* scan = std::get_if<kith::walkscan_result<vertex>>(&found.details);
  json circles = json::array();
  for (std::size_t i = 0; i < found.communities.size(); ++i) {
    circles.push_back(details_of(asked, found.communities[i]));
    if (scan == nullptr) continue;
    circles.back().update({{"center", scan->communities[i].center},
                           {"core", names_of(scan->communities[i].core(), asked.net.names)}});
  }
  json all = opening_of(asked);
  all["communities"] = std::move(circles);
  add_conditions(all, asked, found.hit_round_limit);
  if (scan != nullptr) all["outliers"] = names_of(scan->outliers, asked.net.names);
  return all;
}

json json_of(const query& asked, const kith::community<vertex>& all,
             const std::vector<found_community>& groups) {
  const auto best = std::ranges::min_element(groups, {}, &found_community::p_value);
  json whole = opening_of(asked, all, asked.test(best->members, &*best));
  for (const found_community& group : groups) {
    json each = opening_of(asked, group, asked.test(group.members, &group));
    each["seeds"] = names_of(group.seed_groups.front(), asked.net.names);
    each.update(details_of(asked, group, group.members));
    whole["communities"].push_back(std::move(each));
  }
  return whole;
}

}  // namespace cli
