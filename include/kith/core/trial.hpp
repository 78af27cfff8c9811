/// @file
/// Queries whose right answers are known. They are used to evaluate methods and to train them.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include <kith/core/result.hpp>

namespace kith {

/// The seeds of one query, with the community that a method should find from them.
template <vertex_like V>
struct trial {
  std::vector<V> seeds{};  ///< The vertices that the method is given.
  std::vector<V> truth{};  ///< The members of the true community that are in the graph.

  /// The number of true members that are not in the graph. No method can find them, so they lower
  /// the recall.
  std::size_t missing = 0;

  /// The position of the true community in the list that the trial was drawn from, if there is one.
  std::optional<std::size_t> community{};

  /// Compares all the fields.
  friend bool operator==(const trial&, const trial&) = default;
};

/// Returns a copy of the true community of each trial, in the order of the trials.
///
/// @complexity Linear in the number of trials and the total size of their communities.
template <vertex_like V>
std::vector<std::vector<V>> truths_of(const std::vector<trial<V>>& trials) {
  std::vector<std::vector<V>> truths;
  truths.reserve(trials.size());
  for (const trial<V>& each : trials) truths.push_back(each.truth);
  return truths;
}

}  // namespace kith
