// Judges the prefixes of the default's order against chance.
//
// A prefix passes if its edges are better than those of any set in a random graph
// (measure/chance.hpp). Peers need not be linked, so a small prefix also passes if its members
// share more neighbours than those of any such set.
//
// Many seeds are evidence of their own. If they gather in a few parts of the
// survey, their set passes even in a graph so sparse that chance has good sets too. If they are
// scattered, nothing passes: random seeds lie in real communities as well, but the union of those
// is not one.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <kith/graph/detail/slot_map.hpp>
#include <kith/local/detail/find/evidence/evidence.hpp>
#include <kith/measure/chance.hpp>

namespace kith::detail {

/// The logarithm of how much likelier the seeds' parts are if each seed tends to join earlier ones,
/// as in a Pólya urn, than if all are random. `spread` is about the number of parts they reach.
inline double log_odds_of_gathering(const survey_tree& tree, std::span<const part_id> parts,
                                    double vertices, double spread) {
  double sum = 0;
  double same = 0;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    same = i > 0 && parts[i] != no_part && parts[i] == parts[i - 1] ? same + 1 : 0;
    const double pull = same > 0 ? same * vertices / tree.parts[parts[i]].size : 0;
    sum += rough_log(static_cast<float>((pull + spread) / (static_cast<double>(i) + spread)));
  }
  return sum;
}

/// The mean of those odds over all scales. For random seeds its expectation is 1, so its inverse is
/// a p-value (Vovk and Wang, "E-values: calibration, combination and applications").
inline double odds_of_gathering(const query_evidence& query, double vertices) {
  // At a far coarser scale than the volume of the surroundings, they are all one part.
  constexpr double coarsest = 10;
  constexpr std::array spreads = {1.0, 8.0, 64.0, 512.0};
  std::vector<part_id> parts(query.judged.seeds);
  double odds = 0;
  double tests = 0;
  for (const survey_tree& tree : query.survey->trees) {
    for (std::size_t level = 0; level < tree.level_count(); ++level) {
      if (tree.scales[level] > coarsest * query.around.volume) break;
      for (std::size_t i = 0; i < parts.size(); ++i)
        parts[i] = tree.part_at(query.at_place(i), level);
      std::sort(parts.begin(), parts.end());
      for (const double spread : spreads) {
        odds += std::exp(log_odds_of_gathering(tree, parts, vertices, spread));
        ++tests;
      }
    }
  }
  return tests > 0 ? odds / tests : 1;
}

/// A vertex outside a set that has edges into it.
struct set_neighbor {
  std::size_t links = 0;
  std::size_t degree = 0;
};

/// In no fixed order.
template <local_graph G>
std::vector<set_neighbor> neighbors_of_set(const G& graph, const std::vector<vertex_t<G>>& members,
                                           workspace& space) {
  auto slots = make_slot_map(graph, space);
  for (const auto& v : members) slots.insert(v);
  std::vector<set_neighbor> all(members.size());
  for (const auto& v : members) {
    for_each_neighbor(graph, v, [&](const vertex_t<G>& u) {
      const slot s = slots.insert(u);
      if (s == all.size()) all.emplace_back();
      ++all[s].links;
    });
  }
  detail::prefetch(graph, slots.vertices());
  for (std::size_t s = 0; s < all.size(); ++s)
    all[s].degree = kith::degree(graph, slots.vertices()[s]);
  all.erase(all.begin(), all.begin() + std::ssize(members));
  return all;
}

/// The logarithm of how much likelier the links are if some neighbours are choosy, so that their
/// counts are geometric, than if every count is Poisson. `share` is the set's share of all edge
/// ends. The vertices without links would only raise the result.
inline double log_odds_of_sharing(std::span<const set_neighbor> neighbors, double share) {
  // A sum of whole numbers does not depend on the order in which the graph lists neighbours.
  constexpr float steps_per_unit = 4096;
  // A hub has fewer links than its degree suggests, since no pair has two edges.
  constexpr float most_expected = 5;
  constexpr float choosy_share = 0.2F;
  constexpr float most_of_one = 20;  // No single neighbour may decide.
  std::int64_t sum = 0;
  for (const auto& [links, degree] : neighbors) {
    const auto expected = static_cast<float>(share * static_cast<double>(degree));
    if (expected > most_expected) continue;
    float if_choosy = expected - static_cast<float>(links + 1) * std::log1p(expected);
    for (std::size_t i = 2; i <= links; ++i) if_choosy += rough_log(static_cast<float>(i));
    const float odds = 1 - choosy_share + choosy_share * std::exp(std::min(if_choosy, most_of_one));
    sum += static_cast<std::int64_t>(std::log(odds) * steps_per_unit);
  }
  return static_cast<double>(sum) / steps_per_unit;
}

/// What the test needs from the graph.
struct edge_reader {
  /// Takes the next vertices of the order, and appends the sums of the prefix that each one ends.
  std::function<void(std::span<const vertex>, std::vector<set_edges>&)> read{};
  std::function<std::vector<set_neighbor>(std::span<const vertex>)> neighbors_of{};
  bool is_region = false;
  std::optional<std::size_t> vertex_count{};
};

class chance_test {
 public:
  chance_test(const query_evidence& query, std::vector<vertex> order, edge_reader reader)
      : order_(std::move(order)),
        reader_(std::move(reader)),
        around_{query.around.size, query.around.volume},
        whole_{static_cast<double>(query.survey->vertex_count()), query.survey->volume} {
    // A seed that is next to another may have been picked for that reason, so it is no evidence.
    const edge_sums seeds = sums_of(query.judged.seeds).plain;
    given_ = std::max(seeds.size - seeds.inner_links, 1.0);
    if (reader_.is_region) look_beyond_region();
    // Fewer seeds of one broad community are often scattered by luck.
    constexpr std::size_t many_seeds = 10;
    if (query.judged.seeds < many_seeds) return;
    const double odds = odds_of_gathering(query, whole_.size);
    are_scattered_ = odds < 1;
    if (2 * given_ > seeds.size) p_of_seeds_ = 1 / odds;
  }

  /// The p-value of the prefix that ends with `last`.
  [[nodiscard]] double p_value(vertex last) {
    if (are_scattered_) return 1;
    const set_edges set = sums_up_to(last);
    if (is_most_of(around_, set)) return p_value_in(whole_, set);
    const double of_edges = p_value_in(around_, set);
    return p_of_seeds_ ? either_p_value(of_edges, *p_of_seeds_) : of_edges;
  }

  /// Whether the prefix is a clique that keeps most of its edges. No test is needed to see that,
  /// and in a tiny or a complete graph none could show it.
  [[nodiscard]] bool is_plain(vertex last) {
    const set_edges set = sums_up_to(last);
    const edge_sums& sums = set.weighted;
    const bool are_weights_equal = sums.squares == sums.volume;
    return sums.size > 2 && 2 * sums.inner_links == sums.size * (sums.size - 1) &&
           2 * sums.inner > sums.volume && (are_weights_equal || !is_most_of(whole_, set));
  }

 private:
  static bool is_most_of(const chance_world& world, const set_edges& set) {
    return set.weighted.volume > most_of_graph * world.volume;
  }

  /// A survey knows only the weight of the other edges. They are taken to be as heavy as the set's
  /// own, apart from its heaviest, and at least as heavy as the median.
  [[nodiscard]] double p_value_in(const chance_world& world, const set_edges& set) const {
    const double ends = set.plain.volume;
    const double mean = ends > 2 ? (set.weighted.volume - 2 * set.heaviest) / (ends - 2) : 1;
    const double other_ends = (world.volume - set.weighted.volume) / std::max(mean, 1.0);
    const double of_edges = searched_p_value(set, world, ends + other_ends, given_);
    // The second test is for a few peers, and looks at every neighbour. It gets a hundredth of the
    // risk.
    constexpr double most_peers = 64;
    constexpr double most_ends = 50'000;
    constexpr double risk_divisor = 100;
    if (of_edges <= significance_level || set.plain.size < 2 || set.plain.size > most_peers ||
        ends > most_ends)
      return of_edges;
    const auto members = std::span(order_).first(static_cast<std::size_t>(set.plain.size));
    const double odds =
        log_odds_of_sharing(reader_.neighbors_of(members), ends / (ends + other_ends));
    const double rivals = log_rivals(set.plain, {world.size, ends + other_ends}, given_);
    return std::min(of_edges, risk_divisor * std::exp(rivals - odds));
  }

  set_edges sums_up_to(vertex last) {
    return sums_of(static_cast<std::size_t>(std::ranges::find(order_, last) - order_.begin()) + 1);
  }

  set_edges sums_of(std::size_t size) {
    if (size > sums_.size())
      reader_.read(std::span(order_).subspan(sums_.size(), size - sums_.size()), sums_);
    return sums_[size - 1];
  }

  /// A random set that keeps a share of its edges is that share of its graph. A region keeps more
  /// than a random set, so its surroundings are at least so large.
  void look_beyond_region() {
    // A graph that cannot be counted is taken to be far larger than what a query has seen of it.
    constexpr double unseen_factor = 100;
    const edge_sums region = sums_of(order_.size()).weighted;
    const double factor = region.inner > 0 ? region.volume / region.inner : 1;
    around_ = {factor * region.size, factor * region.volume};
    const double size = reader_.vertex_count ? static_cast<double>(*reader_.vertex_count)
                                             : unseen_factor * around_.size;
    whole_ = {size, size * region.volume / region.size};
  }

  std::vector<vertex> order_;
  edge_reader reader_;
  std::vector<set_edges> sums_;  // Of each prefix that has been read.
  chance_world around_;
  chance_world whole_;
  double given_ = 1;
  std::optional<double> p_of_seeds_;
  bool are_scattered_ = false;
};

}  // namespace kith::detail
