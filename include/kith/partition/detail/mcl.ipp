// The definitions for <kith/partition/mcl.hpp>.
#pragma once

#include <algorithm>
#include <atomic>
#include <cmath>
#include <concepts>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/pace.hpp>
#include <kith/core/detail/tally.hpp>
#include <kith/graph/components.hpp>
#include <kith/partition/mcl.hpp>

namespace kith {

KITH_INLINE void validate(const mcl_options& options) {
  detail::require(options.inflation > 1 && options.inflation <= 30, "inflation",
                  "above 1 and at most 30", options.inflation);
  detail::require_between("min_flow", options.min_flow, 1e-12, 0.5);
  detail::require(options.max_entries > 0, "max_entries", "at least 1", options.max_entries);
  detail::require(options.max_rounds > 0, "max_rounds", "at least 1", options.max_rounds);
  validate(options.run);
}

namespace detail {

class markov_flow {
 public:
  markov_partition run(const rows_view& graph, const mcl_options& options, workspace& space) {
    validate(options);
    options_ = &options;
    size_ = graph.size();
    bool has_settled = advance(0, space, [&](vertex v, tally<double>& flows) {
      // Each vertex has a loop as heavy as its heaviest edge.
      double loop = graph.degree(v) == 0 ? 1 : 0;
      graph.for_each(v, [&](vertex u, double weight) {
        flows.add(u, weight);
        loop = std::max(loop, weight);
      });
      flows.add(v, loop);
    });
    for (std::size_t round = 1; round <= options.max_rounds && !has_settled; ++round) {
      has_settled = advance(round, space, [this](vertex v, tally<double>& flows) {
        for (const flow& first : column(v)) {
          for (const flow& second : column(first.to))
            flows.add(second.to, double{first.share} * second.share);
        }
      });
    }
    sets_.reset(size_);
    for (vertex v = 0; v < size_; ++v) {
      for (const flow& each : column(v)) sets_.unite(v, each.to);
    }
    return {connected_parts(graph, partition_of(sets_, size_).labels, space), !has_settled};
  }

 private:
  static constexpr vertex block_size = 512;

  struct flow {
    vertex to;
    float share;
  };

  /// The columns of consecutive vertices, which one thread fills.
  struct block {
    std::vector<std::size_t> offsets;
    std::vector<flow> flows;
  };

  [[nodiscard]] std::span<const flow> column(vertex v) const {
    const block& holder = now_[v / block_size];
    const std::size_t first = holder.offsets[v % block_size];
    return std::span(holder.flows).subspan(first, holder.offsets[v % block_size + 1] - first);
  }

  /// Replaces every column by what gather(v, flows) adds up. True if nothing will change again.
  template <std::invocable<vertex, tally<double>&> Gather>
  bool advance(std::size_t round, workspace& space, const Gather& gather) {
    const std::size_t blocks = (std::size_t{size_} + block_size - 1) / block_size;
    next_.resize(std::max(next_.size(), blocks));
    std::atomic<bool> has_settled = round > 0;
    std::atomic<std::size_t> entries = 0;
    // Later rounds are quicker, and how many there will be is unknown.
    const run_options run =
        phase_of(options_->run, 1 - std::pow(0.8, round), 1 - std::pow(0.8, round + 1));
    parallel_for(blocks, run, [&](std::size_t i) {
      const lease<tally<double>> flows(space);
      block& out = next_[i];
      out.offsets.assign(1, 0);
      out.flows.clear();
      const std::size_t last = std::min<std::size_t>(size_, (i + 1) * block_size);
      for (auto v = static_cast<vertex>(i * block_size); v < last; ++v) {
        flows->reset(size_);
        gather(v, *flows);
        if (!append_column(*flows, round == 0 ? 1 : options_->inflation, out)) has_settled = false;
      }
      require_memory(run, 2.0 * sizeof(flow) * static_cast<double>(entries += out.flows.size()),
                     "the flows of Markov clustering");
    });
    std::swap(now_, next_);
    return has_settled;
  }

  /// Prunes, inflates and normalises. True if the flows are all equal, as they are in the limit.
  bool append_column(tally<double>& flows, double power, block& out) const {
    double largest = 0;
    for (const vertex to : flows.keys()) largest = std::max(largest, flows[to]);
    const std::size_t first = out.flows.size();
    const double least = largest * std::pow(options_->min_flow, 1 / power);
    for (const vertex to : flows.keys()) {
      if (flows[to] >= least) out.flows.push_back({to, static_cast<float>(flows[to] / largest)});
    }
    if (out.flows.size() - first > options_->max_entries) {
      const auto kept = std::span(out.flows).subspan(first);
      const auto is_larger = [](const flow& a, const flow& b) {
        return a.share != b.share ? a.share > b.share : a.to < b.to;
      };
      std::ranges::nth_element(kept, kept.begin() + options_->max_entries, is_larger);
      // The order of later sums must not depend on the standard library.
      std::ranges::sort(kept.first(options_->max_entries), {}, &flow::to);
      out.flows.resize(first + options_->max_entries);
    }
    out.offsets.push_back(out.flows.size());

    const auto kept = std::span(out.flows).subspan(first);
    double sum = 0;
    bool is_level = true;
    for (flow& each : kept) {
      is_level = is_level && each.share > 1 - 1e-5;
      each.share =
          power == 2 ? each.share * each.share : static_cast<float>(std::pow(each.share, power));
      sum += each.share;
    }
    for (flow& each : kept) each.share = static_cast<float>(each.share / sum);
    return is_level;
  }

  const mcl_options* options_ = nullptr;
  vertex size_ = 0;
  std::vector<block> now_;
  std::vector<block> next_;
  disjoint_sets sets_;
};

KITH_INLINE markov_partition markov_clustering(const csr_graph& graph, const mcl_options& options,
                                               workspace& space) {
  return with_scratch<markov_flow>(
      graph, space, [&](markov_flow& flow) { return flow.run(graph, options, space); });
}

}  // namespace detail
}  // namespace kith
