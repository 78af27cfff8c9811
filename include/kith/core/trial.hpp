// A query with its known answer, to learn from or to be scored on.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include <kith/core/result.hpp>

namespace kith {

template <vertex_like V>
struct trial {
  std::vector<V> seeds{};
  std::vector<V> truth{};
  std::size_t missing = 0;  ///< True members that are not in the graph. They count against recall.
  std::optional<std::size_t> community{};  ///< Which of a list it is, if it is one of them.
  bool is_union = false;  ///< Whether the truth is the union of several communities of a list.

  friend bool operator==(const trial&, const trial&) = default;
};

template <vertex_like V>
std::vector<std::vector<V>> truths_of(const std::vector<trial<V>>& trials) {
  std::vector<std::vector<V>> truths;
  truths.reserve(trials.size());
  for (const trial<V>& each : trials) truths.push_back(each.truth);
  return truths;
}

}  // namespace kith
