// The part of a graph that surrounds some seeds. The default method measures against it, and never
// against the whole graph, so that an answer does not depend on how much unrelated graph there is.
//
// The surroundings of a seed are its smallest part that is sealed, which means that so few edges
// leave it that it might as well be a graph of its own. In most graphs, that is the component.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <kith/local/detail/find/survey/scales.hpp>

namespace kith::detail {

/// At most this share of a sealed set's edge ends leave it.
inline constexpr float sealed_leak = 0.01F;

/// A set with more than this share of the surroundings stands for all of them, and not for a
/// community in them.
inline constexpr float most_of_graph = 0.7F;

struct surroundings {
  float volume = 1;
  float size = 1;
  std::vector<vertex> sample{};  ///< Some of the members, spread evenly.
  bool is_sealed = true;  ///< It is false if a surveyed region ends before the surroundings do.
};

inline bool is_sealed(const survey_part& part) {
  // A smaller group often hangs on a single edge, and still belongs to what is around it.
  constexpr float least_volume = 600;
  return part.cut == 0 || (part.volume >= least_volume && part.cut <= sealed_leak * part.volume);
}

/// The seeds' sealed parts in one tree, without those that lie in another.
inline std::vector<part_id> sealed_parts(const survey_tree& tree, std::span<const vertex> seeds) {
  std::vector<part_id> all;
  for (const vertex seed : seeds) {
    part_id part = tree.leaves[seed].part;
    if (part == no_part) continue;
    while (!is_sealed(tree.parts[part]) && tree.parts[part].parent != no_part)
      part = tree.parts[part].parent;
    all.push_back(part);
  }
  sort_distinct(all);
  std::vector<part_id> outermost;
  for (const part_id part : all) {
    part_id up = tree.parts[part].parent;
    while (up != no_part && !std::ranges::binary_search(all, up)) up = tree.parts[up].parent;
    if (up == no_part) outermost.push_back(part);
  }
  return outermost;
}

/// Takes the tree that seals the seeds soonest. If none seals them, as in the survey of a region,
/// it takes the one that reaches furthest.
inline surroundings surroundings_of(const survey_data& survey, std::span<const vertex> seeds) {
  surroundings best;
  std::pair best_rank(false, 0.0F);
  for (const survey_tree& tree : survey.trees) {
    const std::vector<part_id> parts = sealed_parts(tree, seeds);
    float volume = 0;
    std::size_t size = 0;
    bool are_sealed = true;
    for (const part_id part : parts) {
      volume += tree.parts[part].volume;
      size += tree.parts[part].size;
      are_sealed = are_sealed && is_sealed(tree.parts[part]);
    }
    const std::pair rank(are_sealed, are_sealed ? -volume : volume);
    if (volume == 0 || rank <= best_rank) continue;
    best_rank = rank;
    best = {volume, static_cast<float>(size), tree.sample_of(parts, size), are_sealed};
  }
  return best;
}

/// What the parts in the surroundings are like at one scale. Each figure is a mean over vertices.
struct scale_view {
  float inner_share = 0;
  float modularity = 0;
  float log_size = 0;
  float agreement = 0;  ///< It is near 1 only if the trees give a vertex parts of the same size.
};

inline scale_view view_at(const survey_data& survey, const surroundings& around, double scale) {
  scale_view sums;
  float parts = 0;
  for (const vertex v : around.sample) {
    float smallest = around.size;
    float largest = 1;
    for (const survey_tree& tree : survey.trees) {
      const std::size_t passed = std::ranges::upper_bound(tree.scales, scale) - tree.scales.begin();
      if (passed == 0 || passed > tree.level_count()) continue;
      const part_id id = tree.part_at(v, passed - 1);
      const survey_part part = id == no_part ? survey_part{.size = 1} : tree.parts[id];
      const float inner_share = part.volume > 0 ? 1 - part.cut / part.volume : 0;
      const auto size = static_cast<float>(part.size);
      sums.inner_share += inner_share;
      sums.modularity += inner_share - std::min(part.volume / around.volume, 1.0F);
      sums.log_size += rough_log(size);
      smallest = std::min(smallest, size);
      largest = std::max(largest, size);
      ++parts;
    }
    const float ratio = std::min(smallest / largest, 1.0F);
    sums.agreement += ratio * ratio * ratio * ratio / static_cast<float>(around.sample.size());
  }
  parts = std::max(parts, 1.0F);
  return {sums.inner_share / parts, sums.modularity / parts, sums.log_size / parts, sums.agreement};
}

}  // namespace kith::detail
