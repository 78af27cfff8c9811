/// @file
/// Keeps the truth out of the attributes with which a method is scored or trained.
#pragma once

#include <algorithm>
#include <unordered_map>

#include <kith/graph/attributes.hpp>
#include <kith/graph/cover.hpp>

namespace kith {
namespace detail {

/// How many of the vertices hold each value of the column, and how many hold any.
inline std::pair<std::unordered_map<double, double>, double> count_values(
    const vertex_attributes& all, const attribute_column& column, const std::vector<vertex>& some) {
  std::unordered_map<double, double> counts;
  double holders = 0;
  for (const vertex v : some) {
    const auto* end = all.entries.data() + all.offsets.at(v + 1);
    const auto* i =
        std::lower_bound(all.entries.data() + all.offsets[v], end, column.first_feature);
    end = std::lower_bound(i, end, column.first_feature + column.feature_count);
    for (holders += i != end ? 1 : 0; i != end; ++i)
      ++counts[column.kind == attribute_kind::number ? double{all.values[i - all.entries.data()]}
                                                     : *i];
  }
  return {std::move(counts), holders};
}

/// The values whose holders are a true community, to a Jaccard similarity of 0.95. A vertex counts
/// only if it has a value and is `labelled`. If few communities fit, that may be chance.
inline std::vector<double> values_that_repeat(const vertex_attributes& all,
                                              const attribute_column& column, const cover& truth,
                                              const std::vector<vertex>& labelled) {
  auto [everywhere, known] = count_values(all, column, labelled);
  std::vector<double> values;
  std::size_t compared = 0;
  for (const auto& members : truth) {
    const auto [inside, with_value] = count_values(all, column, members);
    // If only members have a value, as with a tick, a missing value says something too.
    const double size = with_value < known ? with_value : static_cast<double>(members.size());
    for (const auto& [value, n] : inside) {
      if (n > 1 && n >= 0.95 * (size + everywhere[value] - n)) values.push_back(value);
    }
    compared += with_value > 1 ? 1 : 0;
  }
  return 2 * values.size() >= compared || everywhere.size() <= 2 ? values : std::vector<double>();
}

}  // namespace detail

/// Empties the column called `name`, and each that repeats the true communities under other labels.
/// Tags and text lose only the tags or words that do. Returns the names of all these columns.
/// @pre Each member has a row.
/// @complexity Linear in the attributes, plus one search per column and member.
inline std::vector<std::string> remove_truth(vertex_attributes& all, const cover& truth,
                                             const std::string& name = "") {
  std::vector<vertex> labelled;
  for (const auto& some : truth) labelled.insert(labelled.end(), some.begin(), some.end());
  for (vertex v = 0; truth.size() == 1 && v + 1 < all.offsets.size(); ++v) labelled.push_back(v);
  std::sort(labelled.begin(), labelled.end());
  labelled.erase(std::unique(labelled.begin(), labelled.end()), labelled.end());
  std::vector<std::string> names;
  std::vector<bool> is_removed(all.features.size());
  for (const attribute_column& column : all.columns) {
    using enum attribute_kind;
    const bool is_named = !name.empty() && column.name == name;
    const auto values = detail::values_that_repeat(all, column, truth, labelled);
    if (!is_named && (values.empty() || column.kind == embedding)) continue;
    names.push_back(column.name);
    if (is_named || (column.kind != tags && column.kind != text)) {
      std::fill_n(is_removed.begin() + column.first_feature, column.feature_count, true);
    } else {
      for (const double feature : values) is_removed[static_cast<std::size_t>(feature)] = true;
    }
  }
  std::size_t kept = 0;
  for (std::size_t v = 1, i = 0; v < all.offsets.size(); all.offsets[v++] = kept) {
    for (; i < all.offsets[v]; kept += is_removed[all.entries[i++]] ? 0 : 1) {
      all.entries[kept] = all.entries[i];
      all.values[kept] = all.values[i];
    }
  }
  all.entries.resize(kept);
  all.values.resize(kept);
  return names;
}

}  // namespace kith
