// The rounds of the carryover opinion on one connected graph, for one source or a block of them.
//
// A round's rescaling needs the minimum over all vertices, which would take a second pass. As it is
// affine, it is put off instead: values are stored unscaled, and the next round rescales their
// mean. That round also sees how far the last one moved, so a run ends one round after it has
// converged.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <utility>
#include <vector>

#include <Eigen/Core>

#include <kith/core/detail/memory.hpp>
#include <kith/core/detail/require.hpp>
#include <kith/graph/csr_graph.hpp>

namespace kith {

struct carryover_options {
  double tolerance = 1e-4;  ///< Stop when no score changes by this much in a round.
  std::size_t max_rounds = 1000;
};

inline void validate(const carryover_options& options) {
  detail::require_fraction("tolerance", options.tolerance);
  detail::require(options.max_rounds > 0, "max_rounds", "at least 1", options.max_rounds);
}

namespace detail {

/// One source's scores, for every vertex of the component.
struct opinion {
  std::vector<double> scores{};
  std::size_t rounds = 0;
  bool converged = true;
};

template <std::floating_point Real, int Lanes>
class carryover_kernel {
 public:
  /// Precondition: the graph is connected, and there are from 1 to Lanes sources.
  void start(const csr_graph& graph, std::span<const vertex> sources) {
    graph_ = &graph;
    sources_.assign(sources.begin(), sources.end());
    list_edges();
    for (values* each : {&now_, &before_}) {
      each->stored.make_room(graph.vertex_count() * Lanes);
      std::fill_n(each->stored.data(), graph.vertex_count() * Lanes, Real{0});
      each->lowest.setZero();
      each->scale.setOnes();
    }
    reset_sources(now_);
  }

  /// One round. Returns how far the round before it moved each source's scores.
  Eigen::Array<Real, Lanes, 1> advance() {
    row moved = graph_->has_weights() ? average<true>() : average<false>();
    std::swap(now_, before_);
    reset_sources(now_);
    return moved;
  }

  /// Each source stops at its own round, whatever others share its block.
  std::vector<opinion> run(const csr_graph& graph, std::span<const vertex> sources,
                           const carryover_options& options) {
    if (graph.vertex_count() == 1) return {{{1.0}}};
    start(graph, sources);
    std::vector<opinion> opinions(sources.size());
    for (std::size_t round = 0, left = sources.size(); left > 0; ++round) {
      const row moved = advance();
      for (int lane = 0; std::cmp_less(lane, sources.size()); ++lane) {
        if (!opinions[lane].scores.empty()) continue;
        const bool is_steady = moved[lane] < options.tolerance && round > 0;
        // With every mean at 1 there is nothing to rescale by: a star from its centre.
        const bool is_full = now_.lowest[lane] >= 1 - 64 * std::numeric_limits<Real>::epsilon();
        if (is_steady || round == options.max_rounds) {
          opinions[lane] = {scores_of(before_, lane), round, is_steady};
        } else if (is_full) {
          opinions[lane] = {std::vector<double>(graph.vertex_count(), 1), round + 1};
        } else {
          continue;
        }
        --left;
      }
    }
    return opinions;
  }

 private:
  using row = Eigen::Array<Real, Lanes, 1>;

  static constexpr std::size_t edges_ahead = 48;

  struct values {
    lazy_array<Real> stored;
    row lowest = row::Zero();
    row scale = row::Ones();
  };

  static Eigen::Map<row, (Lanes > 1 ? Eigen::Aligned64 : Eigen::Unaligned)> row_at(Real* stored,
                                                                                   std::size_t v) {
    return Eigen::Map<row, (Lanes > 1 ? Eigen::Aligned64 : Eigen::Unaligned)>(stored + v * Lanes);
  }

  /// Within short runs, vertices are taken in order of degree. That keeps the locality of the
  /// numbering, and lets the processor predict where each row ends.
  void list_edges() {
    constexpr std::size_t run_length = 4096;
    order_.resize(graph_->vertex_count());
    for (vertex v = 0; v < order_.size(); ++v)
      order_[v] = {static_cast<std::uint32_t>(graph_->degree(v)), v};
    for (std::size_t first = 0; first < order_.size(); first += run_length) {
      std::ranges::sort(
          std::span(order_).subspan(first, std::min(run_length, order_.size() - first)));
    }
    targets_.clear();
    shares_.clear();
    for (const auto& [degree, v] : order_) {
      for (const auto& [u, weight] : graph_->weighted_neighbors(v)) {
        targets_.push_back(u);
        if (graph_->has_weights())
          shares_.push_back(static_cast<Real>(weight / graph_->strength(v)));
      }
    }
    targets_.resize(targets_.size() + edges_ahead);
  }

  void reset_sources(values& into) const {
    for (std::size_t lane = 0; lane < sources_.size(); ++lane) {
      into.stored.data()[std::size_t{sources_[lane]} * Lanes + lane] = 1;
    }
  }

  /// Writes the means of now_ over before_.
  template <bool Weighted>
  row average() {
    constexpr std::size_t rows_ahead = 8;
    // Far from the source, scores would otherwise become denormal, and a hundred times slower.
    constexpr Real negligible = std::numeric_limits<Real>::min() * Real{0x1p40};
    const vertex* targets = targets_.data();
    Real* const in = now_.stored.data();
    Real* const out = before_.stored.data();
    const row in_lowest = now_.lowest;
    const row in_scale = now_.scale;
    const row out_lowest = before_.lowest;
    const row out_scale = before_.scale;
    row lowest = row::Ones();
    row moved = row::Zero();

    std::size_t e = 0;
    for (std::size_t i = 0; i < order_.size(); ++i) {
      const auto [degree, v] = order_[i];
      const std::size_t coming = order_[std::min(i + rows_ahead, order_.size() - 1)].second;
      prefetch_memory(in + coming * Lanes);
      prefetch_memory(out + coming * Lanes);
      row sum = row::Zero();
      for (const std::size_t end = e + degree; e < end; ++e) {
        prefetch_memory(in + std::size_t{targets[e + edges_ahead]} * Lanes);
        sum += row_at(in, targets[e]) * (Weighted ? shares_[e] : 1);
      }
      if (!Weighted) sum *= 1 / static_cast<Real>(degree);
      moved = moved.max(
          ((row_at(in, v) - in_lowest) * in_scale - (row_at(out, v) - out_lowest) * out_scale)
              .abs());
      sum = ((sum - in_lowest) * in_scale + negligible) - negligible;
      lowest = lowest.min(sum);
      row_at(out, v) = sum;
    }
    before_.lowest = lowest;
    before_.scale = (1 - lowest).max(std::numeric_limits<Real>::epsilon()).inverse();
    return moved;
  }

  [[nodiscard]] std::vector<double> scores_of(const values& from, int lane) const {
    std::vector<double> scores(graph_->vertex_count());
    const double lowest = from.lowest[lane];
    // Vertices that tie for the lowest score 0, whichever of them rounding puts first.
    const double noise = 16 * std::numeric_limits<Real>::epsilon() * lowest;
    for (std::size_t v = 0; v < scores.size(); ++v) {
      const double above = from.stored.data()[v * Lanes + lane] - lowest;
      scores[v] = above <= noise ? 0 : std::min(1.0, above / (1 - lowest));
    }
    return scores;
  }

  const csr_graph* graph_ = nullptr;
  std::vector<vertex> sources_;
  std::vector<std::pair<std::uint32_t, vertex>> order_;  // Degrees and vertices.
  std::vector<vertex> targets_;
  std::vector<Real> shares_;  // With weights: each edge's part of its row.
  values now_;
  values before_;
};

}  // namespace detail
}  // namespace kith
