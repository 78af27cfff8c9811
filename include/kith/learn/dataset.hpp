// Labelled rows of numbers, and what learns from them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include <kith/core/parallel.hpp>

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
void validate(const dataset& data);

/// With only the features at these places. Throws argument_error.
dataset with_features(const dataset& data, std::span<const std::size_t> places);

/// With only the rows of these classes, which take this order. One that it lacks gets no row.
dataset with_classes(const dataset& data, const std::vector<std::string>& classes);

/// The labels dealt out again at random: nothing is left to learn.
dataset with_shuffled_labels(dataset data, std::uint64_t random_seed = 1);

namespace detail {

std::vector<std::vector<std::size_t>> rows_by_class(const dataset& data);

/// Also validates. `purpose` needs the members.
void require_members(const dataset& data, std::size_t least, const std::string& purpose);

/// The first of the highest.
std::size_t place_of_max(std::span<const double> values);

}  // namespace detail
}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/learn/detail/dataset.ipp>
#endif
