// The candidates: the vertices that the default method weighs, copied out of the graph.
//
// They are the vertices with the most personalised PageRank for their degree. It is approximated by
// the push of Andersen, Chung and Lang, "Local graph partitioning using PageRank vectors", whose
// cost does not depend on the size of the graph. All the later steps work on the copy. So they are
// compiled only once, and they round in the same way for every type of graph and every order of
// neighbours.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <ranges>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/graph/detail/subgraph.hpp>
#include <kith/local/detail/find/evidence/soft_weights.hpp>
#include <kith/proximity/push.hpp>

namespace kith::detail {

/// The subgraph that the candidates induce, as compressed rows. Weights are divided by their mean,
/// so a graph without weights has 1 on every edge.
struct candidate_graph {
  std::vector<std::uint64_t> offsets{};
  std::vector<vertex> targets{};
  std::vector<float> weights{};
  std::vector<float> degrees{};    ///< The degrees in the whole graph.
  std::vector<float> strengths{};  ///< The strengths in the whole graph. They are above 0.
  std::vector<vertex> seeds{};     ///< In ascending order.
  bool is_closed = false;          ///< Whether no edge leaves the candidates.
  bool has_weights = true;         ///< False only if every weight is 1.
  double median_weight = 1;        ///< In the units of the whole graph.

  [[nodiscard]] std::size_t size() const { return degrees.size(); }
  [[nodiscard]] auto vertices() const {
    return std::views::iota(vertex{0}, static_cast<vertex>(size()));
  }
  /// The positions of v's edges in `targets` and `weights`.
  [[nodiscard]] auto edges_of(vertex v) const {
    return std::views::iota(offsets[v], offsets[v + 1]);
  }

  /// Adds up term(e) over v's edges. It keeps four sums at once, so that no addition waits for
  /// another.
  template <std::copyable Sum, std::invocable<std::uint64_t> Term>
  [[nodiscard]] KITH_ALWAYS_INLINE Sum sum_over_edges(vertex v, const Sum& zero,
                                                      const Term& term) const {
    std::array<Sum, 4> sums = {zero, zero, zero, zero};
    std::uint64_t e = offsets[v];
    const std::uint64_t last = offsets[v + 1];
    for (; e + 4 <= last; e += 4) {
      sums[0] += term(e);
      sums[1] += term(e + 1);
      sums[2] += term(e + 2);
      sums[3] += term(e + 3);
    }
    for (; e < last; ++e) sums[0] += term(e);
    return (sums[0] + sums[1]) + (sums[2] + sums[3]);
  }

  /// The weight of v's edges to other candidates.
  [[nodiscard]] float inner_strength(vertex v) const {
    if (!has_weights) return static_cast<float>(edges_of(v).size());
    return sum_over_edges(v, 0.0F, [this](std::uint64_t e) { return weights[e]; });
  }

  /// For each vertex, sums over its edges the edge's factor times the value at the other end.
  template <std::copyable Value>
  KITH_FLATTEN void multiply(std::span<const float> factors, const std::vector<Value>& values,
                             const Value& zero, std::vector<Value>& sums) const {
    const auto fill = [&](const auto& term) {
      for (const vertex v : vertices()) sums[v] = sum_over_edges(v, zero, term);
    };
    const Value* far_ends = values.data();
    const vertex* to = targets.data();
    if (factors.data() == weights.data() && !has_weights) {
      fill([=](std::uint64_t e) -> Value { return far_ends[to[e]]; });
    } else {
      fill([=](std::uint64_t e) -> Value { return factors[e] * far_ends[to[e]]; });
    }
  }
};

/// The candidates in ascending order, and their subgraph. Vertex i of `graph` is vertices[i].
template <vertex_like V>
struct candidates {
  std::vector<V> vertices{};
  candidate_graph graph{};
  bool are_all = false;  ///< Whether asking for more would find no more.
};

/// Each round weighs this many times as many candidates as the one before. With such a large
/// factor, all the earlier rounds together weigh only a third as many as the last one.
inline constexpr std::size_t candidate_growth = 4;

/// Builds the subgraph from its rows, and from the degrees and strengths in the whole graph. It has
/// no seeds yet.
inline candidate_graph make_candidate_graph(csr_arrays inner, std::vector<float> degrees,
                                            std::vector<double> strengths,
                                            const weight_softener& soften) {
  for (double& weight : inner.weights) weight = soften(weight);
  lighten_lone_edges(inner, strengths, soften.unit());
  double edges = 0;
  double volume = 0;
  for (std::size_t v = 0; v < degrees.size(); ++v) {
    edges += degrees[v];
    volume += strengths[v];
  }
  const double unit = edges > 0 ? volume / edges : 1;
  // Lighter weights are raised to this, so that no float underflows and no strength is 0.
  constexpr double lightest = 1e-6;
  candidate_graph graph{.offsets = std::move(inner.offsets),
                        .targets = std::move(inner.targets),
                        .degrees = std::move(degrees),
                        .has_weights = !inner.weights.empty() || unit != 1,
                        .median_weight = soften.unit()};
  graph.is_closed = edges == static_cast<double>(graph.targets.size());
  const auto in_units = [&](double weight) {
    return static_cast<float>(std::max(weight / unit, lightest));
  };
  graph.weights.assign(graph.targets.size(), in_units(1));
  std::ranges::transform(inner.weights, graph.weights.begin(), in_units);
  for (const vertex v : graph.vertices()) {
    const float inside = graph.inner_strength(v);
    graph.strengths.push_back(graph.degrees[v] == 0 ? 1 : std::max(inside, in_units(strengths[v])));
  }
  return graph;
}

/// Finds the candidates with one push, which goes on to finer tolerances when more are asked for.
template <local_graph G>
class candidate_search {
 public:
  using V = vertex_t<G>;

  candidate_search(const G& graph, const seeds_of<G>& seeds, workspace& space)
      : graph_(&graph), seeds_(&seeds), space_(&space), push_(graph, seeds, damping, space) {}

  /// How many candidates the first round weighs. They must reach well beyond the seeds and beyond
  /// the neighbours of a seed. The constants are empirical.
  [[nodiscard]] std::size_t first_count(bool has_survey = false) const {
    // This many show the boundary of a community of some tens of members, and are cheap to weigh.
    constexpr std::size_t fewest = 256;
    // A community is often a few times as large as the degree of its members.
    constexpr std::size_t per_seed_neighbor = 6;
    // A hub must not make the first round costly. A survey of the whole graph sees further.
    constexpr std::size_t most_without_survey = 2048;
    constexpr std::size_t most_with_survey = 512;
    // The seeds are usually a small part of their community.
    constexpr std::size_t per_seed = 8;

    std::size_t edges = 0;
    for (const V& seed : seeds_->vertices()) edges += kith::degree(*graph_, seed);
    return std::max(std::clamp(per_seed_neighbor * edges / seeds_->size(), fewest,
                               has_survey ? most_with_survey : most_without_survey),
                    per_seed * seeds_->size());
  }

  /// Returns the seeds and the vertices with the most PageRank for their degree, at most `count` in
  /// all.
  candidates<V> nearest(std::size_t count) {
    reach(count);
    const std::span<const V> reached = push_.vertices();
    detail::prefetch(*graph_, reached);
    std::vector<std::pair<double, slot>> others;
    others.reserve(reached.size());
    for (auto s = static_cast<slot>(seeds_->size()); s < reached.size(); ++s) {
      const double score = push_.estimate(s) / (push_.degree_at(s) + degree_padding);
      others.emplace_back(without_noise(score), s);
    }
    const auto last = others.begin() +
                      static_cast<std::ptrdiff_t>(std::min(count - seeds_->size(), others.size()));
    std::nth_element(others.begin(), last, others.end(), [&](const auto& a, const auto& b) {
      return a.first != b.first ? a.first > b.first : reached[a.second] < reached[b.second];
    });
    std::vector<V> chosen = seeds_->vertices();
    for (auto other = others.begin(); other != last; ++other)
      chosen.push_back(reached[other->second]);
    candidates<V> found = copy(std::move(chosen));
    found.are_all = found.graph.is_closed || found.vertices.size() < count;
    return found;
  }

 private:
  /// A walk takes about ten steps before it restarts, which is enough to cross a large community.
  /// The networks have learned on candidates that were chosen with this value and the next one.
  static constexpr double damping = 0.9;

  /// This is added to a degree, so that a leaf does not score as high as the vertex it hangs from.
  static constexpr double degree_padding = 2;

  /// The first tolerance is coarse, so that the push does no more work than the count needs.
  static constexpr double first_tolerance = 0x1p-8;

  /// Along a long path the probability falls exponentially. The push gives up at this tolerance.
  static constexpr double finest_tolerance = 1e-13;

  /// Rounds away the 29 bits that a double has more than a float. Scores that differ only by the
  /// order of their sums then become equal.
  static double without_noise(double score) {
    return std::bit_cast<double>((std::bit_cast<std::uint64_t>(score) + (1U << 28U)) >> 29U << 29U);
  }

  /// Pushes until `count` vertices are reached and half as many have passed probability on. It
  /// stops earlier if nothing more can be reached, or if too little probability is left.
  void reach(std::size_t count) {
    while (tolerance_ > finest_tolerance) {
      const std::size_t pushed = push_.pushed_count();
      const std::size_t reached = push_.vertices().size();
      if (pushed == reached || (2 * pushed >= count && reached >= count)) return;
      tolerance_ /= 2;
      push_.refine(tolerance_);
    }
  }

  [[nodiscard]] candidates<V> copy(std::vector<V> chosen) const {
    subgraph<V> part = copy_induced(*graph_, std::move(chosen), edge_weights::use, *space_);
    const bool has_weights = kith::has_weights(*graph_);
    const weight_softener soften(part.graph);
    std::vector<float> degrees;
    std::vector<double> strengths;
    for (const V& v : part.vertices) {
      degrees.push_back(static_cast<float>(kith::degree(*graph_, v)));
      double& sum = strengths.emplace_back(has_weights ? 0 : kith::strength(*graph_, v));
      if (has_weights)
        for_each_edge(*graph_, v, true,
                      [&](const V& /*u*/, double weight) { sum += soften(weight); });
    }
    candidate_graph graph = make_candidate_graph(take_rows(part.graph), std::move(degrees),
                                                 std::move(strengths), soften);
    for (const V& seed : seeds_->vertices()) graph.seeds.push_back(part.index_of(seed));
    return {std::move(part.vertices), std::move(graph)};
  }

  const G* graph_;
  const seeds_of<G>* seeds_;
  workspace* space_;
  pusher<G> push_;
  double tolerance_ = first_tolerance;
};

}  // namespace kith::detail
