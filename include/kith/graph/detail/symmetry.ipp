// The definitions for <kith/graph/detail/symmetry.hpp>.
#pragma once

#include <kith/core/detail/linkage.hpp>
#include <kith/graph/detail/symmetry.hpp>

namespace kith::detail {

/// Whether the arc `back`, in the row of `arc`'s target, is its mirror image.
inline bool mirrors(const csr_arrays& rows, vertex from, std::uint64_t arc, std::uint64_t back) {
  return back < rows.offsets[rows.targets[arc] + 1] && rows.targets[back] == from &&
         (rows.weights.empty() ||
          are_close(rows.weights[arc], rows.weights[back], weight_tolerance));
}

/// Returns the first row that repeats a target, or has an arc whose mirror image is not at the
/// position that find_back(row, target) returns.
template <std::invocable<vertex, vertex> FindBack>
std::optional<vertex> first_unmirrored_row(const csr_arrays& rows, const FindBack& find_back) {
  for (vertex v = 0; v + 1 < rows.offsets.size(); ++v) {
    vertex last = v;
    for (auto arc = rows.offsets[v]; arc < rows.offsets[v + 1]; ++arc) {
      const vertex u = rows.targets[arc];
      if (std::exchange(last, u) == u || !mirrors(rows, v, arc, find_back(v, u))) return v;
    }
  }
  return std::nullopt;
}

KITH_INLINE std::optional<vertex> first_unsound_row(const csr_arrays& rows) {
  // Going through sound rows in order meets the arcs of each row in order too.
  std::vector<std::uint64_t> next = rows.offsets;
  if (!first_unmirrored_row(rows, [&](vertex /*v*/, vertex u) { return next[u]++; }))
    return std::nullopt;
  // That pass may have stopped at a sound row, which a fault elsewhere had put out of step.
  return first_unmirrored_row(rows, [&](vertex v, vertex u) -> std::uint64_t {
    const vertex* all = rows.targets.data();
    return std::lower_bound(all + rows.offsets[u], all + rows.offsets[u + 1], v) - all;
  });
}

}  // namespace kith::detail
