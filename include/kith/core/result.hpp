/// @file
/// The results that many methods share: rankings and communities. They are plain values that do not
/// refer to the graph. `V` is the graph's type of vertex.
#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace kith {

/// A type whose values can be the vertices of a graph, such as an integer or `std::string`.
///
/// It must be default-constructible and copyable, and have `==`, a total order and a `std::hash`.
/// All three must agree on which values are the same vertex. kith uses the order to break ties
/// between equal scores, so the order should be the same in every run.
template <class V>
concept vertex_like = std::regular<V> && std::totally_ordered<V> && requires(const V& v) {
  { std::hash<V>{}(v) } -> std::convertible_to<std::size_t>;
};

/// A vertex with the score that a method gave it.
template <vertex_like V>
struct scored {
  V vertex{};        ///< The vertex.
  double score = 0;  ///< Its score. A higher score is better, and the method defines the scale.

  /// Compares the vertices and the exact scores.
  friend bool operator==(const scored&, const scored&) = default;
};

/// Vertices with their scores, the highest score first. Vertices that score 0 are left out.
///
/// Scores that differ by less than a relative 2^-42 count as equal, because rounding alone can
/// cause such a difference. Among equal scores, the lower vertex comes first.
template <vertex_like V>
using ranking = std::vector<scored<V>>;

/// The reason why a method added no more members to a community.
enum class stop_reason {
  boundary,           ///< The method found the boundary of the community.
  no_clear_boundary,  ///< The members do not stand out, so they are only the best guess.
  size_reached,       ///< The community has the size that the caller asked for or allowed.
  nothing_reached,    ///< No further vertex can be reached from the seeds.
  no_community,       ///< The method finds that the seeds have no community, so it is empty.
  only_chance,        ///< No set around the seeds is better than chance, so they stand alone.
};

/// The community that a local method found around some seeds.
template <vertex_like V>
struct community {
  /// The seeds in ascending order, and then the other members, the best one first.
  std::vector<V> members{};

  /// Why the community has no more members.
  stop_reason stop = stop_reason::boundary;

  /// Compares the members, in their order, and the reasons for stopping.
  friend bool operator==(const community&, const community&) = default;
};

/// One of the communities of a single vertex, which is called the ego.
template <vertex_like V>
struct ego_community {
  /// The members. The ego comes first.
  std::vector<V> members{};

  /// The score of each member, in the same order. It is empty if the method gives no scores.
  std::vector<double> scores{};

  /// The member that best represents the community, if the method chooses one. It is the ego only
  /// if there is no other member.
  std::optional<V> label{};

  /// The value by which the method ranks its communities, if it has such a value.
  std::optional<double> strength{};

  /// Compares all the fields.
  friend bool operator==(const ego_community&, const ego_community&) = default;
};

/// All the communities that a method found for a single vertex. They may overlap.
template <vertex_like V>
struct ego_communities {
  /// The communities. Each method says in which order it returns them.
  std::vector<ego_community<V>> communities{};

  /// Whether the method stopped at its limit of rounds. If so, it may have missed communities.
  bool hit_round_limit = false;

  /// Compares all the fields.
  friend bool operator==(const ego_communities&, const ego_communities&) = default;
};

namespace detail {

template <std::totally_ordered T>
void sort_distinct(std::vector<T>& values) {
  if (!std::ranges::is_sorted(values)) std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
}

/// Scores whose relative difference is below this differ only by rounding, and count as equal.
inline constexpr double rounding_noise = 0x1p-42;

inline bool nearly_equal(double a, double b) {
  return a == b || std::abs(a - b) < rounding_noise * std::max(std::abs(a), std::abs(b));
}

/// Sorts the highest score first. Scores within the rounding noise are made equal, so that the
/// order in which a graph lists neighbours never decides a tie.
template <vertex_like V>
void sort_ranking(ranking<V>& scores) {
  std::sort(scores.begin(), scores.end(),
            [](const scored<V>& a, const scored<V>& b) { return a.score > b.score; });
  for (auto first = scores.begin(); first != scores.end();) {
    auto last = first + 1;
    for (; last != scores.end() && nearly_equal(last->score, first->score); ++last) {
      last->score = first->score;
    }
    std::sort(first, last,
              [](const scored<V>& a, const scored<V>& b) { return a.vertex < b.vertex; });
    first = last;
  }
}

/// Ranks the vertices whose score is above 0. scores[i] is the score of vertices[i].
template <vertex_like V>
ranking<V> ranking_of(std::span<const V> vertices, std::span<const double> scores) {
  ranking<V> ranked;
  ranked.reserve(scores.size());
  for (std::size_t i = 0; i < scores.size(); ++i) {
    if (scores[i] > 0) ranked.push_back({vertices[i], scores[i]});
  }
  sort_ranking(ranked);
  return ranked;
}

}  // namespace detail
}  // namespace kith
