// How many of the items that were held back the lists find: Ngonmang's thesis, section 5.3.3.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/predict/recommend.hpp>

namespace kith {

struct split_options {
  double held_back = 0.1;  ///< The share of each user's items, rounded up or down at random.
  std::uint64_t random_seed = 1;
};

void validate(const split_options& options);

struct rating_split {
  std::vector<rating> training{};
  std::vector<rating> held_back{};
};

/// Means over the users with an item held back that they rated above 0. k is the options' top.
struct recommend_evaluation {
  double precision = 0;
  double recall = 0;
  double map = 0;             ///< Equation 5.7, which divides by k.
  double normalized_map = 0;  ///< The usual one, which divides by the most hits that are possible.
  double mean_advisers = 0;
  double coverage = 0;  ///< The share of the lists that are not empty.
  std::vector<recommendation> lists{};

  /// Of the two means. Throws argument_error.
  [[nodiscard]] double f_beta(double beta = 1) const;
};

/// The order of the ratings does not matter, and repeats are folded first. Throws argument_error.
rating_split split_ratings(std::span<const rating> ratings, const split_options& options = {});

/// Throws argument_error, data_error, unknown_vertex or cancelled.
template <indexed_graph G>
recommend_evaluation evaluate_recommendations(const G& graph, const rating_split& split,
                                              const recommend_options& options = {}) {
  std::vector<vertex> users;
  std::vector<std::vector<std::uint32_t>> wanted;
  for (const rating& each : distinct_ratings(split.held_back)) {
    if (each.value <= 0) continue;
    if (users.empty() || users.back() != each.user) users.push_back(each.user);
    wanted.resize(users.size());
    wanted.back().push_back(each.item);
  }
  if (users.empty())
    throw data_error("no rating above 0 is held back, so there is nothing to test on");
  recommend_evaluation result{.lists = recommend(graph, split.training, users, options)};
  const auto k = static_cast<double>(options.top);
  const double share = 1 / static_cast<double>(users.size());
  for (std::size_t i = 0; i < users.size(); ++i) {
    const recommendation& list = result.lists[i];
    double hits = 0;
    double precisions = 0;
    for (std::size_t place = 0; place < list.items.size(); ++place) {
      if (std::ranges::binary_search(wanted[i], list.items[place].item))
        precisions += ++hits / static_cast<double>(place + 1);
    }
    const auto possible = static_cast<double>(wanted[i].size());
    result.precision += share * hits / k;
    result.recall += share * hits / possible;
    result.map += share * precisions / k;
    result.normalized_map += share * precisions / std::min(k, possible);
    result.mean_advisers += share * static_cast<double>(list.advisers);
    result.coverage += list.items.empty() ? 0 : share;
  }
  return result;
}

KITH_PREBUILT(evaluate_recommendations<csr_graph>);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/predict/detail/recommend_evaluation.ipp>
#endif
