/// @file
/// The J3 criterion, which measures how well the features separate the classes.
///
/// It compares how widely all rows scatter with how widely the rows of one class scatter. J3 grows
/// with the number of features even if the classes do not differ. It is therefore divided by the J3
/// of shuffled labels, as in chapter 5 of Sucheta Soundarajan, "Communities in Social Networks"
/// (2013).
#pragma once

#include <concepts>
#include <cstdint>

#include <kith/learn/dataset.hpp>

namespace kith {

/// The answer of j3_separability().
struct j3_score {
  /// The trace of `inverse(W) * T`, where W is the covariance matrix within the classes and T is
  /// the covariance matrix of all rows.
  double j3 = 0;
  /// The same value after the labels have been shuffled.
  double shuffled = 0;
  /// `j3 / shuffled`, or 1 if no feature varies. It is about 1 if the classes do not differ, and
  /// higher if they do.
  double ratio = 1;

  /// Returns true if all fields are equal.
  friend bool operator==(const j3_score&, const j3_score&) = default;
};

/// Returns the J3 of the data, and compares it with the J3 of shuffled labels. It is a template so
/// that only the programs that call it compile the matrix factorisation.
///
/// @throws argument_error if the data are invalid.
/// @throws data_error if there are fewer than two classes, or if a class has no row.
/// @complexity O((rows + features) * features * features).
template <std::same_as<dataset> Data>
j3_score j3_separability(const Data& data, std::uint64_t random_seed = 1);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/learn/detail/separability.ipp>
#endif
