// A survey records a graph's communities at every scale. The evidence for a large community does
// not lie near the seeds, so find_community looks it up here.
//
// It is a series of Leiden partitions at falling resolutions, each started from the last. Two such
// series run independently at alternating resolutions, so a community that is found at neighbouring
// scales has been found twice.
#pragma once

#include <cstddef>
#include <memory>
#include <utility>

#include <kith/core/parallel.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/rows.hpp>
#include <kith/local/detail/survey/scales.hpp>

namespace kith {

/// Up to this many edges, find_community surveys an indexed graph by itself.
inline constexpr std::size_t most_edges_surveyed_unasked = 500'000;

/// Made by survey_graph or read_survey. It never changes, copies are cheap, and it serves any
/// number of threads.
class graph_survey {
 public:
  /// The survey of no graph.
  graph_survey() = default;

  explicit graph_survey(std::shared_ptr<const detail::survey_data> data) : data_(std::move(data)) {}

  [[nodiscard]] bool empty() const { return !data_; }
  [[nodiscard]] std::size_t scale_count() const { return data_ ? data_->scales.size() : 0; }

  /// The resolution of modularity at a scale; 0 is the finest scale. Throws argument_error.
  [[nodiscard]] double resolution(std::size_t scale) const;

  /// The connected communities at a scale, in O(vertices). Throws argument_error.
  [[nodiscard]] partition communities(std::size_t scale) const;

  [[nodiscard]] bool operator==(const graph_survey& other) const;

  /// For kith's own use.
  friend const std::shared_ptr<const detail::survey_data>& data_of(const graph_survey& survey) {
    return survey.data_;
  }

 private:
  std::shared_ptr<const detail::survey_data> data_;
};

namespace detail {

std::shared_ptr<const survey_data> make_survey(const csr_graph& graph, const run_options& run);

}  // namespace detail

/// Takes O(edges) for each scale, and the scales grow with the logarithm of the graph's size. The
/// result is the same at any number of threads. Throws argument_error, limit_error or cancelled.
template <indexed_graph G>
graph_survey survey_graph(const G& graph, const run_options& run = {}) {
  return graph_survey(detail::make_survey(detail::as_csr(graph), run));
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/local/detail/survey.ipp>
#endif
