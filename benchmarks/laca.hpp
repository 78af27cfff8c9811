// LACA with the cosine similarity, from Zheng, Yang and Xu, "Adaptive Local Clustering over
// Attributed Graphs": a push of PageRank, a product with the attributes' similarity, and a second
// push. It gets the same weighted features as kith, with all the columns.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <deque>
#include <numeric>
#include <utility>
#include <vector>

#include <kith/local/detail/attributes/embedding.hpp>

class laca {
 public:
  laca(kith::csr_graph graph, const kith::detail::feature_rows& rows)
      : graph_(std::move(graph)), points_(rows.size()) {
    constexpr int rounds = 7;
    kith::detail::point_list basis(rows.starts.back());
    kith::detail::set_points(basis, {}, kith::detail::random_point);
    for (int round = 0; round <= rounds; ++round) {
      kith::detail::make_orthonormal(basis, {});
      kith::detail::set_points(points_, {}, [&](kith::vertex v) {
        point sum = point::Zero();
        float squares = 0;
        for (const auto& [feature, value] : rows.row(v)) {
          sum += value * basis[feature];
          squares += value * value;
        }
        return squares > 0 ? point(sum / std::sqrt(squares)) : sum;
      });
      std::ranges::fill(basis, point::Zero());
      for (std::size_t v = 0; v < rows.size(); ++v) {
        for (const auto& [feature, value] : rows.row(v)) basis[feature] += value * points_[v];
      }
    }
    const point total = std::accumulate(points_.begin(), points_.end(), point(point::Zero()));
    for (point& each : points_) each *= each.dot(total) > 0 ? 1 / std::sqrt(each.dot(total)) : 0;
  }

  /// The seeds and the best other vertices, at most `size` in all. `alpha` is the chance of a
  /// further step.
  [[nodiscard]] std::vector<kith::vertex> best(const std::vector<kith::vertex>& seeds,
                                               std::size_t size, double alpha) const {
    std::vector<double> mass(points_.size());
    for (const kith::vertex v : seeds) mass[v] = 1;
    const std::vector<double> first = push(mass, alpha);
    point profile = point::Zero();
    for (std::size_t v = 0; v < mass.size(); ++v)
      profile += static_cast<float>(first[v]) * points_[v];
    for (kith::vertex v = 0; v < mass.size(); ++v)
      mass[v] = first[v] > 0 ? std::max(profile.dot(points_[v]), 0.0F) * graph_.strength(v) : 0;
    std::vector<double> scores = push(mass, alpha);
    for (const kith::vertex v : seeds) scores[v] = HUGE_VAL;
    std::vector<kith::vertex> order(scores.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](auto v) { return -scores[v] / graph_.strength(v); });
    order.resize(std::min(size, order.size()));
    std::erase_if(order, [&](kith::vertex v) { return scores[v] == 0; });
    return order;
  }

 private:
  using point = kith::detail::attribute_point;

  [[nodiscard]] std::vector<double> push(std::vector<double> rest, double alpha) const {
    constexpr double tolerance = 1e-6;
    const double least = tolerance * std::accumulate(rest.begin(), rest.end(), 0.0);
    const auto is_due = [&](kith::vertex v) { return rest[v] > least * graph_.strength(v); };
    std::vector<double> settled(rest.size());
    std::deque<kith::vertex> due;
    for (kith::vertex v = 0; v < rest.size(); ++v) {
      if (is_due(v)) due.push_back(v);
    }
    for (; !due.empty(); due.pop_front()) {
      const kith::vertex v = due.front();
      settled[v] += (1 - alpha) * rest[v];
      const double share = alpha * std::exchange(rest[v], 0) / graph_.strength(v);
      for (const kith::vertex u : graph_.neighbors(v)) {
        const bool was_due = is_due(u);
        rest[u] += share;
        if (!was_due && is_due(u)) due.push_back(u);
      }
    }
    return settled;
  }

  kith::csr_graph graph_;
  kith::detail::point_list points_;
};
