// The definitions for <kith/local/method_options.hpp>.
#pragma once

#include <array>
#include <string>
#include <string_view>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/option.hpp>
#include <kith/local/method_options.hpp>
#include <kith/local/threshold.hpp>

namespace kith {
namespace detail {

inline proximity measure_of(local_method method) {
  switch (method) {
    case local_method::katz:
      return proximity::katz;
    case local_method::distance:
      return proximity::distance;
    case local_method::centerpiece:
      return proximity::centerpiece;
    case local_method::carryover:
      return proximity::carryover;
    default:
      return proximity::non_backtracking;
  }
}

inline void validate_ranked_walk(local_method method, const method_options& options) {
  if (method == local_method::lexrank) return validate(options.lexrank);
  if (method == local_method::push) return validate(options.push);
  if (method == local_method::heat_kernel) return validate(options.heat_kernel);
  validate(options.pagerank);
  if (method == local_method::pagerank_threshold && options.threshold)
    require_threshold(*options.threshold);
}

inline void validate_ioloco(const method_options& options) {
  validate(options.ioloco);
  if (!is_growth_method(options.ioloco_round)) {
    throw argument_error("the rounds of ioloco need a growth method, not " +
                         std::string(local_method_names[options.ioloco_round]));
  }
  const bool is_greedy = options.ioloco_round != local_method::tightness;
  if (!is_greedy) validate(options.tightness);
  if (is_greedy && options.greedy.ties == tie_rule::all) {
    throw argument_error("ioloco lets tied vertices join together only if they are connected, so " +
                         detail::option("ties") + " must be lowest or connected");
  }
  const std::size_t max_size = is_greedy ? options.greedy.max_size : options.tightness.max_size;
  if (max_size != 0 && max_size < options.ioloco.min_size)
    throw argument_error(detail::option("max_size") + " is below " + detail::option("min_size") +
                         ", so nothing could be found");
}

KITH_INLINE void require_method(local_method method, local_task task,
                                const method_options& options) {
  const std::string_view name = local_method_names[method];
  if (can_do(method, task)) return validate(method, options);
  constexpr std::array<std::string_view, 4> deeds = {"rank vertices", "find one community",
                                                     "find all the communities of a vertex",
                                                     "be evaluated"};
  std::string able;
  for (const auto& other : local_method_names) {
    if (can_do(other.value, task)) able.append(able.empty() ? "" : ", ").append(other.name);
  }
  throw argument_error("the method " + std::string(name) + " cannot " +
                       std::string(deeds.at(static_cast<std::size_t>(task))) +
                       "; these can: " + able);
}

KITH_INLINE completion_options completion_options_of(local_method method,
                                                     const method_options& options,
                                                     bool seeds_have_weights) {
  completion_options own{options.proximity, options.cut};
  own.rank.measure = measure_of(method);
  own.rank.run = options.run;
  // The minimum, which the paper on the carryover opinion takes, cannot weigh seeds.
  const combination for_carryover =
      seeds_have_weights ? combination::geometric_mean : combination::minimum;
  own.rank.combine = options.combine.value_or(
      method == local_method::carryover ? for_carryover : combination::best_pair);
  return own;
}

KITH_INLINE greedy_choice greedy_choice_of(local_method preset, const greedy_changes& changes) {
  const auto changed = [&]<growth_quality Quality>(quality_kind kind,
                                                   const greedy_options<Quality>& usual) {
    return greedy_choice{changes.quality.value_or(kind), changes.ties.value_or(usual.ties),
                         changes.confirm.value_or(usual.confirm), changes.max_size};
  };
  switch (preset) {
    case local_method::clauset:
      return changed(quality_kind::r, clauset);
    case local_method::luo:
      return changed(quality_kind::m, luo);
    case local_method::chen:
      return changed(quality_kind::l, chen);
    case local_method::bme0a:
      return changed(quality_kind::l, bme0a);
    case local_method::bme1:
      return changed(quality_kind::t, bme1);
    default:
      return changed(quality_kind::l_tilde, bme0b);
  }
}

}  // namespace detail

KITH_INLINE void validate(local_method method, const method_options& options) {
  switch (detail::family_of(method)) {
    case detail::method_family::learned:
      return validate(options.find);
    case detail::method_family::proximity:
      return validate(detail::completion_options_of(method, options, false));
    case detail::method_family::ranked_walk:
      return detail::validate_ranked_walk(method, options);
    case detail::method_family::walkscan:
      if (consults_truth(method))
        detail::require_between<std::size_t>("choices", options.choices, 1, 100);
      return validate(options.walkscan);
    default:
      if (method == local_method::tightness) validate(options.tightness);
      if (method == local_method::ioloco) detail::validate_ioloco(options);
      if (method == local_method::unfold) validate(options.unfold);
  }
}

}  // namespace kith
