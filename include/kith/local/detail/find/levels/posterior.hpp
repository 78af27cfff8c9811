// Turns the weights of the hypotheses into each vertex's chance of being a member. As in Bayesian
// model averaging, that chance is the sum of the weights of the hypotheses that hold the vertex.
//
// The thresholds are empirical, as "Thresholds" in docs/default.md explains.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <kith/graph/detail/slot_map.hpp>
#include <kith/local/detail/find/evidence/order.hpp>
#include <kith/local/detail/find/levels/hypotheses.hpp>

namespace kith::detail {

struct weighted_hypothesis : hypothesis {
  float weight = 0;
};

/// A set of hypotheses, with one bit for each.
using hypothesis_set = std::uint64_t;
inline constexpr std::size_t most_hypotheses = 64;

/// Listing a hypothesis costs time for each member, so it needs this much weight per member to be
/// kept. A set of 1,000 needs 2%, which is about where it starts to affect the chances.
inline constexpr float weight_to_list_a_vertex = 2e-5F;

/// Returns the hypotheses that are worth listing, with weights that add up to 1 again. Local
/// hypotheses need no weight, because their members are listed already.
inline std::vector<weighted_hypothesis> plausible(
    const query_evidence& query, std::span<const hypothesis> hypotheses,
    std::span<const float> weights, float weight_per_vertex = weight_to_list_a_vertex) {
  // A hypothesis within this factor of the likeliest one may be the answer, whatever its size.
  constexpr float close_to_best = 1.5F;
  const float always_enough = std::ranges::max(weights) / close_to_best;
  std::vector<weighted_hypothesis> kept;
  float sum = 0;
  for (std::size_t i = 0; i < hypotheses.size() && kept.size() < most_hypotheses; ++i) {
    const hypothesis& each = hypotheses[i];
    const float needed = std::min(weight_per_vertex * static_cast<float>(each.size), always_enough);
    if (!each.is_local() && (weights[i] < needed || each.size > query.max_size)) continue;
    kept.push_back({each, weights[i]});
    sum += weights[i];
  }
  for (weighted_hypothesis& each : kept) each.weight /= sum;
  return kept;
}

struct ranked_vertex {
  vertex id = 0;
  float chance = 0;
  hypothesis_set holders = 0;
};

struct posterior {
  std::vector<weighted_hypothesis> hypotheses{};
  std::vector<ranked_vertex> ranked{};
};

inline std::vector<vertex> order_of(std::span<const ranked_vertex> ranked) {
  std::vector<vertex> order(ranked.size());
  std::ranges::transform(ranked, order.begin(), &ranked_vertex::id);
  return order;
}

/// Returns the candidates with their local chances, in the order of the local networks. The
/// networks' own chances tell the members of one hypothesis apart, but with few seeds they are too
/// cautious. So they are mixed with the weights of the local hypotheses. These count
/// for a half with one or two seeds, and for less with more seeds.
inline std::vector<ranked_vertex> rank_candidates(const query_evidence& query,
                                                  std::span<const weighted_hypothesis> hypotheses) {
  const judgement& judged = query.judged;
  std::vector<ranked_vertex> ranked(judged.order.size());
  float local_weight = 0;
  for (std::size_t j = 0; j < hypotheses.size(); ++j) {
    const bool is_local = hypotheses[j].is_local();
    local_weight += is_local ? hypotheses[j].weight : 0;
    for (ranked_vertex& each :
         std::span(ranked).first(is_local ? hypotheses[j].size : judged.seeds))
      each.holders |= hypothesis_set{1} << j;
  }
  const float by_hypotheses = 1 / static_cast<float>(std::max<std::size_t>(judged.seeds, 2));
  for (std::size_t place = 0; place < ranked.size(); ++place) {
    float held = 0;
    for (hypothesis_set rest = ranked[place].holders; rest != 0; rest &= rest - 1)
      held += hypotheses[std::countr_zero(rest)].weight;
    const float own = local_weight * judged.chances[judged.order[place]];
    ranked[place].id = query.at_place(place);
    ranked[place].chance =
        place < judged.seeds ? 1 : std::min(own + by_hypotheses * (held - own), 1.0F);
  }
  return ranked;
}

/// Returns the seeds, and then the other vertices, the likeliest first. Vertices with equal chances
/// keep the order of the local networks.
inline std::vector<ranked_vertex> rank_vertices(const query_evidence& query,
                                                std::span<const weighted_hypothesis> hypotheses,
                                                workspace& space) {
  std::vector<ranked_vertex> met = rank_candidates(query, hypotheses);
  array_slots<vertex> slots(query.survey->vertex_count(), space);
  for (const ranked_vertex& each : met) slots.insert(each.id);
  for (std::size_t j = 0; j < hypotheses.size(); ++j) {
    const weighted_hypothesis& each = hypotheses[j];
    const auto add = [&](vertex v) {
      const slot s = slots.insert(v);
      if (s == met.size()) met.push_back({v});
      met[s].holders |= hypothesis_set{1} << j;
      met[s].chance = std::min(met[s].chance + each.weight, 1.0F);
    };
    if (each.is_of_peers())
      std::for_each_n(query.peers.order.begin(), each.size - query.judged.seeds, add);
    for (const part_id part : each.parts) query.survey->trees[each.tree].for_each_member(part, add);
  }
  std::vector<std::uint64_t> keys(met.size());
  for (slot s = 0; s < keys.size(); ++s) keys[s] = ranking_key(met[s].chance, s);
  sort_ranking_keys(keys);
  std::vector<ranked_vertex> ranked(std::min(keys.size(), query.max_size));
  for (std::size_t i = 0; i < ranked.size(); ++i) ranked[i] = met[vertex_of_key(keys[i])];
  return ranked;
}

}  // namespace kith::detail
