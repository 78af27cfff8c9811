// Chooses, for one seed, the parameters with which it ranks the other seeds best. This is the
// learning step of Danisch, Guillaume and Le Grand, "Learning a proximity measure to complete a
// community".
//
// With few seeds, whole regions of the grid have the same AUC. Such a tie goes to the point nearest
// the default parameters, so the defaults hold until the seeds give a reason to leave them.
#pragma once

#include <vector>

#include <kith/proximity/detail/paths/path_score.hpp>
#include <kith/proximity/options.hpp>

namespace kith::detail {

/// The alphas of the paper's grid run from this value to 1.
inline constexpr double lowest_paper_alpha = 1e-3;

struct learned_parameters {
  path_parameters parameters{};
  double auc = -1;
};

/// This is a total order, so that the winner does not depend on the order of the search.
bool is_better(const learned_parameters& a, const learned_parameters& b);

/// Returns the grid with every axis filled in and ascending. If there is nothing to learn from, an
/// axis that was left empty gets only its default value.
parameter_grid resolve_grid(parameter_grid grid, proximity measure, bool can_learn);

/// Precondition: the grid is resolved, and the table is as long as its longest length.
learned_parameters learn_parameters(const labelled_counts& table, const parameter_grid& grid);

/// Adds `1 / table.seeds` of the AUC at each alpha and beta to `sums`. Precondition: the grid has
/// one length and one delta, and its betas ascend.
void add_aucs(const labelled_counts& table, const parameter_grid& grid,
              std::vector<std::vector<double>>& sums);

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/proximity/detail/paths/learn.ipp>
#endif
