// Decides whether a query searches the edges or the view of the attributes.
//
// The survey of the attributes gives the odds before any seed. Seeds are a sample of one community,
// so the graph in whose parts they gather more tightly is the likelier one, by Bayes' rule.
#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <kith/graph/detail/slot_map.hpp>
#include <kith/local/detail/find/prepared_query.hpp>
#include <kith/measure/quality.hpp>

namespace kith::detail {

/// How much likelier the seeds are if they gather in parts, over all scales, as a logarithm. Seeds
/// that do not gather speak against neither graph, so it is at least 0. `finest_levels` may give
/// the first level that counts in each tree.
inline double log_gathering(const graph_survey& survey, std::span<const vertex> seeds,
                            std::span<const std::size_t> finest_levels = {}) {
  const survey_data& data = *data_of(survey);
  std::vector<part_id> parts(seeds.size());
  std::vector<double> logs;
  for (std::size_t t = 0; t < data.trees.size(); ++t) {
    const survey_tree& tree = data.trees[t];
    for (auto level = finest_levels.empty() ? 0 : finest_levels[t]; level <= tree.top_level;
         ++level) {
      std::ranges::transform(seeds, parts.begin(),
                             [&](vertex v) { return tree.part_at(v, level); });
      std::sort(parts.begin(), parts.end());
      logs.push_back(
          log_odds_of_gathering(tree, parts, static_cast<double>(data.vertex_count()), 1));
    }
  }
  if (logs.empty()) return 0;
  const double top = std::ranges::max(logs);
  double sum = 0;
  for (const double each : logs) sum += std::exp(each - top);
  return std::max(top + std::log(sum / static_cast<double>(logs.size())), 0.0);
}

/// Returns null if there are no attributes. Precondition: the vertices of `sample` are in the
/// graph.
template <local_graph G>
const attribute_data* checked_attributes(const G& graph, const attribute_survey& attributes,
                                         std::span<const vertex_t<G>> sample) {
  const attribute_data* data = data_of(attributes);
  if (data == nullptr) return data;
  if constexpr (indexed_graph<G>) {
    if (seems_survey_of(*data_of(data->of_edges), graph, sample)) return data;
    throw data_error(
        "the attributes were surveyed with another graph, or before this one changed; survey them "
        "again");
  } else {
    throw argument_error(
        "attributes can be used only with a graph whose vertices are numbered from 0");
  }
}

/// A graph of nearest neighbours always has communities. So a set in it is better than chance only
/// if the attributes themselves are, which `p_value` says.
inline void credit_attributes(found_community<vertex>& found, const csr_graph& view, double p_value,
                              workspace& space) {
  const auto limit = [&](auto& answer) {
    answer.p_value = std::max(answer.p_value, p_value);
    answer.better_than_chance = answer.p_value <= significance_level;
  };
  limit(found);
  std::ranges::for_each(found.levels, limit);
  array_slots<vertex> places(view.vertex_count(), space);
  for (const vertex v : found.members) places.insert(v);
  for (const auto& [v, chance] : found.runners_up) places.insert(v);
  for (const vertex v : found.members) {
    for (const vertex u : view.neighbors(v)) {
      if (const slot place = places.find(u); place != no_slot) {
        float& share = found.support[place].attributes;
        share = std::min(share + 1 / static_cast<float>(view.degree(u)), 1.0F);
      }
    }
  }
}

/// Nearest neighbours make any patch of an island look like a community. Returns the size of the
/// seeds' island if it is a minor part of the view and the answer is such a patch, and otherwise 0.
inline std::size_t size_of_island(const attribute_data& data, const seed_set<vertex>& seeds,
                                  const std::vector<vertex>& answer, workspace& space) {
  constexpr double leak_of_a_patch = 0.1;
  const surroundings around = surroundings_of(*data_of(data.of_view), seeds.vertices());
  const auto size = static_cast<std::size_t>(around.size);
  if (size <= answer.size() ||
      around.size > most_of_graph * static_cast<float>(data.view.vertex_count()))
    return 0;
  const set_totals totals = totals_of(data.view, answer, space);
  return totals.cut > leak_of_a_patch * totals.volume ? size : 0;
}

/// Answers a query that has attributes. search(graph, seeds, options) answers it without them, on
/// the graph or on the view. Precondition: the seeds are in the graph.
template <indexed_graph G, std::invocable<const G&, const seeds_of<G>&, const find_options&> Search>
found_community<vertex_t<G>> answer_with_attributes(const G& graph, const seeds_of<G>& seeds,
                                                    find_options options, const Search& search,
                                                    workspace& space) {
  const attribute_survey attributes = std::exchange(options.attributes, {});
  const attribute_data& data = *data_of(attributes);
  const seed_set<vertex> numbers(seeds.vertices());
  const double for_view = log_gathering(data.of_view, numbers.vertices(), data.finest_levels);
  const double log_odds =
      std::log(data.odds) + for_view - log_gathering(data.of_edges, numbers.vertices());
  if (options.survey.empty()) options.survey = data.of_edges;
  if (log_odds <= 0) {
    auto found = search(graph, seeds, options);
    // Trusted attributes may still find something where the edges have nothing to say.
    const bool is_possible = log_odds > std::log(significance_level);
    const bool is_alone = found.stop == stop_reason::nothing_reached ||
                          found.members.size() < options.size ||
                          (found.stop == stop_reason::only_chance && is_possible);
    if (!is_alone || !data.is_trusted()) return found;
  } else {
    survey_for(graph, options.survey, seeds.vertices(), {});
  }
  options.survey = data.of_view;
  found_community<vertex> found = search(data.view, numbers, options);
  if (options.about == 0 && options.size == 0 && found.stop != stop_reason::only_chance) {
    options.about = size_of_island(data, numbers, found.members, space);
    if (options.about > 0) found = search(data.view, numbers, options);
  }
  // Untrusted attributes rest on the seeds alone. Trusted ones cannot, since their view has been
  // shaped by the edges.
  credit_attributes(found, data.view, data.is_trusted() ? data.p_value : std::exp(-for_view),
                    space);
  found.attribute_weight = log_odds > 0 ? 1 / (1 + std::exp(-log_odds)) : 1;
  return with_vertices(found, [](vertex v) { return static_cast<vertex_t<G>>(v); });
}

}  // namespace kith::detail
