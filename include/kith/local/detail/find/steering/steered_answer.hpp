// Turns the evidence of a query into an answer that follows the user's steering. The answers to
// questions change the weights of the hypotheses. Then the vertices that may not be members are
// taken out of the order, and the order is cut. Vertices are numbered as in the evidence.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include <kith/local/detail/find/levels/ranked_answer.hpp>

namespace kith::detail {

struct numbered_steering {
  std::vector<vertex> exclude{};  ///< This list and the next two ascend.
  std::vector<vertex> yes{};
  std::vector<vertex> no{};
  std::function<bool(vertex)> is_allowed{};  ///< Whether a vertex is in the pool.
  bool has_pool = false;                     ///< Whether is_allowed can be false.
  /// Takes the members of an answer and those of them that are excluded, and returns the result of
  /// groups_of_excluded.
  std::function<std::vector<vertex>(std::span<const vertex>, std::span<const vertex>)> groups_in{};
};

ranked_answer answer_steered_query(const perceptron& chooser, const query_evidence& query,
                                   const numbered_steering& steering, const wanted_cuts& wanted,
                                   workspace& space);

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/local/detail/find/steering/steered_answer.ipp>
#endif
