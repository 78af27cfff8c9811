// All that is known about one query, in plain numbers, once the graph has been read.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include <kith/local/detail/find/model/judgement.hpp>
#include <kith/local/detail/find/survey/scales.hpp>

namespace kith::detail {

/// See peers.hpp.
struct peer_ranking {
  std::vector<vertex> order{};       ///< The peers, the best first. The seeds are not among them.
  std::vector<float> scores{};       ///< The score of each entry of `order`.
  std::vector<float> seed_scores{};  ///< Each seed's score from the other seeds alone.
};

struct query_evidence {
  judgement judged{};
  /// Each candidate's number in the survey, in ascending order. Without a survey, they are 0, 1,
  /// ...
  std::vector<vertex> vertices{};
  std::vector<vertex> seed_neighbors{};  ///< A sample of the seeds' neighbours.
  peer_ranking peers{};
  const survey_data* survey = nullptr;
  std::size_t about = 0;      ///< The user's hint at the size, or 0.
  std::size_t max_size = 0;   ///< The largest size that any answer may have.
  bool is_cut_short = false;  ///< Whether the limit on candidates stopped the search.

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
