/// @file
/// A survey records the communities of a whole graph at every scale. A large community cannot be
/// recognised from the few vertices near its seeds, so find_community() looks it up in a survey.
///
/// Each scale is a partition by the method of Traag, Waltman and van Eck, "From Louvain to Leiden:
/// guaranteeing well-connected communities". The resolution of modularity falls from one scale to
/// the next, so the parts grow from a few vertices to whole components. Each partition starts from
/// a finer one, which is much faster than starting from single vertices.
///
/// Such a series tends to keep a part once it has formed it, even if it formed by accident. So two
/// series run independently, at alternating resolutions. A community that appears at two
/// neighbouring scales has then been found twice, which is evidence that it is real.
#pragma once

#include <cstddef>
#include <memory>
#include <utility>

#include <kith/core/parallel.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>
#include <kith/local/detail/find/survey/scales.hpp>

namespace kith {

/// The most edges that an indexed graph may have for find_community() to survey it without being
/// asked. The graph may have at most twice as many vertices. The limit bounds the time and the
/// memory that a first query takes from a caller who expects a local search.
inline constexpr std::size_t most_edges_surveyed_unasked = 500'000;

/// The partitions of one graph, from the finest scale to the coarsest. survey_graph() and
/// read_survey() make one.
///
/// A survey never changes, so any number of threads may use it at once. Its copies share their
/// data, and do not refer to the graph.
class graph_survey {
 public:
  /// Makes an empty survey, which belongs to no graph.
  graph_survey() = default;

  /// Wraps the data of a survey. This constructor is for kith's own use.
  explicit graph_survey(std::shared_ptr<const detail::survey_data> data) : data_(std::move(data)) {}

  /// Returns whether the survey belongs to no graph. The survey of a graph without vertices is not
  /// empty.
  [[nodiscard]] bool empty() const { return !data_; }

  /// Returns the number of partitions, which is 0 for an empty survey.
  [[nodiscard]] std::size_t scale_count() const { return data_ ? data_->scales.size() : 0; }

  /// Returns the resolution of modularity at which a scale was found. Scale 0 is the finest, and
  /// has the highest resolution.
  ///
  /// @throws argument_error unless `scale` is below scale_count().
  [[nodiscard]] double resolution(std::size_t scale) const;

  /// Returns the partition at a scale. Each of its communities is connected.
  ///
  /// @throws argument_error unless `scale` is below scale_count().
  /// @complexity O(vertices).
  [[nodiscard]] partition communities(std::size_t scale) const;

  /// Returns whether both surveys are empty, or both hold the same partitions of the same graph.
  ///
  /// @complexity O(vertices) per scale.
  [[nodiscard]] bool operator==(const graph_survey& other) const;

  /// Returns the shared data, or null for an empty survey. This function is for kith's own use.
  friend const std::shared_ptr<const detail::survey_data>& data_of(const graph_survey& survey) {
    return survey.data_;
  }

 private:
  std::shared_ptr<const detail::survey_data> data_;
};

namespace detail {

std::shared_ptr<const survey_data> make_survey(const csr_graph& graph, const run_options& run);

}  // namespace detail

/// Surveys a graph of any size. Pass the result to find_community() as find_options::survey.
///
/// It uses the weights of the edges, but a weight above the median grows only by its logarithm. The
/// same graph always gives the same survey, on any number of threads.
///
/// @throws argument_error if an option is out of range.
/// @throws graph_error if the graph has a fault, or has too many vertices.
/// @throws limit_error if the survey would need more memory than run_options::max_gigabytes.
/// @throws cancelled if the progress callback returns false.
/// @complexity In practice O(vertices + edges) per scale. The number of scales grows with the
/// logarithm of the number of vertices.
template <indexed_graph G>
graph_survey survey_graph(const G& graph, const run_options& run = {}) {
  return graph_survey(detail::make_survey(detail::as_csr(graph), run));
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/local/detail/find/survey/survey.ipp>
#endif
