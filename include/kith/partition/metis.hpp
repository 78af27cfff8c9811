// Parts of equal volume with few edges between them, through METIS (Karypis and Kumar). Link
// kith::metis.
//
// METIS is asked for one bisection at a time. Asked for many parts, it cannot be cancelled, and
// prints to standard output when a hub leaves one of them empty.
#pragma once

#include <metis.h>

#include <algorithm>
#include <array>
#include <cmath>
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

struct metis_options {
  std::size_t parts = 2;  ///< A hub or a lack of vertices can leave fewer.
  std::uint64_t random_seed = 1;
  run_options run{};
};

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

/// A vertex weighs its degree, so that parts have low conductance. Edge weights play no part. It
/// reseeds std::rand, and delays SIGTERM: see docs/library.md. Throws argument_error, graph_error
/// or cancelled.
template <indexed_graph G>
partition metis_partition(const G& graph, const metis_options& options = {}) {
  return detail::metis_splitter(detail::as_csr(graph), options).result();
}

}  // namespace kith
