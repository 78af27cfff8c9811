// Scores a method on trials.
#pragma once

#include <algorithm>
#include <array>
#include <chrono>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

#include <kith/core/detail/random.hpp>
#include <kith/core/trial.hpp>
#include <kith/learn/dataset.hpp>
#include <kith/local/batch.hpp>
#include <kith/measure/set_agreement.hpp>

namespace kith {

struct trial_outcome {
  set_agreement score{};
  std::size_t size = 0;  ///< Of the answer.
  double seconds = 0;
};

struct evaluation {
  set_agreement mean{};
  /// A 95% Student interval for the mean F1, within [0, 1]. It allows for the draw of the seeds,
  /// not for that of the graph. With one trial it is all of [0, 1].
  double f1_low = 0;
  double f1_high = 1;
  double mean_size = 0;
  double mean_seconds = 0;
  std::vector<trial_outcome> outcomes{};  ///< In the order of the trials.
};

namespace detail {

/// Precondition: there is an outcome.
evaluation summarize_outcomes(std::vector<trial_outcome> outcomes);

/// An answer with the seeds added, against the truth with its missing members.
template <vertex_like V>
trial_outcome outcome_of(std::vector<V> answer, const trial<V>& asked) {
  answer.insert(answer.end(), asked.seeds.begin(), asked.seeds.end());
  const seed_set<V> found(answer);
  const seed_set<V> truth(asked.truth);
  const auto hits =
      std::ranges::count_if(found.vertices(), [&](const V& v) { return truth.contains(v); });
  return {agreement_of_counts(hits, found.size(), truth.size() + asked.missing), found.size()};
}

/// `method` is given the whole trial, so it is for the caller to keep the truth from it.
template <vertex_like V, std::invocable<const trial<V>&> Method>
evaluation evaluate_trials(const std::vector<trial<V>>& trials, const Method& method,
                           const run_options& run) {
  if (trials.empty()) throw data_error("no trials to evaluate");
  const auto timed = [&](const trial<V>& asked) {
    const auto start = std::chrono::steady_clock::now();
    std::vector<V> answer = method(asked);
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    trial_outcome outcome = outcome_of(std::move(answer), asked);
    outcome.seconds = taken.count();
    return outcome;
  };
  return summarize_outcomes(run_batch(trials, timed, run));
}

/// For each trial, 0 or 1, such that equal truths share a half, even where a list repeats them.
template <vertex_like V>
std::vector<int> halves_by_truth(const std::vector<trial<V>>& trials, std::uint64_t random_seed) {
  std::map<std::vector<V>, std::size_t> numbers;
  std::vector<std::size_t> number_of_trial;
  number_of_trial.reserve(trials.size());
  for (const trial<V>& each : trials) {
    const auto entry = numbers.try_emplace(seed_set<V>(each.truth).vertices(), numbers.size());
    number_of_trial.push_back(entry.first->second);
  }
  if (numbers.size() < 2) throw data_error("learning needs trials of two communities or more");
  std::vector<int> half_of_number(numbers.size());
  std::fill_n(half_of_number.begin(), numbers.size() / 2, 1);
  random_source(random_seed).shuffle(half_of_number);
  std::vector<int> halves(trials.size());
  std::ranges::transform(number_of_trial, halves.begin(),
                         [&](std::size_t n) { return half_of_number[n]; });
  return halves;
}

}  // namespace detail

/// method(seeds) returns a community, or anything else with `members`, and is never shown the
/// truth. The seeds count as part of its answer. It is called from several threads.
template <vertex_like V, std::invocable<const std::vector<V>&> Method>
evaluation evaluate(const std::vector<trial<V>>& trials, const Method& method,
                    const run_options& run = {}) {
  return detail::evaluate_trials(
      trials, [&](const trial<V>& asked) { return method(asked.seeds).members; }, run);
}

/// For a method that learns. The distinct communities are split in two at random; learn(trials) is
/// given one half's trials and returns a method, which is scored on the other half's, and then the
/// other way round. Learning is not timed.
template <vertex_like V, std::invocable<const std::vector<trial<V>>&> Learn>
evaluation cross_evaluate(const std::vector<trial<V>>& trials, const Learn& learn,
                          const learning_context& context = {}) {
  const run_options& run = context.run;
  const std::vector<int> halves = detail::halves_by_truth(trials, context.random_seed);
  std::array<std::vector<trial<V>>, 2> split;
  for (std::size_t i = 0; i < trials.size(); ++i) split.at(halves[i]).push_back(trials[i]);
  const std::array<evaluation, 2> scored = {evaluate(split[0], learn(split[1]), run),
                                            evaluate(split[1], learn(split[0]), run)};
  std::array<std::size_t, 2> taken{};
  std::vector<trial_outcome> outcomes(trials.size());
  std::ranges::transform(halves, outcomes.begin(),
                         [&](int half) { return scored.at(half).outcomes[taken.at(half)++]; });
  return detail::summarize_outcomes(std::move(outcomes));
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/analysis/detail/evaluate.ipp>
#endif
