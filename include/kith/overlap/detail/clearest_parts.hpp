// The default of find_cover(). The trees of a survey grow independently, so a part that both have
// is no accident. Its agreement is its best Jaccard similarity to a part of the other tree, and it
// is real if it is better than chance. The method takes the level where modularity and agreement
// are high together, and divides each part for as long as the trees agree on how to do so.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <set>
#include <vector>

#include <kith/core/detail/tally.hpp>
#include <kith/graph/components.hpp>
#include <kith/local/detail/find/survey/surroundings.hpp>
#include <kith/measure/chance.hpp>
#include <kith/partition/leiden.hpp>

namespace kith::detail {

/// Sums over the parts at one level. Each agreement is multiplied by its part's volume.
struct level_summary {
  std::vector<part_id> parts{};
  double modularity = 0;
  double agreed = 0;
  double agreed_and_real = 0;
  double agreed_by_children = 0;
  double unreal_volume = 0;

  /// Even wrong parts overlap well, so only a high power of the agreement tells them apart.
  [[nodiscard]] double merit() const { return modularity * std::pow(agreed, 4); }
};

struct judged_tree {
  static constexpr double unreal_weight = 0.25;  // Not 0, because a tiny graph has no real part.
  const survey_tree& tree;
  std::vector<double> agreed{};
  std::vector<bool> is_real{};

  /// Judges each part, and returns the level of the highest merit.
  level_summary judge_against(const survey_tree& other, const chance_world& world) {
    std::vector<part_id> roots;
    tally<double> lowest;
    tally<double> shared;
    lowest.reset(other.parts.size() + 1);  // The keys are one higher, so that no_part becomes 0.
    shared.reset(other.parts.size());
    for (part_id id = 0; id < tree.parts.size(); ++id) {
      const survey_part& part = tree.parts[id];
      tree.for_each_member(id, [&](vertex v) { lowest.add(other.leaves[v].part + 1, 1); });
      lowest.drain([&](part_id up, double count) {
        for (--up; up != no_part; up = other.parts[up].parent) shared.add(up, count);
      });
      double best = 0;
      shared.drain([&](part_id match, double count) {
        best = std::max(best, count / (part.size - count + other.parts[match].size));
      });
      agreed.push_back(best * part.volume);
      edge_sums sums{1.0 * part.size, part.volume, part.volume - part.cut, 0, part.volume};
      sums.squared_strengths = sums.volume * sums.volume / sums.size;  // As if all were alike.
      is_real.push_back(searched_p_value(sums, world) <= significance_level);
      if (part.parent == no_part && part.size > 0) roots.push_back(id);
    }
    return std::ranges::max(levels_from(roots, tree.top_level + 1, world.volume), {},
                            &level_summary::merit);
  }

  /// Summarises these parts and their descendants at each level below `end`, within a whole volume.
  [[nodiscard]] std::vector<level_summary> levels_from(std::vector<part_id> ids, std::size_t end,
                                                       double whole) const {
    std::vector<level_summary> levels(end);
    for (std::size_t i = 0; i < ids.size(); ++i) {
      const part_id id = ids[i];
      const survey_part& part = tree.parts[id];
      double by_children = 0;
      for (part_id child = part.first_part; child != no_part; child = tree.parts[child].next)
        by_children += agreed[ids.emplace_back(child)];
      const double gain = part.volume * (1 - part.volume / whole) - part.cut;
      const std::size_t last = part.parent == no_part ? end : tree.parts[part.parent].level;
      for (std::size_t at = part.level; at < std::min(last, end); ++at) {
        levels[at].parts.push_back(id);
        levels[at].modularity += is_real[id] ? gain : unreal_weight * gain;
        levels[at].agreed += agreed[id];
        levels[at].agreed_and_real += is_real[id] ? agreed[id] : 0;
        levels[at].agreed_by_children += by_children;
        levels[at].unreal_volume += is_real[id] ? 0 : part.volume;
      }
    }
    return levels;
  }

  /// Labels a part's members, or those of the real parts into which both trees divide it. In a
  /// cloud of points they always agree, so a sealed part is divided only where the agreement ends.
  void label(part_id id, std::uint32_t as, std::vector<std::uint32_t>& labels) const {
    constexpr double nearly_all = 0.95;
    constexpr double little = 0.6;
    const survey_part& part = tree.parts[id];
    level_summary best{.agreed_and_real = nearly_all * part.volume};
    for (const level_summary& level : levels_from({id}, part.level, part.volume)) {
      const bool is_cloud =
          part.cut <= sealed_leak * part.volume && level.agreed_by_children > little * part.volume;
      if (is_cloud || level.modularity <= 0) continue;
      if (level.agreed_and_real > best.agreed_and_real) best = level;
    }
    for (const part_id finer : best.parts) label(finer, finer + 1, labels);
    if (best.parts.empty()) tree.for_each_member(id, [&](vertex v) { labels[v] = as; });
  }
};

/// Each label keeps its largest connected piece. Every other vertex joins the community to which it
/// has most edges, those next to a community first. A component without one becomes a community.
inline partition mended(const rows_view& graph, std::vector<std::uint32_t> labels) {
  disjoint_sets sets;
  const auto are_alike = [&](vertex u, vertex v) { return labels[u] == labels[v]; };
  cover pieces = cover_of(components_by(graph, sets, are_alike));
  sort_cover(pieces);
  std::set<std::uint32_t> taken{no_label};
  std::vector<vertex> queue;
  for (const std::vector<vertex>& piece : pieces) {
    const bool is_kept = taken.insert(labels[piece[0]]).second;
    for (const vertex v : piece) labels[v] = is_kept ? piece[0] : no_label;
    if (is_kept) queue.insert(queue.end(), piece.begin(), piece.end());
  }
  tally<double> ties;
  for (std::size_t i = 0; i < queue.size(); ++i) {
    for (const vertex v : graph.row(queue[i])) {
      if (labels[v] != no_label) continue;
      ties.reset(graph.size());
      graph.for_each(queue.emplace_back(v), [&](vertex u, double weight) {
        if (labels[u] != no_label) ties.add(labels[u], weight);
      });
      labels[v] = std::ranges::max(ties.keys(), {}, [&](std::uint32_t key) { return ties[key]; });
    }
  }
  return components_by(graph, sets, are_alike);
}

inline partition clearest_parts(const csr_graph& graph, const survey_data& survey,
                                const run_options& run) {
  const chance_world world{static_cast<double>(survey.vertex_count()), survey.volume};
  judged_tree first{survey.trees.front()};
  judged_tree second{survey.trees.back()};
  const level_summary ours = first.judge_against(second.tree, world);
  const level_summary theirs = second.judge_against(first.tree, world);
  const level_summary& top = theirs.merit() > ours.merit() ? theirs : ours;
  const judged_tree& best = &top == &ours ? first : second;
  if (top.modularity < judged_tree::unreal_weight * survey.volume) {
    // Groups this faint can lie between the scales of a tree. Two runs of Leiden may confirm them.
    partition parts = kith::leiden(graph, {.run = run});
    if (parts == kith::leiden(graph, {.random_seed = 2, .run = run})) return parts;
  }
  // If the unreal parts agree as little as those of a random graph do, they share the label 0.
  constexpr double beyond_chance = 0.75;
  const bool pool = top.agreed - top.agreed_and_real < beyond_chance * top.unreal_volume;
  std::vector<std::uint32_t> labels(graph.vertex_count(), no_label);
  for (const part_id id : top.parts) best.label(id, pool && !best.is_real[id] ? 0 : id + 1, labels);
  return mended(graph, labels);
}

}  // namespace kith::detail
