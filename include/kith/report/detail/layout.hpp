// Places vertices so that distances on the page follow those in the graph (Zheng, Pawar and
// Goodman, "Graph drawing by stochastic gradient descent"), then pushes overlapping ones apart.
//
// Every pair of vertices has a spring, whose length is their distance in the graph. A round visits
// the springs in random order, and moves the two ends of each towards that length. The moves shrink
// from round to round, so the first rounds untangle the drawing and the last ones settle it.
//
// It is written here so that drawing needs neither Boost nor Graphviz.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <queue>
#include <span>
#include <utility>
#include <vector>

#include <kith/core/detail/random.hpp>
#include <kith/graph/detail/rows.hpp>
#include <kith/report/detail/shapes.hpp>

namespace kith::detail {

struct spring {
  vertex a;
  vertex b;
  float length;
};

/// One spring for each pair, by Dijkstra's algorithm; the graph's weights are lengths. Vertices in
/// different components get a spring that is a little longer than the longest distance.
inline std::vector<spring> springs_of(const rows_view& graph) {
  constexpr double apart = std::numeric_limits<double>::infinity();
  std::vector<spring> springs;
  std::vector<double> distances;
  double longest = 1;
  for (vertex source = 0; source < graph.size(); ++source) {
    distances.assign(graph.size(), apart);
    std::priority_queue<std::pair<double, vertex>, std::vector<std::pair<double, vertex>>,
                        std::greater<>>
        open;
    for (open.emplace(distances[source] = 0, source); !open.empty();) {
      const double distance = open.top().first;
      const vertex v = open.top().second;
      open.pop();
      if (distance > distances[v]) continue;
      longest = std::max(longest, distance);
      graph.for_each(v, [&](vertex u, double length) {
        if (distance + length < distances[u]) open.emplace(distances[u] = distance + length, u);
      });
    }
    for (vertex v = 0; v < source; ++v)
      springs.push_back({v, source, static_cast<float>(distances[v])});
  }
  for (spring& each : springs) each.length = std::min(each.length, static_cast<float>(longest + 1));
  return springs;
}

inline std::vector<point> stress_layout(const rows_view& graph, std::uint64_t seed) {
  quick_random random(seed);
  std::vector<point> places(graph.size());
  for (point& place : places) place = {random.fraction(), random.fraction()};
  std::vector<spring> springs = springs_of(graph);
  if (springs.empty()) return places;
  const double longest = std::ranges::max(springs, {}, &spring::length).length;
  constexpr int rounds = 30;
  for (int round = 0; round < rounds; ++round) {
    if (round % 10 == 0 || springs.size() < 200'000) random.shuffle(springs);
    const double rate =
        longest * longest * std::pow(0.03 / (longest * longest), round / (rounds - 1.0));
    for (const auto& [a, b, length] : springs) {
      const point along{places[a].x - places[b].x, places[a].y - places[b].y};
      const double distance = std::sqrt(along.x * along.x + along.y * along.y) + 1e-9;
      const double move =
          std::min(rate / (length * length), 1.0) * (distance - length) / (2 * distance);
      places[a] = {places[a].x - move * along.x, places[a].y - move * along.y};
      places[b] = {places[b].x + move * along.x, places[b].y + move * along.y};
    }
  }
  return places;
}

struct box {
  point low;
  point high;

  [[nodiscard]] bool meets(const box& other) const {
    return low.x < other.high.x && other.low.x < high.x && low.y < other.high.y &&
           other.low.y < high.y;
  }
};

/// Rotates the drawing so that its long axis is horizontal, and scales it to fill the frame.
inline void fit_into(std::span<point> places, const box& frame) {
  point mean;
  for (const point& place : places)
    mean = {mean.x + place.x / static_cast<double>(places.size()),
            mean.y + place.y / static_cast<double>(places.size())};
  double skew = 0;
  double excess = 0;
  for (point& place : places) {
    place = {place.x - mean.x, place.y - mean.y};
    skew += 2 * place.x * place.y;
    excess += place.x * place.x - place.y * place.y;
  }
  const double angle = std::atan2(skew, excess) / 2;
  box extent;
  for (point& place : places) {
    place = {place.x * std::cos(angle) + place.y * std::sin(angle),
             place.y * std::cos(angle) - place.x * std::sin(angle)};
    extent = {{std::min(extent.low.x, place.x), std::min(extent.low.y, place.y)},
              {std::max(extent.high.x, place.x), std::max(extent.high.y, place.y)}};
  }
  const point most{(frame.high.x - frame.low.x) / (extent.high.x - extent.low.x + 1e-6),
                   (frame.high.y - frame.low.y) / (extent.high.y - extent.low.y + 1e-6)};
  const point scale{std::min(most.x, 1.5 * most.y), std::min(most.y, 1.5 * most.x)};
  for (point& place : places) {
    place = {
        (frame.low.x + frame.high.x + scale.x * (2 * place.x - extent.low.x - extent.high.x)) / 2,
        (frame.low.y + frame.high.y + scale.y * (2 * place.y - extent.low.y - extent.high.y)) / 2};
  }
}

/// Moves the places until the discs of these radii hardly overlap, for at most 60 rounds.
inline void push_apart(std::span<point> places, std::span<const double> radii, const box& frame) {
  for (int round = 0; round < 60; ++round) {
    bool has_moved = false;
    for (std::size_t a = 0; a < places.size(); ++a) {
      for (std::size_t b = 0; b < a; ++b) {
        const point along{places[a].x - places[b].x + 1e-3, places[a].y - places[b].y};
        const double wanted = radii[a] + radii[b];
        const double squared_distance = along.x * along.x + along.y * along.y;
        if (squared_distance >= 0.95 * wanted * wanted) continue;
        const double move = (wanted / (std::sqrt(squared_distance) + 1e-9) - 1) / 2;
        places[a] = {places[a].x + move * along.x, places[a].y + move * along.y};
        places[b] = {places[b].x - move * along.x, places[b].y - move * along.y};
        has_moved = true;
      }
    }
    for (point& place : places)
      place = {std::clamp(place.x, frame.low.x, frame.high.x),
               std::clamp(place.y, frame.low.y, frame.high.y)};
    if (!has_moved) return;
  }
}

}  // namespace kith::detail
