/// @file
/// The figure, which every drawing function returns.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include <kith/report/detail/page.hpp>

namespace kith {

/// One drawing or chart. Pass one or more to write_svg or write_html.
struct figure {
  std::string title{};    ///< Plain text, shown as a heading.
  std::string caption{};  ///< Plain text, shown between the title and the drawing.
  double height = 0;      ///< The height in pixels. The width is always 900.
  /// The SVG elements, without an enclosing `svg` element. They are written as they are, so any
  /// text in them must be escaped already, as it is in kith's own figures.
  std::string svg{};
};

namespace detail {

inline constexpr double figure_width = 900;
inline constexpr const char* quiet_color = "#b9c0c9";

struct point {
  double x = 0;
  double y = 0;
};

/// The colour of community i. The first seven are Okabe and Ito's, which people with colour
/// blindness can tell apart.
std::string color_of(std::size_t i);

/// An XML attribute, after a space. The value is not escaped, so it must not be a user's text.
std::string attribute(const char* name, std::string_view value);

inline std::string attribute(const char* name, double value) {
  return attribute(name, fixed(value));
}

std::string coordinates(point at);

std::string svg_text(point at, std::string_view text, const std::string& attributes = "");

std::string svg_circle(point centre, double radius, const std::string& attributes);

std::string svg_path(const std::string& steps, const std::string& attributes);

/// Groups the shapes of one vertex, with the attributes by which the page's script finds it.
std::string svg_vertex(std::string_view name, std::string_view about, point at,
                       const std::string& shapes, const std::string& attributes = "");

std::string seed_ring(point centre, double radius);

std::size_t character_count(std::string_view text);

/// A row of keys along the top of a figure.
class legend {
 public:
  void add(const std::string& color, const std::string& text);

  void add_seed();

  std::string svg;

 private:
  void label(const std::string& text) {
    svg += svg_text({x_ + 16, 14}, text);
    x_ += 32 + 6.8 * static_cast<double>(character_count(text));
  }

  double x_ = 12;
};

}  // namespace detail
}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/report/detail/svg.ipp>
#endif
