// Puts every kind of column on one footing, and measures how well each agrees with the edges.
//
// A vertex's cells in one column form a vector of length 1, so the product of two such vectors says
// how alike two vertices are. A rare word counts for more than a common one. A number becomes a
// point on a half circle by its rank, so neither its unit nor its outliers matter.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numbers>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/random.hpp>
#include <kith/local/attribute_survey.hpp>

namespace kith::detail {

struct feature_cell {
  std::uint32_t feature = 0;
  float value = 0;
};

struct feature_rows {
  std::vector<std::uint32_t> starts = {0};  ///< Each column's first feature, and then their number.
  std::vector<std::uint64_t> offsets = {0};
  std::vector<feature_cell> cells{};

  [[nodiscard]] std::size_t size() const { return offsets.size() - 1; }

  [[nodiscard]] std::span<const feature_cell> row(std::size_t v) const {
    return std::span(cells).subspan(offsets[v], offsets[v + 1] - offsets[v]);
  }

  [[nodiscard]] std::span<const feature_cell> row(std::size_t v, std::size_t column) const {
    const auto start = [all = row(v), this](std::size_t of) {
      return std::ranges::lower_bound(all, starts[of], {}, &feature_cell::feature);
    };
    return {start(column), start(column + 1)};
  }
};

/// Returns what is wrong with the matrix, or null if it is sound.
inline const char* fault_of(const vertex_attributes& table) {
  std::uint64_t features = 0;
  for (const attribute_column& column : table.columns) {
    if (column.first_feature != features) return "the features of its columns must follow on";
    if (column.kind == attribute_kind::number && column.feature_count != 1)
      return "a number must be one feature";
    features += column.feature_count;
  }
  if (features != table.features.size()) return "each feature must belong to a column";
  if (table.offsets.empty() || table.offsets[0] != 0 || !std::ranges::is_sorted(table.offsets) ||
      table.offsets.back() != table.entries.size() || table.values.size() != table.entries.size())
    return "its offsets, entries and values must fit together";
  for (std::size_t v = 0; v + 1 < table.offsets.size(); ++v) {
    for (auto i = table.offsets[v]; i < table.offsets[v + 1]; ++i) {
      const bool ascends = i == table.offsets[v] || table.entries[i - 1] < table.entries[i];
      if (!ascends || table.entries[i] >= features) return "a row must list features, ascending";
      if (!std::isfinite(table.values[i])) return "its values must be finite";
    }
  }
  return nullptr;
}

/// Precondition: the table is sound, and has the feature.
inline std::size_t column_of(const vertex_attributes& table, std::uint32_t feature) {
  const auto next =
      std::ranges::upper_bound(table.columns, feature, {}, &attribute_column::first_feature);
  return static_cast<std::size_t>(next - table.columns.begin()) - 1;
}

/// Fills in the fields that follow from the table.
inline void count_features(attribute_data& data) {
  const vertex_attributes& table = data.table;
  data.holders.assign(table.features.size(), 0);
  data.sorted_values.assign(table.columns.size(), {});
  for (std::size_t i = 0; i < table.entries.size(); ++i) {
    const std::size_t column = column_of(table, table.entries[i]);
    const bool is_number = table.columns[column].kind == attribute_kind::number;
    if (is_number) data.sorted_values[column].push_back(table.values[i]);
    if (is_number || table.values[i] != 0) ++data.holders[table.entries[i]];
  }
  for (auto& values : data.sorted_values) std::sort(values.begin(), values.end());
}

/// Appends the cells of the table's entries from `first` up to `last`, which are of one column.
inline void add_cells(feature_rows& rows, const attribute_data& data, std::size_t column,
                      std::size_t first, std::size_t last) {
  const vertex_attributes& table = data.table;
  const attribute_kind kind = table.columns[column].kind;
  const std::uint32_t start = rows.starts[column];
  if (kind == attribute_kind::number) {
    const std::vector<float>& all = data.sorted_values[column];
    const auto [low, high] = std::equal_range(all.begin(), all.end(), table.values[first]);
    const auto ranks = static_cast<double>((low - all.begin()) + (high - all.begin()));
    const double angle = std::numbers::pi * ranks / static_cast<double>(2 * all.size());
    rows.cells.push_back({start, static_cast<float>(std::cos(angle))});
    rows.cells.push_back({start + 1, static_cast<float>(std::sin(angle))});
    return;
  }
  const auto vertices = static_cast<double>(table.offsets.size() - 1);
  const auto weight_at = [&](std::size_t i) -> double {
    if (kind == attribute_kind::embedding) return table.values[i];
    const auto holders = static_cast<double>(data.holders[table.entries[i]]);
    // What only one vertex has makes it like no other.
    return holders > 1 ? table.values[i] * std::log1p(vertices / holders) : 0;
  };
  double squares = 0;
  for (std::size_t i = first; i < last; ++i) squares += std::pow(weight_at(i), 2);
  for (std::size_t i = first; i < last; ++i) {
    if (const double weight = weight_at(i); weight != 0)
      rows.cells.push_back({start + table.entries[i] - table.columns[column].first_feature,
                            static_cast<float>(weight / std::sqrt(squares))});
  }
}

inline feature_rows feature_rows_of(const attribute_data& data, const run_options& run) {
  const vertex_attributes& table = data.table;
  feature_rows rows;
  rows.cells.reserve(table.entries.size());
  for (const attribute_column& column : table.columns)
    rows.starts.push_back(rows.starts.back() +
                          (column.kind == attribute_kind::number ? 2 : column.feature_count));
  for (std::size_t v = 0; v + 1 < table.offsets.size(); ++v) {
    if (v % 65'536 == 0) report_progress(run.progress, v, table.offsets.size());
    for (std::size_t first = table.offsets[v], last = first; first < table.offsets[v + 1];
         first = last) {
      const std::size_t column = column_of(table, table.entries[first]);
      const attribute_column& own = table.columns[column];
      while (last < table.offsets[v + 1] &&
             table.entries[last] < own.first_feature + own.feature_count)
        ++last;
      add_cells(rows, data, column, first, last);
    }
    rows.offsets.push_back(rows.cells.size());
  }
  return rows;
}

using edge_sample = std::vector<std::pair<vertex, vertex>>;

/// Enough edges to show an agreement of a hundredth.
inline edge_sample sample_edges(const csr_graph& graph) {
  constexpr std::uint64_t wanted = 250'000;
  edge_sample sample;
  quick_random random(1);
  for (vertex u = 0; u < graph.vertex_count(); ++u) {
    for (const vertex v : graph.neighbors(u)) {
      if (u < v && random.below(graph.edge_count()) < wanted) sample.emplace_back(u, v);
    }
  }
  return sample;
}

struct column_agreement {
  double agreement = 0;
  double p_value = 1;
};

/// The agreement is the correlation between the ends of an edge, as in Newman, "Mixing patterns in
/// networks". If the rows are dealt out at random, the edges' terms are uncorrelated and have the
/// mean 0. Their sum is measured against their own squares, so a few rare matches prove nothing.
inline column_agreement agreement_of(const feature_rows& rows, std::size_t column,
                                     const edge_sample& edges) {
  using cells = std::span<const feature_cell>;
  const std::uint32_t start = rows.starts[column];
  std::vector<std::pair<cells, cells>> pairs;
  for (const auto& [u, v] : edges) {
    pairs.emplace_back(rows.row(u, column), rows.row(v, column));
    if (pairs.back().first.empty() || pairs.back().second.empty()) pairs.pop_back();
  }
  std::vector<double> mean(rows.starts[column + 1] - start);
  for (const auto& [one, other] : pairs) {
    for (const cells& end : {one, other}) {
      for (const auto& [feature, value] : end)
        mean[feature - start] += value / static_cast<double>(2 * pairs.size());
    }
  }
  double by_chance = 0;
  for (const double each : mean) by_chance += each * each;
  std::vector<double> held(mean.size());
  double sum = 0;
  double squares = 0;
  for (const auto& [one, other] : pairs) {
    double term = by_chance;
    for (const auto& [feature, value] : one)
      term -= (held[feature - start] = value) * mean[feature - start];
    for (const auto& [feature, value] : other)
      term += value * (held[feature - start] - mean[feature - start]);
    for (const auto& [feature, value] : one) held[feature - start] = 0;
    sum += term;
    squares += term * term;
  }
  // A column that varies less than this does so only by rounding.
  constexpr double least_variance = 1e-5;
  if (sum <= 0 || 1 - by_chance < least_variance) return {};
  return {std::min(sum / static_cast<double>(pairs.size()) / (1 - by_chance), 1.0),
          std::exp(-sum * sum / (2 * squares))};
}

}  // namespace kith::detail
