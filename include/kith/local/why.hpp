/// @file
/// Says why a vertex is a member of an answer of the default method, or why it is not. The reason,
/// the confidence and the support are the method's own. The edges are facts that anyone can check.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <string>
#include <tuple>
#include <unordered_map>
#include <vector>

#include <kith/graph/detail/edges.hpp>
#include <kith/graph/names.hpp>
#include <kith/local/find_options.hpp>
#include <kith/local/steering.hpp>

namespace kith {

/// Why a vertex is a member or not. The first four are the reasons of members.
enum class membership_reason {
  seed,            ///< It is a seed.
  stray_seed,      ///< It is a seed, but the answer was built without it.
  confirmed,       ///< It is in steering::yes.
  likely,          ///< It is among the likeliest vertices.
  excluded,        ///< It is in steering::exclude or steering::no.
  outside_pool,    ///< It is not in steering::among.
  not_weighed,     ///< The search from the seeds never came to it.
  only_chance,     ///< Nothing around the seeds is better than chance.
  larger_level,    ///< A larger level holds it.
  past_size,       ///< The answer has the size that was asked for without it.
  low_confidence,  ///< It was weighed, and no level holds it.
};

/// What speaks for and against one vertex.
template <vertex_like V>
struct explanation {
  V vertex{};                          ///< The vertex that is explained.
  membership_reason reason{};          ///< The first reason that applies.
  bool is_member = false;              ///< Whether it is in the answer.
  std::optional<double> confidence{};  ///< It is empty if the vertex was not weighed.
  vertex_support support{};            ///< The evidence that the method used.
  std::size_t level = 0;               ///< The first level that holds it, from 1; 0 if none does.
  std::size_t edges_in = 0;            ///< The number of its edges that lead to members.
  std::size_t edges_out = 0;           ///< The number of its other edges.
  double weight_in = 0;                ///< The total weight of `edges_in`.
  double weight_out = 0;               ///< The total weight of `edges_out`.
  std::size_t shared_neighbors = 0;    ///< How many of its neighbours some other seed has too.
  std::vector<V> tied_seeds{};         ///< Up to eight seeds among its neighbours, heaviest first.
  std::vector<V> tied_members{};       ///< Other members, in the same order, up to eight in all.
};

namespace detail {

struct vertex_role {
  std::size_t place = SIZE_MAX;  ///< In the order of the answer.
  std::optional<double> confidence{};
  membership_reason given = membership_reason::likely;  ///< Any other reason is the user's word.
  std::size_t seeds_beside = 0;
};

template <local_graph G, vertex_like V>
auto roles_in(const G& graph, const found_community<V>& found, const steering<V>& told) {
  using enum membership_reason;
  std::unordered_map<V, vertex_role> roles;
  for (const double score : found.confidence)
    roles.insert({found.members.at(roles.size()), {roles.size(), score}});
  for (const auto& [v, score] : found.runners_up) roles.insert({v, {roles.size(), score}});
  for (const V& v : told.exclude) roles[v].given = excluded;
  for (const V& v : told.no) roles[v].given = excluded;
  for (const V& v : told.yes) roles[v].given = confirmed;
  for (const V& v : found.stray_seeds) roles[v].given = stray_seed;
  for (const seed_set<V> group : found.seed_groups) {
    for (const V& v : require_seeds(graph, group)) {
      roles[v].given = seed;
      for_each_neighbor(graph, v, [&](const V& u) { ++roles[u].seeds_beside; });
    }
  }
  return roles;
}

/// All of an explanation but its edges. Of an outsider's reasons, each overrules those before it.
template <vertex_like V>
explanation<V> verdict_on(const V& v, const vertex_role& role, const found_community<V>& found,
                          const steering<V>& told, std::size_t size) {
  using enum membership_reason;
  explanation<V> why{v, role.given, role.place < size, role.confidence};
  if (role.place < found.support.size()) why.support = found.support[role.place];
  for (auto i = found.levels.size(); i > 0 && role.place < found.levels[i - 1].members.size(); --i)
    why.level = i;
  if (role.given != likely || why.is_member) return why;
  const std::size_t members = found.members.size();
  const bool is_full = found.stop == stop_reason::size_reached || role.place < members;
  why.reason = is_full ? past_size : low_confidence;
  if (why.level > 0) why.reason = larger_level;
  if (found.stop == stop_reason::only_chance && size == members) why.reason = only_chance;
  if (!why.confidence) why.reason = not_weighed;
  if (!told.allows(v)) why.reason = outside_pool;
  return why;
}

template <local_graph G, vertex_like V>
void add_edges(explanation<V>& why, const G& graph, std::unordered_map<V, vertex_role>& roles,
               std::size_t size) {
  constexpr std::size_t most_ties = 8;
  std::vector<std::tuple<bool, double, std::size_t, V>> ties;
  for_each_edge(graph, why.vertex, true, [&](const V& u, double weight) {
    const auto [place, confidence, given, seeds_beside] = roles[u];
    ++(place < size ? why.edges_in : why.edges_out);
    (place < size ? why.weight_in : why.weight_out) += weight;
    if (seeds_beside > (why.reason == membership_reason::seed ? 1U : 0U)) ++why.shared_neighbors;
    if (place < size) ties.emplace_back(given > membership_reason::stray_seed, -weight, place, u);
  });
  decltype(ties) first(std::min(ties.size(), most_ties));
  std::partial_sort_copy(ties.begin(), ties.end(), first.begin(), first.end());
  for (const auto& [is_other, minus_weight, place, u] : first)
    (is_other ? why.tied_members : why.tied_seeds).push_back(u);
}

/// The name and the words of each membership_reason, in its order.
inline constexpr auto reason_texts = std::to_array<std::array<const char*, 2>>({
    {"seed", "A seed"},
    {"stray-seed", "A seed that does not fit with the others, so the answer is built without it"},
    {"confirmed", "A member, because you said so"},
    {"likely", "A member"},
    {"excluded", "Not a member, because you left it out"},
    {"outside-pool", "Not a member, because it is outside the pool of possible members"},
    {"not-weighed", "Not a member, because the search from the seeds never came to weigh it"},
    {"only-chance", "Not a member, because nothing around the seeds is better than chance"},
    {"larger-level", "Not a member, but a larger level holds it"},
    {"past-size", "Not a member, because the answer is full without it"},
    {"low-confidence", "Not a member, because its confidence is too low"},
});

}  // namespace detail

/// Explains each of `vertices`, in the same order: `{v}` asks about one vertex, and `found.members`
/// about all the members. If the answer was steered, `told` is the same steering. `size` chooses
/// another prefix of the answer's order, such as a level, in place of `found.members`.
///
/// @throws unknown_vertex if the graph lacks a seed or one of `vertices`.
/// @throws argument_error if `size` exceeds the number of members and runners-up.
/// @throws graph_error if a row that is read has a fault.
/// @complexity Linear in the length of `found`, and in the degrees of `vertices` and of the seeds.
template <local_graph G, std::same_as<vertex_t<G>> V>
std::vector<explanation<V>> explain_vertices(const G& graph, const found_community<V>& found,
                                             const std::vector<V>& vertices,
                                             const steering<V>& told = {}, std::size_t size = 0) {
  detail::require_between("size", size, {}, found.members.size() + found.runners_up.size());
  if (size == 0) size = found.members.size();
  for (const V& v : vertices) detail::require_vertex(graph, v);
  detail::prefetch(graph, vertices);
  auto roles = detail::roles_in(graph, found, told);
  std::vector<explanation<V>> all;
  for (const auto& v : vertices) {
    all.push_back(detail::verdict_on(v, roles[v], found, told, size));
    detail::add_edges(all.back(), graph, roles, size);
  }
  return all;
}

/// Returns the name of a reason, such as "larger-level".
inline const char* reason_name(membership_reason reason) {
  return detail::reason_texts.at(static_cast<std::size_t>(reason))[0];
}

/// Returns an explanation as one line of English, which does not name the vertex itself.
///
/// @throws unknown_vertex if a tied vertex has no name.
inline std::string in_words(const explanation<vertex>& why, const vertex_names& names) {
  const auto percent = [](double share) { return to_text(std::lround(100 * share)) + '%'; };
  std::string text = detail::reason_texts.at(static_cast<std::size_t>(why.reason))[1];
  if (why.confidence && why.reason >= membership_reason::likely) {
    text += ". Confidence " + percent(*why.confidence) + ". Support: walks " +
            percent(why.support.walks) + ", peers " + percent(why.support.peers) + ", survey " +
            percent(why.support.survey);
    if (why.level > 0) text += ". Joins at level " + to_text(why.level);
  }
  text +=
      ". Edges: " + to_text(why.edges_in) + " to members, " + to_text(why.edges_out) + " to others";
  const auto round = [](auto number) { return to_text(static_cast<float>(number)); };
  const std::string sums = round(why.weight_in) + " and " + round(why.weight_out);
  if (sums != round(why.edges_in) + " and " + round(why.edges_out)) text += ", weighing " + sums;
  for (const auto* tied : {&why.tied_seeds, &why.tied_members}) {
    const char* opening = tied == &why.tied_seeds ? ". Tied to seeds: " : ". Tied to members: ";
    for (const vertex v : *tied)
      text += (v == tied->front() ? opening : ", ") + in_quotes(detail::name_in(names, v));
  }
  if (why.edges_in > why.tied_seeds.size() + why.tied_members.size()) text += " and more";
  return text + ". Neighbours shared with seeds: " + to_text(why.shared_neighbors) + '.';
}

}  // namespace kith
