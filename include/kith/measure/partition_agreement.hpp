// How far two partitions of the same vertices agree.
#pragma once

#include <kith/graph/cover.hpp>

namespace kith {

/// Each is 1 for equal partitions, empty ones too.
struct partition_agreement {
  double nmi = 1;            ///< Mutual information over the mean of the two entropies.
  double adjusted_rand = 1;  ///< Hubert and Arabie's: about 0 by chance.
  double acc_m = 1;          ///< Papadakis et al.'s, with communities paired off, most alike first.
};

/// O(vertices log vertices). Throws argument_error unless they have as many vertices.
partition_agreement compare_partitions(const partition& found, const partition& truth);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/measure/detail/partition_agreement.ipp>
#endif
