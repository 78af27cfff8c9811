/// @file
/// Measures how many held-back items the recommendations find.
///
/// The measures are from section 5.3.3 of Blaise Ngonmang, "Detection and dynamic of local
/// communities in large social networks" (2014). Making the split is a separate step, so that
/// several methods can be compared on the same split, and so that you can make your own.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/random.hpp>
#include <kith/predict/recommend.hpp>

namespace kith {

/// The options of split_ratings().
struct split_options {
  /// The share of each user's items to hold back. Their number is rounded up or down at random.
  double held_back = 0.1;
  /// The random seed that decides which items are held back.
  std::uint64_t random_seed = 1;
};

/// Checks the options.
///
/// @throws argument_error unless `held_back` is above 0 and below 1.
inline void validate(const split_options& options) {
  detail::require_fraction("held_back", options.held_back);
}

/// Ratings that are divided for a test.
struct rating_split {
  /// The ratings from which the lists are made.
  std::vector<rating> training{};
  /// The ratings whose items the lists should find.
  std::vector<rating> held_back{};
};

/// The answer of evaluate_recommendations().
///
/// A *hit* is an item in a user's list that was held back, and that the user rated above 0. Each
/// score is a mean over the users who have a held-back rating above 0. Below, k is
/// recommend_options::top.
struct recommend_evaluation {
  /// The number of hits, divided by k.
  double precision = 0;
  /// The number of hits, divided by the number of the user's held-back ratings above 0.
  double recall = 0;
  /// The mean average precision by equation 5.7 of the thesis: the sum of the precisions at the
  /// hits, divided by k.
  double map = 0;
  /// The usual mean average precision, which divides by the largest possible number of hits.
  double normalized_map = 0;
  /// The mean number of users whose ratings counted for a list.
  double mean_advisers = 0;
  /// The share of the lists that are not empty.
  double coverage = 0;
  /// The lists that were scored, in ascending order of their users.
  std::vector<recommendation> lists{};

  /// Returns the F score of `precision` and `recall`, in which recall counts `beta` times as much.
  ///
  /// @throws argument_error unless `beta` is from 1e-6 to 1e6.
  [[nodiscard]] double f_beta(double beta = 1) const {
    detail::require_between("beta", beta, 1e-6, 1e6);
    return recall == 0
               ? 0
               : (1 + beta * beta) * precision * recall / (beta * beta * precision + recall);
  }
};

/// Returns a random split of each user's ratings. The ratings go through distinct_ratings() first,
/// so their order does not matter, and no pair of a user and an item is in both parts.
///
/// @throws argument_error if an option or a rating is invalid.
/// @complexity O(r log r) for r ratings.
inline rating_split split_ratings(std::span<const rating> ratings,
                                  const split_options& options = {}) {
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

/// Makes lists from `split.training`, and returns how well they find the items of
/// `split.held_back`.
///
/// @throws data_error if no rating above 0 is held back. It also throws what recommend() throws.
/// @complexity That of recommend() for the users who are tested.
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
