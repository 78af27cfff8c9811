// Chooses, for one seed, the parameters under which it ranks the other seeds best.
//
// Few seeds leave whole regions of the grid tied. A tie goes to the point nearest the default
// parameters, so that they hold until the seeds give a reason to leave them.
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
