// The definitions for <kith/report/community_figure.hpp>.
#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <numbers>
#include <optional>
#include <ranges>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/graph/builder.hpp>
#include <kith/measure/set_agreement.hpp>
#include <kith/report/community_figure.hpp>
#include <kith/report/detail/layout.hpp>
#include <kith/sets/detail/maximal_cliques.hpp>

namespace kith {
namespace detail {

inline constexpr std::size_t most_drawn = 5000;

class community_painter {
 public:
  community_painter(const excerpt& part, const drawing_options& options)
      : part_(&part),
        size_(static_cast<vertex>(part.graph.vertex_count())),
        holders_(memberships_of(part.communities, size_)) {
    const double radius = std::clamp(95 / std::sqrt(size_ + 1.0), 2.2, 10.0);
    height_ = is_crowded() ? 760 : 560;
    const box frame{{is_crowded() ? 25.0 : 70.0, 50},
                    {figure_width - (is_crowded() ? 25 : 70), height_ - 25}};
    std::vector<double> claims;  // The radius that each vertex keeps free.
    for (vertex v = 0; v < size_; ++v) {
      radii_.push_back(radius * (is_fringe(v) ? 0.6 : 1));
      claims.push_back(radii_[v] * (is_crowded() ? 1.45 : 2.6) + (is_seed(v) ? 3 : 0));
    }
    places_ = stress_layout(lengths(), options.random_seed);
    fit_into(places_, frame);
    push_apart(places_, claims, frame);
  }

  [[nodiscard]] figure paint(const drawing_options& options) const {
    std::string svg = keys() + edges(false) + edges(true);
    for (vertex v = 0; v < size_; ++v) svg += disc(v);
    return {options.title, caption(), height_, svg + labels(options.max_labels)};
  }

 private:
  /// A crowded drawing is taller, packs its vertices closer, and labels them more sparingly.
  [[nodiscard]] bool is_crowded() const { return size_ > 120; }

  [[nodiscard]] bool is_seed(vertex v) const { return std::ranges::binary_search(part_->seeds, v); }
  [[nodiscard]] bool is_fringe(vertex v) const { return holders_[v].empty() && !is_seed(v); }

  [[nodiscard]] bool is_inner(vertex v, vertex u) const {
    return std::ranges::find_first_of(holders_[v], holders_[u]) != holders_[v].end();
  }

  /// The drawn edges, with their lengths as weights. An edge is shorter if its ends share
  /// neighbours and a community, which separates the groups of a dense graph.
  [[nodiscard]] csr_graph lengths() const {
    const csr_graph& graph = part_->graph;
    graph_builder builder(size_);
    std::vector<vertex> shared;
    for (vertex v = 0; v < size_; ++v) {
      for (const vertex u : graph.neighbors(v)) {
        if (u < v || (is_fringe(v) && is_fringe(u))) continue;
        intersect(graph.neighbors(v), graph.neighbors(u), shared);
        const double alike =
            jaccard_of_counts(shared.size() + 2, graph.degree(v) + 1, graph.degree(u) + 1);
        builder.add_edge(v, u, (2.5 - 1.5 * std::sqrt(alike)) * (is_inner(v, u) ? 1 : 1.5));
      }
    }
    return builder.build().graph;
  }

  /// Draws the edges within communities, or all the others. The more edges, the fainter they are.
  [[nodiscard]] std::string edges(bool inner) const {
    std::vector<std::string> lines;
    for (vertex v = 0; v < size_; ++v) {
      for (const vertex u : part_->graph.neighbors(v)) {
        if (u < v || is_inner(v, u) != inner || (is_fringe(v) && is_fringe(u))) continue;
        lines.push_back('M' + coordinates(places_[v]) + 'L' + coordinates(places_[u]));
      }
    }
    const double opacity =
        std::clamp(7 / std::sqrt(static_cast<double>(part_->graph.edge_count()) + 1), 0.05, 0.7);
    // The lines of one SVG path do not darken where they cross, so they are spread over several.
    std::vector<std::string> paths(std::min<std::size_t>(lines.size(), 24));
    for (std::size_t i = 0; i < lines.size(); ++i) paths[i % paths.size()] += lines[i];
    std::string svg = R"(<g fill="none")" + attribute("stroke", inner ? "#44546a" : "#a3abb6") +
                      attribute("stroke-opacity", fixed(opacity, 2)) + '>';
    for (const std::string& steps : paths) svg += svg_path(steps, "");
    return svg + "</g>\n";
  }

  [[nodiscard]] std::string disc(vertex v) const {
    const auto holders = holders_[v];
    const point centre = places_[v];
    std::string shapes =
        svg_circle(centre, radii_[v],
                   attribute("fill", holders.empty() ? quiet_color : color_of(holders[0])) +
                       R"( stroke="#fff" stroke-width="0.8")");
    std::string about = holders.empty() ? "fringe" : "community";
    const std::size_t slices = std::min<std::size_t>(holders.size(), 12);
    const auto rim = [&](std::size_t i) {
      const double angle =
          2 * std::numbers::pi * static_cast<double>(i) / static_cast<double>(slices);
      return coordinates(
          {centre.x + radii_[v] * std::sin(angle), centre.y - radii_[v] * std::cos(angle)});
    };
    for (std::size_t i = 1; i < slices; ++i) {
      shapes += svg_path('M' + coordinates(centre) + 'L' + rim(i) + 'A' +
                             coordinates({radii_[v], radii_[v]}) + " 0 0 1 " + rim(i + 1) + 'Z',
                         attribute("fill", color_of(holders[i])));
    }
    for (std::size_t i = 0; i < holders.size(); ++i)
      about.append(i == 0 ? " " : ", ") += to_text(holders[i] + 1);
    std::string adjacent;
    for (const vertex u : part_->graph.neighbors(v))
      adjacent.append(adjacent.empty() ? "" : " ") += to_text(u);
    if (is_seed(v)) shapes += seed_ring(centre, radii_[v]);
    return svg_vertex(part_->names[v],
                      is_seed(v) ? "seed" + (holders.empty() ? "" : ", " + about) : about, centre,
                      shapes, attribute("data-near", adjacent));
  }

  static std::string shortened(std::string_view name) {
    std::size_t end = 0;
    for (int characters = 0;
         end < name.size() && (characters < 26 || is_utf8_continuation(name[end])); ++end)
      characters += is_utf8_continuation(name[end]) ? 0 : 1;
    return std::string(name.substr(0, end)) + (end < name.size() ? "…" : "");
  }

  /// The side of v on which its label hides the fewest vertices and meets no other label, if any.
  [[nodiscard]] std::optional<box> room_for(vertex v, std::size_t characters,
                                            const std::vector<box>& taken) const {
    const double width = 6.9 * static_cast<double>(characters);
    const double gap = radii_[v] + (is_seed(v) ? 6 : 3);
    const auto [x, y] = places_[v];
    std::optional<box> best;
    std::ptrdiff_t fewest = is_crowded() && !is_seed(v) ? 5 : 1000;
    for (const point corner : {point{x + gap, y - 7},
                               {x - gap - width, y - 7},
                               {x - width / 2, y - gap - 14},
                               {x - width / 2, y + gap}}) {
      const box room{corner, {corner.x + width, corner.y + 14}};
      if (room.low.x < 0 || room.high.x > figure_width ||
          std::ranges::any_of(taken, [&](const box& other) { return room.meets(other); }))
        continue;
      const double reach = radii_[v] * 0.8;
      const auto hidden = std::ranges::count_if(places_, [&](point at) {
        return room.meets({{at.x - reach, at.y - reach}, {at.x + reach, at.y + reach}});
      });
      if (hidden < std::exchange(fewest, std::min(fewest, hidden))) best = room;
    }
    return best;
  }

  /// The width of a text is only an estimate, as the font is the reader's. So a label is anchored
  /// at the end that faces its vertex, and any error goes to the other end.
  [[nodiscard]] std::string label(vertex v, const std::string& text, const box& room) const {
    std::pair<double, const char*> anchor{places_[v].x, "middle"};
    if (room.low.x > places_[v].x) anchor = {room.low.x, "start"};
    if (room.high.x < places_[v].x) anchor = {room.high.x, "end"};
    return svg_text({anchor.first, room.high.y - 3}, text,
                    attribute("text-anchor", anchor.second) +
                        (is_seed(v) ? R"( font-weight="700")" : "") +
                        (is_fringe(v) ? R"( fill="#6b7480")" : ""));
  }

  /// Labels the seeds first, then the members by degree, then the fringe.
  [[nodiscard]] std::string labels(std::size_t most) const {
    std::vector<vertex> order;
    number_in_order(order, size_);
    std::ranges::stable_sort(order, std::greater{}, [this](vertex v) {
      return std::tuple(is_seed(v), !is_fringe(v), part_->graph.degree(v));
    });
    std::vector<box> taken;
    std::string svg = "<g class=\"labels\">";
    for (const vertex v : order) {
      if (taken.size() >= most) break;
      const std::string text = shortened(part_->names[v]);
      const std::optional<box> room = room_for(v, character_count(text), taken);
      if (!room) continue;
      // In a crowded drawing, labels keep a margin, or they would all gather at its centre.
      const double margin = is_crowded() && !is_seed(v) ? 14 : 0;
      taken.push_back({{room->low.x - margin, room->low.y - margin},
                       {room->high.x + margin, room->high.y + margin}});
      svg += label(v, text, *room);
    }
    return svg + "</g>\n";
  }

  [[nodiscard]] std::string keys() const {
    legend row;
    const std::size_t count = part_->communities.size();
    for (std::size_t i = 0; i < std::min<std::size_t>(count, 7); ++i) {
      const std::string size = to_text(part_->communities[i].size());
      row.add(color_of(i),
              count == 1 ? "member (" + size + ")" : to_text(i + 1) + " (" + size + ")");
    }
    if (fringe_size() > 0) row.add(quiet_color, "fringe (" + to_text(fringe_size()) + ")");
    if (!part_->seeds.empty()) row.add_seed();
    return row.svg;
  }

  [[nodiscard]] std::size_t fringe_size() const {
    return std::ranges::count_if(std::views::iota(vertex{0}, size_),
                                 [this](vertex v) { return is_fringe(v); });
  }

  [[nodiscard]] std::string caption() const {
    const std::size_t count = part_->communities.size();
    std::string text = to_text(size_ - fringe_size()) + " vertices" +
                       (count > 1 ? " in " + to_text(count) +
                                        " communities. A vertex in several is cut into slices."
                                  : ".");
    if (part_->members_left_out > 0)
      text += ' ' + to_text(part_->members_left_out) + " more members are not shown.";
    if (part_->fringe_left_out > 0)
      text += " Of their " + to_text(fringe_size() + part_->fringe_left_out) +
              " outside neighbours, the fringe shows the " + to_text(fringe_size()) +
              " with the most edges to members.";
    return text;
  }

  const excerpt* part_;
  vertex size_;
  inverted_index holders_;  // For each vertex, the communities that it is in.
  double height_ = 0;
  std::vector<double> radii_;
  std::vector<point> places_;
};

}  // namespace detail

KITH_INLINE figure draw_communities(const excerpt& part, const drawing_options& options) {
  detail::require_between<std::size_t>("the number of vertices to draw", part.graph.vertex_count(),
                                       0, detail::most_drawn);
  detail::require_members_below(part.communities, part.graph.vertex_count());
  return detail::community_painter(part, options).paint(options);
}

}  // namespace kith
