// The J3 criterion: how widely rows scatter overall, against how widely within their classes.
#pragma once

#include <concepts>
#include <cstdint>

#include <kith/learn/dataset.hpp>

namespace kith {

struct j3_score {
  double j3 = 0;        ///< The trace of the inverse of the inner scatter, times the whole scatter.
  double shuffled = 0;  ///< The same with the labels shuffled.
  double ratio = 1;     ///< About 1 where the classes do not differ.

  friend bool operator==(const j3_score&, const j3_score&) = default;
};

/// It is a template so that only its callers pay for compiling the factorisation.
/// Throws argument_error or data_error.
template <std::same_as<dataset> Data>
j3_score j3_separability(const Data& data, std::uint64_t random_seed = 1);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/learn/detail/separability.ipp>
#endif
