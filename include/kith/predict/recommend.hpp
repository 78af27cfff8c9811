// Items that a user's local community likes: equation 5.3 of Ngonmang's thesis.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include <kith/core/name_table.hpp>
#include <kith/graph/detail/rows.hpp>
#include <kith/graph/history.hpp>
#include <kith/predict/circles.hpp>

namespace kith {

enum class recommender {
  lcr,           ///< The mean rating in the local community, weighted by `weighting`.
  wlcr,          ///< The mean among its members who are the user's own friends.
  first_circle,  ///< The mean among all those friends.
  popular,       ///< The share of all users who have the item.
};

enum class rating_scale {
  raw,
  logarithmic,  ///< log(1 + rating), for counts.
  binary,       ///< 1 for any rating above 0.
};

namespace detail {

inline constexpr auto recommender_rows = std::to_array<named_value<recommender>>({
    {"first-circle", recommender::first_circle},
    {"lcr", recommender::lcr},
    {"wlcr", recommender::wlcr},
    {"popular", recommender::popular},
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

struct recommend_options {
  recommender method = recommender::wlcr;
  std::size_t top = 10;
  circle_method circle = by_ioloco();
  /// For lcr: the weight, 0 or more, of a member who is this many steps away. By default 1.
  std::function<double(std::size_t)> weighting{};
  rating_scale scale = rating_scale::raw;
  bool fill = false;  ///< End a short list with popular items, whose score is then 0.
  run_options run{};
};

void validate(const recommend_options& options);

std::function<double(std::size_t)> by_distance_weights(std::vector<double> weights);

struct recommended_item {
  std::uint32_t item = 0;
  double score = 0;

  friend bool operator==(const recommended_item&, const recommended_item&) = default;
};

struct recommendation {
  vertex user = 0;
  std::vector<recommended_item> items{};  ///< Best first, and none that the user has rated.
  std::size_t advisers = 0;               ///< How many users had a say.

  friend bool operator==(const recommendation&, const recommendation&) = default;
};

std::vector<rating> distinct_ratings(std::span<const rating> given);

namespace detail {

std::vector<recommendation> recommend(const csr_graph& graph, std::span<const rating> ratings,
                                      std::span<const vertex> users,
                                      const recommend_options& options);

}  // namespace detail

/// A list for each of `users`, in their order. Without friends, or without a community, it is empty
/// unless the options fill it. Throws argument_error, unknown_vertex or cancelled.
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
