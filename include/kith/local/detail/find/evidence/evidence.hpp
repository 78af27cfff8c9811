// All that is known about one query, in plain numbers, once the graph has been read.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <vector>

#include <kith/local/detail/find/model/judgement.hpp>
#include <kith/local/detail/find/survey/surroundings.hpp>

namespace kith::detail {

/// See peers.hpp.
struct peer_ranking {
  std::vector<vertex> order{};       ///< The peers, the best first. The seeds are not among them.
  std::vector<float> scores{};       ///< The score of each entry of `order`.
  std::vector<float> seed_scores{};  ///< Each seed's score from the other seeds alone.
};

struct query_evidence {
  judgement judged{};
  std::vector<vertex> vertices{};  ///< Each candidate's number in the survey, ascending.
  std::vector<std::vector<vertex>> seed_neighbors{};  ///< A sample of each seed's neighbours.
  peer_ranking peers{};
  std::shared_ptr<const survey_data> survey{};  ///< Of the whole graph, or of the candidates.
  surroundings around{};
  std::size_t about = 0;      ///< The user's hint at the size, or 0.
  std::size_t max_size = 0;   ///< The largest size that any answer may have.
  bool is_cut_short = false;  ///< Whether the limit on candidates stopped the search.

  [[nodiscard]] std::size_t most_peers() const {
    return std::min(vertices.size(), max_size - judged.seeds);
  }

  /// The vertex at a place in the order of the candidates. The seeds come first.
  [[nodiscard]] vertex at_place(std::size_t place) const { return vertices[judged.order[place]]; }

  /// The candidate that `v` is, or the number of candidates if it is none.
  [[nodiscard]] std::size_t candidate_of(vertex v) const {
    const auto found = std::ranges::lower_bound(vertices, v);
    return found != vertices.end() && *found == v ? found - vertices.begin() : vertices.size();
  }
};

}  // namespace kith::detail
