// The definition of survey_attributes, for <kith/local/attributes.hpp>.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/pace.hpp>
#include <kith/graph/builder.hpp>
#include <kith/local/attributes.hpp>
#include <kith/local/detail/attributes/nearest.hpp>
#include <kith/local/detail/attributes/odds.hpp>

namespace kith::detail {

/// Fills in the columns and the p-value. Returns how many features a vertex has on average, each
/// counted by its column's agreement relative to the best column's.
inline double weigh_columns(attribute_data& data, const feature_rows& rows,
                            const edge_sample& edges, const run_options& run) {
  const std::vector<attribute_column>& columns = data.table.columns;
  std::vector<column_agreement> found(columns.size());
  parallel_for(found.size(), run, [&](std::size_t i) { found[i] = agreement_of(rows, i, edges); });
  double sum = 0;
  double best = 0;
  double features = 0;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    const double p_value = found[i].p_value * static_cast<double>(columns.size());
    const double trust = p_value <= false_trust ? found[i].agreement : 0;
    data.columns.push_back({columns[i].name, columns[i].kind, found[i].agreement, trust});
    data.p_value = std::min(data.p_value, p_value);
    sum += trust;
    best = std::max(best, trust);
    for (std::uint32_t j = 0; j < columns[i].feature_count; ++j)
      features += trust * static_cast<double>(data.holders[columns[i].first_feature + j]);
  }
  if (sum == 0) return 0;
  for (column_trust& column : data.columns) column.trust /= sum;
  return features / best / static_cast<double>(rows.size());
}

/// Scales each column so that its trust is its share of the product of two rows.
inline void scale_by_trust(feature_rows& rows, const std::vector<column_trust>& columns) {
  std::vector<float> scales;
  for (std::size_t i = 0; i < columns.size(); ++i)
    scales.resize(rows.starts[i + 1], static_cast<float>(std::sqrt(columns[i].trust)));
  std::size_t kept = 0;
  for (std::size_t v = 0, i = 0; v < rows.size(); rows.offsets[++v] = kept) {
    for (; i < rows.offsets[v + 1]; ++i) {
      const auto [feature, value] = rows.cells[i];
      if (scales[feature] > 0) rows.cells[kept++] = {feature, value * scales[feature]};
    }
  }
}

/// Links each vertex to the nearest ones. A vertex that has no point keeps its edges.
inline csr_graph view_of(const csr_graph& graph, const point_list& points, const run_options& run) {
  // Ten is usual. A tiny graph gets fewer, or its communities could not hold their links.
  const auto count = static_cast<std::size_t>(
      std::clamp(std::sqrt(static_cast<double>(points.size())) / 2, 2.0, 10.0));
  const std::vector<vertex> nearest = nearest_points(points, count, run);
  graph_builder builder(points.size());
  for (vertex v = 0; v < points.size(); ++v) {
    const auto closest = std::span(nearest).subspan(v * count, count);
    for (const vertex u : closest[0] == no_vertex ? graph.neighbors(v) : closest) {
      if (u != no_vertex) builder.add_edge(v, u);
    }
  }
  return builder.build().graph;
}

/// Untrusted attributes are embedded too, but without the edges, because seeds may speak for them.
inline point_list trusted_points(attribute_data& data, attribute_strength& offered,
                                 const csr_graph& graph, const run_options& run) {
  feature_rows rows = feature_rows_of(data, run);
  const edge_sample edges = sample_edges(graph);
  offered.features = weigh_columns(data, rows, edges, run);
  if (data.is_trusted()) scale_by_trust(rows, data.columns);
  point_list points = main_directions(rows, run);
  data.odds = rows.cells.empty() ? 0 : false_trust;
  rows = {};
  if (data.is_trusted()) {
    const weight_softener soften(data_of(data.of_edges)->unit);
    offered.agreement = stretch_by_agreement(points, graph, soften, edges, run);
    smooth(points, graph, soften, static_cast<float>(std::sqrt(offered.agreement)), run);
  }
  put_on_sphere(points, run);
  return points;
}

KITH_INLINE attribute_survey make_attribute_survey(const csr_graph& graph,
                                                   const graph_survey& survey,
                                                   const vertex_attributes& table,
                                                   const run_options& run) {
  validate(run);
  if (const char* fault = fault_of(table))
    throw argument_error(std::string("the attributes are not a sound matrix; ") + fault);
  require(table.offsets.size() == graph.vertex_count() + 1, "the number of rows of attributes",
          "that of the vertices, " + to_text(graph.vertex_count()), table.offsets.size() - 1);
  // Two copies of the entries, three of the points, and a point for each feature.
  require_memory(run,
                 static_cast<double>(24 * table.entries.size() + 450 * graph.vertex_count() +
                                     200 * table.features.size()),
                 "a survey of the attributes");
  std::size_t steps = 0;
  const run_options counted =
      reporting_to(run, [&](auto /*done*/, auto /*total*/) { return run.progress(++steps, 0); });
  auto data = std::make_shared<attribute_data>(attribute_data{.table = table, .of_edges = survey});
  count_features(*data);
  attribute_strength offered;
  data->view = view_of(graph, trusted_points(*data, offered, graph, counted), counted);
  data->of_view = survey_graph(data->view, counted);
  data->finest_levels = finest_levels_of(*data);
  if (data->is_trusted()) {
    const auto ends = static_cast<double>(2 * graph.edge_count());
    data->odds = odds_of_view(*data, offered, ends / static_cast<double>(graph.vertex_count()));
  }
  return attribute_survey(std::move(data));
}

}  // namespace kith::detail
