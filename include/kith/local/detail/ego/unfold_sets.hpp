// The steps of unfolding that need no graph: cutting the minimum of two opinions into sets, and
// merging the sets that are nearly the same. See <kith/local/unfold.hpp> for the method.
//
// Scores are kept as logarithms. Raising an opinion to a power is then a product, and a drop is
// measured as a slope on log-log axes.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <ranges>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/sort_by_score.hpp>
#include <kith/graph/csr_graph.hpp>
#include <kith/local/detail/ego/log_ranks.hpp>

namespace kith::detail {

/// An opinion in logarithms, with its floor: the level of the many vertices that are far away.
struct log_opinion {
  /// A score of 0 is raised to this, so that its logarithm is finite and slopes can be compared.
  static constexpr double least_score = 1e-30;
  /// A median below this comes from scores that were raised, and so it says nothing.
  static constexpr double least_floor = 1e-29;

  std::vector<double> scores;
  double floor = 0;

  explicit log_opinion(std::vector<double> opinion) : scores(std::move(opinion)) {
    for (double& score : scores) score = std::log(std::max(score, least_score));
    floor = median_of_logarithms(scores);
  }

  [[nodiscard]] bool has_floor() const { return floor < 0 && floor > std::log(least_floor); }
};

/// A slope is measured from a rank to the rank that is a tenth higher, so that the noise in a
/// single step does not count as a drop.
inline constexpr std::size_t slope_window_divisor = 10;

/// Finds the stretches where `curve`, which holds logarithms in descending order, falls faster than
/// rank^-threshold. Returns the size at the sharpest step of each, with the steepest stretch first.
inline std::vector<std::size_t> clear_drops(std::span<const double> curve, std::size_t smallest,
                                            std::size_t largest, double threshold) {
  // For each stretch, the slope and the first rank of its steepest window.
  std::vector<std::pair<double, std::size_t>> steepest;
  const auto window_end = [&](std::size_t rank) {
    return std::min(rank + (rank + slope_window_divisor - 1) / slope_window_divisor, curve.size());
  };
  bool is_falling = false;
  for (std::size_t rank = smallest; rank <= largest && rank < curve.size(); ++rank) {
    const std::size_t end = window_end(rank);
    const double fall = curve[rank - 1] - curve[end - 1];
    // A whole window spans at least log 1.1, so most are too flat to need their own logarithm.
    constexpr double least_window_span = 0.095;
    const bool is_flat = end < curve.size() && fall < least_window_span * threshold;
    const double slope =
        is_flat ? 0 : fall / std::log(static_cast<double>(end) / static_cast<double>(rank));
    const bool was_falling = std::exchange(is_falling, slope >= threshold);
    if (is_falling && !was_falling) steepest.emplace_back(slope, rank);
    if (is_falling && slope > steepest.back().first) steepest.back() = {slope, rank};
  }
  sort_by_score(steepest, [](const auto& drop) { return drop.first; });

  std::vector<std::size_t> sizes;
  for (const auto& [slope, rank] : steepest) {
    const auto step_after = [&](std::size_t size) { return curve[size - 1] - curve[size]; };
    const std::size_t size =
        std::ranges::max(std::views::iota(rank, window_end(rank)), {}, step_after);
    if (std::ranges::count(sizes, size) == 0) sizes.push_back(size);
  }
  return sizes;
}

struct scored_set {
  std::vector<scored<vertex>> members{};  ///< In ascending order of vertices.
  std::size_t times_found = 1;

  [[nodiscard]] bool contains(vertex v) const {
    return std::ranges::binary_search(members, v, {}, &scored<vertex>::vertex);
  }
};

/// The minimum of two opinions, once the second's floor is brought to the first's.
class shared_opinion {
 public:
  shared_opinion(const log_opinion& ego, log_opinion other) : scores_(std::move(other.scores)) {
    const double power = ego.has_floor() && other.has_floor() ? ego.floor / other.floor : 1;
    for (std::size_t v = 0; v < scores_.size(); ++v) {
      scores_[v] = std::min(ego.scores[v], power * scores_[v]);
    }
    curve_ = highest_of(scores_,
                        std::min(largest() + largest() / slope_window_divisor + 1, scores_.size()));
  }

  /// The vertices before the steepest clear drop, or before each.
  [[nodiscard]] std::vector<scored_set> heads(std::size_t smallest, double threshold,
                                              bool nested) const {
    std::vector<scored_set> sets;
    for (const std::size_t size : clear_drops(curve_, smallest, largest(), threshold)) {
      scored_set& set = sets.emplace_back();
      for (vertex v = 0; v < scores_.size(); ++v) {
        if (scores_[v] >= curve_[size - 1]) set.members.push_back({v, std::exp(scores_[v])});
      }
      if (!nested) break;
    }
    return sets;
  }

 private:
  /// Below the floor the curve always plunges, towards the one vertex that scores 0.
  [[nodiscard]] std::size_t largest() const { return (scores_.size() + 1) / 2; }

  std::vector<double> scores_;  // Logarithms, by vertex.
  std::vector<double> curve_;   // The higher half of them, descending.
};

/// Sets that are the same but for noise become their intersection, with their scores summed.
class set_cleaner {
 public:
  explicit set_cleaner(double similarity) : similarity_(similarity) {}

  [[nodiscard]] const std::vector<scored_set>& sets() const { return sets_; }

  void add(scored_set set) {
    constexpr double rounding_margin = 1e-9;
    // An intersection may in turn be like another set.
    for (auto other = sets_.begin(); other != sets_.end();) {
      std::vector<scored<vertex>> shared = intersection(set, *other);
      const std::size_t united = set.members.size() + other->members.size() - shared.size();
      if (static_cast<double>(shared.size()) <
          similarity_ * static_cast<double>(united) - rounding_margin) {
        ++other;
        continue;
      }
      set = {std::move(shared), set.times_found + other->times_found};
      sets_.erase(other);
      other = sets_.begin();
    }
    sets_.push_back(std::move(set));
  }

 private:
  static std::vector<scored<vertex>> intersection(const scored_set& a, const scored_set& b) {
    std::vector<scored<vertex>> shared;
    auto next = b.members.begin();
    for (const auto& [v, score] : a.members) {
      while (next != b.members.end() && next->vertex < v) ++next;
      if (next != b.members.end() && next->vertex == v) shared.push_back({v, score + next->score});
    }
    return shared;
  }

  double similarity_;
  std::vector<scored_set> sets_;
};

}  // namespace kith::detail
