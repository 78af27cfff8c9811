// The definitions for <kith/report/method_figures.hpp>.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>
#include <string>
#include <string_view>

#include <Eigen/Core>

#include <kith/core/detail/linkage.hpp>
#include <kith/report/detail/chart.hpp>
#include <kith/report/method_figures.hpp>

namespace kith {
namespace detail {

inline std::string chart_dot(std::string_view name, const std::string& about, point at,
                             const std::string& color, bool is_seed) {
  return svg_vertex(name, about, at,
                    svg_circle(at, 3.5, attribute("fill", color) + R"( fill-opacity="0.85")") +
                        (is_seed ? seed_ring(at, 3.5) : ""));
}

}  // namespace detail

KITH_INLINE figure draw_score_curve(ranking<vertex> scores, const vertex_names& names,
                                    const seed_set<vertex>& members,
                                    const seed_set<vertex>& seeds) {
  std::erase_if(scores,
                [](const auto& each) { return !(each.score > 0 && std::isfinite(each.score)); });
  if (scores.empty()) return {"Scores", "No vertex has a score."};
  const auto [lowest, highest] = std::ranges::minmax(scores, {}, &scored<vertex>::score);
  const detail::chart plot{{"rank", 1, static_cast<double>(scores.size()), true},
                           {"score", lowest.score, highest.score, true}};
  std::string line;
  std::string dots;
  std::size_t cut = 0;
  double last_x = -9;
  for (std::size_t i = 0; i < scores.size(); ++i) {
    const auto [v, score] = scores[i];
    cut += members.contains(v) ? 1 : 0;
    const detail::point at = plot.place(static_cast<double>(i + 1), score);
    // Far down the ranking, many ranks share a pixel, and one dot is enough for them.
    if (i >= 500 && at.x < last_x + 1 && i + 1 < scores.size() && !seeds.contains(v)) continue;
    last_x = at.x;
    line += (i == 0 ? 'M' : 'L') + detail::coordinates(at);
    dots += detail::chart_dot(
        detail::name_in(names, v), "rank " + to_text(i + 1) + ", score " + detail::brief(score), at,
        members.contains(v) ? detail::color_of(0) : detail::quiet_color, seeds.contains(v));
  }
  detail::legend keys;
  keys.add(detail::color_of(0), "member");
  keys.add(detail::quiet_color, "other");
  if (seeds.size() > 0) keys.add_seed();
  std::string svg =
      keys.svg + plot.frame() + detail::svg_path(line, R"( fill="none" stroke="#8a93a0")") + dots;
  if (cut > 0) {
    const double x = plot.place(static_cast<double>(cut) + 0.5, highest.score).x;
    svg += detail::svg_path('M' + detail::coordinates({x, detail::chart::top_left.y - 4}) + 'V' +
                                detail::fixed(detail::chart::bottom_right.y),
                            R"( stroke="#d55e00" stroke-width="1.5" stroke-dasharray="5 4")") +
           detail::svg_text({std::min(x, detail::figure_width - 45), detail::chart::top_left.y - 9},
                            "cut at " + to_text(cut), R"( text-anchor="middle" fill="#b04a00")");
  }
  return {"Scores",
          to_text(scores.size()) + " vertices have a score. A steep drop is a clear boundary.",
          detail::chart::height, svg};
}

KITH_INLINE figure draw_embedding(const walk_embedding<vertex>& embedding,
                                  const walkscan_result<vertex>& clusters,
                                  const vertex_names& names) {
  constexpr std::size_t most_dots = 5000;
  const Eigen::MatrixXd& chances = embedding.probabilities;
  if (chances.size() == 0) return {"The walk embedding", "The walk reached no vertex."};
  std::map<vertex, std::size_t> cluster_of;
  detail::legend keys;
  for (std::size_t i = 0; i < clusters.communities.size(); ++i) {
    for (const vertex v : clusters.communities[i].core()) cluster_of.try_emplace(v, i);
    if (i < 7)
      keys.add(detail::color_of(i),
               to_text(i + 1) + " (" + to_text(clusters.communities[i].core_size) + ")");
  }
  keys.add(detail::quiet_color, "outlier");
  keys.add_seed();
  const Eigen::Index second = std::min<Eigen::Index>(chances.cols() - 1, 1);
  const detail::chart plot{{"chance after 1 step", 0, chances.col(0).maxCoeff()},
                           {second == 0 ? "chance after 1 step" : "chance after 2 steps", 0,
                            chances.col(second).maxCoeff()}};
  std::string svg = keys.svg + plot.frame();
  const std::size_t shown = std::min(embedding.vertices.size(), most_dots);
  for (auto row = static_cast<Eigen::Index>(shown); row-- > 0;) {
    const vertex v = embedding.vertices[row];
    const auto cluster = cluster_of.find(v);
    const bool is_alone = cluster == cluster_of.end();
    svg += detail::chart_dot(detail::name_in(names, v),
                             is_alone ? "outlier" : "cluster " + to_text(cluster->second + 1),
                             plot.place(chances(row, 0), chances(row, second)),
                             is_alone ? detail::quiet_color : detail::color_of(cluster->second),
                             std::ranges::binary_search(clusters.seeds, v));
  }
  return {"The walk embedding",
          "WalkSCAN groups vertices that lie close together. The chart shows the nearest " +
              to_text(shown) + " of the " + to_text(embedding.vertices.size()) +
              " vertices that the walk reached.",
          detail::chart::height, svg};
}

KITH_INLINE figure draw_auc_map(const auc_map& map) {
  if (map.alphas.size() < 2 || map.betas.size() < 2)
    throw argument_error("an AUC map needs two alphas and two betas");
  const detail::chart plot{{"alpha", map.alphas.front(), map.alphas.back(), true},
                           {"beta", map.betas.front(), map.betas.back()}};
  double lowest = 1;
  double highest = 0;
  for (const auto& row : map.aucs) {
    for (const double auc : row) {
      lowest = std::min(lowest, auc);
      highest = std::max(highest, auc);
    }
  }
  const auto shade_of = [&](double auc) {
    return detail::shade(0.08 +
                         0.92 * (highest > lowest ? (auc - lowest) / (highest - lowest) : 1));
  };
  const double width = (detail::chart::bottom_right.x - detail::chart::top_left.x) /
                       static_cast<double>(map.alphas.size() - 1);
  const double height = (detail::chart::bottom_right.y - detail::chart::top_left.y) /
                        static_cast<double>(map.betas.size() - 1);
  detail::legend keys;
  for (const double auc : {lowest, (lowest + highest) / 2, highest})
    keys.add(shade_of(auc), "AUC " + detail::fixed(auc, 6));
  keys.add("#e69f00", "best");
  std::string svg = keys.svg + plot.frame() + R"(<g shape-rendering="crispEdges">)";
  std::string marks;
  for (std::size_t a = 0; a < map.alphas.size(); ++a) {
    for (std::size_t b = 0; b < map.betas.size(); ++b) {
      const double auc = map.aucs.at(a).at(b);
      const detail::point at = plot.place(map.alphas[a], map.betas[b]);
      svg += "<rect" + detail::attribute("x", at.x - width / 2) +
             detail::attribute("y", at.y - height / 2) + detail::attribute("width", width + 0.3) +
             detail::attribute("height", height + 0.3) + detail::attribute("fill", shade_of(auc)) +
             "><title>alpha " + detail::brief(map.alphas[a]) + ", beta " +
             detail::brief(map.betas[b]) + ": " + detail::fixed(auc, 6) + "</title></rect>\n";
      if (auc == highest)
        marks += detail::svg_circle(at, 1.8, R"( fill="#e69f00" pointer-events="none")");
    }
  }
  return {"AUC over alpha and beta",
          "The AUC says how well the paths from one seed rank the other seeds. It is averaged over "
          "the seeds.",
          detail::chart::height, svg + "</g>" + marks};
}

}  // namespace kith
