// The SVG elements that figures are made of.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <string_view>

#include <kith/io/detail/text/markup.hpp>
#include <kith/report/detail/page.hpp>

namespace kith::detail {

inline constexpr double figure_width = 900;
inline constexpr const char* quiet_color = "#b9c0c9";

struct point {
  double x = 0;
  double y = 0;
};

/// The colour of community i. The first seven are Okabe and Ito's, which people with colour
/// blindness can tell apart.
inline std::string color_of(std::size_t i) {
  constexpr std::array safe = {"#0072b2", "#e69f00", "#009e73", "#cc79a7",
                               "#d55e00", "#56b4e9", "#f0e442"};
  return i < safe.size()
             ? safe.at(i)
             : "hsl(" + to_text(i * 137 % 360) + ",55%," + to_text(38 + i % 3 * 12) + "%)";
}

/// An XML attribute, after a space. The value is not escaped, so it must not be a user's text.
inline std::string attribute(const char* name, std::string_view value) {
  return ' ' + std::string(name) + "=\"" + std::string(value) + '"';
}

inline std::string attribute(const char* name, double value) {
  return attribute(name, fixed(value));
}

inline std::string coordinates(point at) {
  return fixed(at.x) + ' ' + fixed(at.y);
}

inline std::string svg_text(point at, std::string_view text, const std::string& attributes = "") {
  return "<text" + attribute("x", at.x) + attribute("y", at.y) + attributes + '>' + escaped(text) +
         "</text>\n";
}

inline std::string svg_circle(point centre, double radius, const std::string& attributes) {
  return "<circle" + attribute("cx", centre.x) + attribute("cy", centre.y) +
         attribute("r", radius) + attributes + "/>";
}

inline std::string svg_path(const std::string& steps, const std::string& attributes) {
  return "<path" + attribute("d", steps) + attributes + "/>\n";
}

/// Groups the shapes of one vertex, with the attributes by which the page's script finds it.
inline std::string svg_vertex(std::string_view name, std::string_view about, point at,
                              const std::string& shapes, const std::string& attributes = "") {
  return "<g class=\"v\"" + attribute("data-name", escaped(name)) +
         attribute("data-at", coordinates(at)) + attributes + "><title>" + escaped(name) + "&#10;" +
         escaped(about) + "</title>" + shapes + "</g>\n";
}

inline std::string seed_ring(point centre, double radius) {
  return svg_circle(centre, radius + 2.5, R"svg( fill="none" stroke="#111" stroke-width="2.2")svg");
}

inline std::size_t character_count(std::string_view text) {
  return text.size() - std::ranges::count_if(text, is_utf8_continuation);
}

/// A row of keys along the top of a figure.
class legend {
 public:
  void add(const std::string& color, const std::string& text) {
    svg += svg_circle({x_ + 6, 10}, 5.5, attribute("fill", color));
    label(text);
  }

  void add_seed() {
    svg += seed_ring({x_ + 6, 10}, 3);
    label("seed");
  }

  std::string svg;

 private:
  void label(const std::string& text) {
    svg += svg_text({x_ + 16, 14}, text);
    x_ += 32 + 6.8 * static_cast<double>(character_count(text));
  }

  double x_ = 12;
};

}  // namespace kith::detail
