// All that is known about one query, in plain numbers, once the graph has been read. A few
// helpers that all the steps share follow it.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <kith/core/detail/linkage.hpp>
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

/// The natural logarithm to within 0.006. It vectorises, and is the same in every C library.
KITH_ALWAYS_INLINE float rough_log(float x) {
  const auto bits = std::bit_cast<std::int32_t>(x + 1e-30F);
  const float fraction = static_cast<float>(bits & 0x7FFFFF) * 0x1p-23F;
  return 0.693147F *
         (static_cast<float>(bits) * 0x1p-23F - 127 + 0.3466F * fraction * (1 - fraction));
}

/// Packs a score and a vertex into one integer, which is higher for a higher score. Among equal
/// scores, it is higher for a lower vertex. Precondition: the score is not negative.
inline std::uint64_t ranking_key(float score, vertex v) {
  return std::uint64_t{std::bit_cast<std::uint32_t>(score)} << 32U | ~v;
}

inline vertex vertex_of_key(std::uint64_t key) {
  return ~static_cast<vertex>(key);
}

}  // namespace kith::detail
