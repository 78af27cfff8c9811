// The default's answer as one order of vertices, and the places at which it can be cut.
#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include <kith/core/result.hpp>
#include <kith/local/detail/find/levels/chance_test.hpp>
#include <kith/local/find_options.hpp>

namespace kith::detail {

/// One level, as a prefix of the order of the vertices.
struct level_cut {
  std::size_t size = 0;
  float likelihood = 0;
  double p_value = 1;
};

/// Each size is the length of a prefix of `order`.
struct ranked_answer {
  std::vector<vertex> order{};   ///< The vertices, numbered as in the evidence.
  std::vector<float> chances{};  ///< For each place in `order`, the chance of being a member.
  std::size_t size = 0;          ///< The size of the answer.
  std::size_t smaller = 0;       ///< The size of the next smaller answer, or 0 if there is none.
  std::size_t larger = 0;        ///< The size of the next larger answer, or 0 if there is none.
  std::vector<level_cut> levels{};
  stop_reason stop = stop_reason::boundary;
  std::vector<vertex> questions{};
  std::vector<vertex_support> support{};  ///< For each place in `order`.
  double p_value = 1;
};

/// How many questions are wanted, and what choosing them needs to know about the graph.
struct question_rules {
  std::size_t count = 0;
  std::function<bool(vertex)> may_ask{};
  std::function<std::size_t(vertex)> degree_of{};
};

/// What the caller wants from an answer.
struct wanted_cuts {
  std::size_t max_levels = 3;
  std::size_t exact_size = 0;  ///< 0 asks for the best size.
  question_rules questions{};
  edge_reader edges{};
};

}  // namespace kith::detail
