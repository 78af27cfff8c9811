// Chooses, for one seed, the parameters with which it ranks the other seeds best. This is the
// learning step of Danisch, Guillaume and Le Grand, "Learning a proximity measure to complete a
// community".
//
// With few seeds, whole regions of the grid have the same AUC. Such a tie goes to the point nearest
// the default parameters, so the defaults hold until the seeds give a reason to leave them.
#pragma once

#include <kith/proximity/detail/row_kinds.hpp>
#include <kith/proximity/options.hpp>

namespace kith::detail {

struct learned_parameters {
  path_parameters parameters{};
  double auc = -1;
};

/// A total order, so that the winner does not depend on the order of the search.
bool is_better(const learned_parameters& a, const learned_parameters& b);

/// The grid with every axis filled in and ascending. With nothing to learn from, an axis that was
/// left open holds just its default.
parameter_grid resolve_grid(parameter_grid grid, proximity measure, bool can_learn);

/// Precondition: the grid is resolved, and the table is as long as its longest length.
learned_parameters learn_parameters(const labelled_counts& table, const parameter_grid& grid);

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/proximity/detail/learn.ipp>
#endif
