// Scores pairs by one metric: a single pair, all the pairs of a vertex, or the best of all.
//
// The pairs of a vertex are a row of the squared adjacency matrix, which is made and dropped. In a
// search for the best, a vertex that cannot reach the bar is not expanded at all.
#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <mutex>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/tally.hpp>
#include <kith/predict/link_metrics.hpp>

namespace kith::detail {

/// Keeps the best `count` that it is offered, in memory for twice as many.
class best_links {
 public:
  explicit best_links(std::size_t count, const predicted_link& bar = {})
      : count_(count), bar_(bar) {}

  /// What a link must beat.
  [[nodiscard]] const predicted_link& bar() const { return bar_; }
  [[nodiscard]] const std::vector<predicted_link>& links() const { return links_; }

  void offer(const predicted_link& link) {
    if (count_ == 0 || !is_likelier(link, bar_)) return;
    links_.push_back(link);
    if (links_.size() / 2 >= count_) trim();
  }

  std::vector<predicted_link> sorted() && {
    trim();
    std::sort(links_.begin(), links_.end(), is_likelier);
    return std::move(links_);
  }

 private:
  void trim() {
    if (links_.size() <= count_) return;
    std::nth_element(links_.begin(), links_.begin() + static_cast<std::ptrdiff_t>(count_ - 1),
                     links_.end(), is_likelier);
    links_.resize(count_);
    bar_ = links_.back();
  }

  std::size_t count_;
  predicted_link bar_;
  std::vector<predicted_link> links_;
};

enum class pair_choice { unlinked, all };

class link_scorer {
 public:
  struct scratch {
    tally<double> sums;
    std::vector<std::uint32_t> shared;
  };

  /// The graph and the groups must outlive it.
  link_scorer(const rows_view& graph, link_metric metric, const link_groups& groups)
      : graph_(graph),
        metric_(metric),
        groups_(&groups),
        by_arcs_(is_of_edges(metric) && !groups.arc_labels.empty()),
        by_members_(rewards_neighbors(metric) && !by_arcs_) {}

  [[nodiscard]] double score(vertex a, vertex b) const {
    double sum = 0;
    std::vector<std::uint32_t> shared;
    if (by_members_) list_shared(a, b, shared);
    for_each_shared(graph_.row(a), graph_.row(b), [&](std::size_t i, std::size_t j) {
      const vertex c = graph_.row(a)[i];
      sum += worth_of(c) * points(graph_.offsets[a] + i, graph_.offsets[b] + j, shared, c);
    });
    return finished(a, b, sum);
  }

  /// Calls visit(b, score) for each b from `lowest` on that scores above 0 with a. It may leave out
  /// those that score below `least`.
  template <std::invocable<vertex, double> Visit>
  void for_each_score(vertex a, vertex lowest, pair_choice pairs, double least, scratch& space,
                      const Visit& visit) const {
    tally<double>& sums = space.sums;
    sums.reset(graph_.size());
    for (auto arc = graph_.offsets[a]; arc < graph_.offsets[a + 1]; ++arc)
      add_through(a, arc, lowest, space);
    // A mark so small that it changes no sum that a neighbour has added to.
    constexpr double mark = 1e-300;
    if (rewards_pairs(metric_))
      for_each_fellow(a, lowest, least, space, [&](vertex b) { sums.add(b, mark); });
    // Pairs that are not wanted are sunk below 0.
    constexpr double sunk = -1e300;
    sums.add(a, sunk);
    if (pairs == pair_choice::unlinked) {
      for (const vertex b : graph_.row(a)) sums.add(b, sunk);
    }
    for (const vertex b : sums.keys()) {
      if (sums[b] > 0) visit(b, finished(a, b, sums[b]));
    }
  }

  /// O(the sum of the squared degrees) at worst, in memory for the vertices and twice `count` a
  /// thread.
  [[nodiscard]] std::vector<predicted_link> best(std::size_t count, pair_choice pairs,
                                                 const run_options& run, workspace& space) const {
    constexpr std::size_t block = 2048;
    best_links all(count);
    std::mutex mutex;
    parallel_for((graph_.size() + block - 1) / block, run, [&](std::size_t i) {
      std::unique_lock lock(mutex);
      best_links own(count, all.bar());
      lock.unlock();
      const lease<scratch> kept(space);
      const std::size_t last = std::min<std::size_t>((i + 1) * block, graph_.size());
      for (auto a = static_cast<vertex>(i * block); a < last; ++a) {
        if (!is_likelier({a, a, ceiling_for(a, *kept)}, own.bar())) continue;
        for_each_score(a, a + 1, pairs, own.bar().score, *kept, [&](vertex b, double score) {
          own.offer({a, b, score});
        });
      }
      lock.lock();
      for (const predicted_link& link : own.links()) all.offer(link);
    });
    return std::move(all).sorted();
  }

  /// How many pairs without an edge have exactly this score, which is above 0.
  [[nodiscard]] std::size_t count_with(double score, workspace& space) const {
    const lease<scratch> kept(space);
    std::size_t count = 0;
    for (vertex a = 0; a < graph_.size(); ++a) {
      if (ceiling_for(a, *kept) < score) continue;
      for_each_score(a, a + 1, pair_choice::unlinked, score, *kept,
                     [&](vertex /*b*/, double other) { count += other == score ? 1 : 0; });
    }
    return count;
  }

 private:
  [[nodiscard]] double worth_of(vertex c) const {
    const auto degree = static_cast<double>(graph_.degree(c));
    if (metric_ == link_metric::adamic_adar) return degree < 2 ? 0 : 1 / std::log(degree);
    return base_of(metric_) == link_metric::ra ? 1 / degree : 1;
  }

  void list_shared(vertex a, vertex b, std::vector<std::uint32_t>& shared) const {
    shared.clear();
    const auto own = groups_->memberships[a];
    for_each_shared(own, groups_->memberships[b],
                    [&](std::size_t i, std::size_t /*j*/) { shared.push_back(own[i]); });
  }

  /// For the two edges of a wedge, the communities of two of its vertices, and the third.
  [[nodiscard]] double points(std::uint64_t arc, std::uint64_t other_arc,
                              std::span<const std::uint32_t> shared, vertex third) const {
    if (by_arcs_) return groups_->arc_labels[arc] == groups_->arc_labels[other_arc] ? 2 : 1;
    return shared.empty()
               ? 1
               : 1 + static_cast<double>(count_shared(shared, groups_->memberships[third]));
  }

  void add_through(vertex a, std::uint64_t arc, vertex lowest, scratch& space) const {
    const vertex c = graph_.targets[arc];
    if (graph_.degree(c) < 2) return;
    const double worth = worth_of(c);
    const std::uint64_t first = graph_.offsets[c];
    std::uint64_t out = graph_.offsets[c + 1];
    space.shared.clear();
    if (by_members_) list_shared(a, c, space.shared);
    if (!by_arcs_ && space.shared.empty()) {
      while (out-- > first && graph_.targets[out] >= lowest)
        space.sums.add(graph_.targets[out], worth);
      return;
    }
    while (out-- > first && graph_.targets[out] >= lowest)
      space.sums.add(graph_.targets[out],
                     worth * points(arc, out, space.shared, graph_.targets[out]));
  }

  /// Visits whoever may share `least` communities with a. That takes one outside the largest few.
  template <std::invocable<vertex> Visit>
  void for_each_fellow(vertex a, vertex lowest, double least, scratch& space,
                       const Visit& visit) const {
    const cover& sets = groups_->communities;
    std::vector<std::uint32_t>& own = space.shared;
    own.assign(groups_->memberships[a].begin(), groups_->memberships[a].end());
    std::sort(own.begin(), own.end(),
              [&](std::uint32_t i, std::uint32_t j) { return sets[i].size() > sets[j].size(); });
    for (auto i = static_cast<std::size_t>(std::max(std::ceil(least) - 1, 0.0)); i < own.size();
         ++i) {
      const std::vector<vertex>& members = sets[own[i]];
      std::for_each(std::lower_bound(members.begin(), members.end(), lowest), members.end(), visit);
    }
  }

  [[nodiscard]] double finished(vertex a, vertex b, double sum) const {
    if (rewards_pairs(metric_))
      return sum +
             static_cast<double>(count_shared(groups_->memberships[a], groups_->memberships[b]));
    if (sum == 0 || metric_ == link_metric::cn || metric_ > link_metric::lhn) return sum;
    const auto of_a = static_cast<double>(graph_.degree(a));
    const auto of_b = static_cast<double>(graph_.degree(b));
    if (metric_ == link_metric::jaccard) return sum / (of_a + of_b - sum);
    return sum / (metric_ == link_metric::sorensen ? of_a + of_b : of_a * of_b);
  }

  /// What a would score with its own double, which no other vertex passes.
  [[nodiscard]] double ceiling_for(vertex a, scratch& space) const {
    double sum = 0;
    space.shared.clear();
    for (auto arc = graph_.offsets[a]; arc < graph_.offsets[a + 1]; ++arc) {
      if (by_members_) list_shared(a, graph_.targets[arc], space.shared);
      sum += worth_of(graph_.targets[arc]) *
             (by_arcs_ ? 2 : 1 + static_cast<double>(space.shared.size()));
    }
    return finished(a, a, sum);
  }

  rows_view graph_;
  link_metric metric_;
  const link_groups* groups_;
  bool by_arcs_;
  bool by_members_;
};

}  // namespace kith::detail
