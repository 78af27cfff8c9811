// The default's answer as one order of vertices, and the places at which it can be cut.
#pragma once

#include <cstddef>
#include <vector>

#include <kith/core/result.hpp>
#include <kith/graph/workspace.hpp>
#include <kith/learn/detail/perceptron.hpp>
#include <kith/local/detail/levels/evidence.hpp>
#include <kith/local/detail/levels/level_cut.hpp>

namespace kith::detail {

struct ranked_answer {
  std::vector<vertex> order{};  ///< Numbered as in the evidence.
  std::vector<float> chances{};
  std::size_t size = 0;
  std::size_t smaller = 0;  ///< 0 if there is none.
  std::size_t larger = 0;
  std::vector<level_cut> levels{};
  stop_reason stop = stop_reason::boundary;
};

struct wanted_cuts {
  std::size_t max_levels = 3;
  std::size_t exact_size = 0;  ///< 0 for the best.
};

ranked_answer answer_query(const perceptron& chooser, const query_evidence& query,
                           wanted_cuts wanted, workspace& space);

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/local/detail/levels/ranked_answer.ipp>
#endif
