// A list or a log that is read must hold only vertices that exist, and only finite numbers.
#pragma once

#include <algorithm>
#include <cmath>
#include <map>
#include <sstream>
#include <vector>

#include <kith/graph/validate.hpp>
#include <kith/io.hpp>

#include "fuzz_case.hpp"

namespace fuzz {

inline kith::network network_of(const char* text) {
  std::istringstream in(text);
  return kith::read_graph(in, {.weighted = true});
}

inline const kith::vertex_names& some_names(bool are_numbers) {
  static const kith::vertex_names numbers = kith::vertex_names::numbered(9);
  static const kith::vertex_names words(
      std::vector{"1", "2", "3", "a", "b c", "apple", "oak", "=x"});
  return are_numbers ? numbers : words;
}

inline const kith::network& some_users(const fuzz_case& given) {
  static const kith::network nobody;
  static const kith::network numbers = network_of("1 2 0.5\n2 10 3\n");
  static const kith::network words = network_of("a\tb c\t2\na\t1\t3\n");
  if (!given.has(0)) return nobody;
  return given.has(1) ? numbers : words;
}

inline kith::log_options log_options_of(const fuzz_case& given) {
  constexpr unsigned time_formats = static_cast<unsigned>(kith::time_format::year_first) + 1;
  return {given.table(),
          static_cast<kith::time_format>(given.has(2) ? given.choice % time_formats : 0)};
}

inline void check_names(const kith::vertex_names& names) noexcept {
  for (kith::vertex v = 0; v < names.size(); ++v) require(names.find(names[v]) == v);
}

/// The users that a log adds may renumber the graph, but must leave its edges as they were.
inline void check_joined(const kith::network& before, const kith::csr_graph& graph,
                         const kith::vertex_names& names) noexcept {
  kith::validate(graph);
  check_names(names);
  require(graph.vertex_count() == names.size() && graph.edge_count() == before.graph.edge_count());
  const auto renumbered = [&](kith::vertex v) { return names.id(before.names[v]); };
  for (kith::vertex v = 0; v < before.names.size(); ++v) {
    std::map<kith::vertex, double> weights;
    for (const auto& [u, weight] : graph.weighted_neighbors(renumbered(v))) weights[u] = weight;
    for (const auto& [u, weight] : before.graph.weighted_neighbors(v))
      require(weights[renumbered(u)] == weight);
  }
}

inline void read_some_communities(const fuzz_case& given) {
  auto in = given.stream();
  const kith::community_list list = kith::read_communities(
      in, some_names(given.has(1)),
      {.skip_unknown = given.has(0),
       .format = given.has(2) ? given.chosen_from(kith::community_format_names)
                              : kith::community_format::automatic});
  require(list.lines.size() == list.communities.size() && list.unknown.size() == list.lines.size());
}

inline void read_some_trials(const fuzz_case& given) {
  auto in = given.stream();
  const kith::vertex_names& names = some_names(given.has(1));
  for (const auto& trial : kith::read_trials(in, names, {{{0}, {1}}, {0, 0}, {1, 2}}))
    require(!trial.seeds.empty() && std::ranges::max(trial.seeds) < names.size());
}

inline void check_round_trip(const kith::ranking<kith::vertex>& scores,
                             const kith::vertex_names& names,
                             const kith::list_style& style) noexcept {
  std::stringstream text;
  kith::write_ranking(text, scores, names, style);
  require(kith::read_ranking(text, names) == scores);
}

inline void read_some_ranking(const fuzz_case& given) {
  auto in = given.stream();
  const kith::vertex_names& names = some_names(given.has(1));
  check_round_trip(kith::read_ranking(in, names), names, {given.has(2), given.has(3) ? ',' : '\t'});
}

inline void read_some_interactions(const fuzz_case& given) {
  auto in = given.stream();
  const kith::interaction_log log = kith::read_interactions(in, log_options_of(given));
  check_names(log.names);
  for (const auto& [from, to, time] : log.interactions)
    require(from < log.names.size() && to < log.names.size() && std::isfinite(time));
}

inline void read_some_visits(const fuzz_case& given) {
  auto in = given.stream();
  const kith::visit_log log = kith::read_visits(in, some_users(given), log_options_of(given));
  check_joined(some_users(given), log.graph, log.names);
  for (const auto& [user, time] : log.visits)
    require(user < log.names.size() && std::isfinite(time));
}

inline void read_some_ratings(const fuzz_case& given) {
  auto in = given.stream();
  const kith::rating_log log = kith::read_ratings(in, some_users(given), log_options_of(given));
  check_joined(some_users(given), log.graph, log.names);
  check_names(log.items);
  for (const auto& [user, item, value] : log.ratings)
    require(user < log.names.size() && item < log.items.size() && std::isfinite(value));
}

}  // namespace fuzz
