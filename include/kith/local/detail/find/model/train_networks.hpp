// Trains the three local networks, one after another. Each one learns from features that hold the
// output of the networks before it, as they are after their own training. So it learns to correct
// the mistakes that it will really meet.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <kith/local/detail/find/model/training_examples.hpp>

namespace kith::detail {

struct training_plan {
  std::size_t passes = 1;  ///< How many times each row is learned from.
  float rate = 0;          ///< See fit_options.
  float anchor = 0;        ///< See fit_options.
};

void append_pointers(std::vector<training_example*>& pointers,
                     std::span<training_example> examples);

/// Trains the networks in place. It is a template, so that only its callers pay for compiling the
/// optimiser. Throws data_error if no example has a candidate besides its seeds.
template <std::same_as<stage_networks> Networks>
void train_networks(Networks& networks, std::span<training_example* const> examples,
                    const training_plan& plan, std::uint64_t random_seed, const run_options& run);

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/local/detail/find/model/train_networks.ipp>
#endif
