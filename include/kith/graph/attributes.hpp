/// @file
/// What is known about the vertices besides their edges: categories, numbers, words and tags.
#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include <kith/core/error.hpp>

namespace kith {

/// How a column of attributes is taken.
enum class attribute_kind {
  category,    ///< One of a few values, such as a country. Each value is a feature.
  number,      ///< A quantity, such as an age. It is one feature.
  text,        ///< A few words, such as a title. Each word is a feature.
  tags,        ///< Any number of labels. Each label is a feature.
  embedding,   ///< A point in a space. Each dimension is a feature.
  identifier,  ///< A different value for each vertex. It is no evidence, and has no features.
  empty,       ///< No value, or the same for all vertices. It is no evidence, and has no features.
};

/// A column of vertex_attributes, and its range of features.
struct attribute_column {
  std::string name;                             ///< The heading.
  attribute_kind kind = attribute_kind::empty;  ///< How the column is taken.
  std::uint32_t first_feature = 0;              ///< The features of the columns follow each other.
  std::uint32_t feature_count = 0;              ///< The number of its features.

  /// Compares all the fields.
  bool operator==(const attribute_column&) const = default;
};

/// A sparse matrix with one row per vertex and one column per feature. A missing value is an absent
/// entry, so a number that is 0 has an entry.
struct vertex_attributes {
  std::vector<attribute_column> columns;  ///< The columns, in the order of their features.
  /// For each feature, a category's value, a word or a tag. It is empty for a number and for a
  /// dimension of an embedding.
  std::vector<std::string> features;
  std::vector<std::uint64_t> offsets;  ///< Where each row starts, and then where the last one ends.
  std::vector<std::uint32_t> entries;  ///< The features of each row, ascending.
  std::vector<float> values;  ///< For each entry, the number itself, or a count (1 for a category).

  /// Compares all the fields.
  bool operator==(const vertex_attributes&) const = default;
};

/// Returns the columns of `first`, which may have none, and then those of `second`, in linear time.
/// @throws argument_error if they have different numbers of vertices.
inline vertex_attributes join_attributes(const vertex_attributes& first, vertex_attributes second) {
  if (first.columns.empty()) return second;
  if (first.offsets.size() != second.offsets.size())
    throw argument_error("attributes can be joined only if they have the same number of vertices");
  const auto shift = static_cast<std::uint32_t>(first.features.size());
  for (attribute_column& column : second.columns) column.first_feature += shift;
  for (std::uint32_t& feature : second.entries) feature += shift;
  vertex_attributes both{first.columns, first.features, {0}, {}, {}};
  both.columns.insert(both.columns.end(), second.columns.begin(), second.columns.end());
  both.features.insert(both.features.end(), second.features.begin(), second.features.end());
  for (std::uint64_t v = 1; v < first.offsets.size(); ++v) {
    for (const vertex_attributes* part : {&first, &std::as_const(second)}) {
      for (auto i = part->offsets[v - 1]; i < part->offsets[v]; ++i) {
        both.entries.push_back(part->entries[i]);
        both.values.push_back(part->values[i]);
      }
    }
    both.offsets.push_back(both.entries.size());
  }
  return both;
}

}  // namespace kith
