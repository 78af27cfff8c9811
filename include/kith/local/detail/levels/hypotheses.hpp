// The sets that the seeds may have been drawn from: a prefix of the candidates in the local
// networks' order, a prefix of the seeds' peers, or the seeds' parts at one scale of the survey.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <kith/local/detail/levels/evidence.hpp>

namespace kith::detail {

enum class origin { local, peers, survey };

struct hypothesis {
  std::size_t size = 0;   ///< With all the seeds.
  float inner_share = 0;  ///< Of its edge ends, those that stay inside it. Not known of peers.
  origin from = origin::local;
  std::size_t scale = 0;
  std::vector<std::uint32_t> parts{};  ///< Ascending. Empty unless it is from the survey.
  std::size_t seeds_inside =
      0;  ///< Those that the parts hold, or that the others would find as peers.
  float volume = 0;
  std::uint32_t repeats = 1;  ///< How many resolutions give it.

  [[nodiscard]] bool is_local() const { return from == origin::local; }
  [[nodiscard]] bool is_of_peers() const { return from == origin::peers; }

  [[nodiscard]] bool holds_part(std::span<const std::uint32_t> parts_by_scale) const {
    const std::uint32_t part = parts_by_scale[scale];
    return parts.size() == 1 ? parts[0] == part : std::ranges::binary_search(parts, part);
  }
};

/// The networks' best size comes first.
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

/// One for each doubling of the size, ending where the scores fall the most.
inline void add_peer_hypotheses(std::vector<hypothesis>& all, const query_evidence& query) {
  const std::vector<float>& scores = query.peers.scores;
  const std::size_t seeds = query.judged.seeds;
  const auto fall_after = [&](std::size_t count) {
    return count == scores.size() ? 1.0001F : scores[count - 1] / scores[count];
  };
  const std::size_t fewest = seeds == 1 ? 4 : std::max<std::size_t>(8, seeds);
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
  std::uint32_t label;
  std::size_t seeds;
  std::size_t size;
};

/// Those in which seeds are densest come first.
inline std::vector<seeded_part> seeded_parts(const query_evidence& query, std::size_t scale) {
  std::vector<std::uint32_t> labels(query.judged.seeds);
  for (std::size_t i = 0; i < labels.size(); ++i)
    labels[i] = query.survey->parts_of(query.at_place(i))[scale];
  std::sort(labels.begin(), labels.end());
  std::vector<seeded_part> parts;
  for (const std::uint32_t label : labels) {
    if (parts.empty() || parts.back().label != label)
      parts.push_back({label, 0, query.survey->members[scale][label].size()});
    ++parts.back().seeds;
  }
  std::sort(parts.begin(), parts.end(), [](const seeded_part& a, const seeded_part& b) {
    return std::pair(b.seeds * a.size, a.label) < std::pair(a.seeds * b.size, b.label);
  });
  return parts;
}

/// The share of the seeds that a set holds estimates its recall, so seeds^2 / size follows its F1.
inline std::span<const seeded_part> best_union(std::span<const seeded_part> parts) {
  double seeds = 0;
  double size = 0;
  double best = 0;
  std::size_t count = 0;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    seeds += static_cast<double>(parts[i].seeds);
    size += static_cast<double>(parts[i].size);
    // A seed shows nothing about the part that it was itself used to pick, hence the discount.
    const double worth = (seeds - 0.9) * seeds / size;
    if (worth > best) {
      best = worth;
      count = i + 1;
    }
  }
  return parts.first(count);
}

inline hypothesis union_of(const query_evidence& query, std::size_t scale,
                           std::span<const seeded_part> parts) {
  const survey_scale& surveyed = query.survey->scales[scale];
  hypothesis joined{.size = query.judged.seeds,
                    .from = origin::survey,
                    .scale = scale,
                    .repeats = surveyed.repeats};
  float leaving = 0;
  for (const seeded_part& part : parts) {
    joined.parts.push_back(part.label);
    joined.size += part.size - part.seeds;
    joined.seeds_inside += part.seeds;
    joined.volume += surveyed.parts[part.label].all;
    leaving += surveyed.parts[part.label].leaving;
  }
  std::sort(joined.parts.begin(), joined.parts.end());
  joined.inner_share = joined.volume > 0 ? 1 - leaving / joined.volume : 0;
  return joined;
}

inline std::vector<hypothesis> hypotheses_of(const query_evidence& query) {
  std::vector<hypothesis> all = local_hypotheses(query);
  add_peer_hypotheses(all, query);
  const auto add = [&](hypothesis next) {
    if (next.size == query.judged.seeds) return;
    const auto same = std::ranges::find_if(all, [&](const hypothesis& other) {
      return other.from == next.from && other.size == next.size && other.volume == next.volume &&
             other.inner_share == next.inner_share;
    });
    if (same == all.end()) {
      all.push_back(std::move(next));
    } else {
      same->repeats += next.repeats;
    }
  };
  for (std::size_t scale = 0; query.survey != nullptr && scale < query.survey->scales.size();
       ++scale) {
    const std::vector<seeded_part> parts = seeded_parts(query, scale);
    const std::span<const seeded_part> best = best_union(parts);
    add(union_of(query, scale, best));
    const auto most = std::ranges::max_element(parts, {}, &seeded_part::seeds);
    if (best.size() > 1 && 2 * most->seeds > query.judged.seeds)
      add(union_of(query, scale, {&*most, 1}));
  }
  return all;
}

}  // namespace kith::detail
