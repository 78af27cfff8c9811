// Finds the partitions of a survey, in two series of Leiden's method at falling resolutions.
// <kith/local/survey.hpp> explains why. Scale number n has the resolution resolution_step^n. One
// series takes the even numbers and the other the odd ones, and their results are interleaved.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <mutex>
#include <span>
#include <utility>
#include <vector>

#include <kith/local/detail/find/survey/scales.hpp>
#include <kith/partition/detail/locality.hpp>

namespace kith::detail {

/// Two is the fewest series that can confirm each other.
inline constexpr int survey_series = 2;

/// The ratio of the resolutions of neighbouring scales. A community can fall between two scales
/// only if it exists over a narrower range than this. A smaller step would cost more time and
/// memory, and the value is a compromise. The built-in model has learned from surveys with this
/// step.
inline constexpr double resolution_step = 1.6;

/// The finest scale has parts of about this many vertices. A query needs no survey for a smaller
/// community, because it sees all of it among the vertices near the seeds.
inline constexpr double finest_size = 16;

/// A community that stands out from chance appears at a resolution of about 1 or more. Well below
/// that, the parts are only merged, which saves a pass over the whole graph at each scale.
inline constexpr double merging_resolution = 0.5;

/// The series ends below this resolution. Parts that are still apart there have so little weight
/// between them that they can be treated as separate components.
inline constexpr double lowest_resolution = 1e-5;

/// Consecutive vertices of one part. Runs are long in a renumbered graph, so they save memory.
struct label_run {
  std::uint32_t label;
  vertex end;

  friend bool operator==(const label_run&, const label_run&) = default;
};

struct found_scale {
  survey_scale scale;
  std::vector<label_run> runs;
};

inline std::vector<label_run> runs_of(std::span<const std::uint32_t> labels) {
  std::vector<label_run> runs;
  for (vertex v = 0; v < labels.size(); ++v) {
    if (v + 1 == labels.size() || labels[v + 1] != labels[v]) runs.push_back({labels[v], v + 1});
  }
  return runs;
}

inline std::vector<part_volumes> volumes_of_parts(const rows_view& graph, const partition& parts) {
  std::vector<std::array<double, 2>> sums(parts.count);
  double total = 0;
  for (vertex v = 0; v < graph.size(); ++v) {
    const std::uint32_t own = parts.labels[v];
    double all = 0;
    double leaving = 0;
    graph.for_each(v, [&](vertex u, double weight) {
      all += weight;
      leaving += parts.labels[u] == own ? 0 : weight;
    });
    sums[own] = {sums[own][0] + all, sums[own][1] + leaving};
    total += all;
  }
  std::vector<part_volumes> volumes(parts.count);
  for (std::size_t i = 0; i < volumes.size() && total > 0; ++i)
    volumes[i] = {static_cast<float>(sums[i][0] / total), static_cast<float>(sums[i][1] / total)};
  return volumes;
}

/// Scale number 0 has resolution 1. The series ends once its parts are the graph's components.
inline std::vector<found_scale> scales_of_series(const rows_view& graph, int first_number,
                                                 const run_options& run) {
  multilevel<modularity_objective> search;
  search.start(graph, static_cast<std::uint64_t>(first_number));
  if (graph.size() > most_cached_vertices) search.keep_locality();
  pulse progress(run);
  std::vector<found_scale> found;
  for (int number = first_number;; number -= survey_series) {
    const double resolution = std::pow(resolution_step, number);
    search.objective.resolution = resolution;
    if (resolution > merging_resolution) {
      search.climb_by_parts(progress);
    } else {
      search.merge_by_parts(progress);
    }
    const std::vector<label_run> runs = runs_of(search.labels());
    if (!found.empty() && runs == found.back().runs) {
      ++found.back().scale.repeats;
    } else {
      found_scale& next = found.emplace_back();
      next.scale = {resolution, 1, volumes_of_parts(graph, search.communities())};
      next.runs = runs;
    }
    const auto is_closed = [](const part_volumes& part) { return part.leaving == 0; };
    if (resolution < lowest_resolution || std::ranges::all_of(found.back().scale.parts, is_closed))
      return found;
  }
}

/// Runs both series, and returns their scales from the finest to the coarsest.
inline std::vector<found_scale> scales_of(const rows_view& graph, const run_options& run) {
  double with_edges = 0;
  for (vertex v = 0; v < graph.size(); ++v) with_edges += graph.degree(v) > 0 ? 1 : 0;
  // At resolution r, a part cannot usefully hold much more than 1/r of the graph. Even a tiny graph
  // starts above 1, so that it has scales that are finer than those of plain modularity.
  constexpr double lowest_first_resolution = 2;
  const double finest = std::max(with_edges / finest_size, lowest_first_resolution);
  const auto first = static_cast<int>(std::ceil(std::log(finest) / std::log(resolution_step)));
  std::mutex mutex;
  std::size_t reports = 0;
  run_options each;
  if (run.progress) {
    each.progress = [&](std::size_t /*done*/, std::size_t /*total*/) {
      const std::scoped_lock lock(mutex);
      return run.progress(++reports, 0);
    };
  }
  std::vector<std::vector<found_scale>> series(survey_series);
  parallel_for(series.size(), {run.threads}, [&](std::size_t i) {
    series[i] = scales_of_series(graph, first - static_cast<int>(i), each);
  });
  std::vector<found_scale> all;
  for (std::vector<found_scale>& some : series) {
    for (found_scale& scale : some) {
      const auto is_finer = [&](const found_scale& other) {
        return other.scale.resolution > scale.scale.resolution;
      };
      const auto place = std::ranges::partition_point(all, is_finer);
      all.insert(place, std::move(scale));
    }
  }
  return all;
}

}  // namespace kith::detail
