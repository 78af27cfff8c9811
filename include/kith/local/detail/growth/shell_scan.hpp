// Finds the few shell vertices that could be the best to join, by a pass over two arrays of floats.
//
// Each of kith's qualities is a ratio of an internal sum to an external one, so it rises and falls
// with the share internal / (internal + external). A vertex adds a `gain` to the first sum and a
// `growth` to the total. It reaches a share s exactly when gain - s growth is at least
// s total - internal, and that test needs no division and runs in vector registers. Floats only
// rule vertices out, with room for their rounding; the caller scores the others exactly.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <vector>

#include <kith/core/detail/lanes.hpp>
#include <kith/core/detail/linkage.hpp>
#include <kith/local/detail/growth/growth_state.hpp>

namespace kith::detail {

template <class Quality, class... Known>
concept one_of = (std::same_as<Quality, Known> || ...);

template <class Quality>
concept ratio_of_sums =
    one_of<Quality, quality_r, quality_m, quality_l, quality_l_tilde, quality_t>;

/// The two sums of a set, or what a vertex adds to them.
template <ratio_of_sums Quality, one_of<set_terms, terms_change> Terms>
quality_ratio sums_of(const Terms& terms) {
  if constexpr (std::same_as<Quality, quality_r>) return {terms.border_inner, terms.outer};
  if constexpr (std::same_as<Quality, quality_t>) return {terms.shallow_inner, terms.deep_outer};
  return {terms.inner, terms.outer};
}

/// The least share that the sums must have, with one more member, to give this quality.
template <ratio_of_sums Quality>
double share_needed(const quality_ratio& quality, const set_terms& set) {
  double external = quality.external;
  if constexpr (std::same_as<Quality, quality_l>)
    external *= per_member(static_cast<double>(set.border_size + 1), set.size + 1);
  return external > 0 ? std::max(quality.internal, 0.0) / (std::abs(quality.internal) + external)
                      : 1;
}

class shell_scan {
 public:
  void clear() {
    size_ = 0;
    least_growth_ = 0;
    largest_total_ = 0;
  }

  [[nodiscard]] std::size_t size() const { return size_; }

  /// New slots are passed over until they are set.
  void make_room(std::size_t slots) {
    if (slots <= size_) return;
    const std::size_t size = (slots + block - 1) / block * block;
    if (size > gains_.size()) {
      for (auto* each : {&gains_, &growths_, &handicaps_, &peaks_}) each->resize(2 * size);
    }
    for (; size_ < size; size_ += block) {
      std::fill_n(&gains_[size_], block, out_of_reach);
      std::fill_n(&growths_[size_], block, 0);
      std::fill_n(&handicaps_[size_], block, 0);
    }
  }

  /// It does not bring back a slot that has been removed.
  KITH_ALWAYS_INLINE void set(slot s, const quality_ratio& added) {
    const auto growth =
        static_cast<float>(std::min(added.internal + added.external, largest_growth));
    gains_[s] = static_cast<float>(added.internal) + handicaps_[s];
    growths_[s] = growth;
    least_growth_ = std::min(least_growth_, growth);
  }

  void remove(slot s) { gains_[s] = handicaps_[s] = out_of_reach; }

  /// Whether floats can hold the sums of this set.
  static bool can_search(const quality_ratio& set) {
    const double total = set.internal + set.external;
    return total > least_total && total < most_total;
  }

  /// Calls visit(s) once for each vertex that may reach `share`. It returns the share to reach from
  /// then on, which is never lower.
  template <std::invocable<slot> Visit>
  KITH_FLATTEN void search(const quality_ratio& set, double share, const Visit& visit) {
    const double total = set.internal + set.external;
    largest_total_ = std::max(largest_total_, total);
    const double floor = set.internal + float_error * total + cancellation_error * largest_total_;
    const auto first_share = static_cast<float>(share);
    float scale = first_share;
    auto bar = static_cast<float>(share * total - floor);
    const auto try_slot = [&](std::size_t s) {
      if (gains_[s] - scale * growths_[s] < bar) return;
      share = visit(static_cast<slot>(s));
      scale = static_cast<float>(share);
      bar = static_cast<float>(share * total - floor);
    };

    // The likeliest goes first, so that the bar is soon too high for most blocks.
    const std::size_t likeliest = find_peaks(first_share);
    try_slot(likeliest);
    const float peak_bar = bar + (scale - first_share) * least_growth_;
    for (std::size_t b = 0; b < size_ / block; ++b) {
      if (peaks_[b] < peak_bar) continue;
      for (std::size_t s = b * block; s < (b + 1) * block; ++s) {
        if (s != likeliest) try_slot(s);
      }
    }
  }

 private:
  static constexpr std::size_t block = 16;
  static constexpr float out_of_reach = -1e36F;
  // These keep every value well inside the range of a float, and far from out_of_reach.
  static constexpr double least_total = 1e-20;
  static constexpr double most_total = 1e20;
  static constexpr double largest_growth = 1e30;
  // The relative room for rounding to floats, and for cancellation in the set's running sums.
  static constexpr double float_error = 2e-6;
  static constexpr double cancellation_error = 1e-12;

  /// Notes the highest gain - share growth in each block, and returns the slot with the highest.
  KITH_FLATTEN std::size_t find_peaks(float share) {
    using values = lanes<float, block, 16>;
    const float* gains = gains_.data();
    const float* growths = growths_.data();
    float* peaks = peaks_.data();
    const std::size_t count = size_ / block;
    const values scale(share);
    float highest = out_of_reach;
    for (std::size_t b = 0; b < count; ++b) {
      peaks[b] =
          (values::load(gains + b * block) - scale * values::load(growths + b * block)).highest();
      highest = std::max(highest, peaks[b]);
    }
    const std::size_t first = block * (std::find(peaks, peaks + count - 1, highest) - peaks);
    std::size_t s = first;
    while (s + 1 < first + block && gains[s] - share * growths[s] < highest) ++s;
    return s;
  }

  std::vector<float> gains_;
  std::vector<float> growths_;
  std::vector<float> handicaps_;  // 0, or out_of_reach once the slot is removed.
  std::vector<float> peaks_;
  std::size_t size_ = 0;  // Whole blocks.
  float least_growth_ = 0;
  double largest_total_ = 0;
};

}  // namespace kith::detail
