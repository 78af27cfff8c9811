// The definitions for <kith/report/figures.hpp>.
#pragma once

#include <string>
#include <string_view>

#include <kith/core/detail/linkage.hpp>
#include <kith/io/detail/text/markup.hpp>
#include <kith/report/community_figure.hpp>
#include <kith/report/detail/figure_page.hpp>
#include <kith/report/figures.hpp>
#include <kith/report/method_figures.hpp>

namespace kith {
namespace detail {

/// Breaks a caption at spaces into lines that fit a figure, because SVG does not wrap text.
inline std::vector<std::string_view> caption_lines(std::string_view caption) {
  constexpr std::size_t longest = 125;
  std::vector<std::string_view> lines;
  while (caption.size() > longest) {
    const std::size_t space = caption.rfind(' ', longest);
    if (space == std::string_view::npos) break;
    lines.push_back(caption.substr(0, space));
    caption.remove_prefix(space + 1);
  }
  lines.push_back(caption);
  return lines;
}

}  // namespace detail

KITH_INLINE void write_svg(std::ostream& out, const std::vector<figure>& figures) {
  std::string body;
  double top = 0;
  for (const figure& each : figures) {
    body += detail::svg_text({12, top + 26}, each.title, R"( font-size="17" font-weight="700")");
    top += 30;
    for (const std::string_view line : detail::caption_lines(each.caption)) {
      top += 16;
      body += detail::svg_text({12, top}, line);
    }
    body += "<g" + detail::attribute("transform", "translate(0 " + detail::fixed(top + 10) + ')') +
            ">\n" + each.svg + "</g>\n";
    top += 20 + each.height;
  }
  out << detail::svg_start(top) << "<style>" << detail::figure_style
      << R"(</style><rect width="100%" height="100%" fill="#fff"/>)" << '\n'
      << body << "</svg>\n";
}

KITH_INLINE void write_html(std::ostream& out, const std::vector<figure>& figures) {
  std::string body =
      R"(<div id="find"><input id="search" type="search" placeholder="Find a vertex" aria-label="Find a vertex"><span id="count"></span></div>)";
  for (const figure& each : figures) {
    if (&each != figures.data()) body += "<h2>" + detail::escaped(each.title) + "</h2>";
    body += detail::figure_html(each);
  }
  out << detail::html_page(figures.empty() ? "" : figures[0].title,
                           std::string(detail::figure_style) += detail::figure_page_style,
                           body += detail::figure_script);
}

}  // namespace kith
