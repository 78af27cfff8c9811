#include "plain_graphs.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

#include <kith/graph/builder.hpp>

#include "random_draws.hpp"

namespace {

using kith::vertex;
using point = std::vector<double>;

/// Consecutive vertices, with sizes around `usual`.
std::vector<vertex_list> draw_groups(double usual, double count, random_draws& random) {
  const double spread = random.by_ratio(1, 1.8);
  std::vector<vertex_list> groups(static_cast<std::size_t>(count));
  vertex next = 0;
  for (vertex_list& members : groups) {
    members.resize(static_cast<std::size_t>(random.by_ratio(usual / spread, usual * spread)));
    for (vertex& v : members) v = next++;
  }
  return groups;
}

/// Roughly normal, with a deviation of 1.
point draw_point(std::size_t dimensions, random_draws& random) {
  point drawn(dimensions);
  for (double& x : drawn) x = random.between(-1, 1) + random.between(-1, 1) + random.between(-1, 1);
  return drawn;
}

void add_nearest_neighbors(kith::graph_builder& edges, const std::vector<vertex_list>& groups,
                           random_draws& random) {
  const auto dimensions = static_cast<std::size_t>(random.by_ratio(2, 12));
  const double apart = random.by_ratio(2, 30) *
                       std::pow(groups.size(), 1.0 / static_cast<double>(dimensions)) /
                       std::sqrt(dimensions);
  std::vector<point> points;
  for (const vertex_list& members : groups) {
    const point center = draw_point(dimensions, random);
    for (std::size_t i = 0; i < members.size(); ++i) {
      point& place = points.emplace_back(draw_point(dimensions, random));
      for (std::size_t d = 0; d < dimensions; ++d) place[d] += apart * center[d];
    }
  }
  const auto neighbors = static_cast<std::ptrdiff_t>(random.between(5, 14));
  std::vector<std::pair<double, vertex>> others(points.size());
  for (vertex v = 0; v < points.size(); ++v) {
    for (vertex u = 0; u < points.size(); ++u) {
      others[u] = {0, u};
      for (std::size_t d = 0; d < dimensions; ++d)
        others[u].first += (points[u][d] - points[v][d]) * (points[u][d] - points[v][d]);
    }
    std::ranges::nth_element(others, others.begin() + neighbors);
    for (std::ptrdiff_t i = 0; i <= neighbors; ++i) edges.add_edge(v, others[i].second);
  }
}

void add_lattice(kith::graph_builder& edges, const vertex_list& members, double shape) {
  const auto width = static_cast<std::size_t>(std::sqrt(members.size()) * shape);
  for (std::size_t i = 1; i < members.size(); ++i) {
    if (i % width != 0) edges.add_edge(members[i], members[i - 1]);
    if (i >= width) edges.add_edge(members[i], members[i - width]);
  }
}

/// A random tree, so that it is connected, and then edges at random.
void add_sparse_block(kith::graph_builder& edges, const vertex_list& members, double degree,
                      random_draws& random) {
  for (std::size_t i = 1; i < members.size(); ++i) {
    edges.add_edge(members[i], members[random.below(i)]);
    for (auto left = random.round(degree / 2 - 1); left > 0; --left)
      edges.add_edge(random.one_of(members), random.one_of(members));
  }
}

void add_two_sided_block(kith::graph_builder& edges, const vertex_list& members, double density,
                         random_draws& random) {
  const auto side =
      static_cast<vertex>(random.between(0.25, 0.5) * static_cast<double>(members.size()));
  for (vertex u = members.front(); u < members.front() + side; ++u) {
    for (vertex v = members.front() + side; v <= members.back(); ++v) {
      if (random.chance(density)) edges.add_edge(u, v);
    }
  }
}

void add_similarities(kith::graph_builder& edges, const std::vector<vertex_list>& groups,
                      random_draws& random) {
  const double across = random.between(0.1, 0.55);
  const double noise = random.between(0.05, 0.4);
  for (const vertex_list& members : groups) {
    for (const vertex v : members) {
      for (vertex u = 0; u < v; ++u)
        edges.add_edge(u, v, (u >= members[0] ? 1 : across) * random.between(1 - noise, 1 + noise));
    }
  }
}

/// None, or a few edges from each group to the one before.
void add_bridges(kith::graph_builder& edges, const std::vector<vertex_list>& groups,
                 random_draws& random) {
  const std::uint64_t bridges = random.chance(0.35) ? 0 : 1 + random.below(3);
  for (std::size_t c = 1; c < groups.size(); ++c) {
    for (std::uint64_t i = 0; i < bridges; ++i)
      edges.add_edge(random.one_of(groups[c]), random.one_of(groups[c - 1]));
  }
}

enum class plain_kind { clouds, lattices, sparse_blocks, two_sided_blocks, similarities };

std::vector<vertex_list> groups_for(plain_kind kind, random_draws& random) {
  const double count = random.by_ratio(2, 14);
  switch (kind) {
    case plain_kind::similarities:
      return draw_groups(random.by_ratio(8, 400 / count), count, random);
    case plain_kind::two_sided_blocks:
      return draw_groups(random.by_ratio(12, 150), count, random);
    case plain_kind::clouds:
      return draw_groups(random.by_ratio(30, 4000 / count), count, random);
    default:
      return draw_groups(random.by_ratio(30, 12'000 / count), count, random);
  }
}

}  // namespace

kith::planted_graph generate_plain_graph(std::uint64_t random_seed) {
  random_draws random(random_seed);
  // Sparse blocks are the hardest, since chance alone gives them small, tight groups.
  const auto kind =
      random.chance(0.2) ? plain_kind::sparse_blocks : static_cast<plain_kind>(random.below(5));
  std::vector<vertex_list> groups = groups_for(kind, random);
  kith::graph_builder edges(groups.back().back() + 1);
  if (kind == plain_kind::clouds) add_nearest_neighbors(edges, groups, random);
  if (kind == plain_kind::similarities) add_similarities(edges, groups, random);
  const double degree = random.by_ratio(3, 8);
  const double density = std::min(1.0, random.between(0.4, 1.5));
  for (const vertex_list& members : groups) {
    if (kind == plain_kind::lattices) add_lattice(edges, members, random.between(0.7, 1));
    if (kind == plain_kind::sparse_blocks) add_sparse_block(edges, members, degree, random);
    if (kind == plain_kind::two_sided_blocks) add_two_sided_block(edges, members, density, random);
  }
  if (kind != plain_kind::similarities) add_bridges(edges, groups, random);
  return {edges.build().graph, std::move(groups)};
}
