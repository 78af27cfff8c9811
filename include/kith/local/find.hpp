/// @file
/// The default method for the community of some seeds. Call it unless you have a reason to prefer
/// another method.
///
/// A few seeds rarely say which community is meant: it may be a team, a department or the whole
/// company. No single measure of quality picks the right one on all graphs. So the method lists the
/// sets that could be meant, and a small learned model weighs them:
///
/// 1. A push of PageRank picks the candidates, which are the vertices nearest to the seeds.
/// 2. Three small neural networks give each candidate a chance of being a member.
/// 3. The hypotheses are listed. They are sets of the likeliest candidates, sets of vertices whose
///    neighbours are like those of the seeds, and the seeds' parts at each scale of a graph_survey.
/// 4. A fourth network gives each hypothesis a weight.
/// 5. The vertices are sorted by their chances, and the answer is the prefix of that order with the
///    highest expected F1.
/// 6. That prefix is tested against chance. If no good prefix passes, the seeds stand alone.
///
/// The survey is there because the boundary of a large community cannot be seen from near the
/// seeds. If the graph cannot be read whole, the candidates are surveyed in its place.
///
/// Classifying vertices by features of their paths to the seeds is proposed in the conclusion of
/// Danisch, Guillaume and Le Grand, "Learning a proximity measure to complete a community". The
/// weights start from the size principle of Tenenbaum, "A Bayesian framework for concept learning".
/// docs/default.md describes the steps and the accuracy.
#pragma once

#include <algorithm>

#include <kith/core/detail/linkage.hpp>
#include <kith/graph/concepts.hpp>
#include <kith/local/detail/attributes/choice.hpp>
#include <kith/local/detail/find/prepared_query.hpp>
#include <kith/local/find_options.hpp>

namespace kith {

/// Returns the survey that find_community makes by itself and keeps for this graph. The survey is
/// empty if the graph is not an indexed_graph.
///
/// Call this before the first query to choose the threads or the memory limit of the survey, or if
/// the first query must be fast.
/// @throws argument_error if `run` is not valid.
/// @throws graph_error if a row that is read has a fault.
/// @throws limit_error if the survey would need more memory than `run` allows.
/// @throws cancelled if the progress callback returns false.
/// @complexity The first call costs as much as survey_graph. A later call takes constant time for a
///   csr_graph, and reads all the edges of a graph whose type allows changes.
template <local_graph G>
graph_survey automatic_survey(const G& graph, const run_options& run = {}) {
  return graph_survey(detail::survey_for(graph, {}, {}, run));
}

/// Frees the surveys that the process keeps for graphs whose type allows changes. A csr_graph or a
/// stored_graph keeps its own survey, which ends with it.
///
/// @complexity Linear in the number of surveys that are freed.
inline void release_surveys() {
  detail::recent_memos::of_process().clear();
}

/// Returns the community of the seeds, with a confidence for each member and with the other
/// plausible answers. The seeds are always members. Edge weights are used.
///
/// The same graph, seeds and options always give the same answer. The built-in model may improve in
/// any release, though. If your answers must never change, call another method.
/// @throws argument_error if there is no seed, if the options are not valid, or if a survey or
///   attributes are given for a graph that is not an indexed_graph.
/// @throws unknown_vertex if a seed is not in the graph.
/// @throws graph_error if a row that is read has a fault.
/// @throws limit_error if a survey must be made and there is too little memory for it.
/// @throws data_error if `options.survey` or `options.attributes` is plainly of another graph.
/// @throws cancelled if the progress callback returns false.
/// @complexity It reads the edges of a few hundred vertices, or of a few times as many vertices as
///   the answer has. Unless `options.stay_local` is set or a survey is given, the cost of
///   automatic_survey is added.
template <local_graph G>
found_community<vertex_t<G>> find_community(const G& graph, const seeds_of<G>& seeds,
                                            const find_options& options = {},
                                            workspace& space = thread_workspace()) {
  validate(options);
  detail::require_seeds(graph, seeds);
  if (detail::checked_attributes(graph, options.attributes, seeds.vertices()) != nullptr) {
    if constexpr (indexed_graph<G>) {
      const auto search = [&](const auto& searched, const auto& from, const find_options& plain) {
        return find_community(searched, from, plain, space);
      };
      return detail::answer_with_attributes(graph, seeds, options, search, space);
    }
  }
  detail::prepared_query<G> query(graph, seeds, options, std::max(options.about, options.size),
                                  space);
  return query.finish(detail::answer_query(networks_of(options.model).chooser, query.evidence(),
                                           query.wanted(), space));
}

KITH_PREBUILT(find_community<csr_graph>);

}  // namespace kith
