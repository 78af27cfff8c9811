// The definitions for <kith/io/ranking_list.hpp>.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/io/community_list.hpp>
#include <kith/io/detail/known_names.hpp>
#include <kith/io/detail/tables/sample.hpp>
#include <kith/io/detail/text/decimals.hpp>
#include <kith/io/ranking_list.hpp>

namespace kith {
namespace detail {

inline ranking<vertex> read_ranking_list(input in, const vertex_names& names) {
  const table_dialect table = sample_of(in, {}, row_shape::even).dialect;
  const known_names known(names, in);
  record_reader record(in, longest_edge_line, table);
  decimal_reader decimals(table);
  ranking<vertex> scores;
  for (std::size_t row = 0; record.next(); ++row) {
    const auto fields = record.fields();
    const auto score = fields.size() < 2 ? std::nullopt : decimals.read(fields[1], record.line());
    if (!score && scores.empty() && row < deepest_header && !known.find(fields[0])) continue;
    if (!score || !std::isfinite(*score)) record.fail("expected a name and then a finite score");
    scores.push_back({known.id(fields[0], record.line()), *score});
  }
  decimals.finish(record.lines());
  sort_ranking(scores);
  return scores;
}

}  // namespace detail

KITH_INLINE ranking<vertex> read_ranking(const std::filesystem::path& path,
                                         const vertex_names& names) {
  return detail::read_ranking_list(detail::input(path), names);
}

KITH_INLINE ranking<vertex> read_ranking(std::istream& in, const vertex_names& names) {
  return detail::read_ranking_list(detail::input(in), names);
}

KITH_INLINE void write_ranking(std::ostream& out, const ranking<vertex>& scores,
                               const vertex_names& names, const list_style& style) {
  prefetch_names(scores, names);
  std::string line;
  for (const auto& [v, score] : scores) {
    line.clear();
    detail::append_name(line, detail::name_in(names, v), style);
    out << line << style.separator << to_text(score) << '\n';
  }
}

KITH_INLINE void prefetch_names(std::span<const scored<vertex>> scores, const vertex_names& names) {
  std::vector<vertex> vertices(scores.size());
  std::ranges::transform(scores, vertices.begin(), &scored<vertex>::vertex);
  names.prefetch(vertices);
}

}  // namespace kith
