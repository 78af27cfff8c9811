/// @file
/// The options and the result of the default method, find_community.
#pragma once

#include <cstddef>
#include <vector>

#include <kith/core/detail/option.hpp>
#include <kith/core/parallel.hpp>
#include <kith/core/result.hpp>
#include <kith/local/model.hpp>
#include <kith/local/survey.hpp>

namespace kith {

/// The options of find_community. None of them has to be set.
struct find_options {
  /// The learned model that weighs the vertices. The default is the built-in model.
  community_model model{};

  /// The largest number of vertices that are weighed, which must be at least 1. It limits both the
  /// cost and the size of the answer, but the seeds are never left out.
  std::size_t max_candidates = 250'000;

  /// Receives the number of vertices weighed so far, or the number of finished steps while a survey
  /// is being made. It can cancel the query.
  progress_callback progress{};

  /// A survey of this graph. If it is empty, an indexed_graph is surveyed at its first query. In
  /// any other graph, each query surveys a region around its seeds.
  graph_survey survey{};

  /// If true, the query surveys a region around the seeds, and never reads the whole graph. It is
  /// less accurate, above all for large communities. `survey` must then be empty.
  bool stay_local = false;

  /// The rough number of members, which may be wrong by a factor of two. 0 means that it is not
  /// known. It cannot be combined with `size`.
  std::size_t about = 0;

  /// The exact number of members that is wanted, seeds included. 0 lets the method decide. The
  /// answer is smaller if the seeds reach fewer vertices, and larger if there are more seeds. It
  /// must not exceed `max_candidates`.
  std::size_t size = 0;

  /// The largest number of found_community::levels, from 1 to 64.
  std::size_t max_levels = 3;

  /// The largest number of found_community::questions, from 0 to 100.
  std::size_t max_questions = 0;

  /// If true, all the seeds are taken to be in one community, so none is reported as a stray.
  bool trust_seeds = false;
};

/// Checks the options, as find_community does before it starts.
/// @throws argument_error if a value is out of range, if both `about` and `size` are set, or if a
///   survey is given together with `stay_local`.
inline void validate(const find_options& options) {
  detail::require(options.max_candidates > 0, "max_candidates", "at least 1",
                  options.max_candidates);
  detail::require_between<std::size_t>("max_levels", options.max_levels, 1, 64);
  detail::require_between<std::size_t>("max_questions", options.max_questions, 0, 100);
  detail::require(options.size <= options.max_candidates, "size",
                  "at most max_candidates, which is " + to_text(options.max_candidates),
                  options.size);
  if (options.about > 0 && options.size > 0)
    throw argument_error("give either " + detail::option("size") + " or " +
                         detail::option("about") + ", and not both");
  if (options.stay_local && !options.survey.empty())
    throw argument_error("a survey is given, but " + detail::option("stay_local") +
                         " forbids its use");
}

/// How much of the graph an answer rests on.
enum class evidence_kind {
  whole_graph,  ///< A survey of the whole graph.
  region,       ///< A survey of the vertices near the seeds.
};

/// One plausible community of the seeds.
template <vertex_like V>
struct community_level {
  /// The members: first the seeds, and then the others, the likeliest first.
  std::vector<V> members{};

  /// The estimated chance that this level is the one closest to the community that is meant.
  double likelihood = 0;

  /// Whether this level is better than chance, as found_community::better_than_chance defines it.
  bool better_than_chance = false;

  /// The figure behind `better_than_chance`.
  double p_value = 1;

  /// Compares all the fields.
  friend bool operator==(const community_level&, const community_level&) = default;
};

/// Which kinds of evidence speak for a vertex. Each figure is the total weight of the hypotheses of
/// one kind that hold the vertex. The weights of all the hypotheses add up to 1.
struct vertex_support {
  float walks = 0;   ///< The sets that short walks from the seeds reach most easily.
  float peers = 0;   ///< The sets of vertices whose neighbours are like those of the seeds.
  float survey = 0;  ///< The seeds' parts in the survey.

  /// Compares the exact figures.
  friend bool operator==(const vertex_support&, const vertex_support&) = default;
};

/// The result of find_community: the best answer, and the other plausible ones.
///
/// The method puts the vertices in one order, which is `members` followed by `runners_up`. Every
/// answer here is a prefix of that order.
template <vertex_like V>
struct found_community : community<V> {
  /// For each entry of `members`, the estimated chance that it is a member. It is 1 for a seed, and
  /// at most 0.9 for a vertex that the method has added.
  std::vector<double> confidence{};

  /// The other vertices that were weighed, the likeliest first. Each score is the estimated chance
  /// that the vertex is a member.
  ranking<V> runners_up{};

  /// The best answer that is clearly smaller than `members`, or empty if there is none.
  std::vector<V> smaller{};

  /// The best answer that is clearly larger than `members`, or empty if there is none.
  std::vector<V> larger{};

  /// The plausible communities, the smallest first. Their likelihoods add up to 1. One of them
  /// equals `members`, unless find_options::size is set or nothing is better than chance.
  std::vector<community_level<V>> levels{};

  /// The seeds that do not fit with the other seeds. They are members, but the answer is built from
  /// the other seeds alone.
  std::vector<V> stray_seeds{};

  /// The seeds that are not strays. They form one group, or several groups if they seem to come
  /// from several communities.
  std::vector<std::vector<V>> seed_groups{};

  /// The vertices for which it would help most to know whether they are members, the most helpful
  /// first. Give the answers to steer_community. It is empty unless find_options::max_questions is
  /// set.
  std::vector<V> questions{};

  /// What was surveyed for this answer.
  evidence_kind evidence = evidence_kind::whole_graph;

  /// Whether `p_value` is at most significance_level. If nothing around the seeds is better than
  /// chance, `members` holds only the seeds, unless a size or a rough size was asked for, or
  /// the members are a clique.
  bool better_than_chance = false;

  /// An upper bound on the chance that a random graph with these degrees has so good a set, or that
  /// so many random seeds lie as close together. If the seeds stand alone, it is that of the best
  /// level.
  double p_value = 1;

  /// The evidence for each entry of `members`, and then for each entry of `runners_up`. It is 0
  /// for a vertex that is a member only because the user said so.
  std::vector<vertex_support> support{};

  /// Compares all the fields.
  friend bool operator==(const found_community&, const found_community&) = default;
};

}  // namespace kith
