// Runs a check with each copy of the vector kernels that this processor can run.
#pragma once

#include <kith/core/detail/vector_width.hpp>

#include "support/catch.hpp"

namespace support {

/// The results must be equal to the last bit.
template <class Work>
void check_same_at_each_width(const Work& work) {
  const auto widest = work();
  for (const int bytes : {16, 32}) {
    kith::detail::widest_vectors_allowed = bytes;
    const bool is_same = work() == widest;
    CHECK(is_same);
  }
}

}  // namespace support
