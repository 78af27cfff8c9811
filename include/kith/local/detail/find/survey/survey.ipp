// The definitions for <kith/local/survey.hpp>.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/local/detail/find/evidence/soft_weights.hpp>
#include <kith/local/detail/find/survey/fingerprint.hpp>
#include <kith/local/detail/find/survey/series.hpp>
#include <kith/local/survey.hpp>

namespace kith {
namespace detail {

/// Expands the runs of each scale into one label per vertex. The scales were found on a renumbered
/// copy of the graph, and `originals` gives the graph's own number for each vertex of that copy.
inline void store_scales(survey_data& survey, std::vector<found_scale> found,
                         std::span<const vertex> originals) {
  survey.labels.resize(found.size() * originals.size());
  std::vector<std::size_t> next_runs(found.size());
  for (vertex v = 0; v < originals.size(); ++v) {
    for (std::size_t scale = 0; scale < found.size(); ++scale) {
      const label_run run = found[scale].runs[next_runs[scale]];
      survey.labels[originals[v] * found.size() + scale] = run.label;
      next_runs[scale] += run.end == v + 1 ? 1 : 0;
    }
  }
  for (found_scale& each : found) survey.scales.push_back(std::move(each.scale));
}

/// Softens the weights as a query does. A graph that outgrows the cache is also renumbered, so that
/// neighbours lie close together in memory during the many passes.
inline void find_scales(survey_data& survey, const csr_graph& graph, const run_options& run) {
  std::vector<double> softened(graph.weights().size());
  std::ranges::transform(graph.weights(), softened.begin(), weight_softener(graph));
  rows_view rows = graph;
  rows.weights = softened;
  renumbered_graph copy;
  if (rows.size() > most_cached_vertices) {
    pulse progress(run);
    copy = renumber_for_locality(rows, run.threads, progress);
    rows = copy.rows;
    softened = std::vector<double>();
  } else {
    number_in_order(copy.originals, rows.size());
  }
  std::vector<found_scale> found = scales_of(rows, run);
  copy.rows = {};
  store_scales(survey, std::move(found), copy.originals);
}

KITH_INLINE std::shared_ptr<const survey_data> make_survey(const csr_graph& graph,
                                                           const run_options& run) {
  validate(run);
  // A label and an entry in a list of members take 8 bytes, at each of about 40 scales.
  constexpr double bytes_per_vertex = 320;
  // This is a rough allowance for the renumbered copy, and for the smaller graphs of Leiden.
  constexpr double bytes_per_edge = 48;
  require_memory(run,
                 bytes_per_vertex * static_cast<double>(graph.vertex_count()) +
                     bytes_per_edge * static_cast<double>(graph.edge_count()),
                 "the survey's partitions");
  auto survey = std::make_shared<survey_data>(
      survey_data{graph_fingerprint(graph), graph.edge_count(), graph.total_volume()});
  for (vertex v = 0; v < graph.vertex_count(); ++v)
    survey->row_fingerprints.push_back(static_cast<std::uint32_t>(row_fingerprint(graph, v)));
  find_scales(*survey, graph, run);
  survey->index_members(run.threads);
  return survey;
}

inline void require_scale(const graph_survey& survey, std::size_t scale) {
  require(scale < survey.scale_count(), "the scale", "below " + to_text(survey.scale_count()),
          scale);
}

}  // namespace detail

KITH_INLINE double graph_survey::resolution(std::size_t scale) const {
  detail::require_scale(*this, scale);
  return data_->scales[scale].resolution;
}

KITH_INLINE partition graph_survey::communities(std::size_t scale) const {
  detail::require_scale(*this, scale);
  partition parts{std::vector<std::uint32_t>(data_->vertex_count()),
                  data_->scales[scale].parts.size()};
  for (vertex v = 0; v < parts.labels.size(); ++v) parts.labels[v] = data_->parts_of(v)[scale];
  return parts;
}

KITH_INLINE bool graph_survey::operator==(const graph_survey& other) const {
  if (empty() || other.empty()) return empty() == other.empty();
  return data_->fingerprint == other.data_->fingerprint && data_->scales == other.data_->scales &&
         data_->labels == other.data_->labels;
}

}  // namespace kith
