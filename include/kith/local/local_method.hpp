/// @file
/// The local methods as values, so that a program can choose one when it runs.
/// <kith/local/method.hpp> has the functions that take such a value.
#pragma once

#include <array>

#include <kith/core/name_table.hpp>

namespace kith {

// GCC warns that local_method::luo hides the constant kith::luo, although its scope keeps them
// apart.
#if defined(__GNUC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wshadow"
#endif

/// A local method. The comment of each names the function that does its work.
enum class local_method {
  automatic,           ///< The default method: find_community(). Its name is "auto".
  trained,             ///< The default method after train_model(). It can only be evaluated.
  nbp,                 ///< complete_community() with proximity::non_backtracking.
  katz,                ///< complete_community() with proximity::katz.
  distance,            ///< complete_community() with proximity::distance.
  centerpiece,         ///< complete_community() with proximity::centerpiece.
  carryover,           ///< complete_community() with proximity::carryover.
  pagerank,            ///< rank_by_pagerank(), then sweep().
  pagerank_threshold,  ///< kith::pagerank_threshold().
  lexrank,             ///< rank_by_lexrank(), then sweep().
  walkscan,            ///< kith::walkscan().
  push,                ///< rank_by_push(), then sweep().
  heat_kernel,         ///< rank_by_heat_kernel(), then sweep().
  ws_union,            ///< The union of all WalkSCAN's communities. It can only be evaluated.
  ws_expert,           ///< evaluate_walkscan_oracle(), which consults the truth.
  ws_merge,            ///< The same as ws_expert, but it may also merge two communities.
  clauset,             ///< grow_community() with kith::clauset.
  luo,                 ///< grow_community() with kith::luo.
  chen,                ///< grow_community() with kith::chen.
  bme0a,               ///< grow_community() with kith::bme0a.
  bme0b,               ///< grow_community() with kith::bme0b.
  bme1,                ///< grow_community() with kith::bme1.
  tightness,           ///< expand_by_tightness().
  ioloco,              ///< kith::ioloco().
  unfold,              ///< kith::unfold().
  egomunities,         ///< kith::egomunities().
};

#if defined(__GNUC__)
#pragma GCC diagnostic pop
#endif

/// What a program can ask of a local method.
enum class local_task {
  rank,      ///< To score the vertices near the seeds: rank_by_method().
  find,      ///< To find the seeds' one community: find_by_method().
  ego,       ///< To find all the communities around the seeds: circles_by_method().
  evaluate,  ///< To be scored on known communities: evaluate_method().
};

namespace detail {

inline constexpr auto local_method_rows = std::to_array<named_value<local_method>>({
    {"auto", local_method::automatic},
    {"trained", local_method::trained},
    {"nbp", local_method::nbp},
    {"katz", local_method::katz},
    {"distance", local_method::distance},
    {"centerpiece", local_method::centerpiece},
    {"carryover", local_method::carryover},
    {"pagerank", local_method::pagerank},
    {"pagerank-threshold", local_method::pagerank_threshold},
    {"lexrank", local_method::lexrank},
    {"walkscan", local_method::walkscan},
    {"push", local_method::push},
    {"heat-kernel", local_method::heat_kernel},
    {"ws-union", local_method::ws_union},
    {"ws-expert", local_method::ws_expert},
    {"ws-merge", local_method::ws_merge},
    {"clauset", local_method::clauset},
    {"luo", local_method::luo},
    {"chen", local_method::chen},
    {"bme0a", local_method::bme0a},
    {"bme0b", local_method::bme0b},
    {"bme1", local_method::bme1},
    {"tightness", local_method::tightness},
    {"ioloco", local_method::ioloco},
    {"unfold", local_method::unfold},
    {"egomunities", local_method::egomunities},
});

/// Methods of one family share their code and their options.
enum class method_family { learned, proximity, ranked_walk, walkscan, growth, ego };

constexpr method_family family_of(local_method method) {
  using enum local_method;
  switch (method) {
    case automatic:
    case trained:
      return method_family::learned;
    case nbp:
    case katz:
    case distance:
    case centerpiece:
    case carryover:
      return method_family::proximity;
    case pagerank:
    case pagerank_threshold:
    case lexrank:
    case push:
    case heat_kernel:
      return method_family::ranked_walk;
    case walkscan:
    case ws_union:
    case ws_expert:
    case ws_merge:
      return method_family::walkscan;
    case ioloco:
    case unfold:
    case egomunities:
      return method_family::ego;
    default:
      return method_family::growth;
  }
}

}  // namespace detail

/// The names of the local methods, which are also those that the kith tool takes.
inline constexpr name_table<local_method> local_method_names{"method", detail::local_method_rows};

/// Returns whether the method looks at the true community to choose its answer. The score of such a
/// method is an upper bound, and cannot be compared with the scores of the others.
constexpr bool consults_truth(local_method method) {
  return method == local_method::ws_expert || method == local_method::ws_merge;
}

/// Returns whether the method grows a set one vertex at a time. Only such a method can do the
/// rounds of local_method::ioloco.
constexpr bool is_growth_method(local_method method) {
  return detail::family_of(method) == detail::method_family::growth;
}

/// Returns whether the method can do the task.
constexpr bool can_do(local_method method, local_task task) {
  using enum detail::method_family;
  const detail::method_family family = detail::family_of(method);
  const bool ranks =
      method == local_method::automatic || family == proximity || family == ranked_walk;
  switch (task) {
    case local_task::rank:
      return ranks;
    case local_task::find:
      return ranks || family == growth || method == local_method::walkscan;
    case local_task::ego:
      return family == ego || method == local_method::walkscan;
    default:
      return family != ego;
  }
}

/// Returns whether the weights of the edges affect the method's scores. The other methods count
/// edges.
constexpr bool uses_edge_weights(local_method method) {
  using enum local_method;
  return method != nbp && method != katz && method != distance && method != egomunities;
}

/// Returns whether the method accepts seeds that have different weights; see seed_set::weighted().
constexpr bool uses_seed_weights(local_method method) {
  using enum detail::method_family;
  const detail::method_family family = detail::family_of(method);
  return (family == proximity || family == ranked_walk || family == walkscan) &&
         !consults_truth(method);
}

}  // namespace kith
