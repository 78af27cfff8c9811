// The seeds' peers are the vertices whose neighbours are most like those of the seeds.
//
// A walk from well-known seeds, such as three large countries in an encyclopedia, ends among their
// obscure neighbours. The other countries stand out only by the neighbours that they share with the
// seeds. The idea is that of Ghahramani and Heller, "Bayesian Sets", with the neighbours of a
// vertex as its features. Edge weights are not used.
//
// The thresholds are empirical, as "Thresholds" in docs/default.md explains.
#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <tuple>
#include <vector>

#include <kith/graph/detail/slot_map.hpp>
#include <kith/graph/seeds.hpp>
#include <kith/local/detail/find/evidence/evidence.hpp>

namespace kith::detail {

template <indexed_graph G>
class peer_search {
 public:
  using V = vertex_t<G>;

  peer_search(const G& graph, const seeds_of<G>& seeds, workspace& space)
      : graph_(&graph), seeds_(&seeds), slots_(kith::vertex_count(graph), space) {
    float mean_log = 0;
    for (const V& seed : seeds.vertices()) {
      slots_.insert(seed);
      mean_log += rough_log(degree_of(seed) + 1) / static_cast<float>(seeds.size());
    }
    usual_degree_ = std::exp(mean_log);
    for (const feature& each : best_features()) spread(each);
  }

  /// Returns the best peers, at most `count` of them.
  [[nodiscard]] peer_ranking best(std::size_t count) const {
    peer_ranking peers;
    for (slot s = 0; s < seeds_->size(); ++s)
      peers.seed_scores.push_back(score_of((*seeds_)[s], held_out_[s]));
    std::vector<std::uint64_t> keys;
    for (auto s = static_cast<slot>(seeds_->size()); s < shared_.size(); ++s) {
      if (shared_[s] > 0)
        keys.push_back(ranking_key(shared_[s], static_cast<vertex>(slots_.vertices()[s])));
    }
    // Asking for a degree may be costly, so only the vertices that share the most are scored. The
    // degree changes their order, so a few times as many are scored as are wanted.
    constexpr std::size_t scored_per_peer = 3;
    keep_highest(keys, scored_per_peer * count);
    std::vector<V> chosen;
    chosen.reserve(keys.size());
    for (const std::uint64_t key : keys) chosen.push_back(static_cast<V>(vertex_of_key(key)));
    detail::prefetch(*graph_, chosen);
    std::ranges::transform(chosen, keys.begin(), [&](const V& v) {
      return ranking_key(score_of(v, shared_[slots_.find(v)]), static_cast<vertex>(v));
    });
    keep_highest(keys, count);
    std::sort(keys.begin(), keys.end(), std::greater{});
    for (const std::uint64_t key : keys) {
      peers.order.push_back(vertex_of_key(key));
      peers.scores.push_back(std::bit_cast<float>(static_cast<std::uint32_t>(key >> 32U)));
    }
    return peers;
  }

 private:
  /// A seed or a neighbour of a seed. A vertex has this feature if it is that vertex or is next to
  /// it.
  struct feature {
    V id;
    float seeds;  // The number of seeds that have it.
    float degree;
  };

  static void keep_highest(std::vector<std::uint64_t>& keys, std::size_t count) {
    if (keys.size() <= count) return;
    std::nth_element(keys.begin(), keys.begin() + static_cast<std::ptrdiff_t>(count), keys.end(),
                     std::greater{});
    keys.resize(count);
  }

  [[nodiscard]] float degree_of(const V& v) const {
    return static_cast<float>(kith::degree(*graph_, v));
  }

  /// Scores a vertex by the features that it shares with the seeds. Their plain sum would favour
  /// hubs, and their share of its neighbours would favour leaves. This score lies between the two.
  [[nodiscard]] float score_of(const V& v, float shared) const {
    // A degree that is far below a third of the seeds' usual degree gives no further advantage.
    const float padding = usual_degree_ / 3;
    return shared / (degree_of(v) + padding);
  }

  /// Returns the features that most seeds have, as long as their edges are cheap enough to read.
  std::vector<feature> best_features() {
    // This bounds the time of a query whose seeds are next to hubs.
    constexpr float most_edges = 150'000;
    std::vector<float> counts(seeds_->size(), 1);
    for (const V& seed : seeds_->vertices()) {
      for_each_neighbor(*graph_, seed, [&](const V& u) {
        const slot s = slots_.insert(u);
        counts.resize(slots_.size());
        ++counts[s];
      });
    }
    detail::prefetch(*graph_, slots_.vertices());
    std::vector<feature> features;
    features.reserve(counts.size());
    for (const V& v : slots_.vertices())
      features.push_back({v, counts[features.size()], degree_of(v)});
    std::sort(features.begin(), features.end(), [](const feature& a, const feature& b) {
      return std::tie(b.seeds, a.degree, a.id) < std::tie(a.seeds, b.degree, b.id);
    });
    std::vector<feature> kept;
    float edges = 0;
    for (const feature& each : features) {
      if (edges + each.degree > most_edges) continue;
      edges += each.degree;
      kept.push_back(each);
    }
    return kept;
  }

  /// Adds the worth of a feature to every vertex that has it. The worth is the square of the share
  /// of the seeds that have it, and is lower if the feature is common.
  void spread(const feature& from) {
    const auto seeds = static_cast<float>(seeds_->size());
    const auto worth = [&](float share) { return share * share / rough_log(from.degree + 2); };
    const float of_all = worth(from.seeds / seeds);
    const float of_others = worth((from.seeds - 1) / std::max(seeds - 1, 1.0F));
    const auto add = [&](const V& v) {
      const slot s = slots_.insert(v);
      if (s >= shared_.size()) shared_.resize(s + 1);
      shared_[s] += of_all;
      if (s < held_out_.size()) held_out_[s] += of_others;
    };
    add(from.id);
    for_each_neighbor(*graph_, from.id, add);
  }

  const G* graph_;
  const seeds_of<G>* seeds_;
  array_slots<V> slots_;
  float usual_degree_ = 1;     // The geometric mean of the seeds' degrees, each plus one.
  std::vector<float> shared_;  // By slot: the worth of the features that it has.
  // For each seed, the worth that the other seeds alone give to its features.
  std::vector<float> held_out_ = std::vector<float>(seeds_->size());
};

}  // namespace kith::detail
