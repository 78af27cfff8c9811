// Two-level Infomap: the partition that gives a random walk its shortest description. The search is
// that of Rosvall, Axelsson and Bergstrom, "The map equation".
#pragma once

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/require.hpp>
#include <kith/graph/components.hpp>
#include <kith/measure/detail/code_length.hpp>
#include <kith/partition/detail/multilevel.hpp>

namespace kith {

struct infomap_options {
  int attempts = 1;  ///< The best of this many searches.
  std::uint64_t random_seed = 1;
  run_options run{};
};

inline void validate(const infomap_options& options) {
  detail::require_between("attempts", options.attempts, 1, 10'000);
  validate(options.run);
}

namespace detail {

/// Gains are in bits saved.
class map_objective {
 public:
  void reset(const rows_view& graph, std::span<const double> volumes,
             std::span<const std::uint32_t> labels) {
    scale_ = 1 / std::accumulate(volumes.begin(), volumes.end(), 0.0);
    modules_.assign(graph.size(), {});
    for (vertex v = 0; v < graph.size(); ++v) {
      module& own = modules_[labels[v]];
      own.volume += volumes[v];
      graph.for_each(v, [&](vertex u, double weight) {
        if (labels[u] != labels[v]) own.exit += weight;
      });
    }
    exits_ = 0;
    for (module& each : modules_) {
      exits_ += each.exit;
      each.bits = bits_of(each.volume, each.exit);
    }
  }

  void leave(const moving_node& node, std::uint32_t community, double tie) {
    change(modules_[community], -node.volume, 2 * tie - node.outer);
  }
  void join(const moving_node& node, std::uint32_t community, double tie) {
    change(modules_[community], node.volume, node.outer - 2 * tie);
  }

  /// Less a term that is the same for every community.
  [[nodiscard]] double gain(const moving_node& node, std::uint32_t community, double tie) const {
    const module& target = modules_[community];
    const double more_exit = node.outer - 2 * tie;
    return target.bits - bits_of(target.volume + node.volume, target.exit + more_exit) -
           p_log_p((exits_ + more_exit) * scale_);
  }
  [[nodiscard]] static double noise(const moving_node& /*node*/) { return 1e-13; }

 private:
  struct module {
    double volume = 0;
    double exit = 0;
    double bits = 0;
  };

  [[nodiscard]] double bits_of(double volume, double exit) const {
    return p_log_p((volume + exit) * scale_) - 2 * p_log_p(exit * scale_);
  }

  void change(module& target, double volume, double exit) {
    target.volume += volume;
    target.exit += exit;
    target.bits = bits_of(target.volume, target.exit);
    exits_ += exit;
  }

  std::vector<module> modules_;
  double exits_ = 0;
  double scale_ = 0;
};

inline partition infomap(const rows_view& graph, const infomap_options& options, workspace& space) {
  validate(options);
  // No sequence of merges need lead to this one, which is best where there is no structure.
  partition best = connected_components(graph, space);
  double shortest = code_length(graph, best);
  return with_scratch<multilevel<map_objective>>(graph, space, [&](auto& search) {
    pulse progress(options.run);
    const auto review = [&] {
      partition found = search.communities();
      const double length = code_length(graph, found);
      if (length < shortest - 1e-10) {
        shortest = length;
        best = std::move(found);
      }
      return length;
    };
    for (int attempt = 0; attempt < options.attempts; ++attempt) {
      search.start(graph, mix_hash(options.random_seed, golden_ratio * attempt));
      search.climb_to_top(progress);
      double length = review();
      for (bool is_worthwhile = true; is_worthwhile;) {
        search.tune_vertices(progress);
        search.tune_parts(progress);
        const double before = std::exchange(length, review());
        is_worthwhile = before - length > 1e-4 * before + 1e-10;
      }
    }
    return best;
  });
}

}  // namespace detail

/// In about O(edges) an attempt. Throws argument_error or cancelled.
template <indexed_graph G>
partition infomap(const G& graph, const infomap_options& options = {},
                  workspace& space = thread_workspace()) {
  return detail::infomap(detail::as_csr(graph), options, space);
}

}  // namespace kith
