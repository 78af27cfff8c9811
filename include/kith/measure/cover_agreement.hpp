// How far two sets of communities agree, when they may overlap.
//
// Only pairs that share a vertex are looked at, through an index. Overlapping NMI can also match a
// disjoint pair, but only if one of the two holds over 1/e of the vertices, and such sets are few.
#pragma once

#include <cstddef>
#include <optional>

#include <kith/core/parallel.hpp>
#include <kith/measure/partition_agreement.hpp>

namespace kith {

struct agreement_options {
  double min_jaccard = 1.0 / 3;  ///< From here a community counts as recovered.
  /// The vertices are those in either cover, or this many if that is more.
  std::size_t vertex_count = 0;
  run_options run{};
};

void validate(const agreement_options& options);

/// Each is 1 for equal covers, empty ones too, and 0 if only one is empty.
struct cover_agreement {
  double continuous_recall = 0;     ///< The mean, over the truth, of the best Jaccard similarity.
  double binary_recall = 0;         ///< The share of the truth that is recovered.
  double continuous_precision = 0;  ///< The same two over what was found.
  double binary_precision = 0;
  double f1 = 0;        ///< The mean of the best match's F1 on each side, averaged.
  double onmi_lfk = 0;  ///< Overlapping NMI as in Lancichinetti, Fortunato and Kertész,
  double onmi_max = 0;  ///< and over the larger entropy, as in McDaid, Greene and Hurley.

  /// Empty where either overlaps. A vertex that only the other has counts as alone.
  std::optional<partition_agreement> as_partitions{};
};

/// Neither the order of members nor a repeated one matters, and empty sets are passed over. A
/// repeated community counts each time. Throws argument_error or cancelled.
cover_agreement compare_covers(cover found, cover truth, const agreement_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/measure/detail/cover_agreement.ipp>
#endif
