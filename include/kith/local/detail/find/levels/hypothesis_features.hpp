// The 53 features of a hypothesis, which the chooser reads.
//
// A saved model depends on the name, the position and the formula of every feature, so a new one
// goes at the end and needs a new version of the model file. A feature whose name says what it is
// has no comment. features.hpp defines the inner share, and feature_table.hpp explains the numbers
// that only scale a feature. The thresholds are empirical, as "Thresholds" in docs/default.md
// explains.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <numeric>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/local/detail/find/evidence/feature_table.hpp>
#include <kith/local/detail/find/levels/overlaps.hpp>
#include <kith/local/detail/find/levels/size_prior.hpp>

namespace kith::detail {

/// A sample of the seeds' neighbours, with an equal limit for each seed that is sampled.
inline std::vector<vertex> some_seed_neighbors(const query_evidence& query) {
  // The sample only estimates which share of the seeds' edges a set holds, so a small one will do.
  constexpr std::size_t enough = 48;
  constexpr std::size_t most_seeds = 16;  // This leaves three neighbours for each seed.
  const std::size_t asked = std::min(query.seed_neighbors.size(), most_seeds);
  std::vector<vertex> sample;
  for (std::size_t i = 0; i < asked; ++i) {
    const auto& row = query.seed_neighbors[spread_position(i, asked, query.seed_neighbors.size())];
    const std::size_t count = std::min(row.size(), enough / asked);
    for (std::size_t j = 0; j < count; ++j)
      sample.push_back(row[spread_position(j, count, row.size())]);
  }
  return sample;
}

class hypothesis_features {
 public:
  hypothesis_features(const query_evidence& query, std::span<const hypothesis> hypotheses,
                      std::vector<std::string>* names = nullptr)
      : query_(&query),
        hypotheses_(hypotheses),
        seeds_(query, hypotheses),
        table_(hypotheses.size(), names) {
    const membership_test test(query);
    agreement_ = estimate_agreement(query, hypotheses, test);
    describe_query();
    describe_neighborhood();
    describe_sizes();
    describe_boundaries(test);
    describe_peers();
    describe_agreement();
    describe_surroundings();
  }

  [[nodiscard]] const feature_table& table() const { return table_; }

  /// The logarithm of each hypothesis's weight, before the chooser corrects it.
  [[nodiscard]] std::vector<float> priors() const {
    // The size principle assumes that one hypothesis is exactly the community. That is rarely true,
    // so its evidence counts for less than half.
    constexpr float tempering = 0.4F;
    // A set that reaches across a seal is rarely meant, unless the user hints at its size.
    const float across_seal = query_->about == 0 ? -4 : 0;
    constexpr float for_cloud = 0.8F;
    const std::size_t cloud = query_->about == 0 ? size_of_cloud(*query_, hypotheses_) : 0;
    std::vector<float> priors;
    priors.reserve(hypotheses_.size());
    for (vertex i = 0; i < hypotheses_.size(); ++i) {
      priors.push_back(tempering * seeds_.logarithms[i] + size_prior(*query_, at(i).size) +
                       rough_log(at(i).repeats) + across_seal * flag(is_beyond(i)) +
                       for_cloud * flag(at(i).size == cloud));
    }
    return priors;
  }

 private:
  struct size_range {
    float least;
    float most;
  };

  static float flag(bool holds) { return holds ? 1.0F : 0.0F; }
  [[nodiscard]] const hypothesis& at(std::size_t i) const { return hypotheses_[i]; }
  [[nodiscard]] float size(std::size_t i) const { return static_cast<float>(at(i).size); }
  [[nodiscard]] float volume_share(std::size_t i) const {
    return std::min(at(i).volume / query_->around.volume, 1.0F);
  }

  /// Whether the set reaches well beyond the surroundings. No other set is compared with such a
  /// one.
  [[nodiscard]] bool is_beyond(std::size_t i) const {
    constexpr float margin = 1.2F;
    return at(i).volume > margin * query_->around.volume;
  }

  [[nodiscard]] float f1(std::size_t i, std::size_t j) const {
    return agreement_[i * hypotheses_.size() + j];
  }

  /// Describes the query, and how sure the local networks are of their own answer.
  void describe_query() {
    const judgement& judged = query_->judged;
    const auto seeds = static_cast<float>(judged.seeds);
    float in_answer = 0;
    float all = 0;
    float squares = 0;
    for (std::size_t place = judged.seeds; place < judged.order.size(); ++place) {
      const float chance = judged.chances[judged.order[place]];
      in_answer += place < at(0).size ? chance : 0;
      all += chance;
      squares += chance * chance;
    }
    table_.start_group("query");
    table_.add("seeds", log_scaled(seeds, 3));
    table_.add("one_seed", flag(judged.seeds == 1));
    table_.add("has_hint", flag(query_->about > 0));  // Whether `about` is given.
    table_.start_group("local");
    // The expected F1 of the local answer, minus that of the seeds alone.
    table_.add("gain", centered(judged.gains[at(0).size]));
    // The mean chance of the members that it adds to the seeds, and the share of the sum of all
    // chances that it holds.
    table_.add("precision", centered((in_answer + 0.5F) / (size(0) - seeds + 1)));
    table_.add("recall", centered((in_answer + seeds) / (all + seeds)));
    // The sum of the squared chances, divided by the sum of the chances, without the seeds.
    table_.add("sharpness", centered((squares + 0.1F) / (all + 0.2F)));
    table_.add("inner_share", centered(at(0).inner_share));
  }

  /// Describes the graph near the seeds. Even degrees mark a lattice or a graph of nearest
  /// neighbours, where no small set stands out.
  void describe_neighborhood() {
    const judgement& judged = query_->judged;
    // Enough to measure the spread of the degrees, and few enough to be near the seeds.
    constexpr std::size_t nearest_candidates = 64;
    const std::size_t count = std::min(judged.order.size(), judged.seeds + nearest_candidates);
    const auto share = 1 / static_cast<float>(count);
    float mean_log = 0;
    float mean_square = 0;
    for (std::size_t place = 0; place < count; ++place) {
      const float degree = judged.degrees[judged.order[place]] + 1;
      if (place < judged.seeds) seed_degree_ += degree / static_cast<float>(judged.seeds);
      near_degree_ += share * degree;
      mean_log += share * rough_log(degree);
      mean_square += share * rough_log(degree) * rough_log(degree);
    }
    table_.start_group("near");
    table_.add("tree_like", flag(judged.is_tree_like()));
    table_.add("clustering", centered(judged.clustering));
    // The mean degree of the seeds and the nearest candidates, the standard deviation of the
    // logarithms of those degrees, and the mean degree of the seeds divided by the first mean.
    table_.add("degree", log_scaled(near_degree_, 10));
    table_.add("degree_spread",
               3 * std::sqrt(std::max(mean_square - mean_log * mean_log, 0.0F)) - 2);
    table_.add("seed_degree", 2 * log_scaled(seed_degree_, near_degree_));
  }

  void describe_sizes() {
    const auto about = static_cast<float>(query_->about);
    table_.start_group("size");
    // The size of the set, divided by that of the local answer, by the hint, by the mean degree of
    // the seeds, and by the size of the surroundings.
    table_.add("against_local", [&](vertex i) { return log_scaled(size(i), size(0)); });
    table_.add("against_hint",
               [&](vertex i) { return about > 0 ? 2 * log_scaled(size(i), about) : 0; });
    table_.add("against_degree", [&](vertex i) { return log_scaled(size(i), 5 * seed_degree_); });
    table_.add("graph_share",
               [&](vertex i) { return log_scaled(size(i), query_->around.size / 20); });
    table_.add("volume_share", [&](vertex i) { return 2 * volume_share(i); });
    table_.add("is_most", [&](vertex i) { return 2 * flag(volume_share(i) > most_of_graph); });
    // The share of the seeds that the set does not predict from the other seeds.
    table_.add("seeds_missed", [&](vertex i) { return 2 * (1 - seeds_.predicted_shares[i]); });
    // The likelihood of the seeds by the size principle, divided by that of the best hypothesis.
    table_.add("seed_likelihood",
               [&](vertex i) { return std::max(seeds_.logarithms[i] / 3, -3.0F); });
  }

  void describe_boundaries(const membership_test& test) {
    const std::vector<float>& gains = query_->judged.gains;
    const std::vector<vertex> asked = some_seed_neighbors(*query_);
    const std::vector<std::uint32_t> neighbors = test.count(hypotheses_, asked);
    table_.start_group("set");
    table_.add("is_local", [&](vertex i) { return flag(at(i).is_local()); });
    table_.add("is_local_best", [&](vertex i) { return flag(i == 0); });
    // For a local set, how far its expected F1 is below that of the local answer.
    table_.add("local_loss", [&](vertex i) {
      return at(i).is_local() ? 4 * (gains[at(0).size] - gains[at(i).size]) : 0;
    });
    table_.add("inner_share",
               [&](vertex i) { return at(i).is_of_peers() ? 0 : centered(at(i).inner_share); });
    // 1 minus its inner share, on a logarithmic scale that tells small values apart. All the
    // sealed sets are alike.
    table_.add("conductance", [&](vertex i) {
      return log_scaled(0.002F + std::max(1 - at(i).inner_share, sealed_leak), 0.1F);
    });
    table_.add("is_component", [&](vertex i) {
      return 2 * flag(at(i).from == origin::survey && at(i).inner_share > 1 - sealed_leak &&
                      size(i) < small_component);
    });
    // An estimate of the share of its pairs of members that are linked.
    table_.add("density", [&](vertex i) {
      const float degree = at(i).is_local() ? near_degree_ : at(i).volume / size(i);
      return at(i).is_of_peers() ? 0
                                 : log_scaled(degree * at(i).inner_share / size(i) + 1e-4F, 0.1F);
    });
    // The number of the survey's parts that it joins, and of the resolutions that give exactly it.
    table_.add("parts", [&](vertex i) {
      return log_scaled(static_cast<float>(std::max<std::size_t>(at(i).parts.size(), 1)));
    });
    table_.add("repeats", [&](vertex i) { return log_scaled(at(i).repeats); });
    // The share of a sample of the seeds' neighbours that it holds.
    table_.add("seed_edges", [&](vertex i) {
      return centered(static_cast<float>(neighbors[i] + 1) / static_cast<float>(asked.size() + 1));
    });
  }

  /// Describes how well the sets of peers agree with the other sets, and how sharply each one ends.
  void describe_peers() {
    const peer_ranking& peers = query_->peers;
    const auto score_at = [&](std::size_t count) {
      return peers.scores[std::clamp<std::size_t>(count, 1, peers.scores.size()) - 1];
    };
    const auto add_for_peers = [&](std::string_view name, const auto& of_count) {
      table_.add(name, [&](vertex i) {
        return at(i).is_of_peers() ? of_count(at(i).size - query_->judged.seeds) : 0;
      });
    };
    const auto seeds = static_cast<float>(query_->judged.seeds);
    const float seed_score =
        std::accumulate(peers.seed_scores.begin(), peers.seed_scores.end(), 0.0F) / seeds;
    table_.start_group("peers");
    // The mean score that a seed gets as a peer of the other seeds.
    table_.add("seed_score", seeds > 1 ? log_scaled(seed_score + 1e-3F, 0.1F) : 0);
    // Its best F1 against a set of peers or, if it is one, against a set of another kind.
    table_.add("best_f1", [&](vertex i) {
      float best = 0;
      for (std::size_t j = 0; j < hypotheses_.size(); ++j) {
        if (at(j).is_of_peers() != at(i).is_of_peers()) best = std::max(best, f1(i, j));
      }
      return centered(best);
    });
    add_for_peers("is_of_peers", [](std::size_t /*count*/) { return 1.0F; });
    // The score of its last peer, and that divided by the score of the seeds.
    add_for_peers("last_score",
                  [&](std::size_t count) { return log_scaled(score_at(count), 0.1F); });
    add_for_peers("against_seeds", [&](std::size_t count) {
      return seeds > 1 ? 2 * log_scaled(score_at(count), seed_score + 1e-3F) : 0;
    });
    // How the scores fall from half its number of peers to its last one, and from there to one and
    // a half times that number.
    add_for_peers("fall_before", [&](std::size_t count) {
      return 4 * log_scaled(score_at(count / 2), score_at(count));
    });
    add_for_peers("fall_after", [&](std::size_t count) {
      return 4 * log_scaled(score_at(count), score_at(count * 3 / 2));
    });
  }

  /// A soft count of the resolutions that give a set like set i. Each set from the survey counts by
  /// a power of its F1 with set i, so more squarings ask for a closer likeness.
  [[nodiscard]] float support(std::size_t i, int squarings) const {
    // The powers of a lower F1 add nothing, and could be slow subnormal numbers.
    constexpr float negligible_f1 = 0.01F;
    float sum = 0;
    for (std::size_t j = 0; j < hypotheses_.size(); ++j) {
      float likeness =
          at(j).from != origin::survey || is_beyond(j) || f1(i, j) < negligible_f1 ? 0 : f1(i, j);
      for (int step = 0; step < squarings; ++step) likeness *= likeness;
      sum += likeness * at(j).repeats;
    }
    return 2 * log_scaled(sum + 0.5F, 3);
  }

  /// The highest of `values` among the sets that are from `least` to `most` times as large as set
  /// i, or `floor` if that is higher.
  [[nodiscard]] float best_among(std::span<const float> values, std::size_t i, size_range range,
                                 float floor) const {
    for (std::size_t j = 0; j < values.size(); ++j) {
      if (!is_beyond(j) && size(j) >= range.least * size(i) && size(j) <= range.most * size(i))
        floor = std::max(floor, values[j]);
    }
    return floor;
  }

  void describe_agreement() {
    constexpr float no_support = -2;  // This is a little below the lowest value of support().
    // Ranges of sizes, relative to a set. They leave out the sizes near 1, where another set is
    // only a variant of the same community.
    constexpr size_range smaller_level{0.05F, 0.6F};
    constexpr size_range larger_level{1.6F, 1e10F};
    constexpr size_range smaller_rival{0, 0.7F};
    constexpr size_range larger_rival{1.4F, 6};
    std::vector<float> close;
    std::vector<float> close_within_graph;
    std::vector<float> surplus;  // The inner share, minus that of a random set of equal volume.
    for (std::size_t i = 0; i < hypotheses_.size(); ++i) {
      close.push_back(support(i, 3));
      close_within_graph.push_back(volume_share(i) < most_of_graph ? close[i] : no_support);
      surplus.push_back(at(i).inner_share - volume_share(i));
    }
    table_.start_group("others");
    // Its F1 against the local answer.
    table_.add("local_f1", [&](vertex i) { return centered(f1(i, 0)); });
    table_.add("support", [&](vertex i) { return support(i, 1); });
    table_.add("close_support", [&](vertex i) { return close[i]; });
    // The highest close support among the smaller sets, and among the larger ones that are not most
    // of the graph.
    table_.add("smaller_support",
               [&](vertex i) { return best_among(close, i, smaller_level, no_support); });
    table_.add("larger_support", [&](vertex i) {
      return best_among(close_within_graph, i, larger_level, no_support);
    });
    // The highest surplus among the smaller sets, and among the larger ones, minus its own surplus.
    table_.add("smaller_rival", [&](vertex i) {
      return 4 * (best_among(surplus, i, smaller_rival, 0) - surplus[i]);
    });
    table_.add("larger_rival", [&](vertex i) {
      return 4 * (best_among(surplus, i, larger_rival, 0) - surplus[i]);
    });
  }

  /// Describes which scales stand out in the surroundings, wherever in them the seeds are.
  void describe_surroundings() {
    const surroundings& around = query_->around;
    const auto view = [&](float scale) { return view_at(*query_->survey, around, scale); };
    const float degree = around.volume / around.size;
    // At the first scale the surroundings fall into their largest communities. At the second, the
    // parts are a few times as large as the neighbourhood of a vertex.
    const scale_view coarse = view(around.volume);
    const scale_view fine = view(30 * degree * degree);
    table_.start_group("around");
    table_.add("is_beyond", [&](vertex i) { return 2 * flag(is_beyond(i)); });
    table_.add("is_open", 2 * flag(!around.is_sealed));
    table_.add("modularity", 5 * coarse.modularity - 3);
    table_.add("agreement", 4 * coarse.agreement - 2);
    table_.add("fine_inner_share", centered(fine.inner_share));
    table_.add("fine_agreement", 4 * fine.agreement - 2);
    // How much all the parts grow on the way to the set's own scale, and how much their modularity
    // rises. At a scale that stands out, they have stopped growing.
    std::vector<std::pair<scale_view, scale_view>> steps;
    std::map<int, scale_view> known;
    const auto rough_view = [&](float scale) {
      constexpr float steps_per_log = 2;
      const auto step = static_cast<int>(std::lround(steps_per_log * rough_log(scale)));
      if (!known.contains(step))
        known[step] = view(std::exp(static_cast<float>(step) / steps_per_log));
      return known[step];
    };
    for (vertex i = 0; i < hypotheses_.size(); ++i) {
      const float scale = at(i).from == origin::survey
                              ? std::sqrt(at(i).first_scale) * std::sqrt(at(i).end_scale)
                              : 10 * size(i) * near_degree_;
      steps.emplace_back(rough_view(scale / 4.5F), rough_view(scale));
    }
    table_.add("growth",
               [&](vertex i) { return steps[i].second.log_size - steps[i].first.log_size - 1.2F; });
    table_.add("rise", [&](vertex i) {
      return 8 * (steps[i].second.modularity - steps[i].first.modularity);
    });
  }

  const query_evidence* query_;
  std::span<const hypothesis> hypotheses_;
  seed_likelihoods seeds_;
  feature_table table_;
  std::vector<float> agreement_;
  float seed_degree_ = 0;  // Each of these two is a mean degree, plus one.
  float near_degree_ = 0;
};

}  // namespace kith::detail
