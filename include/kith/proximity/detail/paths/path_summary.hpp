// Path counts from one source, with the many vertices at the far end summed up.
//
// The last step of a short path reaches most of a large, dense graph. To learn from those vertices,
// it is enough to know how many have each degree and count, so they never get rows of their own.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include <kith/core/detail/small_counters.hpp>
#include <kith/proximity/path_counts.hpp>

namespace kith::detail {

/// The rows of the frontier's slots come first. Each later row stands for `sizes` vertices.
struct path_summary {
  Eigen::MatrixXd counts{};
  std::vector<std::size_t> degrees{};
  std::vector<std::uint64_t> sizes{};
};

template <class G>
concept summarizable_graph = has_array_rows<G> && is_sound<G>;

template <summarizable_graph G>
class path_summarizer {
 public:
  path_summarizer(const G& graph, workspace& space) : graph_(&graph), arrays_(space) {}

  /// Extends the counts in `shorter` by one last step. Returns nothing if that step crosses too few
  /// edges for a summary to pay, or if a count might be too large to be exact.
  /// Precondition: `shorter` holds the paths of length 1 at least.
  std::optional<path_summary> extend(const path_counts<vertex_t<G>>& shorter, bool backtracking) {
    const auto& [vertices, counts] = shorter;
    const auto last = static_cast<int>(counts.cols());
    path_summary summary;
    std::size_t edges = 0;
    for (Eigen::Index row = 0; row < counts.rows(); ++row) {
      summary.degrees.push_back(kith::degree(*graph_, vertices[row]));
      edges += counts(row, last - 1) != 0 ? summary.degrees.back() : 0;
    }
    if (edges < kith::vertex_count(*graph_) / most_vertices_per_edge ||
        counts.col(last - 1).sum() > largest_exact_count)
      return std::nullopt;

    arrays_->received.reset(kith::vertex_count(*graph_));
    send(vertices, counts.col(last - 1).data());
    std::vector<double> last_counts;
    for (Eigen::Index row = 0; row < counts.rows(); ++row) {
      const double turned = backtracking ? 0 : backtracks(summary.degrees[row], last);
      const auto received = static_cast<double>(arrays_->received.take(vertices[row]));
      last_counts.push_back(std::max(0.0, received - turned * counts(row, last - 2)));
    }
    summary.sizes.assign(last_counts.size(), 1);
    add_far_vertices(summary, last_counts);
    summary.counts.setZero(std::ssize(last_counts), last + 1);
    summary.counts.topLeftCorner(counts.rows(), last) = counts;
    std::ranges::copy(last_counts, summary.counts.col(last).data());
    return summary;
  }

 private:
  // A summary passes over all vertices, which is wasted if the last step crosses few edges.
  static constexpr std::size_t most_vertices_per_edge = 16;
  static constexpr double largest_exact_count = 0x1p53;
  // A vertex with a higher degree, or with a count above a byte, is rare and gets a row of its own.
  static constexpr std::size_t degrees_tallied = 2048;

  struct arrays {
    small_counters received;
    std::vector<std::uint32_t> kinds;  // How many vertices have each count and degree.
  };

  void send(std::span<const vertex_t<G>> vertices, const double* counts) {
    constexpr std::size_t rows_ahead = 4;
    constexpr std::size_t per_cache_line = 64 / sizeof(vertex_t<G>);
    for (std::size_t row = 0; row < vertices.size(); ++row) {
      if (row + rows_ahead < vertices.size()) prefetch_row(*graph_, vertices[row + rows_ahead]);
      if (row + 1 < vertices.size()) {
        const auto next = kith::neighbors(*graph_, vertices[row + 1]);
        for (std::size_t i = 0; i < next.size(); i += per_cache_line) prefetch_memory(&next[i]);
      }
      if (counts[row] == 0) continue;
      arrays_->received.add(kith::neighbors(*graph_, vertices[row]),
                            static_cast<std::uint64_t>(counts[row]));
    }
  }

  KITH_FLATTEN void add_far_vertices(path_summary& summary, std::vector<double>& last_counts) {
    const auto add_row = [&](std::uint64_t count, std::size_t degree, std::uint64_t size) {
      last_counts.push_back(static_cast<double>(count));
      summary.degrees.push_back(degree);
      summary.sizes.push_back(size);
    };
    std::vector<std::uint32_t>& kinds = arrays_->kinds;
    kinds.assign((UINT8_MAX + 1) * degrees_tallied, 0);
    for (const std::size_t v : arrays_->received.overflowed()) {
      if (const std::uint64_t count = arrays_->received.take(v); count > 0)
        add_row(count, kith::degree(*graph_, static_cast<vertex_t<G>>(v)), 1);
    }
    const std::uint8_t* const counts = arrays_->received.low_bytes();
    for (const auto v : all_vertices(*graph_)) {
      const std::size_t count = counts[v];
      const std::size_t degree = kith::degree(*graph_, v);
      if (degree < degrees_tallied) {
        ++kinds[count * degrees_tallied + degree];
      } else if (count > 0) {
        add_row(count, degree, 1);
      }
    }
    for (std::size_t kind = degrees_tallied; kind < kinds.size(); ++kind) {
      if (kinds[kind] > 0) add_row(kind / degrees_tallied, kind % degrees_tallied, kinds[kind]);
    }
  }

  const G* graph_;
  lease<arrays> arrays_;
};

}  // namespace kith::detail
