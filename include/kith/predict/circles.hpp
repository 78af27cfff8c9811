// The local community of a user, as churn, recommendation and forecasts take it.
#pragma once

#include <concepts>
#include <functional>
#include <vector>

#include <kith/local/find.hpp>
#include <kith/local/ioloco.hpp>

namespace kith {

/// Gives a user's community, in any order, with or without the user. It is called from several
/// threads at once.
using circle_method = std::function<std::vector<vertex>(const csr_graph&, vertex user)>;

// These are templates so that only their callers pay for compiling the methods.

/// All of IOLoCo's communities together.
template <std::same_as<csr_graph> G = csr_graph>
circle_method by_ioloco(const ioloco_options& options = {});

/// One greedy community, which is what IOLoCo finds first.
template <std::same_as<csr_graph> G = csr_graph>
circle_method by_greedy_growth(const greedy_options<>& options = {});

template <std::same_as<csr_graph> G = csr_graph>
circle_method by_find_community(const find_options& options = {});

namespace detail {

void require_circle_method(const circle_method& method);

/// Ascending, and with the user.
std::vector<vertex> circle_of(const csr_graph& graph, vertex user, const circle_method& method);

}  // namespace detail
}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/predict/detail/circles.ipp>
#endif
