// Hall, "Correlation-based feature selection for machine learning": a few features that each say
// much about the class and little about one another.
//
// Correlation is symmetric uncertainty, between features cut into ten bins by rank. The search is
// best-first from the empty set, and ends after five expansions that bring nothing better.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include <kith/learn/dataset.hpp>

namespace kith {

struct feature_selection {
  std::vector<std::size_t> features{};  ///< Their places, the most telling first.
  double merit = 0;
  std::vector<double> correlations{};  ///< Of every feature with the class, from 0 to 1.

  friend bool operator==(const feature_selection&, const feature_selection&) = default;
};

namespace detail {

/// Between all features and, last, the class.
number_rows symmetric_uncertainties(const dataset& data);

double merit_of(std::span<const std::size_t> features, const number_rows& correlations);

}  // namespace detail

/// A constant feature is never chosen. Throws argument_error or data_error.
feature_selection select_features(const dataset& data);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/learn/detail/feature_selection.ipp>
#endif
