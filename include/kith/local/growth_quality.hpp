/// @file
/// The quality functions of greedy growth, from chapter 4 of Ngonmang's thesis, "Detection and
/// dynamic of local communities in large social networks".
///
/// Each quality is the ratio of an internal term, which measures the edges inside a set, to an
/// external term, which measures the edges that leave it. The two terms are kept apart because the
/// confirmation of a member looks at each of them, and because the external term can be 0.
#pragma once

#include <concepts>
#include <cstddef>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/result.hpp>

namespace kith {

/// The sums over a set from which its quality is computed. Each edge counts by its weight.
///
/// A seed has depth 0. The depth of any other member is one more than the lowest depth among the
/// members that it had an edge to when it joined.
struct growth_terms {
  /// The number of members.
  std::size_t size = 0;
  /// The edges between members. Each is counted twice, once from each end.
  double inner = 0;
  /// The edges from members to non-members.
  double outer = 0;

  /// The number of members that have an outer edge. They form the border.
  std::size_t border_size = 0;
  /// The part of `inner` that is counted from members of the border.
  double border_inner = 0;

  /// As `inner`, but each member's part is divided by 1 + its depth.
  double shallow_inner = 0;
  /// As `outer`, but each member's part is multiplied by 1 + its depth.
  double deep_outer = 0;
};

/// The quality `internal / external`, which counts as infinite if `external` is 0. A higher quality
/// is better.
struct quality_ratio {
  /// The numerator, which measures how well the set holds together.
  double internal = 0;
  /// The denominator, which measures how strongly the set is linked to the rest of the graph.
  double external = 0;
};

/// A function that gives the quality_ratio of a set from its growth_terms.
///
/// It can make the growth faster by declaring any of these as a `static constexpr bool`:
/// - `uses_border = false` promises that it reads neither `border_size` nor `border_inner`.
/// - `uses_depth = false` promises that it reads neither `shallow_inner` nor `deep_outer`.
/// - `is_monotone = true` promises that the quality is never negative, never rises with `outer` or
///   `deep_outer`, and never falls when any other term except `size` rises.
template <class F>
concept growth_quality = requires(const F& quality, const growth_terms& set) {
  { quality(set) } -> std::convertible_to<quality_ratio>;
};

namespace detail {

inline double per_member(double sum, std::size_t members) {
  return members == 0 ? 0 : sum / static_cast<double>(members);
}

/// Whether `a` is greater than `b` by more than rounding noise.
inline bool exceeds(double a, double b) {
  return a > b && !nearly_equal(a, b);
}

KITH_ALWAYS_INLINE bool exceeds(const quality_ratio& a, const quality_ratio& b) {
  if (a.external == 0 || b.external == 0) return b.external != 0;
  return exceeds(a.internal / a.external, b.internal / b.external);
}

}  // namespace detail

/// Clauset's local modularity R, written as a ratio that rises and falls with it.
struct quality_r {
  /// The search may skip vertices by an upper bound; see growth_quality.
  static constexpr bool is_monotone = true;
  /// The depths of the members need not be kept.
  static constexpr bool uses_depth = false;
  /// Returns the inner edges of the border over the outer edges.
  quality_ratio operator()(const growth_terms& set) const { return {set.border_inner, set.outer}; }
};

/// The quality M of Luo, Wang and Promislow.
struct quality_m {
  /// The search may skip vertices by an upper bound; see growth_quality.
  static constexpr bool is_monotone = true;
  /// The border need not be kept.
  static constexpr bool uses_border = false;
  /// The depths of the members need not be kept.
  static constexpr bool uses_depth = false;
  /// Returns the inner edges over the outer edges.
  quality_ratio operator()(const growth_terms& set) const { return {set.inner, set.outer}; }
};

/// The quality L of Chen, Zaïane and Goebel.
struct quality_l {
  /// The search may skip vertices by an upper bound; see growth_quality.
  static constexpr bool is_monotone = true;
  /// The depths of the members need not be kept.
  static constexpr bool uses_depth = false;
  /// Returns the inner edges per member over the outer edges per member of the border.
  quality_ratio operator()(const growth_terms& set) const {
    return {detail::per_member(set.inner, set.size),
            detail::per_member(set.outer, set.border_size)};
  }
};

/// Ngonmang's quality L-tilde. Its ratio equals that of M, but its terms are means per member,
/// which changes what the confirmation accepts.
struct quality_l_tilde {
  /// The search may skip vertices by an upper bound; see growth_quality.
  static constexpr bool is_monotone = true;
  /// The border need not be kept.
  static constexpr bool uses_border = false;
  /// The depths of the members need not be kept.
  static constexpr bool uses_depth = false;
  /// Returns the inner edges per member over the outer edges per member.
  quality_ratio operator()(const growth_terms& set) const {
    return {detail::per_member(set.inner, set.size), detail::per_member(set.outer, set.size)};
  }
};

/// Ngonmang's quality T. It favours inner edges near the seeds, and penalises outer edges far from
/// them.
struct quality_t {
  /// The search may skip vertices by an upper bound; see growth_quality.
  static constexpr bool is_monotone = true;
  /// The border need not be kept.
  static constexpr bool uses_border = false;
  /// Returns `shallow_inner` per member over `deep_outer` per member.
  quality_ratio operator()(const growth_terms& set) const {
    return {detail::per_member(set.shallow_inner, set.size),
            detail::per_member(set.deep_outer, set.size)};
  }
};

}  // namespace kith
