// Fits the three networks to lessons, each to what those before it have made of them.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <kith/local/detail/learned/lessons.hpp>

namespace kith::detail {

struct teaching_plan {
  std::size_t passes = 1;  ///< Over the rows.
  float rate = 0;
  float anchor = 0;
};

void append_pointers(std::vector<lesson*>& pointers, std::span<lesson> lessons);

/// A template, so that only its callers pay for compiling the optimiser.
/// Throws data_error if no lesson has a candidate besides its seeds.
template <std::same_as<stage_networks> Networks>
void teach(Networks& networks, std::span<lesson* const> lessons, const teaching_plan& plan,
           std::uint64_t random_seed, const run_options& run);

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/local/detail/learned/teach.ipp>
#endif
