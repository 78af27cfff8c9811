// Weights are often counts, of which a few are hundreds of times the rest. Those few would decide
// everything, so the default lets a weight above the usual ones grow only by its logarithm.
// Similarities lie close together, and are left almost as they are.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <kith/graph/csr_graph.hpp>

namespace kith::detail {

class weight_softener {
 public:
  explicit weight_softener(double unit) : knee_(unit) {}

  explicit weight_softener(const csr_graph& graph) {
    if (graph.weights().empty()) return;
    std::vector<double> copy(graph.weights().begin(), graph.weights().end());
    const auto median = copy.begin() + std::ssize(copy) / 2;
    std::nth_element(copy.begin(), median, copy.end());
    knee_ = *median;
  }

  double operator()(double weight) const {
    return weight <= knee_ ? weight : knee_ * (1 + std::log(weight / knee_));
  }

  /// The median weight.
  [[nodiscard]] double unit() const { return knee_; }

  /// Far lighter weights are raised, so that no sum of floats underflows.
  [[nodiscard]] double in_units(double weight) const {
    constexpr double lightest = 1e-6;
    return std::max((*this)(weight) / knee_, lightest);
  }

 private:
  double knee_ = 1;
};

/// One heavy edge is a pair and not a community, so an edge counts at most as much as the
/// second heaviest at one of its ends, or as the median. Both the rows and the strengths are
/// lowered.
inline void lighten_lone_edges(csr_arrays& rows, std::span<double> strengths, double median) {
  if (rows.weights.empty()) return;
  std::vector<double> seconds(strengths.size(), median);
  for (std::size_t v = 0; v < seconds.size(); ++v) {
    double first = median;
    for (auto e = rows.offsets[v]; e < rows.offsets[v + 1]; ++e) {
      seconds[v] = std::max(seconds[v], std::min(first, rows.weights[e]));
      first = std::max(first, rows.weights[e]);
    }
  }
  for (std::size_t v = 0; v < seconds.size(); ++v) {
    for (auto e = rows.offsets[v]; e < rows.offsets[v + 1]; ++e) {
      const double kept = std::min(rows.weights[e], std::max(seconds[v], seconds[rows.targets[e]]));
      strengths[v] -= std::exchange(rows.weights[e], kept) - kept;
    }
  }
}

}  // namespace kith::detail
