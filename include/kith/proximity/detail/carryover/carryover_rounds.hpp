// The rounds of the carryover opinion on one connected graph, for one source or for several at
// once.
//
// A round's rescaling needs the minimum over all vertices, which would take a second pass. As it is
// affine, it is put off instead: values are stored unscaled, and the next round rescales their
// mean. That round also sees how far the last one moved, so a run ends one round after it has
// converged.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include <kith/core/detail/lanes.hpp>
#include <kith/core/detail/memory.hpp>
#include <kith/proximity/carryover_kernel.hpp>
#include <kith/proximity/detail/carryover/carryover_graph.hpp>

namespace kith::detail {

/// One source's scores, for every vertex of the component.
struct opinion {
  std::vector<double> scores{};
  std::size_t rounds = 0;
  bool converged = true;
};

/// Each source has a lane of its own, and its opinion does not depend on what the others hold.
template <std::floating_point Real, int Lanes>
class carryover_rounds {
 public:
  /// Makes every lane idle. Precondition: the graph has an edge, and outlives the rounds.
  void start(const carryover_graph& graph) {
    graph_ = &graph;
    sources_.fill(std::nullopt);
    for (values* each : {&now_, &before_}) {
      each->stored.make_room(graph.size() * Lanes);
      std::fill_n(each->stored.data(), graph.size() * Lanes, Real{0});
      each->lowest.fill(0);
      each->scale.fill(1);
    }
  }

  [[nodiscard]] bool is_idle(std::size_t lane) const { return !sources_[lane]; }

  /// Precondition: the lane is idle.
  void begin(std::size_t lane, vertex source) {
    sources_[lane] = graph_->numbers[source];
    rounds_[lane] = 0;
    now_.at(*sources_[lane], lane) = 1;
  }

  KITH_FLATTEN void advance() {
    const auto kernel = [this]<int Bytes>(vector_width<Bytes>) {
      graph_->shares.empty() ? average<false, Bytes>() : average<true, Bytes>();
    };
    if constexpr (Lanes > 1) {
      with_widest_vectors(kernel);
    } else {
      kernel(vector_width<16>());
    }
    std::swap(now_, before_);
    for (std::size_t lane = 0; lane < Lanes; ++lane) {
      if (is_idle(lane)) continue;
      now_.at(*sources_[lane], lane) = 1;
      ++rounds_[lane];
    }
  }

  /// The lane's opinion if the last round ended it. The lane is then idle.
  std::optional<opinion> finish(std::size_t lane, const carryover_options& options) {
    if (is_idle(lane)) return std::nullopt;
    const std::size_t round = rounds_[lane] - 1;
    const bool is_steady = moved_[lane] < options.tolerance && round > 0;
    // If every mean is 1, there is nothing to rescale by. That happens at the centre of a star.
    constexpr Real rounding_of_a_mean = 64 * std::numeric_limits<Real>::epsilon();
    const bool is_full = now_.lowest[lane] >= 1 - rounding_of_a_mean;
    if (is_steady || round == options.max_rounds)
      return opinion{take_scores(lane), round, is_steady};
    if (!is_full) return std::nullopt;
    return opinion{std::vector<double>(take_scores(lane).size(), 1), round + 1};
  }

 private:
  struct values {
    lazy_array<Real> stored;
    std::array<Real, Lanes> lowest{};
    std::array<Real, Lanes> scale{};

    [[nodiscard]] Real& at(std::size_t v, std::size_t lane) const {
      return stored.data()[v * Lanes + lane];
    }
  };

  /// Writes the means of now_ over before_.
  template <bool Weighted, int Bytes>
  KITH_ALWAYS_INLINE void average() {
    using row = lanes<Real, Lanes, Bytes>;
    // Far from the source, scores would otherwise become denormal, and a hundred times slower.
    const row negligible(std::numeric_limits<Real>::min() * Real{0x1p40});
    const vertex* const targets = graph_->targets.data();
    const double* const shares = graph_->shares.data();
    const Real* const in = now_.stored.data();
    Real* const out = before_.stored.data();
    const row in_lowest = row::load(now_.lowest.data());
    const row in_scale = row::load(now_.scale.data());
    const row out_lowest = row::load(before_.lowest.data());
    const row out_scale = row::load(before_.scale.data());
    row lowest(1);
    row moved;

    std::size_t e = 0;
    std::size_t own = 0;
    for (const std::uint32_t degree : graph_->degrees) {
      row sum;
      for (const std::size_t end = e + degree; e < end; ++e) {
        prefetch_memory(in + std::size_t{targets[e + carryover_graph::edges_ahead]} * Lanes);
        row neighbor = row::load(in + std::size_t{targets[e]} * Lanes);
        if constexpr (Weighted) neighbor *= row(static_cast<Real>(shares[e]));
        sum += neighbor;
      }
      if constexpr (!Weighted) sum *= row(1 / static_cast<Real>(degree));
      const row change = (row::load(in + own) - in_lowest) * in_scale -
                         (row::load(out + own) - out_lowest) * out_scale;
      moved.raise_to(change);
      moved.raise_to(row() - change);
      sum = ((sum - in_lowest) * in_scale + negligible) - negligible;
      lowest.lower_to(sum);
      sum.store(out + own);
      own += Lanes;
    }
    moved.store(moved_.data());
    lowest.store(before_.lowest.data());
    for (std::size_t lane = 0; lane < Lanes; ++lane) {
      before_.scale[lane] =
          1 / std::max(1 - before_.lowest[lane], std::numeric_limits<Real>::epsilon());
    }
  }

  /// Returns the scores of the round before the last. It leaves the lane as start() does.
  std::vector<double> take_scores(std::size_t lane) {
    const double lowest = before_.lowest[lane];
    // Vertices that tie for the lowest score 0, whichever of them rounding puts first.
    const double noise = 16 * std::numeric_limits<Real>::epsilon() * lowest;
    std::vector<Real> column(graph_->size());
    for (std::size_t v = 0; v < column.size(); ++v) {
      column[v] = before_.at(v, lane);
      now_.at(v, lane) = 0;
    }
    now_.lowest[lane] = 0;
    now_.scale[lane] = 1;
    sources_[lane].reset();
    std::vector<double> scores(column.size());
    for (std::size_t v = 0; v < scores.size(); ++v) {
      const double above = column[graph_->numbers[v]] - lowest;
      scores[v] = above <= noise ? 0 : std::min(1.0, above / (1 - lowest));
    }
    return scores;
  }

  const carryover_graph* graph_ = nullptr;
  std::array<std::optional<vertex>, Lanes> sources_{};
  std::array<std::size_t, Lanes> rounds_{};
  std::array<Real, Lanes> moved_{};  // The largest change in the round before the last.
  values now_;
  values before_;
};

}  // namespace kith::detail
