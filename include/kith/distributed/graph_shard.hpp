// A graph partitioned across MPI ranks, and the tools that need no more than its rows: those of
// Ngonmang's thesis, sections 7.4.2 and 7.5.3. Every rank calls them, and rank 0 gets the result.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <kith/core/detail/random.hpp>
#include <kith/core/detail/require.hpp>
#include <kith/distributed/detail/ranks.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith {

/// One rank's vertices, which are a range, with their edges.
class graph_shard {
 public:
  /// Reads only those rows, so a snapshot or a stored graph is never all in one memory. It sends no
  /// message, so a fault in the rows is thrown as graph_error by the tools, on every rank at once.
  template <indexed_graph G>
  graph_shard(MPI_Comm ranks, const G& graph)
      : ranks_(ranks), vertex_count_(kith::vertex_count(graph)) {
    if (vertex_count_ > detail::most_vertices) throw graph_error("the graph has too many vertices");
    int rank = 0;
    int size = 1;
    MPI_Comm_rank(ranks, &rank);
    MPI_Comm_size(ranks, &size);
    block_ = vertex_count_ / size + 1;
    first_ = static_cast<vertex>(std::min(block_ * rank, vertex_count_));
    try {
      read_rows(graph);
    } catch (const graph_error& problem) {
      fault_ = problem.what();
    }
  }

  [[nodiscard]] MPI_Comm ranks() const { return ranks_; }
  [[nodiscard]] std::size_t vertex_count() const { return vertex_count_; }  ///< Of the whole graph.
  [[nodiscard]] std::size_t block() const { return block_; }  ///< Vertex v is on rank v / block().
  [[nodiscard]] vertex first() const { return first_; }

  /// For kith's own use. Row i is that of vertex first() + i.
  friend detail::rows_view rows_of(const graph_shard& shard) { return shard.rows_; }

  /// For kith's own use. Every rank calls it, and all throw graph_error or none does.
  friend void require_sound(const graph_shard& shard, const detail::rank_team& team) {
    std::vector<char> faults(shard.fault_.begin(), shard.fault_.end());
    if (!faults.empty()) faults.push_back('\0');
    faults = team.gather(std::move(faults));
    const std::string first = team.broadcast(faults.empty() ? "" : faults.data());
    if (!first.empty()) throw graph_error(first);
    if (team.sum(shard.imbalance_) != 0) {
      throw graph_error(
          "an edge is listed from one end only; kith::validate(graph) names it, and "
          "kith::simple_graph_of(graph) makes a sound copy");
    }
  }

 private:
  template <indexed_graph G>
  void read_rows(const G& graph) {
    const bool weighted = kith::has_weights(graph);
    std::vector<std::pair<vertex, double>> row;
    for (std::size_t i = first_; i < std::min(first_ + block_, vertex_count_); ++i) {
      row.clear();
      for (const auto& [u, weight] : detail::checked_row(graph, static_cast<vertex_t<G>>(i))) {
        const auto other = static_cast<std::size_t>(u);
        row.emplace_back(static_cast<vertex>(u), weight);
        const std::uint64_t edge =
            detail::split_mix(std::min(i, other) << 32U | std::max(i, other))();
        imbalance_ += i < other ? edge : 0 - edge;
      }
      detail::append_row(rows_, row, weighted);
    }
  }

  MPI_Comm ranks_;
  std::size_t vertex_count_;
  std::size_t block_ = 1;
  vertex first_ = 0;
  detail::csr_arrays rows_{.offsets = {0}};
  std::string fault_;
  std::uint64_t imbalance_ = 0;  // An edge's hash, added at one end and taken off at the other.
};

/// For each degree that occurs, how many vertices have it.
inline std::map<std::size_t, std::size_t> degree_distribution(const graph_shard& shard) {
  const detail::rank_team team(shard.ranks());
  require_sound(shard, team);
  const detail::rows_view rows = rows_of(shard);
  std::map<std::size_t, std::size_t> counts;
  for (vertex i = 0; i < rows.size(); ++i) ++counts[rows.degree(i)];
  std::vector<std::size_t> flat;
  for (const auto& [degree, count] : std::exchange(counts, {}))
    flat.insert(flat.end(), {degree, count});
  flat = team.gather(flat);
  for (std::size_t i = 0; i < flat.size(); i += 2) counts[flat[i]] += flat[i + 1];
  return counts;
}

struct common_neighbor_options {
  std::size_t min_count = 1;
  std::size_t max_degree = 5000;  ///< A vertex with more edges is no one's common neighbour.
};

inline void validate(const common_neighbor_options& options) {
  detail::require(options.min_count > 0, "min_count", "at least 1", options.min_count);
}

struct neighbor_count {
  vertex from = 0;  ///< The lower.
  vertex to = 0;
  std::uint32_t count = 0;

  friend bool operator==(const neighbor_count&, const neighbor_count&) = default;
};

namespace detail {

/// Calls visit(a, the higher vertices that share this neighbour with it) for each a in a range.
template <std::invocable<vertex, std::span<const vertex>> Visit>
void for_each_wedge(const rows_view& rows, std::size_t first, std::size_t last,
                    std::size_t max_degree, const Visit& visit) {
  for (vertex i = 0; i < rows.size(); ++i) {
    const auto row = rows.row(i);
    if (row.size() > max_degree) continue;
    for (auto a = std::lower_bound(row.begin(), row.end(), first); a != row.end() && *a < last; ++a)
      visit(*a, std::span(a + 1, row.end()));
  }
}

/// From lists of a vertex, a length and that many others.
inline std::vector<neighbor_count> count_wedges(std::span<const std::uint32_t> lists,
                                                std::size_t least) {
  std::vector<std::uint64_t> pairs;
  for (std::size_t at = 0; at < lists.size(); at += 2 + lists[at + 1]) {
    for (const vertex b : lists.subspan(at + 2, lists[at + 1]))
      pairs.push_back(std::uint64_t{lists[at]} << 32U | b);
  }
  std::sort(pairs.begin(), pairs.end());
  std::vector<neighbor_count> counts;
  for (auto first = pairs.begin(); first != pairs.end();) {
    const auto last =
        std::find_if(first, pairs.end(), [&](std::uint64_t pair) { return pair != *first; });
    if (std::cmp_greater_equal(last - first, least))
      counts.push_back({static_cast<vertex>(*first >> 32U), static_cast<vertex>(*first),
                        static_cast<std::uint32_t>(last - first)});
    first = last;
  }
  return counts;
}

}  // namespace detail

/// Gives rank 0 every pair with enough common neighbours, linked or not, in ascending order and a
/// few million at a time. Each rank maps its rows to pairs, and reduces those of some vertices.
/// `consume` must not throw. Throws argument_error.
inline void count_common_neighbors(
    const graph_shard& shard, const std::function<void(std::span<const neighbor_count>)>& consume,
    const common_neighbor_options& options = {}) {
  validate(options);
  constexpr double at_a_time = 8e6;
  const detail::rank_team team(shard.ranks());
  require_sound(shard, team);
  const detail::rows_view rows = rows_of(shard);
  for (std::size_t first = 0, width = 1024; first < shard.vertex_count();) {
    double wedges = 0;
    detail::for_each_wedge(rows, first, first + width, options.max_degree,
                           [&](vertex /*a*/, std::span<const vertex> others) {
                             wedges += static_cast<double>(others.size() + 2);
                           });
    wedges = team.reduce(wedges, MPI_SUM);
    if (wedges > at_a_time && width > 1) {
      width /= 2;
      continue;
    }
    std::vector<std::vector<std::uint32_t>> lists(team.size());
    detail::for_each_wedge(
        rows, first, first + width, options.max_degree,
        [&](vertex a, std::span<const vertex> others) {
          std::vector<std::uint32_t>& list = lists[a % lists.size()];
          list.insert(list.end(), {a, static_cast<std::uint32_t>(others.size())});
          list.insert(list.end(), others.begin(), others.end());
        });
    std::vector<neighbor_count> counts =
        team.gather(detail::count_wedges(team.exchange(lists), options.min_count));
    std::stable_sort(
        counts.begin(), counts.end(),
        [](const neighbor_count& a, const neighbor_count& b) { return a.from < b.from; });
    if (!counts.empty()) consume(counts);
    first += width;
    if (wedges < at_a_time / 4) width *= 2;
  }
}

}  // namespace kith
