/// @file
/// Recommends to a user the items that the user's friends or local community like.
///
/// The score of an item is its mean rating among the user's *advisers*, such as the members of the
/// community. An item that an adviser has not rated counts as 0. This is equation 5.3 of Blaise
/// Ngonmang, "Detection and dynamic of local communities in large social networks" (2014).
///
/// Collaborative filtering compares a user's ratings with those of all other users. This method
/// reads only the ratings of one community, and it also works for a user who has rated nothing.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include <kith/core/name_table.hpp>
#include <kith/graph/detail/rows.hpp>
#include <kith/graph/history.hpp>
#include <kith/predict/circles.hpp>

namespace kith {

/// Chooses the advisers, whose ratings make the score of an item.
enum class recommender {
  /// The other members of the local community, weighted by recommend_options::weighting.
  lcr,
  wlcr,          ///< The members of the local community who are also the user's friends.
  first_circle,  ///< All of the user's friends.
  popular,       ///< Everyone. The score is the share of all users who rated the item above 0.
  automatic,     ///< `first_circle` on a logarithmic scale, filled up with popular items.
};

/// How ratings are changed before their mean is taken.
enum class rating_scale {
  raw,          ///< The ratings are used as they are.
  logarithmic,  ///< `log(1 + rating)`, which suits counts. A negative rating keeps its sign.
  binary,       ///< A rating above 0 becomes 1, and any other rating becomes 0.
};

namespace detail {

inline constexpr auto recommender_rows = std::to_array<named_value<recommender>>({
    {"first-circle", recommender::first_circle},
    {"lcr", recommender::lcr},
    {"wlcr", recommender::wlcr},
    {"popular", recommender::popular},
    {"auto", recommender::automatic},
});

inline constexpr auto rating_scale_rows = std::to_array<named_value<rating_scale>>({
    {"raw", rating_scale::raw},
    {"log", rating_scale::logarithmic},
    {"binary", rating_scale::binary},
});

}  // namespace detail

/// The name of each recommender, as the manual and the tool write it.
inline constexpr name_table<recommender> recommender_names("recommender", detail::recommender_rows);

/// The name of each rating_scale, as the manual and the tool write it.
inline constexpr name_table<rating_scale> rating_scale_names("rating scale",
                                                             detail::rating_scale_rows);

/// The options of recommend() and evaluate_recommendations().
struct recommend_options {
  /// Whose ratings count.
  recommender method = recommender::automatic;
  /// The largest number of items in a list. It must be at least 1.
  std::size_t top = 10;
  /// The method that finds a user's local community, for recommender::lcr and recommender::wlcr.
  circle_method circle = by_ioloco();
  /// For recommender::lcr, returns the weight of a member who is this many steps from the user. The
  /// weight must be from 0 to 1e100. If the function is empty, every member has the weight 1. It
  /// must be safe to call from several threads at once.
  std::function<double(std::size_t)> weighting{};
  /// How the ratings are changed first. If it is empty, only recommender::automatic changes them.
  std::optional<rating_scale> scale{};
  /// If true, a short list is filled up with popular items, which get the score 0.
  bool fill = false;
  /// The threads and the progress callback.
  run_options run{};
};

/// Checks the options.
///
/// @throws argument_error if `top` is 0, `circle` is empty or `run` is invalid.
void validate(const recommend_options& options);

/// Returns a function for recommend_options::weighting. It gives `weights[0]` to a member who is
/// one step away, `weights[1]` to a member who is two steps away, and so on. Members who are
/// farther away get 0.
///
/// @throws argument_error unless every weight is from 0 to 1e100.
/// @complexity Linear in the number of weights.
std::function<double(std::size_t)> by_distance_weights(std::vector<double> weights);

/// One item in a user's list.
struct recommended_item {
  /// The number of the item, as in rating::item.
  std::uint32_t item = 0;
  /// A higher score means a stronger recommendation.
  double score = 0;

  /// Returns true if all fields are equal.
  friend bool operator==(const recommended_item&, const recommended_item&) = default;
};

/// The list of items for one user.
struct recommendation {
  /// The user whom the list is for.
  vertex user = 0;
  /// The items, best first. The user has rated none of them.
  std::vector<recommended_item> items{};
  /// The number of other users whose ratings counted.
  std::size_t advisers = 0;

  /// Returns true if all fields are equal.
  friend bool operator==(const recommendation&, const recommendation&) = default;
};

/// Returns the ratings sorted by user and then by item. If a user rated an item more than once,
/// only the largest of these ratings is kept.
///
/// @throws argument_error unless every value is from -1e100 to 1e100.
/// @complexity O(r log r) for r ratings.
std::vector<rating> distinct_ratings(std::span<const rating> given);

namespace detail {

std::vector<recommendation> recommend(const csr_graph& graph, std::span<const rating> ratings,
                                      std::span<const vertex> users,
                                      const recommend_options& options);

}  // namespace detail

/// Returns one list for each of `users`, in their order. The ratings go through distinct_ratings()
/// first. A list has only items that score above 0, so a user without advisers gets an empty list,
/// unless the method is recommender::automatic or `options.fill` is set.
///
/// @throws argument_error if an option, a rating or a weight is invalid.
/// @throws unknown_vertex if a user is not in the graph.
/// @throws graph_error if a graph of your own type is faulty.
/// @throws cancelled if the progress callback returns false.
/// @complexity O(vertices + r log r) for r ratings, once per call. Each list then costs one call of
///   `options.circle`, and a sort of the items that the advisers rated.
template <indexed_graph G>
std::vector<recommendation> recommend(const G& graph, std::span<const rating> ratings,
                                      std::span<const vertex> users,
                                      const recommend_options& options = {}) {
  return detail::recommend(detail::as_csr(graph), ratings, users, options);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/predict/detail/recommend.ipp>
#endif
