// Labelled rows of numbers, and what learns from them.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include <kith/core/detail/random.hpp>
#include <kith/core/parallel.hpp>
#include <kith/core/result.hpp>

namespace kith {

using number_rows = std::vector<std::vector<double>>;

struct labeled_row {
  std::vector<double> features{};
  std::size_t label = 0;   ///< Its place among the classes.
  std::size_t copies = 1;  ///< How many rows it counts as. Copies are thus never parted.

  friend bool operator==(const labeled_row&, const labeled_row&) = default;
};

struct dataset {
  std::vector<std::string> features{};
  std::vector<std::string> classes{};
  std::vector<labeled_row> rows{};

  friend bool operator==(const dataset&, const dataset&) = default;
};

/// Gives each class a probability. It is called from several threads at once.
using classifier = std::function<std::vector<double>(std::span<const double> features)>;

struct learning_context {
  std::uint64_t random_seed = 1;
  run_options run{};
};

using learner = std::function<classifier(const dataset&, const learning_context&)>;

/// Throws argument_error for a row that does not fit, or holds a number that is not finite.
inline void validate(const dataset& data) {
  for (std::size_t i = 0; i < data.rows.size(); ++i) {
    const labeled_row& row = data.rows[i];
    const auto fail = [i](const std::string& problem) {
      throw argument_error("row " + detail::to_text(i) + ", counting from 0, " + problem);
    };
    if (row.features.size() != data.features.size()) {
      fail("has " + detail::to_text(row.features.size()) + " features, not " +
           detail::to_text(data.features.size()));
    }
    if (row.label >= data.classes.size()) fail("has a label that is no class");
    if (row.copies == 0) fail("has no copies");
    for (std::size_t j = 0; j < row.features.size(); ++j) {
      if (!std::isfinite(row.features[j]))
        fail("has " + detail::to_text(row.features[j]) + " for " +
             detail::in_quotes(data.features[j]));
    }
  }
}

/// With only the features at these places. Throws argument_error.
inline dataset with_features(const dataset& data, std::span<const std::size_t> places) {
  validate(data);
  dataset narrow{{}, data.classes, data.rows};
  for (labeled_row& row : narrow.rows) row.features.clear();
  for (const std::size_t place : places) {
    detail::require(place < data.features.size(), "a feature's place",
                    "below " + detail::to_text(data.features.size()), place);
    narrow.features.push_back(data.features[place]);
    for (std::size_t i = 0; i < data.rows.size(); ++i)
      narrow.rows[i].features.push_back(data.rows[i].features[place]);
  }
  return narrow;
}

/// With only the rows of these classes, which take this order. One that it lacks gets no row.
inline dataset with_classes(const dataset& data, const std::vector<std::string>& classes) {
  validate(data);
  dataset chosen{data.features, classes};
  for (const labeled_row& row : data.rows) {
    const std::size_t label = std::ranges::find(classes, data.classes[row.label]) - classes.begin();
    if (label < classes.size()) chosen.rows.push_back({row.features, label, row.copies});
  }
  return chosen;
}

/// The labels dealt out again at random: nothing is left to learn.
inline dataset with_shuffled_labels(dataset data, std::uint64_t random_seed = 1) {
  number_rows features;
  for (labeled_row& row : data.rows) features.push_back(std::move(row.features));
  detail::random_source(random_seed).shuffle(features);
  for (std::size_t i = 0; i < features.size(); ++i) data.rows[i].features = std::move(features[i]);
  return data;
}

namespace detail {

inline std::vector<std::vector<std::size_t>> rows_by_class(const dataset& data) {
  std::vector<std::vector<std::size_t>> rows(data.classes.size());
  for (std::size_t i = 0; i < data.rows.size(); ++i) rows[data.rows[i].label].push_back(i);
  return rows;
}

/// Also validates. `purpose` needs the members.
inline void require_members(const dataset& data, std::size_t least, const std::string& purpose) {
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

/// The first of the highest.
inline std::size_t place_of_max(std::span<const double> values) {
  return std::ranges::max_element(values) - values.begin();
}

}  // namespace detail
}  // namespace kith
