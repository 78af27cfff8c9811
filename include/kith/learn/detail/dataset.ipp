// The definitions for <kith/learn/dataset.hpp>.
#pragma once

#include <algorithm>
#include <cmath>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/random.hpp>
#include <kith/core/result.hpp>
#include <kith/learn/dataset.hpp>

namespace kith {

KITH_INLINE void validate(const dataset& data) {
  for (std::size_t i = 0; i < data.rows.size(); ++i) {
    const labeled_row& row = data.rows[i];
    const auto fail = [i](const std::string& problem) {
      throw argument_error("row " + to_text(i) + ", counting from 0, " + problem);
    };
    if (row.features.size() != data.features.size()) {
      fail("has " + to_text(row.features.size()) + " features, not " +
           to_text(data.features.size()));
    }
    if (row.label >= data.classes.size()) fail("has a label that is not a class");
    if (row.copies == 0) fail("has no copies");
    for (std::size_t j = 0; j < row.features.size(); ++j) {
      if (!std::isfinite(row.features[j]))
        fail("has " + to_text(row.features[j]) + " for " + in_quotes(data.features[j]));
    }
  }
}

KITH_INLINE dataset with_features(const dataset& data, std::span<const std::size_t> places) {
  validate(data);
  dataset narrow{{}, data.classes, data.rows};
  for (labeled_row& row : narrow.rows) row.features.clear();
  for (const std::size_t place : places) {
    detail::require(place < data.features.size(), "a feature's place",
                    "below " + to_text(data.features.size()), place);
    narrow.features.push_back(data.features[place]);
    for (std::size_t i = 0; i < data.rows.size(); ++i)
      narrow.rows[i].features.push_back(data.rows[i].features[place]);
  }
  return narrow;
}

KITH_INLINE dataset with_classes(const dataset& data, const std::vector<std::string>& classes) {
  validate(data);
  dataset chosen{data.features, classes};
  for (const labeled_row& row : data.rows) {
    const std::size_t label = std::ranges::find(classes, data.classes[row.label]) - classes.begin();
    if (label < classes.size()) chosen.rows.push_back({row.features, label, row.copies});
  }
  return chosen;
}

KITH_INLINE dataset with_shuffled_labels(dataset data, std::uint64_t random_seed) {
  number_rows features;
  for (labeled_row& row : data.rows) features.push_back(std::move(row.features));
  detail::random_source(random_seed).shuffle(features);
  for (std::size_t i = 0; i < features.size(); ++i) data.rows[i].features = std::move(features[i]);
  return data;
}

namespace detail {

KITH_INLINE std::vector<std::vector<std::size_t>> rows_by_class(const dataset& data) {
  std::vector<std::vector<std::size_t>> rows(data.classes.size());
  for (std::size_t i = 0; i < data.rows.size(); ++i) rows[data.rows[i].label].push_back(i);
  return rows;
}

KITH_INLINE void require_members(const dataset& data, std::size_t least,
                                 const std::string& purpose) {
  validate(data);
  if (data.classes.size() < 2) {
    throw data_error(purpose + " needs two classes or more, not " + to_text(data.classes.size()));
  }
  const auto rows = rows_by_class(data);
  for (std::size_t label = 0; label < rows.size(); ++label) {
    if (rows[label].size() >= least) continue;
    throw data_error(purpose + " needs " + to_text(least) +
                     " distinct members of each class, and " + in_quotes(data.classes[label]) +
                     " has " + to_text(rows[label].size()));
  }
}

KITH_INLINE std::size_t place_of_max(std::span<const double> values) {
  return std::ranges::max_element(values) - values.begin();
}

}  // namespace detail
}  // namespace kith
