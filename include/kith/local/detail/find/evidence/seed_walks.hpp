// Short random walks from the seeds, among the candidates.
//
// The seeds are dealt into four groups, and each group has its own walk. Four floats fill one
// vector register, so the four walks cost about as much as one. The groups allow a kind of
// cross-validation: the score that a seed gets from the other groups shows what a member that is
// not a seed would get. That tells how far down the order the community goes.
#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <initializer_list>
#include <span>
#include <utility>
#include <vector>

#include <Eigen/Core>

#include <kith/local/detail/find/evidence/order.hpp>

namespace kith::detail {

/// For each vertex and group, a probability divided by the vertex's strength.
using group_scores = std::vector<Eigen::Array4f>;

/// A walk from the seeds. Probability that leaves the candidates is lost.
class seed_walk {
 public:
  seed_walk(const candidate_graph& graph, std::span<const float> weights,
            std::span<const float> strengths)
      : graph_(&graph),
        weights_(weights),
        strengths_(strengths),
        now_(graph.size(), Eigen::Array4f::Zero()),
        next_(now_) {
    const auto count = static_cast<float>(graph.seeds.size());
    for (std::size_t i = 0; i < graph.seeds.size(); ++i)
      now_[graph.seeds[i]][static_cast<int>(i % 4)] = 1 / (count * strengths[graph.seeds[i]]);
  }

  /// Takes one more step for each entry of `shares`. Returns the sum of the scores after these
  /// steps, each multiplied by its share.
  group_scores walk(std::initializer_list<float> shares) {
    group_scores sums(now_.size(), Eigen::Array4f::Zero());
    for (const float share : shares) {
      spread();
      for (const vertex v : graph_->vertices()) {
        next_[v] /= strengths_[v];
        sums[v] += share * next_[v];
      }
      std::swap(now_, next_);
    }
    return sums;
  }

 private:
  /// The first step crosses only the seeds' edges.
  void spread() {
    if (std::exchange(has_started_, true)) {
      graph_->multiply<Eigen::Array4f>(weights_, now_, Eigen::Array4f::Zero(), next_);
      return;
    }
    for (const vertex seed : graph_->seeds) {
      for (const auto e : graph_->edges_of(seed))
        next_[graph_->targets[e]] += weights_[e] * now_[seed];
    }
  }

  const candidate_graph* graph_;
  std::span<const float> weights_;
  std::span<const float> strengths_;
  group_scores now_;
  group_scores next_;
  bool has_started_ = false;
};

inline std::vector<float> total_scores(const group_scores& scores) {
  std::vector<float> totals(scores.size());
  std::ranges::transform(scores, totals.begin(), [](const auto& groups) { return groups.sum(); });
  return totals;
}

/// Returns each seed's score from the groups that it is not in, scaled as if those were all the
/// seeds. The highest score comes first. It is empty if there is only one seed.
inline std::vector<float> held_out_scores(const candidate_graph& graph,
                                          const group_scores& scores) {
  const std::size_t count = graph.seeds.size();
  std::vector<float> held_out;
  for (std::size_t i = 0; i < count && count > 1; ++i) {
    Eigen::Array4f others = scores[graph.seeds[i]];
    others[static_cast<int>(i % 4)] = 0;
    const std::size_t in_group = (count + 3 - i % 4) / 4;
    held_out.push_back(others.sum() * static_cast<float>(count) /
                       static_cast<float>(count - in_group));
  }
  std::sort(held_out.begin(), held_out.end(), std::greater{});
  return held_out;
}

/// Adds the features that compare a vertex with the held-out seeds. The share of the seeds that
/// score above a vertex estimates the recall of a cut there. The square of that recall, divided by
/// the size, rises and falls with the F1 of the cut. With one seed, these features are 0.
inline void describe_held_out(feature_table& table, const candidate_order& order,
                              std::span<const float> scores, std::span<const float> held_out) {
  // Few seeds give a noisy estimate, so the features shrink towards 0. With this many, they are
  // halved.
  constexpr float seeds_for_half_trust = 4;
  // A seed counts as above a vertex only by this factor, so that rounding does not decide a tie.
  constexpr float clearly_above = 1.001F;
  const auto seeds = static_cast<float>(held_out.size());
  const float trust = seeds / (seeds + seeds_for_half_trust);
  std::vector<float> recall(scores.size());
  std::vector<float> worth(scores.size());
  for (std::size_t i = 0, above = 0; i < scores.size(); ++i) {
    const vertex v = order.vertices()[i];
    const bool is_seed = i < held_out.size();
    while (!is_seed && above < held_out.size() && held_out[above] > scores[v] * clearly_above)
      ++above;
    recall[i] = (static_cast<float>(above) + 0.5F) / (seeds + 1);
    worth[i] = recall[i] * recall[i] / static_cast<float>(i + 1);
  }
  const peaks best(worth, std::max<std::size_t>(held_out.size(), 1));
  const float usual = held_out.empty() ? 1 : held_out[held_out.size() / 2] + 1e-20F;
  table.add("seeds_above", [&](vertex v) { return trust * centered(recall[order.place_of(v)]); });
  // The best such F1 of this or a longer prefix, divided by the best of a shorter one.
  table.add("seeds_to_come", [&](vertex v) {
    const std::size_t i = order.place_of(v);
    return 3 * trust * log_scaled(best.onward[i], best.before[i]);
  });
  // The vertex's score, divided by the median score of the held-out seeds.
  table.add("against_seeds", [&](vertex v) { return trust * log_scaled(scores[v], usual); });
}

/// Adds the lowest score that any group gives to a vertex, relative to the mean of the groups.
inline void describe_agreement(feature_table& table, const group_scores& scores,
                               std::size_t seeds) {
  const auto groups = static_cast<int>(std::min<std::size_t>(seeds, 4));
  table.add("agreement", [&](vertex v) {
    const float mean = scores[v].sum() / static_cast<float>(groups);
    return log_scaled(scores[v].head(groups).minCoeff() + 0.01F * mean + 1e-20F, mean + 1e-20F);
  });
}

}  // namespace kith::detail
