// What a survey holds: partitions of one graph, from fine to coarse.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <kith/core/parallel.hpp>
#include <kith/graph/cover.hpp>

namespace kith::detail {

/// The volume and the cut of one part. Both are shares of the whole graph's volume, so that they do
/// not depend on the unit of the weights.
struct part_volumes {
  float all = 0;      ///< The part's volume.
  float leaving = 0;  ///< The part's cut: the weight of its edges to other parts.

  friend bool operator==(const part_volumes&, const part_volumes&) = default;
};

struct survey_scale {
  double resolution = 0;
  std::uint32_t repeats = 1;  ///< How many resolutions in a row gave this same partition.
  std::vector<part_volumes> parts{};

  friend bool operator==(const survey_scale&, const survey_scale&) = default;
};

struct survey_data {
  std::uint64_t fingerprint = 0;
  std::uint64_t edges = 0;
  double volume = 0;
  std::vector<std::uint32_t> row_fingerprints{};  ///< The low 32 bits of each row_fingerprint.
  std::vector<survey_scale> scales{};
  /// The part of each vertex at each scale. The labels of one vertex lie side by side, because a
  /// query reads all the scales of a few vertices.
  std::vector<std::uint32_t> labels{};
  /// For each scale, the members of each part. index_members computes them from the labels.
  std::vector<inverted_index> members{};

  [[nodiscard]] std::size_t vertex_count() const { return row_fingerprints.size(); }

  /// The part of `v` at each scale.
  [[nodiscard]] std::span<const std::uint32_t> parts_of(vertex v) const {
    return std::span(labels).subspan(v * scales.size(), scales.size());
  }

  void index_members(int threads = 1) {
    members.resize(scales.size());
    parallel_for(scales.size(), {threads}, [this](std::size_t scale) {
      std::vector<std::uint32_t> column(vertex_count());
      for (vertex v = 0; v < column.size(); ++v) column[v] = parts_of(v)[scale];
      members[scale].build(scales[scale].parts.size(), [&](const auto& add) {
        for (vertex v = 0; v < column.size(); ++v) add(column[v], v);
      });
    });
  }
};

}  // namespace kith::detail
