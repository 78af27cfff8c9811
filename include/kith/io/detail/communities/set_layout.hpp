// Which layout a text file of communities has. docs/formats.md has the rules.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <kith/core/detail/option.hpp>
#include <kith/io/detail/communities/set_signs.hpp>
#include <kith/io/detail/tables/headings.hpp>

namespace kith::detail {

inline constexpr std::string_view community_headings =
    "community communityid cluster clusterid modularityclass class group groupid module partition "
    "membership department club category complex";

struct set_layout {
  community_format format;
  std::size_t skipped = 0;    ///< The number of rows in the title and the header.
  column_pair columns{0, 1};  ///< In a table, those of the vertex and of the label.
  bool is_guess = false;
  note_list notes{};

  [[nodiscard]] bool may_be_table() const {
    return format == community_format::automatic || format == community_format::table;
  }
};

inline bool is_list_heading(std::string_view field) {
  std::string key = heading_key(field);
  // Numbered vertices are too often called node1 or id1 for that to be a heading.
  if (key.starts_with("member") || key.starts_with("seed"))
    key.erase(key.find_last_not_of("0123456789") + 1);
  return is_among(key,
                  "member members seed seeds query queries community communities node nodes vertex "
                  "vertices name names id ids user users gene genes protein proteins");
}

/// Takes the columns of the vertex and the label from a header. Returns false if the fields are not
/// the header of a table with the rows `rest`.
inline bool take_headed_columns(set_layout& layout, std::vector<std::string> fields, row_span rest,
                                const known_vertices& known) {
  if (!layout.may_be_table() || fields.empty()) return false;
  const table_profile body(rest);
  // R and pandas leave the column of the rows' names without a heading.
  if (body.is_even(fields.size() + 1) && body[0].is_unique()) fields.emplace(fields.begin());
  const heading_row keys(fields);
  auto member = keys.find("node nodeid vertex vertexid id name user userid member gene protein");
  if (!member && fields[0].empty()) member = 0;
  const auto label = keys.find(std::string(community_headings) + " label x");
  if (!member || !label || body.width() > fields.size()) return false;
  // Gephi's node table has both ids and labels, and the graph may be named by either.
  if (const auto named = keys.find("label name");
      named && named != label && known.knows_all &&
      known.count_in(rest, *named) > known.count_in(rest, *member))
    member = named;
  layout.format = community_format::table;
  layout.columns = {*member, *label};
  return true;
}

/// Looks for a row of headings above the first row that is mostly vertices.
inline void find_set_header(set_layout& layout, const table_sample& sample,
                            const known_vertices& known) {
  const row_span rows = sample.rows;
  const bool is_promised = sample.dialect.header == true;
  const bool finds_columns = sample.dialect.columns.empty();
  for (std::size_t i = 0; i < top_of(rows).size(); ++i) {
    const auto& fields = rows[i].fields;
    const bool is_kiths_own = fields == std::vector<std::string>{"Id", "Community"};
    if (2 * known.count_in_graph(rows[i]) >= fields.size() && !is_promised && !is_kiths_own) break;
    if ((finds_columns && take_headed_columns(layout, fields, rows.subspan(i + 1), known)) ||
        std::ranges::all_of(fields, is_list_heading)) {
      layout.skipped = i + 1;
      return;
    }
  }
  if (is_promised) {
    layout.skipped = 1;
  } else if (finds_columns) {
    take_headed_columns(layout, commented_header(sample, rows[0]), rows, known);
  }
}

inline bool has_title_over_named_lines(const table_sample& sample, const known_vertices& known) {
  const row_span rows = sample.rows;
  if (rows.size() < 3 || std::ranges::any_of(rows[0].fields, known.knows)) return false;
  // A community none of whose members is known looks the same, but has the others' shape.
  if (rows[0].fields.size() > 1 && rows[0].is_split_at_spaces == rows.back().is_split_at_spaces)
    return false;
  const set_profile below(rows.subspan(1), known);
  return is_gmt(below) || has_named_lines(below);
}

inline void guess_set_format(set_layout& layout, const set_profile& sets, const std::string& file) {
  for (const set_rule& rule : set_rules) {
    if (!rule.fits(sets)) continue;
    layout.format = rule.format;
    layout.columns = rule.columns;
    layout.is_guess = true;
    layout.notes.add("read '" + file + "' as " + rule.reading + "; " +
                     enum_option("format", "community_format", "lines") +
                     " reads one community per line");
    return;
  }
  layout.format = community_format::lines;
  if (may_have_named_lines(sets))
    layout.notes.add("read the first name on each line of '" + file + "' as a member; " +
                     enum_option("format", "community_format", "named") +
                     " makes it the community's name");
}

/// Whether the vertex in the first row of a table is unknown, and no other row has its label.
inline bool has_unknown_header(row_span rows, column_pair columns, const known_vertices& known) {
  if (rows.size() < 3) return false;
  const std::string_view label = rows[0][columns[1]];
  const bool is_odd = known.knows_all ? !known.knows(rows[0][columns[0]])
                                      : !is_integer(label) && is_integer(rows.back()[columns[1]]);
  return is_odd && std::ranges::none_of(rows.subspan(1),
                                        [&](const auto& row) { return row[columns[1]] == label; });
}

inline set_layout set_layout_of(const table_sample& sample, community_format format,
                                const known_vertices& known) {
  const row_span rows = sample.rows;
  set_layout layout{format};
  if (const std::size_t count = sample.dialect.columns.size(); count > 0) {
    require(count == 2 && layout.may_be_table(), "the number of columns", "2, and those of a table",
            count);
    const given_columns given = find_given_columns(sample);
    layout = {community_format::table, given.rows_to_header, {given.places[0], given.places[1]}};
  }
  const auto lacks_header = [&] {
    return layout.skipped == 0 && sample.dialect.header != false && !rows.empty();
  };
  if (lacks_header()) find_set_header(layout, sample, known);
  for (std::size_t i = 0; i + 1 < layout.skipped; ++i) layout.notes.add(title_note(rows[i]));
  if (layout.format == community_format::automatic) {
    if (lacks_header() && has_title_over_named_lines(sample, known))
      layout.notes.add(title_note(rows[layout.skipped++]));
    guess_set_format(layout, set_profile(rows.subspan(layout.skipped), known), sample.file);
  }
  if (layout.format == community_format::table && lacks_header() &&
      has_unknown_header(rows, layout.columns, known)) {
    layout.notes.add("read " + shown(rows[layout.skipped++]) + " as a header; " +
                     option("header", false) + " makes it a member");
  }
  return layout;
}

}  // namespace kith::detail
