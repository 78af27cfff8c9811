/// @file
/// The options of a local method that is chosen when the program runs.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include <kith/local/complete.hpp>
#include <kith/local/find_options.hpp>
#include <kith/local/greedy.hpp>
#include <kith/local/ioloco.hpp>
#include <kith/local/local_method.hpp>
#include <kith/local/tightness.hpp>
#include <kith/local/unfold.hpp>
#include <kith/local/walkscan.hpp>
#include <kith/proximity/heat_kernel.hpp>
#include <kith/proximity/lexrank.hpp>
#include <kith/proximity/pagerank.hpp>
#include <kith/proximity/push.hpp>

namespace kith {

/// Which of the default method's answers to take. If there is no such answer, the best one is
/// taken.
enum class answer_size {
  best,     ///< The answer with the highest expected F1.
  smaller,  ///< found_community::smaller.
  larger,   ///< found_community::larger.
};

/// What the sweep over a walk's ranking looks for.
enum class sweep_goal {
  conductance,  ///< lowest_conductance.
  modularity,   ///< highest_modularity, which needs a graph that knows its volume.
};

/// One of the qualities that greedy growth can raise.
enum class quality_kind {
  r,        ///< quality_r.
  m,        ///< quality_m.
  l,        ///< quality_l.
  l_tilde,  ///< quality_l_tilde.
  t,        ///< quality_t.
};

/// Changes to a preset of greedy growth. Where a field is empty, the preset's own value is used.
struct greedy_changes {
  std::optional<quality_kind> quality{};  ///< Replaces greedy_options::quality.
  std::optional<tie_rule> ties{};         ///< Replaces greedy_options::ties.
  std::optional<bool> confirm{};          ///< Replaces greedy_options::confirm.
  std::size_t max_size = 0;               ///< The most members, seeds included, or 0 for no limit.
};

/// The options of all the local methods. A method reads its own fields and ignores the others, so
/// one object can serve for a comparison of several methods.
struct method_options {
  /// For the default method, whether it is trained or not.
  find_options find{};
  /// Which answer the default method gives.
  answer_size answer = answer_size::best;

  /// For nbp, katz, distance, centerpiece and carryover. The method sets its `measure`, and the
  /// next field sets its `combine`.
  proximity_options proximity{};
  /// How those five methods combine the scores of the seeds. If it is empty, they take the best
  /// pair, except that carryover takes the minimum, or the geometric mean for seeds with weights.
  std::optional<combination> combine{};
  /// Where those five methods cut their ranking.
  cut_options cut{};

  pagerank_options pagerank{};        ///< For pagerank and pagerank_threshold.
  walk_options lexrank{};             ///< For lexrank.
  walkscan_options walkscan{};        ///< For walkscan, ws_union, ws_expert and ws_merge.
  push_options push{};                ///< For push.
  heat_kernel_options heat_kernel{};  ///< For heat_kernel.
  /// The score that a member must pass in pagerank_threshold. learn_threshold() finds a good one.
  std::optional<double> threshold{};
  /// Whether pagerank, push and heat_kernel divide each score by the degree of its vertex. If it is
  /// empty, only the sweeps of push and heat_kernel do so.
  std::optional<bool> per_degree{};
  /// What pagerank, lexrank, push and heat_kernel look for when they cut their ranking.
  sweep_goal sweep = sweep_goal::conductance;
  /// How many of WalkSCAN's communities ws_expert and ws_merge choose from.
  std::size_t choices = 2;

  greedy_changes greedy{};        ///< For clauset, luo, chen, bme0a, bme0b and bme1.
  tightness_options tightness{};  ///< For tightness.

  ioloco_options ioloco{};  ///< For ioloco.
  /// The growth method that does each round of ioloco. It reads `greedy` or `tightness`.
  local_method ioloco_round = local_method::bme0b;
  unfold_options unfold{};  ///< For unfold.

  /// Fixes every random choice. It replaces the seed in the options above.
  std::uint64_t random_seed = 1;
  /// The threads and the progress callback. They replace those in the options above.
  run_options run{};
};

/// Checks the options that the method reads.
///
/// @throws argument_error if one of them is out of range.
void validate(local_method method, const method_options& options);

namespace detail {

/// Throws argument_error unless the method can do the task with these options.
void require_method(local_method method, local_task task, const method_options& options);

/// The options of one of the five methods that complete_community() runs.
completion_options completion_options_of(local_method method, const method_options& options,
                                         bool seeds_have_weights);

/// A greedy_options whose quality is a value, not a type.
struct greedy_choice {
  quality_kind quality;
  tie_rule ties;
  bool confirm;
  std::size_t max_size;
};

greedy_choice greedy_choice_of(local_method preset, const greedy_changes& changes);

}  // namespace detail
}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/local/detail/method_options.ipp>
#endif
