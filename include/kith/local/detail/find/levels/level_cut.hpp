// One level, as a prefix of the order of the vertices.
#pragma once

#include <cstddef>

namespace kith::detail {

struct level_cut {
  std::size_t size = 0;
  float likelihood = 0;
};

}  // namespace kith::detail
