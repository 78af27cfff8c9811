// Which link method suits a graph, by the two rules of Soundarajan's thesis, section 3.7.
#pragma once

#include <array>
#include <optional>
#include <utility>
#include <vector>

#include <kith/core/name_table.hpp>
#include <kith/predict/link_evaluation.hpp>

namespace kith {

enum class link_choice_rule {
  cross_validation,  ///< The highest precision.
  slope,             ///< The widest gap between the slopes. It finds communities only once.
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

/// How fast a metric's bonus for communities grows with its base metric, among the top pairs.
struct link_slopes {
  double linked = 0;
  double unlinked = 0;
};

struct link_merit {
  link_method method{};
  /// Its precision, or linked minus unlinked: 0 for a base metric, or where a line cannot be
  /// fitted.
  double merit = 0;
  std::optional<link_slopes> slopes{};
};

struct link_choice {
  link_method best{};  ///< The first with the highest merit.
  std::vector<link_merit> merits{};
};

struct link_choice_evaluation {
  double precision = 0;
  double auroc = 0;
  std::vector<link_method> chosen{};  ///< In each fold.
};

namespace detail {

/// By least squares. Empty unless x varies.
std::optional<double> slope_of(const std::vector<std::pair<double, double>>& points);

link_choice choose_link_method(const csr_graph& graph, link_choice_rule rule,
                               const link_study_options& options);

link_choice_evaluation evaluate_link_choice(const csr_graph& graph, link_choice_rule rule,
                                            const link_study_options& options);

}  // namespace detail

/// Throws argument_error, data_error, unknown_vertex, limit_error or cancelled.
template <indexed_graph G>
link_choice choose_link_method(const G& graph, link_choice_rule rule,
                               const link_study_options& options = {}) {
  return detail::choose_link_method(detail::as_csr(graph), rule, options);
}

/// Nested: in each fold the rule chooses from the training edges alone, and its choice is tested.
template <indexed_graph G>
link_choice_evaluation evaluate_link_choice(const G& graph, link_choice_rule rule,
                                            const link_study_options& options = {}) {
  return detail::evaluate_link_choice(detail::as_csr(graph), rule, options);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/predict/detail/link_choice.ipp>
#endif
