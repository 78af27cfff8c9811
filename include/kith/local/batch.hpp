/// @file
/// Runs any local method on many queries in parallel, and gives the answers in the order of the
/// queries.
///
/// One local query is usually too small to share among threads. Each thread therefore takes whole
/// queries, and the answers do not depend on the number of threads.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <ranges>
#include <type_traits>
#include <utility>
#include <vector>

#include <kith/core/parallel.hpp>

namespace kith {

/// Returns a vector that holds `method(query)` for each query, in the order of the queries.
///
/// If some calls throw, the exception of the earliest such query is rethrown. A function of kith
/// that `method` calls starts no further threads while the batch runs in parallel.
/// @pre `method` is safe to call from several threads at once. Its result can be
///   default-constructed, and is not `bool`.
/// @throws argument_error if `run` is not valid.
/// @throws cancelled if the progress callback returns false.
/// @complexity One call of `method` for each query.
template <std::ranges::random_access_range Queries,
          std::invocable<std::ranges::range_reference_t<const Queries>> Method>
auto run_batch(const Queries& queries, const Method& method, const run_options& run = {}) {
  using answer = std::invoke_result_t<const Method&, std::ranges::range_reference_t<const Queries>>;
  static_assert(!std::same_as<answer, bool>, "kith: threads cannot share a std::vector<bool>");
  std::vector<std::remove_cvref_t<answer>> answers(
      static_cast<std::size_t>(std::ranges::size(queries)));
  detail::parallel_for(answers.size(), run, [&](std::size_t i) {
    answers[i] = method(std::ranges::begin(queries)[static_cast<std::ptrdiff_t>(i)]);
  });
  return answers;
}

/// Does the work of run_batch(), but hands each answer to `consume(i, answer)` instead of returning
/// them all.
///
/// `consume` is called on the calling thread, in the order of the queries. At most 4,096 answers
/// are held at once, so memory does not grow with the number of queries. Exceptions from `method`
/// and `consume` are passed on.
/// @pre `method` meets the requirements of run_batch().
/// @throws argument_error if there are queries and `run` is not valid.
/// @throws cancelled if the progress callback returns false.
/// @complexity One call of `method` and one of `consume` for each query.
template <
    std::ranges::random_access_range Queries,
    std::invocable<std::ranges::range_reference_t<const Queries>> Method,
    std::invocable<std::size_t, std::invoke_result_t<const Method&,
                                                     std::ranges::range_reference_t<const Queries>>>
        Consume>
void stream_batch(const Queries& queries, const Method& method, const Consume& consume,
                  const run_options& run = {}) {
  constexpr std::size_t at_a_time = 4096;
  const auto total = static_cast<std::size_t>(std::ranges::size(queries));
  for (std::size_t first = 0; first < total; first += at_a_time) {
    const auto start = std::ranges::begin(queries) + static_cast<std::ptrdiff_t>(first);
    const std::ranges::subrange some(
        start, start + static_cast<std::ptrdiff_t>(std::min(at_a_time, total - first)));
    auto answers = run_batch(some, method, detail::part_of(run, first, total));
    for (std::size_t i = 0; i < answers.size(); ++i) consume(first + i, std::move(answers[i]));
  }
}

}  // namespace kith
