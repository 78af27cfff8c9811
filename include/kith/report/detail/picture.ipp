// The definitions for <kith/report/picture.hpp>.
#pragma once

#include <string>
#include <unordered_map>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/io/detail/file.hpp>
#include <kith/io/detail/text/words.hpp>
#include <kith/io/graph_file.hpp>
#include <kith/report/figures.hpp>
#include <kith/report/picture.hpp>

namespace kith {
namespace detail {

/// The scores of the excerpt's vertices, in its own numbering.
inline ranking<vertex> scores_within(const excerpt& part, const ranking<vertex>& scores) {
  std::unordered_map<vertex, vertex> number_of;
  for (vertex v = 0; v < part.originals.size(); ++v) number_of[part.originals[v]] = v;
  ranking<vertex> kept;
  for (const auto& [v, score] : scores) {
    if (const auto found = number_of.find(v); found != number_of.end())
      kept.push_back({found->second, score});
  }
  return kept;
}

inline void export_excerpt(std::ostream& out, graph_format format, const excerpt& part,
                           const picture_options& options) {
  const std::size_t count = part.names.size();
  std::vector<vertex_column> columns = membership_columns(part.communities, count);
  require_members_below({part.seeds}, count);
  std::vector<int> is_seed(count);
  for (const vertex v : part.seeds) is_seed[v] = 1;
  columns.push_back({"seed", std::move(is_seed)});
  if (options.scores) columns.push_back(score_column(scores_within(part, *options.scores), count));
  kith::write_graph(out, part.graph, part.names, {format, std::move(columns)});
}

inline std::vector<figure> figures_of_picture(const excerpt& part, const picture_options& options) {
  std::vector<figure> figures = {draw_communities(part, options.drawing)};
  figures.insert(figures.end(), options.figures.begin(), options.figures.end());
  return figures;
}

}  // namespace detail

KITH_INLINE picture_format picture_format_for(const std::filesystem::path& path) {
  const std::string ending = detail::lower_case(path.extension().string());
  if (ending == ".svg") return picture_format::svg;
  if (ending == ".html" || ending == ".htm") return picture_format::html;
  if (ending == ".gexf") return picture_format::gexf;
  if (ending == ".graphml") return picture_format::graphml;
  if (ending == ".gml") return picture_format::gml;
  if (ending == ".dot" || ending == ".gv") return picture_format::dot;
  throw argument_error("the name '" + path.string() +
                       "' must end in .svg, .html, .gexf, .graphml, .gml or .dot");
}

KITH_INLINE void write_picture(std::ostream& out, picture_format format, const excerpt& part,
                               const picture_options& options) {
  switch (format) {
    case picture_format::svg:
      return write_svg(out, detail::figures_of_picture(part, options));
    case picture_format::html:
      return write_html(out, detail::figures_of_picture(part, options));
    case picture_format::gexf:
      return detail::export_excerpt(out, graph_format::gexf, part, options);
    case picture_format::graphml:
      return detail::export_excerpt(out, graph_format::graphml, part, options);
    case picture_format::gml:
      return detail::export_excerpt(out, graph_format::gml, part, options);
    case picture_format::dot:
      return detail::export_excerpt(out, graph_format::dot, part, options);
  }
}

KITH_INLINE void write_picture(const std::filesystem::path& path, const excerpt& part,
                               const picture_options& options) {
  const picture_format format = picture_format_for(path);
  detail::write_whole(path, [&](std::ostream& out) { write_picture(out, format, part, options); });
}

}  // namespace kith
