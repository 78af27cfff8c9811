// Figures, and the pieces of SVG that they are made of.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include <kith/report/detail/page.hpp>

namespace kith {

/// Give one or more to write_svg or write_html.
struct figure {
  std::string title{};
  std::string caption{};
  double height = 0;  ///< The width is 900.
  std::string svg{};  ///< The elements, in which all of a user's text is escaped.
};

namespace detail {

inline constexpr double figure_width = 900;
inline constexpr const char* quiet_color = "#b9c0c9";

struct point {
  double x = 0;
  double y = 0;
};

/// The first seven are Okabe and Ito's, which the colour-blind can tell apart.
std::string color_of(std::size_t i);

/// " name=\"value\"", for a value that is not a user's text.
std::string attribute(const char* name, std::string_view value);

inline std::string attribute(const char* name, double value) {
  return attribute(name, fixed(value));
}

std::string coordinates(point at);

std::string svg_text(point at, std::string_view text, const std::string& attributes = "");

std::string svg_circle(point centre, double radius, const std::string& attributes);

std::string svg_path(const std::string& steps, const std::string& attributes);

/// Shapes that stand for a vertex. The page's hover and search find them by these attributes.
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
