/// @file
/// Chooses the link method that suits a graph.
///
/// Communities improve link prediction on some graphs and not on others, so the choice has to be
/// made for each graph. There are two rules, both from section 3.7 of Sucheta Soundarajan,
/// "Communities in Social Networks" (2013).
///
/// Cross-validation measures each method directly, but it has to find the communities again in
/// every fold. The slope rule finds them only once. It looks at the *bonus*, which is what
/// communities add to the score of the base metric, `cn` or `ra`. Communities are useful if the
/// bonus grows faster with the base score among linked pairs than among unlinked pairs.
#pragma once

#include <array>
#include <optional>
#include <utility>
#include <vector>

#include <kith/core/name_table.hpp>
#include <kith/predict/link_evaluation.hpp>

namespace kith {

/// A rule that chooses among link methods.
enum class link_choice_rule {
  cross_validation,  ///< Takes the method with the highest precision in a cross-validation.
  slope,             ///< Takes the method with the widest gap between its two link_slopes.
};

namespace detail {

inline constexpr auto link_choice_rule_rows = std::to_array<named_value<link_choice_rule>>({
    {"cross-validation", link_choice_rule::cross_validation},
    {"slope", link_choice_rule::slope},
});

}  // namespace detail

/// The name of each link_choice_rule, as the manual and the tool write it.
inline constexpr name_table<link_choice_rule> link_choice_rule_names("rule of choice",
                                                                     detail::link_choice_rule_rows);

/// How fast a metric's bonus for communities grows with the score of its base metric. Each slope is
/// that of a least-squares line through the pairs that rank at the top by either metric.
struct link_slopes {
  /// The slope among the pairs that have an edge.
  double linked = 0;
  /// The slope among the pairs that have no edge.
  double unlinked = 0;
};

/// How well one method does under a link_choice_rule.
struct link_merit {
  /// The method, with the kind of communities that was really used.
  link_method method{};
  /// Under cross-validation, this is the precision. Under the slope rule, it is the linked slope
  /// minus the unlinked slope, or 0 if `slopes` is empty.
  double merit = 0;
  /// The two slopes. It is empty under cross-validation, for a metric without communities, and if a
  /// line cannot be fitted.
  std::optional<link_slopes> slopes{};
};

/// The answer of choose_link_method().
struct link_choice {
  /// The method with the highest merit. In a tie, it is the first of them.
  link_method best{};
  /// The merit of each method, in the order of link_study_options::methods.
  std::vector<link_merit> merits{};
};

/// The answer of evaluate_link_choice().
struct link_choice_evaluation {
  /// The mean link_evaluation::precision over the folds.
  double precision = 0;
  /// The mean link_evaluation::auroc over the folds.
  double auroc = 0;
  /// The method that the rule chose in each fold.
  std::vector<link_method> chosen{};
};

namespace detail {

/// Returns the slope of the least-squares line through the points, or nothing if x does not vary.
std::optional<double> slope_of(const std::vector<std::pair<double, double>>& points);

link_choice choose_link_method(const csr_graph& graph, link_choice_rule rule,
                               const link_study_options& options);

link_choice_evaluation evaluate_link_choice(const csr_graph& graph, link_choice_rule rule,
                                            const link_study_options& options);

}  // namespace detail

/// Returns the best of `options.methods` for this graph by `rule`, and the merit of each method.
///
/// It throws what evaluate_links() throws.
///
/// @complexity Cross-validation costs as much as evaluate_links(). The slope rule costs one search
///   for each kind of communities, and two searches for the top pairs per method that uses them.
template <indexed_graph G>
link_choice choose_link_method(const G& graph, link_choice_rule rule,
                               const link_study_options& options = {}) {
  return detail::choose_link_method(detail::as_csr(graph), rule, options);
}

/// Returns how well the methods that `rule` chooses predict links, by a nested cross-validation. In
/// each fold the rule sees only the training edges, and its choice is tested on the other edges.
///
/// It throws what evaluate_links() throws.
///
/// @complexity One call of choose_link_method() and one test of a method per fold.
template <indexed_graph G>
link_choice_evaluation evaluate_link_choice(const G& graph, link_choice_rule rule,
                                            const link_study_options& options = {}) {
  return detail::evaluate_link_choice(detail::as_csr(graph), rule, options);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/predict/detail/link_choice.ipp>
#endif
