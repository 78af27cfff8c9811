// Grows the trees of a graph. At each level, Louvain's moves merge the parts of the level below, on
// a graph that has one node for each of them. Then each vertex settles in its best place.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <mutex>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include <kith/local/detail/find/survey/placement.hpp>
#include <kith/local/detail/find/survey/scales.hpp>
#include <kith/partition/detail/multilevel.hpp>

namespace kith::detail {

/// A graph, or a region of one. The strengths are those in the whole graph.
struct surveyed_rows {
  rows_view rows;
  std::span<const double> strengths;
};

/// A vertex settles again if a neighbour has moved, but further rounds than these improve no
/// answer.
inline constexpr int settling_rounds = 2;

/// Pairs say little and would take much of the memory, so a tree keeps only those that are roots.
inline constexpr std::size_t smallest_part = 3;

/// Drops the parts that are too small or hold the same vertices as a child. The others are numbered
/// so that the descendants of a part follow it.
inline void tidy(survey_tree& tree, std::size_t smallest = smallest_part) {
  tree.link();
  std::vector<survey_part> kept;
  const auto keep = [&](const auto& self, part_id old, part_id parent) -> void {
    survey_part part = tree.parts[old];
    bool is_needed = part.size >= (parent == no_part ? 2 : smallest);
    for (part_id child = part.first_part; child != no_part; child = tree.parts[child].next)
      is_needed = is_needed && tree.parts[child].size < part.size;
    if (is_needed) {
      part.parent = std::exchange(parent, static_cast<part_id>(kept.size()));
      kept.push_back(part);
    }
    for (vertex v = part.first_vertex; v != no_vertex; v = tree.leaves[v].next)
      tree.leaves[v].part = parent;
    for (part_id child = part.first_part; child != no_part; child = tree.parts[child].next)
      self(self, child, parent);
  };
  for (part_id old = 0; old < tree.parts.size(); ++old) {
    if (tree.parts[old].parent == no_part) keep(keep, old, no_part);
  }
  kept.shrink_to_fit();
  tree.parts = std::move(kept);
  tree.dropped_parts = 0;
  tree.link();
}

class tree_grower {
 public:
  /// The progress is reported in this many steps.
  static constexpr std::size_t steps = 100;

  tree_grower(const surveyed_rows& graph, std::size_t tree, run_options run)
      : graph_(graph), number_(tree), run_(std::move(run)), tree_{scales_of_tree(tree)} {
    tree_.leaves.resize(graph.rows.size());
  }

  /// Only the levels below `end_level` get parts.
  survey_tree grow(std::size_t end_level = tree_levels) && {
    merge_levels(end_level);
    tidy(tree_);
    settle_vertices();
    tidy(tree_);
    return std::move(tree_);
  }

 private:
  using search = multilevel<modularity_objective>;

  /// A node of the graph that is being merged.
  struct node {
    vertex member = no_vertex;
    part_id part = no_part;  ///< It is no_part if the node is a single vertex.
    std::uint32_t size = 0;
    float outside = 0;  ///< The weight of its edges that leave the region.
  };

  void merge_levels(std::size_t end_level) {
    std::vector<node> nodes(graph_.rows.size());
    for (vertex v = 0; v < nodes.size(); ++v)
      nodes[v] = {v, no_part, 1, static_cast<float>(graph_.strengths[v] - graph_.rows.strength(v))};
    const double volume = std::accumulate(graph_.strengths.begin(), graph_.strengths.end(), 0.0);
    search merging;
    merging.start(graph_.rows, number_ + 1, graph_.strengths);
    merging.use_threads(run_.threads);
    const run_options reporting = reporting_to(run_, [&](std::size_t, std::size_t) {
      const std::size_t merged = graph_.rows.size() - nodes.size();
      return run_.progress(steps / 2 * merged / graph_.rows.size(), steps);
    });
    pulse progress(reporting);
    for (std::size_t level = 0; level < end_level && !merging.level().targets.empty(); ++level) {
      merging.objective.resolution = volume / tree_.scales[level];
      // A second climb would cost as much, and merge few parts that the next level does not.
      if (merging.climb(progress)) nodes = add_parts(nodes, merging, level);
    }
  }

  /// Makes a part of each community that has several nodes, and returns the new nodes.
  std::vector<node> add_parts(std::span<const node> nodes, const search& merging,
                              std::size_t level) {
    std::vector<node> merged(merging.level().size());
    for (const node& each : nodes) {
      node& whole = merged[merging.labels()[each.member]];
      whole = {each.member, no_part, whole.size + each.size, whole.outside + each.outside};
    }
    for (const node& each : nodes) {
      const std::uint32_t label = merging.labels()[each.member];
      node& whole = merged[label];
      if (whole.size == each.size) {
        whole = each;
        continue;
      }
      if (whole.part == no_part) {
        whole.part = tree_.add_part(level, whole.size, merging.volumes()[label],
                                    merging.level().strength(label) + whole.outside);
      }
      (each.part == no_part ? tree_.leaves[each.member].part : tree_.parts[each.part].parent) =
          whole.part;
    }
    return merged;
  }

  /// The vertices take their turns in the order of the tree, which keeps their parts in the cache.
  void settle_vertices() {
    std::vector<vertex> order;
    for (const survey_part& part : tree_.parts) {
      for (vertex v = part.first_vertex; v != no_vertex; v = tree_.leaves[v].next)
        order.push_back(v);
    }
    find_ends();
    is_due_.assign(tree_.leaves.size(), 1);
    placement placer;
    placer.use(tree_);
    std::vector<vertex> batch;
    for (int round = 0; round < settling_rounds; ++round) {
      for (std::size_t next = 0; next < order.size();) {
        for (batch.clear(); next < order.size() && batch.size() < batch_size; ++next) {
          if (std::exchange(is_due_[order[next]], 0) != 0) batch.push_back(order[next]);
        }
        settle_batch(batch, placer);
        const std::size_t settled = round == 0 ? next : order.size();
        report_progress(run_.progress, steps / 2 + steps / 2 * settled / order.size(), steps);
      }
    }
  }

  void find_ends() {
    ends_.assign(tree_.parts.size(), 0);
    for (auto part = static_cast<part_id>(ends_.size()); part-- > 0;) {
      ends_[part] = std::max(ends_[part], part + 1);
      if (const part_id up = tree_.parts[part].parent; up != no_part)
        ends_[up] = std::max(ends_[up], ends_[part]);
    }
  }

  void settle_batch(std::vector<vertex>& batch, placement& placer) {
    const bool is_full = batch.size() == batch_size;
    if (is_full) keep_restless(batch);
    for (const vertex v : batch) {
      if (is_full || is_restless(v, placer)) settle(v, placer);
    }
  }

  /// Threads find the few vertices that want to move, so that only those need a turn of their own.
  void keep_restless(std::vector<vertex>& batch) {
    constexpr std::size_t piece = 256;
    parallel_for(batch_size / piece, {run_.threads}, [&](std::size_t i) {
      const lease<placement> placer(scratch_);
      placer->use(tree_);
      const std::span<vertex> some = std::span(batch).subspan(i * piece, piece);
      for (std::size_t at = 0; at < piece; ++at) {
        prefetch_places(some.subspan(at));
        if (!is_restless(some[at], *placer)) some[at] = no_vertex;
      }
    });
    std::erase(batch, no_vertex);
  }

  void prefetch_places(std::span<const vertex> coming) const {
    if (coming.size() <= 8) return;
    prefetch_memory(&graph_.rows.offsets[coming[8]]);
    prefetch_memory(&graph_.strengths[coming[8]]);
    prefetch_memory(graph_.rows.row(coming[4]).data());
    for (const vertex u : graph_.rows.row(coming[2])) prefetch_memory(&tree_.leaves[u]);
  }

  /// The parts from the smallest one that holds v and most of its edges, up to the end of that
  /// part's descendants. A better place is hardly ever outside it, and is costly to look for there.
  [[nodiscard]] std::pair<part_id, part_id> home_of(vertex v) const {
    constexpr double most = 2.0 / 3;
    for (part_id up = tree_.leaves[v].part; up != no_part; up = tree_.parts[up].parent) {
      double held = 0;
      graph_.rows.for_each(v, [&](vertex u, double weight) {
        held += tree_.leaves[u].part - up < ends_[up] - up ? weight : 0;
      });
      if (held > most * graph_.strengths[v]) return {up, ends_[up]};
    }
    return {0, no_part};
  }

  /// Looks only at the edges into the parts from `first` up to `end`.
  part_id best_place(vertex v, placement& placer, part_id first, part_id end) const {
    const double strength = graph_.strengths[v];
    placer.start({.place = tree_.leaves[v].part, .volume = strength, .cut = strength});
    if (std::min<std::size_t>(end - first, tree_.parts.size()) > most_cached_nodes)
      placer.prefetch_holders(graph_.rows.row(v));
    graph_.rows.for_each(v, [&](vertex u, double weight) {
      const part_id part = tree_.leaves[u].part;
      if (part - first < end - first) placer.add_edge(part, weight);
    });
    return placer.best_place();
  }

  bool is_restless(vertex v, placement& placer) const {
    const auto [first, end] = home_of(v);
    return end - first > 1 && best_place(v, placer, first, end) != tree_.leaves[v].part;
  }

  void settle(vertex v, placement& placer) {
    const part_id best = best_place(v, placer, 0, no_part);
    if (best == tree_.leaves[v].part) return;
    placer.move(tree_, best);
    tree_.leaves[v].part = best;
    for (const vertex u : graph_.rows.row(v)) is_due_[u] = 1;
  }

  static constexpr std::size_t batch_size = 16'384;

  surveyed_rows graph_;
  std::size_t number_;
  run_options run_;
  survey_tree tree_;
  std::vector<std::uint8_t> is_due_;
  std::vector<part_id> ends_;  // For each part, the number that follows those of its descendants.
  workspace scratch_;
};

/// The trees grow side by side if that uses all the threads, and otherwise each uses all of them in
/// turn. The result is the same.
inline std::vector<survey_tree> grow_trees(const surveyed_rows& graph, const run_options& run,
                                           bool has_room_for_all = true) {
  const bool are_side_by_side =
      has_room_for_all && team_size(run.threads, survey_trees + 1) <= int{survey_trees};
  std::vector<survey_tree> trees(survey_trees);
  std::vector<std::size_t> done(survey_trees);
  std::mutex mutex;
  parallel_for(survey_trees, {are_side_by_side ? run.threads : 1}, [&](std::size_t tree) {
    const auto report = [&](std::size_t steps, std::size_t total) {
      const std::scoped_lock lock(mutex);
      done[tree] = steps;
      return run.progress(std::accumulate(done.begin(), done.end(), std::size_t{0}),
                          survey_trees * total);
    };
    trees[tree] = tree_grower(graph, tree, reporting_to(run, report)).grow();
  });
  return trees;
}

}  // namespace kith::detail
