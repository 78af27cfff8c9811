/// @file
/// The figure, which every drawing function returns.
#pragma once

#include <string>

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

}  // namespace kith
