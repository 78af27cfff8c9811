// The definitions for <kith/graph/csr_graph.hpp>.
#pragma once

#include <numeric>

#include <kith/core/detail/linkage.hpp>
#include <kith/graph/csr_graph.hpp>

namespace kith {

KITH_INLINE csr_graph::csr_graph(detail::csr_arrays arrays)
    : owned_(std::make_shared<owned_rows>()) {
  owned_->arrays = std::move(arrays);
  rows_ = {owned_->arrays.offsets, owned_->arrays.targets, owned_->arrays.weights};
  rows_.volume = static_cast<double>(rows_.targets.size());
  if (!has_weights()) return;
  owned_->strengths.resize(vertex_count());
  for (vertex v = 0; v < vertex_count(); ++v) {
    const auto row = rows_.weights.subspan(rows_.offsets[v], degree(v));
    owned_->strengths[v] = std::accumulate(row.begin(), row.end(), 0.0);
  }
  rows_.strengths = owned_->strengths;
  rows_.volume = std::accumulate(rows_.strengths.begin(), rows_.strengths.end(), 0.0);
}

}  // namespace kith
