// Makes the default's answer from the evidence.
#pragma once

#include <cstddef>
#include <span>

#include <kith/graph/workspace.hpp>
#include <kith/learn/detail/perceptron.hpp>
#include <kith/local/detail/find/levels/answer_shape.hpp>

namespace kith::detail {

/// Lists and weighs the hypotheses, ranks the vertices, cuts that order, and chooses the questions.
ranked_answer answer_query(const perceptron& chooser, const query_evidence& query,
                           const wanted_cuts& wanted, workspace& space);

/// Makes the `known` vertices the first members of the answer and of every level. Other vertices
/// are kept only up to `max_size` in all. Precondition: `known` includes the seeds that the answer
/// starts with.
void put_first(ranked_answer& answer, std::span<const vertex> known, std::size_t exact_size,
               std::size_t max_size);

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/local/detail/find/levels/ranked_answer.ipp>
#endif
