// Figures as an SVG image, or as one self-contained HTML page with hover and search.
#pragma once

#include <ostream>
#include <vector>

#include <kith/report/svg.hpp>

namespace kith {

/// One above the other.
void write_svg(std::ostream& out, const std::vector<figure>& figures);

/// The first figure's title is the page's.
void write_html(std::ostream& out, const std::vector<figure>& figures);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/report/detail/figures.ipp>
#endif
