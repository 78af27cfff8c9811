// Finds the best place in a tree for a vertex, or for a part that moves as a whole.
//
// A place is a part, and it decides the community at every level from that part up. So the best
// place is the one with the highest gain in modularity, summed over all the levels. This corrects
// the accidents of the fine levels, which the merging would otherwise carry up to the coarse ones.
// It is also how a survey follows the edits of its graph.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <kith/core/detail/memory.hpp>
#include <kith/local/detail/find/survey/tree.hpp>

namespace kith::detail {

struct moving_set {
  part_id place = no_part;  ///< Where it is now.
  std::uint32_t size = 1;
  double volume = 0;
  double cut = 0;
  std::size_t lowest_level = 0;  ///< It can join only the parts that appear at this level or later.
};

/// After use, call start, then add_edge for each edge of the set, then best_place, and perhaps
/// move.
class placement {
 public:
  /// Call it again whenever the tree has gained parts.
  void use(const survey_tree& tree) {
    tree_ = &tree;
    if (slots_.size() < tree.parts.size()) resize_tightly(slots_, tree.parts.size());
    inverse_sums_.assign(tree.scales.size(), 0);
    for (std::size_t level = tree.level_count(); level-- > 0;)
      inverse_sums_[level] = inverse_sums_[level + 1] + 1 / tree.scales[level];
  }

  void start(const moving_set& set) {
    for (std::size_t i = 1; i < met_.size(); ++i) slots_[met_[i].part] = 0;
    set_ = set;
    met_.assign(1, {.level = static_cast<std::uint32_t>(tree_->level_count())});
    add_edge(set.place, 0);
    holders_ = met_.size();
  }

  /// In a large tree, each step up from a far part waits for memory. This loads the first steps
  /// from all these vertices at once.
  void prefetch_holders(std::span<const vertex> vertices) {
    constexpr int steps = 4;
    coming_.clear();
    for (const vertex v : vertices) coming_.push_back(tree_->leaves[v].part);
    for (int step = 0; step < steps; ++step) {
      for (part_id& part : coming_) {
        if (step > 0 && part != no_part) part = tree_->parts[part].parent;
        if (part == no_part) continue;
        prefetch_memory(&tree_->parts[part]);
        prefetch_memory(&slots_[part]);
      }
    }
  }

  /// Adds an edge that leads to a vertex whose smallest part is `far_part`.
  void add_edge(part_id far_part, double weight) {
    if (far_part == no_part) return;
    if (slots_[far_part] == 0) meet(far_part);
    met_[slots_[far_part]].weight += weight;
  }

  part_id best_place() {
    for (std::size_t i = met_.size(); i-- > 1;) met_[met_[i].parent].weight += met_[i].weight;
    for (std::size_t i = 1; i < met_.size(); ++i) {
      met_part& each = met_[i];
      const met_part& parent = met_[each.parent];
      const double others = each.volume - (i < holders_ ? set_.volume : 0);
      each.gain = parent.gain + (parent.level - each.level) * each.weight -
                  set_.volume * others * (inverse_sums_[each.level] - inverse_sums_[parent.level]);
    }
    // A place must be better by more than a rounding error, or a vertex could move for ever.
    std::size_t best = holders_ - 1;
    const double noise = 1e-5 * set_.volume;
    for (std::size_t i = 1; i < met_.size(); ++i) {
      if (met_[i].gain > met_[best].gain + noise && met_[i].level >= set_.lowest_level) best = i;
    }
    return met_[best].part;
  }

  /// Calls visit(part, the weight of the set's edges into it) for each part that holds the set.
  template <std::invocable<part_id, double> Visit>
  void for_each_holder(const Visit& visit) const {
    for (std::size_t i = 1; i < holders_; ++i) visit(met_[i].part, met_[i].weight);
  }

  /// Moves the set's size, volume and cut to the new place. The caller changes the set's own link.
  void move(survey_tree& tree, part_id place, double wear = 0) const {
    const auto shift = [&](const met_part& met, int sign) {
      survey_part& part = tree.parts[met.part];
      part.size += sign * set_.size;
      part.volume = static_cast<float>(std::max(part.volume + sign * set_.volume, 0.0));
      part.set_cut(part.cut + sign * (set_.cut - 2 * met.weight));
      part.add_wear(wear);
    };
    std::size_t shared = place == no_part ? 0 : slots_[place];
    for (; shared >= holders_; shared = met_[shared].parent) shift(met_[shared], 1);
    for (std::size_t i = holders_ - 1; i > shared; --i) shift(met_[i], -1);
  }

 private:
  struct met_part {
    part_id part = no_part;
    std::uint32_t parent = 0;  ///< A position in met_.
    std::uint32_t level = 0;
    float volume = 0;
    double weight = 0;  ///< Of the set's edges into the part.
    double gain = 0;
  };

  /// Lists the part after its ancestors, so that sums can go up and down in one pass each.
  void meet(part_id part) {
    const survey_part& own = tree_->parts[part];
    if (own.parent != no_part && slots_[own.parent] == 0) meet(own.parent);
    met_.push_back({part, own.parent == no_part ? 0 : slots_[own.parent], own.level, own.volume});
    slots_[part] = static_cast<std::uint32_t>(met_.size() - 1);
  }

  const survey_tree* tree_ = nullptr;
  moving_set set_;
  std::vector<met_part> met_;  // The first stands for no part. Those that hold the set follow it.
  std::size_t holders_ = 0;    // Where those that hold the set end.
  std::vector<std::uint32_t> slots_;  // For each part, its position in met_, or 0.
  std::vector<part_id> coming_;
  std::vector<double> inverse_sums_;  // For each level, the sum of 1 / scale from there up.
};

}  // namespace kith::detail
