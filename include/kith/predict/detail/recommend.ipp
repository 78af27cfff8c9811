// The definitions for <kith/predict/recommend.hpp>.
#pragma once

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/measure/detail/distances.hpp>
#include <kith/predict/recommend.hpp>

namespace kith {

KITH_INLINE void validate(const recommend_options& options) {
  detail::require(options.top > 0, "top", "at least 1", options.top);
  detail::require_circle_method(options.circle);
  validate(options.run);
}

KITH_INLINE std::function<double(std::size_t)> by_distance_weights(std::vector<double> weights) {
  for (const double weight : weights)
    detail::require_between("a distance weight", weight, 0.0, 1e100);
  return [by_steps = std::move(weights)](std::size_t steps) {
    return steps >= 1 && steps <= by_steps.size() ? by_steps[steps - 1] : 0;
  };
}

KITH_INLINE std::vector<rating> distinct_ratings(std::span<const rating> given) {
  std::vector<rating> ratings(given.begin(), given.end());
  for (const rating& each : ratings) detail::require_between("a rating", each.value, -1e100, 1e100);
  std::sort(ratings.begin(), ratings.end(), [](const rating& a, const rating& b) {
    return std::tie(a.user, a.item, b.value) < std::tie(b.user, b.item, a.value);
  });
  const auto is_repeat = [](const rating& a, const rating& b) {
    return a.user == b.user && a.item == b.item;
  };
  ratings.erase(std::unique(ratings.begin(), ratings.end(), is_repeat), ratings.end());
  return ratings;
}

namespace detail {

class item_ranker {
 public:
  item_ranker(const csr_graph& graph, std::span<const rating> ratings,
              const recommend_options& options)
      : graph_(&graph),
        options_(&options),
        ratings_(distinct_ratings(ratings)),
        starts_(graph.vertex_count() + 1) {
    validate(options);
    // Items are renumbered in order, so that memory does not grow with their highest number.
    for (const rating& each : ratings_) items_.push_back(each.item);
    sort_distinct(items_);
    std::vector<double> shares(items_.size());
    for (rating& each : ratings_) {
      require_vertex(graph, each.user);
      ++starts_[each.user + 1];
      each.item =
          static_cast<std::uint32_t>(std::ranges::lower_bound(items_, each.item) - items_.begin());
      shares[each.item] += each.value > 0 ? 1 : 0;
      if (options.scale == rating_scale::binary) each.value = each.value > 0 ? 1 : 0;
      if (options.scale == rating_scale::logarithmic)
        each.value = std::copysign(std::log1p(std::abs(each.value)), each.value);
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (std::uint32_t item = 0; item < shares.size(); ++item) {
      if (shares[item] > 0)
        popular_.push_back({item, shares[item] / static_cast<double>(graph.vertex_count())});
    }
    sort_ranking(popular_);
  }

  [[nodiscard]] recommendation recommend(vertex user) const {
    require_vertex(*graph_, user);
    const bool by_popularity = options_->method == recommender::popular;
    const ranking<vertex> advisers = by_popularity ? ranking<vertex>() : advisers_of(user);
    recommendation list{user, {}, by_popularity ? graph_->vertex_count() - 1 : advisers.size()};
    const ranking<std::uint32_t> liked = mean_ratings(advisers);
    const auto add = [&](std::uint32_t item, double score) {
      if (!std::ranges::binary_search(ratings_of(user), item, {}, &rating::item))
        list.items.push_back({items_[item], score});
    };
    for (auto each = liked.begin(); each != liked.end() && list.items.size() < options_->top;
         ++each)
      add(each->vertex, each->score);
    if (!by_popularity && !options_->fill) return list;
    std::vector<std::uint32_t> listed(list.items.size());
    std::ranges::transform(list.items, listed.begin(), &recommended_item::item);
    sort_distinct(listed);
    for (auto each = popular_.begin(); each != popular_.end() && list.items.size() < options_->top;
         ++each) {
      if (!std::ranges::binary_search(listed, items_[each->vertex]))
        add(each->vertex, by_popularity ? each->score : 0);
    }
    return list;
  }

 private:
  [[nodiscard]] std::span<const rating> ratings_of(vertex user) const {
    return std::span(ratings_).subspan(starts_[user], starts_[user + 1] - starts_[user]);
  }

  /// Returns the users whose ratings count, each with a weight above 0.
  [[nodiscard]] ranking<vertex> advisers_of(vertex user) const {
    const auto friends = graph_->neighbors(user);
    const std::vector<vertex> members = options_->method == recommender::first_circle
                                            ? std::vector<vertex>(friends.begin(), friends.end())
                                            : circle_of(*graph_, user, options_->circle);
    const bool is_weighted = options_->method == recommender::lcr && options_->weighting;
    const auto distances = is_weighted ? distances_to(*graph_, user, members, thread_workspace())
                                       : std::vector<std::uint32_t>();
    ranking<vertex> advisers;
    for (std::size_t i = 0; i < members.size(); ++i) {
      if (members[i] == user || (is_weighted && distances[i] == out_of_reach)) continue;
      if (options_->method == recommender::wlcr && !std::ranges::binary_search(friends, members[i]))
        continue;
      const double weight = is_weighted ? options_->weighting(distances[i]) : 1;
      require_between("the weight of a distance", weight, 0.0, 1e100);
      if (weight > 0) advisers.push_back({members[i], weight});
    }
    return advisers;
  }

  /// Returns the items with a mean above 0. An item that an adviser has not rated counts as 0.
  [[nodiscard]] ranking<std::uint32_t> mean_ratings(const ranking<vertex>& advisers) const {
    // Positive and negative ratings are summed apart, because a tally cannot hold a sum of 0.
    const lease<tally<double>> liked(thread_workspace());
    const lease<tally<double>> disliked(thread_workspace());
    liked->reset(items_.size());
    disliked->reset(items_.size());
    double total = 0;
    for (const auto& [adviser, weight] : advisers) {
      total += weight;
      for (const rating& each : ratings_of(adviser)) {
        const double amount = weight * each.value;
        if (amount != 0) (amount > 0 ? liked : disliked)->add(each.item, std::abs(amount));
      }
    }
    ranking<std::uint32_t> means;
    for (const std::uint32_t item : liked->keys()) {
      const double sum = (*liked)[item] - (*disliked)[item];
      if (sum > 0) means.push_back({item, sum / total});
    }
    sort_ranking(means);
    return means;
  }

  const csr_graph* graph_;
  const recommend_options* options_;
  std::vector<rating> ratings_;
  std::vector<std::size_t> starts_;
  std::vector<std::uint32_t> items_;
  ranking<std::uint32_t> popular_;
};

KITH_INLINE std::vector<recommendation> recommend(const csr_graph& graph,
                                                  std::span<const rating> ratings,
                                                  std::span<const vertex> users,
                                                  const recommend_options& options) {
  recommend_options plain = options;
  if (options.method == recommender::automatic) {
    plain.method = recommender::first_circle;
    plain.scale = options.scale.value_or(rating_scale::logarithmic);
    plain.fill = true;
  }
  const item_ranker ranker(graph, ratings, plain);
  std::vector<recommendation> lists(users.size());
  parallel_for(users.size(), options.run,
               [&](std::size_t i) { lists[i] = ranker.recommend(users[i]); });
  return lists;
}

}  // namespace detail
}  // namespace kith
