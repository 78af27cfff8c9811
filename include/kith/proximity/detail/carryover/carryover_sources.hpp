// The carryover opinions of many sources, shared out among threads and among the lanes of each.
//
// Sources need different numbers of rounds, so a lane takes the next source as soon as its own has
// ended. A thread therefore holds up to sixteen sources at once, and they end in no fixed order.
// That is why a job of parallel_for is a whole thread here, and not one source.
#pragma once

#include <array>
#include <atomic>
#include <concepts>
#include <cstddef>
#include <exception>
#include <functional>
#include <mutex>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/parallel.hpp>
#include <kith/graph/detail/subgraph.hpp>
#include <kith/proximity/detail/carryover/carryover_rounds.hpp>

namespace kith::detail {

/// Takes the position of a source in the caller's list, and its opinion.
using opinion_visitor = std::function<void(std::size_t, opinion)>;

/// A source, with its position in the caller's list.
struct listed_source {
  std::size_t position = 0;
  vertex source = 0;
};

/// Counts the sources that have ended, and keeps the exception of the lowest position, as
/// parallel_for does for jobs that start and end in one call. `run` must outlive it.
class source_outcomes {
 public:
  source_outcomes(std::size_t count, const run_options& run)
      : run_(&run), count_(count), failed_at_(count) {
    validate(run);
  }

  /// After a failure, only the sources before it can still change the outcome.
  [[nodiscard]] bool is_wanted(std::size_t position) const { return position < failed_at_; }

  template <std::invocable Deliver>
  void finish(std::size_t position, const Deliver& deliver) {
    if (!is_wanted(position)) return;
    try {
      deliver();
      position = 0;  // A cancellation waits for no other source.
      const std::scoped_lock lock(mutex_);
      report_progress(run_->progress, ++done_, count_);
    } catch (...) {
      const std::scoped_lock lock(mutex_);
      if (!is_wanted(position)) return;
      failed_at_ = position;
      failure_ = std::current_exception();
    }
  }

  void rethrow_failure() const {
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  const run_options* run_;
  std::size_t count_;
  std::size_t done_ = 0;
  std::atomic<std::size_t> failed_at_;
  std::exception_ptr failure_;
  std::mutex mutex_;
};

/// The work of one thread. `taken` counts the sources that all threads have begun.
template <std::floating_point Real, int Lanes>
void run_lanes(const carryover_graph& graph, std::span<const listed_source> sources,
               const carryover_options& options, workspace& space, std::atomic<std::size_t>& taken,
               source_outcomes& outcomes, const opinion_visitor& visit) {
  const lease<carryover_rounds<Real, Lanes>> rounds(space);
  rounds->start(graph);
  std::array<std::size_t, Lanes> held{};
  while (true) {
    bool is_any_wanted = false;
    for (std::size_t lane = 0; lane < Lanes; ++lane) {
      if (auto found = rounds->finish(lane, options))
        outcomes.finish(held[lane], [&] { visit(held[lane], std::move(*found)); });
      if (rounds->is_idle(lane)) {
        const std::size_t next = taken++;
        if (next >= sources.size()) continue;
        held[lane] = sources[next].position;
        rounds->begin(lane, sources[next].source);
      }
      is_any_wanted = is_any_wanted || outcomes.is_wanted(held[lane]);
    }
    if (!is_any_wanted) return;
    rounds->advance();
  }
}

/// Calls visit(position, opinion) from several threads. It is a template, so that only its callers
/// pay for compiling the kernels. Precondition: the positions ascend.
template <std::same_as<carryover_graph> Graph>
void run_sources(const Graph& component, std::span<const listed_source> sources,
                 const carryover_options& options, int threads, workspace& space,
                 source_outcomes& outcomes, const opinion_visitor& visit) {
  if (component.size() == 1) {
    for (const listed_source& each : sources)
      outcomes.finish(each.position, [&] { visit(each.position, {{1.0}}); });
    return;
  }
  std::atomic<std::size_t> taken = 0;
  const auto in_lanes = [&]<std::floating_point Real, int Lanes>() {
    const int workers = team_size(threads, (sources.size() + Lanes - 1) / Lanes);
    parallel_for(workers, {threads}, [&](std::size_t /*worker*/) {
      run_lanes<Real, Lanes>(component, sources, options, space, taken, outcomes, visit);
    });
  };
  // A round costs the same however many lanes are in use, and a float cannot see finer changes.
  constexpr std::size_t fewest_sources_for_lanes = 4;
  constexpr double finest_float_tolerance = 1e-5;
  if (sources.size() >= fewest_sources_for_lanes && options.tolerance >= finest_float_tolerance) {
    in_lanes.template operator()<float, 16>();
  } else {
    in_lanes.template operator()<double, 1>();
  }
}

KITH_PREBUILT(run_sources<carryover_graph>);

/// Calls visit(i, the opinion of sources[i]) from several threads. If calls throw, the exception of
/// the lowest i is rethrown.
template <std::invocable<std::size_t, opinion> Visit>
void for_each_opinion(const carryover_graph& component, std::span<const vertex> sources,
                      const carryover_options& options, const run_options& run, workspace& space,
                      const Visit& visit) {
  source_outcomes outcomes(sources.size(), run);
  std::vector<listed_source> listed(sources.size());
  for (std::size_t i = 0; i < sources.size(); ++i) listed[i] = {i, sources[i]};
  run_sources(component, listed, options, run.threads, space, outcomes, visit);
  outcomes.rethrow_failure();
}

/// The same on any graph, one component at a time. It calls visit(i, the vertices of the component,
/// the opinion).
template <local_graph G, std::invocable<std::size_t, std::span<const vertex_t<G>>, opinion> Visit>
void for_each_opinion_in(const G& graph, std::span<const vertex_t<G>> sources,
                         const carryover_options& options, const run_options& run, workspace& space,
                         const Visit& visit) {
  source_outcomes outcomes(sources.size(), run);
  std::vector<bool> is_done(sources.size());
  for (std::size_t first = 0; outcomes.is_wanted(first); ++first) {
    if (is_done[first]) continue;
    const auto component = copy_component(graph, sources[first], space);
    std::vector<listed_source> inside;
    for (std::size_t i = first; i < sources.size(); ++i) {
      if (!component.contains(sources[i])) continue;
      is_done[i] = true;
      inside.push_back({i, component.index_of(sources[i])});
    }
    run_sources(lay_out(component.graph, inside.size(), run.threads), inside, options, run.threads,
                space, outcomes, [&](std::size_t i, opinion&& found) {
                  visit(i, component.vertices, std::move(found));
                });
  }
  outcomes.rethrow_failure();
}

}  // namespace kith::detail
