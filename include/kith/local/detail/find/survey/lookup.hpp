// Decides which survey a query uses. If the caller gives a survey, it is checked against the graph.
// Otherwise a small graph is surveyed at its first query, and the survey is kept for later queries.
#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <mutex>
#include <span>
#include <string>
#include <vector>

#include <kith/graph/detail/memo.hpp>
#include <kith/local/detail/find/survey/fingerprint.hpp>
#include <kith/local/survey.hpp>

namespace kith::detail {

using shared_survey = std::shared_ptr<const survey_data>;

template <class G>
concept counts_edges = local_graph<G> && requires(const G& graph) {
  { graph.edge_count() } -> std::convertible_to<std::size_t>;
};

/// Stops counting at the limit, so it reads at most a million degrees however large the graph is.
template <indexed_graph G>
bool is_small_enough_to_survey(const G& graph) {
  // Each edge has two ends. Vertices without edges cost memory too, so they have the same limit.
  constexpr std::size_t most_ends = 2 * most_edges_surveyed_unasked;
  if (kith::vertex_count(graph) > most_ends) return false;
  if constexpr (has_memo<G> && counts_edges<G>) {
    return graph.edge_count() <= most_edges_surveyed_unasked;
  } else {
    if constexpr (knows_volume<G>) {
      if (!kith::has_weights(graph)) return graph_traits<G>::total_volume(graph) <= most_ends;
    }
    std::size_t ends = 0;
    for (const auto v : all_vertices(graph)) {
      if (may_contain(graph, v)) ends += kith::degree(graph, v);
      if (ends > most_ends) return false;
    }
    return true;
  }
}

/// Takes O(vertices + edges), but only at the first call if the graph cannot change.
template <indexed_graph G>
std::uint64_t known_fingerprint(const G& graph) {
  if constexpr (has_memo<G>) {
    if (graph_memo* memo = memo_of(graph)) {
      const std::scoped_lock lock(memo->mutex);
      if (!memo->fingerprint) memo->fingerprint = graph_fingerprint(graph);
      return *memo->fingerprint;
    }
  }
  return graph_fingerprint(graph);
}

/// A graph that can change has no memo of its own, so the process keeps one for each of the last
/// few states that it has seen.
inline std::shared_ptr<graph_memo> recent_memo(std::uint64_t fingerprint,
                                               std::size_t vertex_count) {
  struct entry {
    std::uint64_t fingerprint;
    std::size_t vertex_count;
    std::shared_ptr<graph_memo> memo;
  };
  // A survey takes about 300 bytes for each vertex, so all but the newest fit in about 100 MB.
  constexpr std::size_t most_older_vertices = 300'000;
  // This keeps the linear search short when a program uses many tiny graphs.
  constexpr std::size_t most_entries = 64;
  static std::mutex mutex;
  static std::vector<entry> recent;  // The newest first.

  const std::scoped_lock lock(mutex);
  auto found = std::ranges::find(recent, fingerprint, &entry::fingerprint);
  if (found == recent.end())
    found = recent.insert(found, {fingerprint, vertex_count, std::make_shared<graph_memo>()});
  std::rotate(recent.begin(), found, found + 1);
  std::size_t vertices = 0;
  for (std::size_t i = 1; i < recent.size(); ++i) {
    vertices += recent[i].vertex_count;
    if (i == most_entries || vertices > most_older_vertices) recent.resize(i);
  }
  return recent.front().memo;
}

/// Returns the survey that is kept for this graph, and makes it if there is none. Other threads
/// wait while the first one makes it.
template <indexed_graph G>
shared_survey kept_survey(const G& graph, const run_options& run) {
  const auto from = [&](graph_memo& memo) {
    const std::scoped_lock lock(memo.mutex);
    if (!memo.survey) memo.survey = make_survey(as_csr(graph), run);
    return memo.survey;
  };
  if constexpr (has_memo<G>) {
    if (graph_memo* memo = memo_of(graph)) return from(*memo);
  }
  return from(*recent_memo(graph_fingerprint(graph), kith::vertex_count(graph)));
}

[[noreturn]] inline void refuse_survey(const survey_data& survey, std::size_t vertex_count) {
  const std::string difference =
      survey.vertex_count() == vertex_count
          ? "its edges, their weights or the order of its vertices differ"
          : "that graph has " + to_text(survey.vertex_count()) + " vertices, and this one has " +
                to_text(vertex_count);
  throw data_error("the survey is of another graph: " + difference + "; survey this graph again");
}

/// A large graph that can change, or that is remote, cannot be read whole for each query. There the
/// check covers only its totals and the edges of the `sample` vertices.
template <indexed_graph G>
bool is_survey_of(const survey_data& survey, const G& graph, std::span<const vertex_t<G>> sample) {
  if (survey.vertex_count() != kith::vertex_count(graph)) return false;
  if (std::same_as<G, csr_graph> || survey.edges <= most_edges_surveyed_unasked)
    return survey.fingerprint == known_fingerprint(graph);
  if constexpr (knows_volume<G>) {
    // Two types of graph may add the same weights in different orders, and so round differently.
    constexpr double rounding_tolerance = 1e-9;
    const auto volume = static_cast<double>(graph_traits<G>::total_volume(graph));
    if (std::abs(volume - survey.volume) > rounding_tolerance * survey.volume) return false;
  }
  return std::ranges::all_of(sample, [&](const vertex_t<G>& v) {
    return survey.row_fingerprints[static_cast<std::size_t>(v)] ==
           static_cast<std::uint32_t>(row_fingerprint(graph, v));
  });
}

/// Returns null if the query must do without a survey.
/// Precondition: the vertices of `sample` are in the graph.
template <local_graph G>
shared_survey survey_for(const G& graph, const graph_survey& given,
                         std::span<const vertex_t<G>> sample, const run_options& run) {
  if constexpr (indexed_graph<G>) {
    if (given.empty()) return is_small_enough_to_survey(graph) ? kept_survey(graph, run) : nullptr;
    if (!is_survey_of(*data_of(given), graph, sample))
      refuse_survey(*data_of(given), kith::vertex_count(graph));
    return data_of(given);
  } else {
    if (given.empty()) return nullptr;
    throw argument_error(
        "a survey can be used only with a graph whose vertices are numbered from 0");
  }
}

}  // namespace kith::detail
