/// @file
/// Divides a graph into parts of about equal volume with few edges between them, through the METIS
/// library of Karypis and Kumar. Link kith::metis to use it.
///
/// METIS shrinks the graph by merging vertices, cuts the small graph, and improves the cut while it
/// undoes the merges. It is asked for one bisection at a time. If it is asked for many parts at
/// once, it cannot be cancelled, and it prints to standard output when a hub leaves a part empty.
#pragma once

#include <metis.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <mutex>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/pace.hpp>
#include <kith/graph/cover.hpp>
#include <kith/graph/detail/inducer.hpp>
#include <kith/partition/detail/signal_guard.hpp>

namespace kith {

/// The options of metis_partition().
struct metis_options {
  /// The number of parts, at least 1. The answer can have fewer if there is a hub, or if there are
  /// too few vertices.
  std::size_t parts = 2;
  /// Fixes every random choice, so that the same seed gives the same answer.
  std::uint64_t random_seed = 1;
  /// The progress callback. The method uses one thread.
  run_options run{};
};

/// Checks the options.
///
/// @throws argument_error if one of them is out of range.
inline void validate(const metis_options& options) {
  detail::require(options.parts > 0, "parts", "at least 1", options.parts);
  validate(options.run);
}

namespace detail {

class metis_splitter {
 public:
  metis_splitter(const rows_view& graph, const metis_options& options)
      : graph_(without_weights(graph)),
        seed_(static_cast<idx_t>(mix_hash(0, options.random_seed) >> 33U)),
        progress_(options.run, graph.size()),
        labels_(graph.size()) {
    validate(options);
    if (graph.targets.size() + graph.size() >
        static_cast<std::size_t>(std::numeric_limits<idx_t>::max() / 2)) {
      throw graph_error("the graph is too large for the integers of this build of METIS");
    }
    std::vector<vertex> all;
    number_in_order(all, graph.size());
    split(all, options.parts);
  }

  partition result() && {
    std::vector<std::uint32_t> scratch;
    const std::size_t count = compact_labels(labels_, scratch);
    return {std::move(labels_), count};
  }

 private:
  void split(std::span<vertex> members, std::size_t parts) {
    parts = std::min(parts, members.size());
    if (parts <= 1) {
      for (const vertex v : members) labels_[v] = members[0];
      progress_.beat(members.size());
      return;
    }
    const std::size_t first_parts = parts / 2;
    const std::vector<idx_t> sides =
        bisect(members, static_cast<real_t>(first_parts) / static_cast<real_t>(parts));
    for (std::size_t i = 0; i < members.size(); ++i)
      labels_[members[i]] = static_cast<std::uint32_t>(sides[i]);
    const auto second =
        std::ranges::stable_partition(members, [this](vertex v) { return labels_[v] == 0; });
    split(members.first(members.size() - second.size()), first_parts);
    split(second, parts - first_parts);
  }

  std::vector<idx_t> bisect(std::span<const vertex> members, real_t share) {
    inducer_.induce(graph_, members, rows_);
    const auto convert = [](const auto& numbers) {
      std::vector<idx_t> copy(numbers.size() + 1);
      std::ranges::transform(numbers, copy.begin(),
                             [](auto number) { return static_cast<idx_t>(number); });
      return copy;
    };
    std::vector<idx_t> offsets = convert(rows_.offsets);
    std::vector<idx_t> targets = convert(rows_.targets);
    std::vector<idx_t> volumes(members.size());
    std::ranges::transform(members, volumes.begin(), [this](vertex v) {
      return static_cast<idx_t>(std::max<std::size_t>(graph_.degree(v), 1));
    });
    std::array<idx_t, METIS_NOPTIONS> settings{};
    METIS_SetDefaultOptions(settings.data());
    settings[METIS_OPTION_SEED] = seed_;
    settings[METIS_OPTION_UFACTOR] = 30;
    std::array<real_t, 2> shares = {share, 1 - share};
    auto size = static_cast<idx_t>(members.size());
    idx_t constraints = 1;
    idx_t halves = 2;
    idx_t cut = 0;
    std::vector<idx_t> sides(members.size());
    // METIS seeds and draws from the C library's one generator.
    static std::mutex generator;
    const std::scoped_lock lock(generator);
    const signal_guard signals;
    const int status = METIS_PartGraphRecursive(
        &size, &constraints, offsets.data(), targets.data(), volumes.data(), nullptr, nullptr,
        &halves, shares.data(), nullptr, settings.data(), &cut, sides.data());
    if (status != METIS_OK) throw error("METIS failed with status " + to_text(status));
    return sides;
  }

  rows_view graph_;
  idx_t seed_;
  pulse progress_;
  std::vector<std::uint32_t> labels_;
  inducer inducer_;
  csr_arrays rows_;
};

}  // namespace detail

/// Returns a partition into parts of about equal volume, which need not be connected. Each vertex
/// weighs as much as its degree, so that the parts have low conductance. The weights of the edges
/// are ignored.
///
/// The call reseeds std::rand, and delays SIGTERM during each bisection; docs/library.md explains
/// this.
///
/// @throws argument_error if an option is out of range.
/// @throws graph_error if the graph is not simple and undirected, or is too large for METIS.
/// @throws error if METIS reports a failure.
/// @throws cancelled if the progress callback returns false.
/// @complexity About O(edges * log(parts)).
template <indexed_graph G>
partition metis_partition(const G& graph, const metis_options& options = {}) {
  return detail::metis_splitter(detail::as_csr(graph), options).result();
}

}  // namespace kith
