// All that is known about one query, in plain numbers, once the graph has been read.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include <kith/local/detail/learned/judgement.hpp>
#include <kith/local/detail/survey/scales.hpp>

namespace kith::detail {

/// See peers.hpp.
struct peer_ranking {
  std::vector<vertex> order{};  ///< Best first, without the seeds.
  std::vector<float> scores{};
  std::vector<float> seed_scores{};  ///< What each seed scores by the others alone.
};

struct query_evidence {
  judgement judged{};
  /// Each candidate's number in the survey; without one, its own number. They ascend.
  std::vector<vertex> vertices{};
  std::vector<vertex> seed_neighbors{};  ///< A sample, which shows what holds the seeds' edges.
  peer_ranking peers{};
  const survey_data* survey = nullptr;
  std::size_t about = 0;      ///< The user's hint at the size, or 0.
  std::size_t max_size = 0;   ///< Of any answer.
  bool is_cut_short = false;  ///< The community seemed to go on past the most candidates allowed.

  /// The vertex at a place in the order of the candidates. The seeds come first.
  [[nodiscard]] vertex at_place(std::size_t place) const { return vertices[judged.order[place]]; }

  /// The candidate that `v` is, or the number of candidates if it is none.
  [[nodiscard]] std::size_t candidate_of(vertex v) const {
    const auto found = std::ranges::lower_bound(vertices, v);
    return found != vertices.end() && *found == v ? found - vertices.begin() : vertices.size();
  }
};

/// The i-th of `count` positions that are spread evenly over `size`.
inline std::size_t spread_position(std::size_t i, std::size_t count, std::size_t size) {
  return (2 * i + 1) * size / (2 * count);
}

}  // namespace kith::detail
