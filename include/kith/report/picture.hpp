/// @file
/// A picture of communities in one call, in the format that a file's name asks for.
///
/// kith draws SVG and HTML itself. The other formats are exports: they hold the same vertices and
/// edges without a layout, so that Gephi or Graphviz can draw them.
#pragma once

#include <filesystem>
#include <optional>
#include <ostream>
#include <vector>

#include <kith/core/result.hpp>
#include <kith/report/community_figure.hpp>
#include <kith/report/excerpt.hpp>
#include <kith/report/svg.hpp>

namespace kith {

/// The kinds of file that write_picture writes.
enum class picture_format {
  svg,      ///< An image, as write_svg writes it.
  html,     ///< A page with hover and search, as write_html writes it.
  gexf,     ///< An export for Gephi.
  graphml,  ///< An export in GraphML.
  gml,      ///< An export in GML.
  dot,      ///< An export for Graphviz.
};

/// What write_picture writes besides the communities.
struct picture_options {
  drawing_options drawing{};      ///< The title, labels and layout. An export ignores them.
  std::vector<figure> figures{};  ///< Shown below the communities. An export ignores them.
  /// Scores of the whole graph's vertices, for the `score` column of an export. To show them in a
  /// drawing, put the result of draw_score_curve into `figures`.
  std::optional<ranking<vertex>> scores{};
};

/// Returns the format that the ending of a file's name stands for, in upper or lower case.
///
/// @throws argument_error unless the ending is .svg, .html, .htm, .gexf, .graphml, .gml, .dot or
/// .gv.
picture_format picture_format_for(const std::filesystem::path& path);

/// Draws or exports an excerpt to a stream.
///
/// An export gives each vertex the columns of membership_columns, a `seed` column of 0 or 1, and a
/// `score` column if the options have scores.
///
/// @throws argument_error or unknown_vertex as draw_communities does, or graph_error for a name
/// that the format of an export cannot hold.
/// @complexity That of draw_communities for a drawing. An export takes time linear in the sizes of
/// the excerpt and the scores.
void write_picture(std::ostream& out, picture_format format, const excerpt& part,
                   const picture_options& options = {});

/// Draws or exports an excerpt to a file, in the format of picture_format_for(path).
///
/// The file is written whole or not at all.
///
/// @throws file_error, or what picture_format_for and the overload for a stream throw.
/// @complexity That of the overload for a stream.
void write_picture(const std::filesystem::path& path, const excerpt& part,
                   const picture_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/report/detail/picture.ipp>
#endif
