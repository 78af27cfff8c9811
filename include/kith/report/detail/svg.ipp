// The definitions for <kith/report/svg.hpp>.
#pragma once

#include <algorithm>
#include <array>

#include <kith/core/detail/linkage.hpp>
#include <kith/io/detail/text/markup.hpp>
#include <kith/report/svg.hpp>

namespace kith::detail {

KITH_INLINE std::string color_of(std::size_t i) {
  constexpr std::array safe = {"#0072b2", "#e69f00", "#009e73", "#cc79a7",
                               "#d55e00", "#56b4e9", "#f0e442"};
  return i < safe.size()
             ? safe.at(i)
             : "hsl(" + to_text(i * 137 % 360) + ",55%," + to_text(38 + i % 3 * 12) + "%)";
}

KITH_INLINE std::string attribute(const char* name, std::string_view value) {
  return ' ' + std::string(name) + "=\"" + std::string(value) + '"';
}

KITH_INLINE std::string coordinates(point at) {
  return fixed(at.x) + ' ' + fixed(at.y);
}

KITH_INLINE std::string svg_text(point at, std::string_view text, const std::string& attributes) {
  return "<text" + attribute("x", at.x) + attribute("y", at.y) + attributes + '>' + escaped(text) +
         "</text>\n";
}

KITH_INLINE std::string svg_circle(point centre, double radius, const std::string& attributes) {
  return "<circle" + attribute("cx", centre.x) + attribute("cy", centre.y) +
         attribute("r", radius) + attributes + "/>";
}

KITH_INLINE std::string svg_path(const std::string& steps, const std::string& attributes) {
  return "<path" + attribute("d", steps) + attributes + "/>\n";
}

KITH_INLINE std::string svg_vertex(std::string_view name, std::string_view about, point at,
                                   const std::string& shapes, const std::string& attributes) {
  return "<g class=\"v\"" + attribute("data-name", escaped(name)) +
         attribute("data-at", coordinates(at)) + attributes + "><title>" + escaped(name) + "&#10;" +
         escaped(about) + "</title>" + shapes + "</g>\n";
}

KITH_INLINE std::string seed_ring(point centre, double radius) {
  return svg_circle(centre, radius + 2.5, R"svg( fill="none" stroke="#111" stroke-width="2.2")svg");
}

KITH_INLINE std::size_t character_count(std::string_view text) {
  return text.size() - std::ranges::count_if(text, is_utf8_continuation);
}

KITH_INLINE void legend::add(const std::string& color, const std::string& text) {
  svg += svg_circle({x_ + 6, 10}, 5.5, attribute("fill", color));
  label(text);
}

KITH_INLINE void legend::add_seed() {
  svg += seed_ring({x_ + 6, 10}, 3);
  label("seed");
}

}  // namespace kith::detail
