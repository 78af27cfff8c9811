/// @file
/// The results of a local method that is chosen when the program runs.
#pragma once

#include <variant>

#include <kith/local/complete.hpp>
#include <kith/local/find_options.hpp>
#include <kith/local/greedy.hpp>
#include <kith/local/walkscan.hpp>
#include <kith/proximity/sweep.hpp>

namespace kith {

/// All that the method's own function returned, such as the default method's confidences. It holds
/// std::monostate if that function has nothing to add. Later releases may add alternatives at the
/// end, so read it with std::get_if.
template <vertex_like V>
using method_details =
    std::variant<std::monostate, found_community<V>, proximity_ranking<V>, completion<V>,
                 swept_community<V>, grown_community<V>, walkscan_result<V>>;

/// The result of rank_by_method().
template <vertex_like V>
struct method_ranking {
  ranking<V> scores{};           ///< The vertices that have a score, best first.
  bool hit_round_limit = false;  ///< Whether the rounds ran out before the scores were steady.
  method_details<V> details{};   ///< A found_community, a proximity_ranking, or nothing.
};

/// The result of find_by_method().
template <vertex_like V>
struct method_community : community<V> {
  bool hit_round_limit = false;  ///< Whether the rounds ran out before the scores were steady.
  method_details<V> details{};   ///< It may still hold vertices that steering::among rules out.
};

/// The result of circles_by_method().
template <vertex_like V>
struct method_circles : ego_communities<V> {
  method_details<V> details{};  ///< A walkscan_result with the same communities, or nothing.
};

}  // namespace kith
