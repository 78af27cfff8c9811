// The hypotheses: the sets from which the seeds may have been drawn. There are three kinds, because
// each one finds communities that the others miss.
//
// - A local hypothesis is a prefix of the candidates, in the order of the local networks. It finds
//   small communities, and those that overlap.
// - A hypothesis of peers is a prefix of the seeds' peers (peers.hpp). Its members need not be
//   linked to each other.
// - A hypothesis from the survey is the union of some of the seeds' parts at one level. It finds
//   large communities.
//
// There are only some tens of them, spread over all sizes, so that each pair can be compared. The
// chooser has learned on the sets that these rules give, so a change to any constant here calls for
// new training.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <kith/local/detail/find/evidence/evidence.hpp>

namespace kith::detail {

enum class origin { local, peers, survey };

struct hypothesis {
  std::size_t size = 0;  ///< The number of members, which always include all the seeds.
  /// The share of its edge ends that stay inside it. It is not known for a set of peers.
  float inner_share = 0;
  origin from = origin::local;
  std::size_t tree = 0;          ///< The tree of the survey that `parts` belong to.
  std::size_t level = 0;         ///< A level of that tree which has them all.
  std::vector<part_id> parts{};  ///< Its parts in the survey, if any, in ascending order.
  /// The number of seeds that its parts hold, or that the other seeds would find as peers.
  std::size_t seeds_inside = 0;
  float volume = 0;       ///< It is 0 unless the set is from the survey, and so are the scales.
  float first_scale = 0;  ///< The finest scale that gives this set.
  float end_scale = 0;    ///< The scale at which the survey no longer gives it.
  float repeats = 1;      ///< How many scales give it.

  [[nodiscard]] bool is_local() const { return from == origin::local; }
  [[nodiscard]] bool is_of_peers() const { return from == origin::peers; }

  [[nodiscard]] bool holds_part(part_id part) const {
    return parts.size() == 1 ? parts[0] == part : std::ranges::binary_search(parts, part);
  }
};

/// Returns the local hypotheses. The first is the networks' own answer, and the next are the
/// clearest boundaries below and above it. The others are the best sizes within ranges: one range
/// below the answer, one for each tripling above it, and three that span a hint. The ranges have
/// gaps between them, so that no two give nearly the same set.
inline std::vector<hypothesis> local_hypotheses(const query_evidence& query) {
  const judgement& judged = query.judged;
  const std::size_t best = judged.best_size();
  std::vector<std::size_t> sizes = {best, judged.size_below(best), judged.size_above(best)};
  const auto add_best_between = [&](std::size_t least, std::size_t most) {
    sizes.push_back(judged.best_end(std::max(least, judged.seeds + 1),
                                    std::min(most, judged.order.size()),
                                    [&](std::size_t size) { return judged.gains[size]; }));
  };
  add_best_between(best / 3, best / 2);
  for (std::size_t least = 2 * best; least < judged.order.size(); least *= 3)
    add_best_between(least, least * 3 / 2);
  if (const std::size_t about = query.about; about > 0) {
    add_best_between(about / 2, about * 4 / 5);
    add_best_between(about * 9 / 10, about * 11 / 10);
    add_best_between(about * 5 / 4, about * 2);
  }
  std::vector<hypothesis> found;
  for (const std::size_t size : sizes) {
    if (size > 0 && std::ranges::find(found, size, &hypothesis::size) == found.end())
      found.push_back({size, judged.inner_shares[size - 1]});
  }
  return found;
}

/// Adds one set of peers for each doubling of the size. Each ends where the scores fall most
/// steeply.
inline void add_peer_hypotheses(std::vector<hypothesis>& all, const query_evidence& query) {
  const std::vector<float>& scores = query.peers.scores;
  const std::size_t seeds = query.judged.seeds;
  // The end of the list counts as the slightest of falls, so it is used only if the scores are
  // flat. It is no fall at all if the list was cut short.
  const float fall_at_end = scores.size() < query.most_peers() ? 1.0001F : 1;
  // A smaller set of peers says little. Several seeds suggest a larger set than one seed does.
  constexpr std::size_t fewest_for_one_seed = 4;
  constexpr std::size_t fewest_for_several = 8;
  const auto fall_after = [&](std::size_t count) {
    return count == scores.size() ? fall_at_end : scores[count - 1] / scores[count];
  };
  const std::size_t fewest = seeds == 1 ? fewest_for_one_seed : std::max(fewest_for_several, seeds);
  for (std::size_t least = fewest; least <= scores.size(); least *= 2) {
    std::size_t count = least;
    for (std::size_t other = least; other < 2 * least && other <= scores.size(); ++other) {
      if (fall_after(other) > fall_after(count)) count = other;
    }
    if (fall_after(count) == 1) continue;
    const auto found = static_cast<std::size_t>(std::ranges::count_if(
        query.peers.seed_scores, [&](float score) { return score >= scores[count - 1]; }));
    all.push_back({.size = seeds + count,
                   .from = origin::peers,
                   .seeds_inside = (found * (seeds - 1) + seeds / 2) / seeds});
  }
}

struct seeded_part {
  part_id label;
  std::size_t seeds;
  std::size_t size;
};

/// Returns the parts at one level that hold a seed. Those with the most seeds for their size come
/// first.
inline std::vector<seeded_part> seeded_parts(const query_evidence& query, const survey_tree& tree,
                                             std::size_t level) {
  std::vector<part_id> labels(query.judged.seeds);
  for (std::size_t i = 0; i < labels.size(); ++i)
    labels[i] = tree.part_at(query.at_place(i), level);
  std::erase(labels, no_part);
  std::sort(labels.begin(), labels.end());
  std::vector<seeded_part> parts;
  for (const part_id label : labels) {
    if (parts.empty() || parts.back().label != label)
      parts.push_back({label, 0, tree.parts[label].size});
    ++parts.back().seeds;
  }
  std::sort(parts.begin(), parts.end(), [](const seeded_part& a, const seeded_part& b) {
    return std::pair(b.seeds * a.size, a.label) < std::pair(a.seeds * b.size, b.label);
  });
  return parts;
}

/// Returns the first few parts, as many as give the union with the best estimated F1. The share of
/// the seeds that a set holds estimates its recall, so seeds^2 / size rises and falls with its F1.
inline std::span<const seeded_part> best_union(std::span<const seeded_part> parts) {
  // A seed is no evidence for the part that was picked because of it, so about one seed is
  // discounted. It is a little less than one, so that a single seed still gives a worth above 0.
  constexpr double discount = 0.9;
  double seeds = 0;
  double size = 0;
  double best = 0;
  std::size_t count = 0;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    seeds += static_cast<double>(parts[i].seeds);
    size += static_cast<double>(parts[i].size);
    const double worth = (seeds - discount) * seeds / size;
    if (worth > best) {
      best = worth;
      count = i + 1;
    }
  }
  return parts.first(count);
}

/// Makes a hypothesis of some parts and of all the seeds. The survey has these parts from `level`
/// up to `end`.
inline hypothesis union_of(const query_evidence& query, std::size_t tree, std::size_t level,
                           std::size_t end, std::span<const seeded_part> parts) {
  const survey_tree& surveyed = query.survey->trees[tree];
  hypothesis joined{
      .size = query.judged.seeds, .from = origin::survey, .tree = tree, .level = level};
  float cut = 0;
  for (const seeded_part& part : parts) {
    joined.parts.push_back(part.label);
    joined.size += part.size - part.seeds;
    joined.seeds_inside += part.seeds;
    joined.volume += surveyed.parts[part.label].volume;
    cut += surveyed.parts[part.label].cut;
  }
  std::sort(joined.parts.begin(), joined.parts.end());
  joined.inner_share = joined.volume > 0 ? 1 - cut / joined.volume : 0;
  // At a far coarser scale than its own volume, a set lasts only for want of anything to join.
  constexpr float longest_life = 50;
  constexpr auto level_ratio = static_cast<float>(scale_step * scale_step);
  joined.first_scale = static_cast<float>(surveyed.scales[level]);
  joined.end_scale =
      std::max(std::min(static_cast<float>(surveyed.scales[end]), longest_life * joined.volume),
               joined.first_scale);
  joined.repeats = rough_log(joined.end_scale / joined.first_scale) / rough_log(level_ratio);
  return joined;
}

/// Adds a set from the survey, or else adds its scales to those of the same set.
inline void add_surveyed(std::vector<hypothesis>& all, hypothesis next) {
  const auto same = std::ranges::find_if(all, [&](const hypothesis& other) {
    return other.from == next.from && other.size == next.size && other.volume == next.volume &&
           other.inner_share == next.inner_share;
  });
  if (same == all.end()) {
    all.push_back(std::move(next));
    return;
  }
  same->repeats += next.repeats;
  same->first_scale = std::min(same->first_scale, next.first_scale);
  same->end_scale = std::max(same->end_scale, next.end_scale);
}

/// The next level at which the part of some seed changes.
inline std::size_t next_change(const query_evidence& query, const survey_tree& tree,
                               std::size_t level) {
  std::size_t next = tree.level_count();
  for (std::size_t i = 0; i < query.judged.seeds; ++i) {
    tree.for_each_holder(query.at_place(i), [&](part_id part) {
      if (tree.parts[part].level > level)
        next = std::min<std::size_t>(next, tree.parts[part].level);
    });
  }
  return next;
}

/// Returns all the hypotheses, the local ones first. Each level of the survey gives its best union
/// of parts. If that has several parts, and one part holds most of the seeds, that part is a
/// hypothesis too.
inline std::vector<hypothesis> hypotheses_of(const query_evidence& query) {
  std::vector<hypothesis> all = local_hypotheses(query);
  add_peer_hypotheses(all, query);
  for (std::size_t t = 0; t < query.survey->trees.size(); ++t) {
    const survey_tree& tree = query.survey->trees[t];
    for (std::size_t level = 0, end = 0; level < tree.level_count(); level = end) {
      end = next_change(query, tree, level);
      const auto add = [&](std::span<const seeded_part> some) {
        hypothesis next = union_of(query, t, level, end, some);
        if (next.size > query.judged.seeds) add_surveyed(all, std::move(next));
      };
      const std::vector<seeded_part> parts = seeded_parts(query, tree, level);
      const std::span<const seeded_part> best = best_union(parts);
      add(best);
      const auto most = std::ranges::max_element(parts, {}, &seeded_part::seeds);
      if (best.size() > 1 && 2 * most->seeds > query.judged.seeds) add({&*most, 1});
    }
  }
  for (hypothesis& each : all) each.repeats = std::max(each.repeats, 1.0F);
  return all;
}

}  // namespace kith::detail
