// The definitions for <kith/predict/recommend_evaluation.hpp>.
#pragma once

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/random.hpp>
#include <kith/predict/recommend_evaluation.hpp>

namespace kith {

KITH_INLINE void validate(const split_options& options) {
  detail::require_fraction("held_back", options.held_back);
}

KITH_INLINE double recommend_evaluation::f_beta(double beta) const {
  detail::require_between("beta", beta, 1e-6, 1e6);
  return recall == 0 ? 0
                     : (1 + beta * beta) * precision * recall / (beta * beta * precision + recall);
}

KITH_INLINE rating_split split_ratings(std::span<const rating> ratings,
                                       const split_options& options) {
  validate(options);
  std::vector<rating> all = distinct_ratings(ratings);
  detail::random_source random(options.random_seed);
  rating_split split;
  for (auto first = all.begin(); first != all.end();) {
    std::span<rating> own(first, std::find_if(first, all.end(), [&](const rating& each) {
                            return each.user != first->user;
                          }));
    random.shuffle(own);
    const std::size_t hidden = random.round(options.held_back * static_cast<double>(own.size()));
    for (std::size_t i = 0; i < own.size(); ++i)
      (i < hidden ? split.held_back : split.training).push_back(own[i]);
    first += std::ssize(own);
  }
  return split;
}

}  // namespace kith
