// The definitions for <kith/predict/timeline.hpp>.
#pragma once

#include <algorithm>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/pace.hpp>
#include <kith/graph/builder.hpp>
#include <kith/predict/detail/periods.hpp>
#include <kith/predict/timeline.hpp>

namespace kith {

KITH_INLINE void validate(const timeline_options& options) {
  detail::require_positive("period", options.period.value_or(1));
  detail::require_between<std::size_t>("snapshots", options.snapshots, 1, 10'000);
  detail::require_time("from", options.from.value_or(0));
  detail::require_time("until", options.until.value_or(0));
  validate(options.run);
}

KITH_INLINE timeline timeline_of(std::span<const interaction> interactions,
                                 const timeline_options& options) {
  validate(options);
  std::vector<interaction> kept;
  std::vector<double> times;
  std::size_t users = 0;
  for (const interaction& each : interactions) {
    detail::require_time("the time of an interaction", each.time);
    users = std::max(users, std::size_t{std::max(each.from, each.to)} + 1);
    if (each.from == each.to || each.time < options.from.value_or(each.time) ||
        each.time > options.until.value_or(each.time))
      continue;
    kept.push_back(each);
    times.push_back(each.time);
  }
  if (kept.empty())
    throw data_error("there is no interaction between two users in the time that was chosen");
  const double first = std::ranges::min(times);
  const double until = options.until.value_or(std::ranges::max(times));
  const double span = until - options.from.value_or(first);
  if (!options.period && span == 0)
    throw data_error("too few snapshots: all the interactions have the same time");
  const detail::periods cut{until,
                            options.period.value_or(span / static_cast<double>(options.snapshots))};
  const std::size_t count = options.period ? cut.back_of(first) + 1 : options.snapshots;
  if (count > 10'000) {
    throw data_error("a period of " + to_text(cut.length) + " makes " + to_text(count) +
                     " snapshots, past the limit of 10000");
  }
  // The very first moment belongs to the first snapshot, though a period does not hold its start.
  for (double& time : times)
    time = cut.back_of(time) < count ? time : cut.end_of(count) + cut.length / 2;
  detail::require_filled(cut, count, times);
  detail::require_memory(options.run, 16.0 * static_cast<double>(count * users), "the snapshots");

  std::vector<graph_builder> builders(count, graph_builder(users));
  for (std::size_t i = 0; i < kept.size(); ++i)
    builders[count - 1 - cut.back_of(times[i])].add_edge(kept[i].from, kept[i].to);
  timeline result{.is_cumulative = options.cumulative};
  double bytes = 0;
  for (std::size_t i = 0; i < count; ++i) {
    for (vertex v = 0; options.cumulative && i > 0 && v < users; ++v) {
      for (const auto& [u, weight] : result.snapshots.back().weighted_neighbors(v)) {
        if (u < v) builders[i].add_edge(u, v, weight);
      }
    }
    result.snapshots.push_back(builders[i].build({repeat_rule::sum}).graph);
    result.ends.push_back(cut.end_of(count - 1 - i));
    detail::require_memory(
        options.run, bytes += 24.0 * static_cast<double>(result.snapshots.back().edge_count()),
        "the snapshots");
    detail::report_progress(options.run.progress, i + 1, count);
  }
  return result;
}

namespace detail {

KITH_INLINE void require_snapshots(const timeline& series, std::size_t needed) {
  const std::size_t count = series.snapshots.size();
  if (count < needed) {
    throw data_error("too few snapshots: " + to_text(needed) + (needed == 1 ? " is" : " are") +
                     " needed, and there " + (count == 1 ? "is " : "are ") + to_text(count));
  }
  for (const csr_graph& graph : series.snapshots) {
    require(graph.vertex_count() == series.snapshots[0].vertex_count(),
            "the number of vertices in a snapshot", "that of the first", graph.vertex_count());
  }
}

}  // namespace detail
}  // namespace kith
