/// @file
/// Writes figures as an SVG image, or as one HTML page with hover and search.
#pragma once

#include <ostream>
#include <vector>

#include <kith/report/svg.hpp>

namespace kith {

/// Writes one SVG image that shows the figures from top to bottom.
///
/// The image has a white background of its own, so it is also legible on a dark page.
///
/// @complexity Linear in the length of the figures' text.
void write_svg(std::ostream& out, const std::vector<figure>& figures);

/// Writes one HTML page that shows the figures from top to bottom, and needs no other file.
///
/// The title of the first figure is the title of the page. Pointing at a vertex highlights its
/// neighbours, and a box searches the names.
///
/// @complexity Linear in the length of the figures' text.
void write_html(std::ostream& out, const std::vector<figure>& figures);

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/report/detail/figures.ipp>
#endif
