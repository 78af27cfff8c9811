/// @file
/// Scores a local method that is chosen when the program runs. A method that must learn first is
/// trained on one half of the communities and scored on the other half, so that it is never scored
/// on what it has seen.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include <kith/analysis/evaluate.hpp>
#include <kith/analysis/walkscan_oracles.hpp>
#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/option.hpp>
#include <kith/local/detail/find/model/training_graphs.hpp>
#include <kith/local/method.hpp>
#include <kith/local/train.hpp>

namespace kith {

/// What a method is told in each trial, besides the seeds. Each function is given the trial's
/// seeds, may be empty, and is called from several threads. The methods that consult the truth do
/// not call them.
template <vertex_like V>
struct trial_hints {
  /// Returns the same seeds with their weights. It is called only if uses_seed_weights() holds.
  std::function<seed_set<V>(const std::vector<V>&)> weigh_seeds{};
  /// Returns a pointer to the steering for these seeds, or null for none. The steering must outlive
  /// the evaluation.
  std::function<const steering<V>*(const std::vector<V>&)> steering_for{};
};

/// The result of evaluate_method().
struct method_evaluation : evaluation {
  std::size_t trials_at_round_limit = 0;  ///< In how many trials the method's rounds ran out.
  bool seen_in_training = false;  ///< Whether the method's model is known to have seen the graph.
};

namespace detail {

/// A hash of each vertex's degree and of the sum of its neighbours' degrees, in any order.
inline std::uint32_t degree_fingerprint(const csr_graph& graph) {
  std::uint64_t hash = 0;
  for (vertex v = 0; v < graph.vertex_count(); ++v) {
    std::uint64_t around = 0;
    for (const vertex u : graph.neighbors(v)) around += graph.degree(u);
    if (around > 0) hash += mix_hash(mix_hash(golden_ratio, graph.degree(v)), around);
  }
  return static_cast<std::uint32_t>(hash);
}

template <local_graph G, vertex_like V = vertex_t<G>>
method_community<V> answer_trial(const G& graph, const std::vector<V>& given, local_method method,
                                 const method_options& options, const trial_hints<V>& hints) {
  const bool weighs = hints.weigh_seeds && uses_seed_weights(method);
  const seed_set<V> seeds = weighs ? hints.weigh_seeds(given) : seed_set<V>(given);
  const steering<V> no_steering;
  const steering<V>* hinted = hints.steering_for ? hints.steering_for(given) : nullptr;
  const steering<V>& told = hinted != nullptr ? *hinted : no_steering;
  if (method != local_method::ws_union) return find_by_method(graph, seeds, method, options, told);

  // This is how the paper on WalkSCAN answers seeds that come from several communities.
  require_steering(graph, seeds, method, told);
  method_community<V> all;
  for (const auto& group : walkscan(graph, seeds, options.walkscan).communities)
    all.members.insert(all.members.end(), group.members.begin(), group.members.end());
  keep_possible_members(all.members, seeds, told);
  return all;
}

/// A trial that names no community may be a union of several, which would be in both halves.
template <vertex_like V>
void require_separate_communities(const std::vector<trial<V>>& trials, local_method method) {
  const auto is_of_one = [](const trial<V>& each) { return each.community.has_value(); };
  if (std::ranges::all_of(trials, is_of_one)) return;
  throw argument_error(
      std::string("these trials may share communities, so a method that learns from some of them "
                  "would be scored on what it has seen; use trials that each name one community, "
                  "which those of the random protocol do not") +
      (method == local_method::pagerank_threshold ? ", or set " + detail::option("threshold")
                                                  : ""));
}

}  // namespace detail

/// Returns whether `model` is the built-in one and has learned from this graph or was tuned on it,
/// so that its scores there may be too high. Names, weights, isolated vertices and the order of
/// vertices do not matter.
///
/// @complexity Linear in the size of the graph.
inline bool is_training_graph(const csr_graph& graph, const community_model& model = {}) {
  return model == community_model() &&
         std::ranges::count(detail::training_graphs, detail::degree_fingerprint(graph)) > 0;
}

/// Scores the chosen method on each trial, as evaluate() does.
///
/// local_method::trained learns its model through cross_evaluate(), and so does
/// local_method::pagerank_threshold if the options have no threshold. `options.run` shares the
/// trials among threads. The trained method always gives its best answer.
///
/// @throws argument_error if the method cannot be evaluated (see can_do()), or if it must learn and
/// a trial does not set trial::community. Such trials, like those of protocol::random, may share
/// communities, so the method could be scored on what it has seen. It also throws what evaluate(),
/// cross_evaluate() and the method's own function throw.
/// @complexity One query per trial, and for a method that learns, two trainings.
template <local_graph G>
method_evaluation evaluate_method(const G& graph, const std::vector<trial<vertex_t<G>>>& trials,
                                  local_method method, const method_options& options = {},
                                  const trial_hints<vertex_t<G>>& hints = {}) {
  detail::require_method(method, local_task::evaluate, options);
  if (consults_truth(method)) {
    return {evaluate_walkscan_oracle(
        graph, trials, {options.walkscan, options.choices, method == local_method::ws_merge},
        options.run)};
  }
  std::atomic<std::size_t> at_round_limit = 0;
  const bool trains = method == local_method::trained;
  const local_method asked = trains ? local_method::automatic : method;
  const auto solver_with = [&](method_options own) {
    // A query gets one thread, since the trials share the threads among them.
    own.run = {.threads = 1};
    return [&, own](const std::vector<vertex_t<G>>& seeds) {
      auto found = detail::answer_trial(graph, seeds, asked, own, hints);
      if (found.hit_round_limit) ++at_round_limit;
      return found;
    };
  };
  const auto learn = [&](const std::vector<trial<vertex_t<G>>>& examples) {
    method_options learned = options;
    if (trains) {
      learned.answer = answer_size::best;
      learned.find.model = train_model(graph, truths_of(examples),
                                       {options.find.model, options.random_seed, options.run,
                                        options.find.survey, options.find.attributes});
    } else {
      learned.threshold = learn_threshold(graph, examples, options.pagerank, options.run).threshold;
    }
    return solver_with(learned);
  };
  const bool learns = trains || (method == local_method::pagerank_threshold && !options.threshold);
  if (learns) detail::require_separate_communities(trials, method);
  evaluation scored = learns ? cross_evaluate(trials, learn, {options.random_seed, options.run})
                             : evaluate(trials, solver_with(options), options.run);
  bool was_seen = false;
  if constexpr (std::same_as<G, csr_graph>) was_seen = is_training_graph(graph, options.find.model);
  return {std::move(scored), at_round_limit, was_seen && asked == local_method::automatic};
}

KITH_PREBUILT(evaluate_method<csr_graph>);

}  // namespace kith
