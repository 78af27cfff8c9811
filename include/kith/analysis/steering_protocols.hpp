/// @file
/// Measures how much each way of steering helps the default method. Each protocol simulates a user
/// who knows the true community, and who tells kith only what the protocol allows. The same trials
/// are also scored without that help, so the two scores differ only by its effect.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include <kith/analysis/evaluate.hpp>
#include <kith/graph/cover.hpp>
#include <kith/local/find_options.hpp>
#include <kith/local/seeded_cover.hpp>

namespace kith {

/// The options of evaluate_exclusion(), evaluate_questions() and evaluate_strays().
struct steering_trial_options {
  find_options find{};            ///< The options of every query.
  std::size_t exclusions = 3;     ///< How many wrong members the user excludes.
  std::size_t questions = 5;      ///< How many questions the user answers.
  std::uint64_t random_seed = 1;  ///< Fixes the draw of the wrong members and of the stray seeds.
  run_options run{};              ///< The threads that share the trials, and the progress callback.
};

/// The scores with steering, and those of the same trials to compare them with.
struct steering_evaluation {
  evaluation steered{};   ///< The scores of the final answers. Their times include the first query.
  evaluation baseline{};  ///< The scores to compare with. Each protocol says what they are.
};

/// The result of evaluate_strays(). A seed is "named" if found_community::stray_seeds lists it.
struct stray_evaluation : steering_evaluation {
  /// The share of the trials in which the added stray seed is named.
  double stray_named = 0;
  /// The share of the trials in which a true seed is named by mistake, after the stray was added.
  double true_named = 0;
  /// The share of the trials in which a true seed is named by mistake, before the stray was added.
  double true_named_alone = 0;
};

/// Scores steering::exclude. The user excludes `options.exclusions` random wrong members of the
/// first answer, or all of them if there are fewer. The baseline is the first answer with only
/// those vertices removed.
///
/// @throws data_error if there is no trial. It also throws what find_community() throws.
/// @complexity Two queries per trial.
steering_evaluation evaluate_exclusion(const csr_graph& graph,
                                       const std::vector<trial<vertex>>& trials,
                                       const steering_trial_options& options = {});

/// Scores steering::yes and steering::no. The user answers the best question truthfully, and the
/// query is run again. This is repeated `options.questions` times, or until no question is left.
/// The baseline is the first answer.
///
/// @throws data_error if there is no trial. It also throws what find_community() throws.
/// @complexity One query per trial, and one more per question.
steering_evaluation evaluate_questions(const csr_graph& graph,
                                       const std::vector<trial<vertex>>& trials,
                                       const steering_trial_options& options = {});

/// Scores how well the default method copes with a wrong seed. Each trial gets one more seed, which
/// is drawn from a random one of the `communities` and is not in the trial's own community. That
/// seed counts as a wrong member of the answer. The baseline is the answer for the true seeds
/// alone.
///
/// @throws data_error if there is no trial, or if a trial's community contains all the
/// `communities`. It also throws what find_community() throws.
/// @complexity Two queries per trial, and one shuffle of the list of communities.
stray_evaluation evaluate_strays(const csr_graph& graph, const cover& communities,
                                 const std::vector<trial<vertex>>& trials,
                                 const steering_trial_options& options = {});

/// Draws the trials for evaluate_competition(), with `seeds` random seeds each. No vertex is a seed
/// of two trials.
///
/// @return One trial per distinct community, in their order. A community is skipped unless it has
/// more than `seeds` members that are not the seeds of an earlier trial.
/// @throws argument_error if `seeds` is 0.
/// @throws data_error if fewer than two trials can be drawn.
/// @complexity O(n log n), where n is the sum of the sizes of the communities.
std::vector<trial<vertex>> draw_competing_trials(const cover& communities, std::size_t seeds,
                                                 std::uint64_t random_seed = 1);

/// Scores seeded_cover(). The seeds of all the trials compete in one call, and each trial is scored
/// on the community of its own seeds. The time of that call is divided equally among the trials.
///
/// @throws data_error if there is no trial. It also throws what seeded_cover() throws.
/// @complexity That of one call of seeded_cover().
evaluation evaluate_competition(const csr_graph& graph, const std::vector<trial<vertex>>& trials,
                                const seeded_cover_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/analysis/detail/steering_protocols.ipp>
#endif
