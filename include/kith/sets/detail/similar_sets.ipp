// The definitions for <kith/sets/similar_sets.hpp>.
#pragma once

#include <algorithm>
#include <atomic>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <ranges>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/pace.hpp>
#include <kith/core/detail/radix_sort.hpp>
#include <kith/core/detail/tally.hpp>
#include <kith/graph/builder.hpp>
#include <kith/measure/set_agreement.hpp>
#include <kith/sets/similar_sets.hpp>

namespace kith {

KITH_INLINE void validate(const similarity_options& options) {
  detail::require_between("min_jaccard", options.min_jaccard, 1e-6, 1.0);
  validate(options.run);
}

namespace detail {

class similarity_join {
 public:
  /// Precondition: no set repeats a member.
  similarity_join(const cover& sets, const similarity_options& options, workspace& space)
      : sets_(&sets), least_(options.min_jaccard), run_(&options.run), space_(&space) {
    validate(options);
    if (sets.size() > most_vertices) throw graph_error("there are too many sets for one graph");
    number_in_order(by_size_, sets.size());
    radix_sort(by_size_,
               [&](std::uint32_t i) { return static_cast<std::uint32_t>(sets[i].size()); });
    list_rarest_first();
    holders_.build(token_count_, [this](const auto& file) {
      for (std::uint32_t x = 0; x < by_size_.size(); ++x) {
        // Only sets that are no smaller look here, and they must share more.
        for (const auto token : prefix_of(x, 2 * least_ / (1 + least_))) file(token, x);
      }
    });
  }

  [[nodiscard]] csr_graph graph() const {
    refuse_by_sample();
    std::vector<std::vector<link>> blocks((by_size_.size() + block_size - 1) / block_size);
    std::atomic<std::size_t> links = 0;
    parallel_for(blocks.size(), phase_of(*run_, 0, 0.8), [&](std::size_t block) {
      const lease<probe> scratch(*space_);
      const std::size_t last = std::min(by_size_.size(), (block + 1) * block_size);
      scratch->found.clear();
      for (auto x = static_cast<std::uint32_t>(block * block_size); x < last; ++x) {
        link_to_smaller(x, *scratch);
        require_room(static_cast<double>(links + scratch->found.size()));
      }
      links += scratch->found.size();
      blocks[block] = scratch->found;
    });
    return assemble(blocks);
  }

 private:
  static constexpr std::size_t block_size = 512;

  struct link {
    std::uint32_t a;
    std::uint32_t b;
    std::uint32_t shared;
  };

  struct probe {
    tally<std::uint32_t> candidates;
    tally<std::uint32_t> members;
    std::vector<link> found;
  };

  void list_rarest_first() {
    token_count_ = vertex_bound(*sets_);
    std::vector<std::uint32_t> counts(token_count_);
    for (const auto& members : *sets_) {
      for (const vertex v : members) ++counts[v];
    }
    offsets_.assign(1, 0);
    for (const std::uint32_t i : by_size_) {
      tokens_.insert(tokens_.end(), (*sets_)[i].begin(), (*sets_)[i].end());
      std::sort(
          tokens_.begin() + static_cast<std::ptrdiff_t>(offsets_.back()), tokens_.end(),
          [&](vertex a, vertex b) { return std::pair(counts[a], a) < std::pair(counts[b], b); });
      firsts_.resize((*sets_)[i].size() + 1, static_cast<std::uint32_t>(offsets_.size() - 1));
      offsets_.push_back(tokens_.size());
    }
    firsts_.push_back(static_cast<std::uint32_t>(by_size_.size()));
  }

  [[nodiscard]] std::span<const vertex> tokens_of(std::uint32_t x) const {
    return std::span(tokens_).subspan(offsets_[x], offsets_[x + 1] - offsets_[x]);
  }

  /// The first members, of which any set that holds this share of x holds one.
  [[nodiscard]] std::span<const vertex> prefix_of(std::uint32_t x, double share) const {
    const auto all = tokens_of(x);
    const auto needed =
        static_cast<std::size_t>(std::ceil(share * static_cast<double>(all.size()) * (1 - 1e-12)));
    return all.empty() ? all : all.first(all.size() - needed + 1);
  }

  /// The first set with at least this many members.
  [[nodiscard]] std::uint32_t first_of_size(double size) const {
    const auto last = static_cast<double>(firsts_.size() - 1);
    return firsts_[static_cast<std::size_t>(std::clamp(std::ceil(size), 0.0, last))];
  }

  void require_room(double links) const {
    constexpr double bytes = sizeof(link) + 2 * sizeof(double);  // At the peak, in assemble.
    require_memory(*run_, bytes * links, "the links between similar sets");
  }

  /// Refuses at once what is clearly going to be too much.
  void refuse_by_sample() const {
    const std::size_t stride = by_size_.size() / 4096;
    if (stride < 16) return;
    const lease<probe> scratch(*space_);
    std::size_t links = 0;
    for (std::size_t x = stride / 2; x < by_size_.size(); x += stride) {
      scratch->found.clear();
      link_to_smaller(static_cast<std::uint32_t>(x), *scratch);
      links += scratch->found.size();
      require_room(0.8 * static_cast<double>(links * stride));
    }
  }

  void link_to_smaller(std::uint32_t x, probe& scratch) const {
    scratch.candidates.reset(by_size_.size());
    scratch.members.reset(token_count_);
    const auto size = static_cast<double>(tokens_of(x).size());
    const std::uint32_t first = first_of_size(least_ * size - 1e-6);
    double left = size;
    for (const vertex token : prefix_of(x, least_)) {
      // A set first met here shares at most the members that are left.
      const std::uint32_t last =
          std::min(x, first_of_size(left-- * (1 + least_) / least_ - size + 1e-6));
      const auto sets = holders_[token];
      for (auto y = std::ranges::lower_bound(sets, first); y != sets.end() && *y < last; ++y) {
        scratch.candidates.add(*y, 1);
        prefetch_memory(&offsets_[*y]);
        prefetch_memory(&by_size_[*y]);
      }
    }
    for (const std::uint32_t y : scratch.candidates.keys()) prefetch_memory(tokens_of(y).data());
    for (const vertex token : tokens_of(x)) scratch.members.add(token, 1);
    for (const std::uint32_t y : scratch.candidates.keys()) {
      std::uint32_t shared = 0;
      for (const vertex token : tokens_of(y)) shared += scratch.members[token];
      if (jaccard_of_counts(shared, tokens_of(x).size(), tokens_of(y).size()) >= least_) {
        scratch.found.push_back({by_size_[x], by_size_[y], shared});
      }
    }
  }

  [[nodiscard]] csr_graph assemble(std::vector<std::vector<link>>& blocks) const {
    const cover& sets = *sets_;
    csr_arrays rows{large_vector<std::uint64_t>(sets.size() + 1)};
    for (const auto& block : blocks) {
      for (const link& each : block) {
        ++rows.offsets[each.a + 1];
        ++rows.offsets[each.b + 1];
      }
    }
    const auto arcs = std::accumulate(rows.offsets.begin(), rows.offsets.end(), std::uint64_t{0});
    sizes_to_cursors(rows.offsets);
    // A target with its count of shared members sorts as one number.
    auto packed = large_vector<double>(arcs);
    const auto file = [&](std::uint32_t from, std::uint64_t to, std::uint32_t shared) {
      packed[rows.offsets[from + 1]++] = std::bit_cast<double>(to << 32U | shared);
    };
    for (auto& block : blocks) {
      for (const link& each : block) {
        file(each.a, each.b, each.shared);
        file(each.b, each.a, each.shared);
      }
      release_memory(block);
    }
    rows.targets = large_vector<vertex>(arcs);
    std::vector<std::uint32_t> sizes(sets.size());
    std::ranges::transform(sets, sizes.begin(), std::ranges::size);
    const auto unpack = [](double bits) { return std::bit_cast<std::uint64_t>(bits); };
    parallel_for(blocks.size(), phase_of(*run_, 0.8, 1), [&](std::size_t block) {
      const std::size_t last = std::min(sets.size(), (block + 1) * block_size);
      for (std::size_t a = block * block_size; a < last; ++a) {
        std::ranges::sort(
            std::span(packed).subspan(rows.offsets[a], rows.offsets[a + 1] - rows.offsets[a]), {},
            unpack);
        for (auto arc = rows.offsets[a]; arc < rows.offsets[a + 1]; ++arc) {
          const auto b = rows.targets[arc] = static_cast<vertex>(unpack(packed[arc]) >> 32U);
          const auto shared = static_cast<std::uint32_t>(unpack(packed[arc]));
          packed[arc] = jaccard_of_counts(shared, sizes[a], sizes[b]);
        }
      }
    });
    rows.weights = std::move(packed);
    return csr_graph(std::move(rows));
  }

  const cover* sets_;
  double least_;
  const run_options* run_;
  workspace* space_;
  std::vector<std::uint32_t> by_size_;  // Sets are known by their place here.
  std::vector<std::uint64_t> offsets_;
  std::vector<vertex> tokens_;
  std::vector<std::uint32_t> firsts_;  // For each size, the first set that is no smaller.
  std::size_t token_count_ = 0;
  inverted_index holders_;
};

}  // namespace detail

KITH_INLINE csr_graph similarity_graph(const cover& sets, const similarity_options& options,
                                       workspace& space) {
  const auto is_tidy = [](const std::vector<vertex>& members) {
    return std::ranges::adjacent_find(members, std::greater_equal{}) == members.end();
  };
  if (std::ranges::all_of(sets, is_tidy))
    return detail::similarity_join(sets, options, space).graph();
  cover tidy = sets;
  std::ranges::for_each(tidy, detail::sort_distinct<vertex>);
  return detail::similarity_join(tidy, options, space).graph();
}

}  // namespace kith
