// The definitions for <kith/io/attribute_table.hpp>.
#pragma once

#include <kith/io/attribute_table.hpp>
#include <kith/io/detail/known_names.hpp>
#include <kith/io/detail/tables/attribute_columns.hpp>

namespace kith {
namespace detail {

inline constexpr auto no_owner = static_cast<vertex>(most_vertices);

struct raw_table {
  std::vector<std::string> headings{};
  std::vector<name_list> cells{};  ///< For each column, the cells that are not empty.
  std::vector<std::vector<std::size_t>> lines{};  ///< The line of each of these cells.
  std::vector<vertex> owners{};                   ///< The vertex of each line, or no_owner.
  std::size_t described = 0;                      ///< How many vertices have a row.

  /// For each column, whether one of the names means it.
  [[nodiscard]] std::vector<bool> called(const std::vector<std::string>& names) const {
    std::vector<bool> is_meant(headings.size());
    for (const std::string& name : names) {
      bool is_known = false;
      for (std::size_t i = 0; i < headings.size(); ++i) {
        const bool fits =
            name.ends_with('*') && headings[i].starts_with(name.substr(0, name.size() - 1));
        if (fits || headings[i] == name) is_meant[i] = is_known = true;
      }
      if (is_known) continue;
      const std::size_t place = place_of(name, headings).value_or(headings.size());
      if (place >= headings.size())
        throw argument_error("no column is called " + in_quotes(name) + "; there are " +
                             (headings.empty() ? "none" : listed(headings)));
      is_meant[place] = true;
    }
    return is_meant;
  }
};

/// The number in a cell, or NaN. It may have a unit, or no-break spaces between its thousands.
inline double number_in(std::string_view cell, std::size_t line, decimal_reader& decimals) {
  const std::string bare =
      with_replaced(lower_case(cell), "% $ \xE2\x82\xAC \xC2\xA0 \xE2\x80\xAF", "");
  if (const auto x = decimals.read(trimmed(bare), line)) return std::abs(*x) < 1e38 ? *x : NAN;
  return is_among(bare, "true false") ? static_cast<double>(bare == "true") : NAN;
}

inline attribute_table take_columns(raw_table raw, std::size_t key, attribute_builder builder,
                                    const attribute_table_options& options,
                                    const line_reader& file) {
  const auto is_chosen = raw.called(options.table.columns);
  const auto is_ignored = raw.called(options.ignore);
  const auto is_category = raw.called(options.categories);
  std::vector<cell_column> columns;
  for (std::size_t i = 0; i < raw.headings.size(); ++i) {
    if (i == key || is_ignored[i] || (!is_chosen[i] && !options.table.columns.empty())) continue;
    cell_column column{raw.headings[i], is_category[i]};
    const name_list cells = std::move(raw.cells[i]);
    decimal_reader decimals(options.table);
    for (std::size_t k = 0; const std::size_t line : std::exchange(raw.lines[i], {})) {
      const std::string_view cell = cells[k++];
      if (raw.owners[line] == no_owner || is_missing(cell) || is_among(cell, "<NA> ?")) continue;
      column.cells.emplace_back(raw.owners[line], column.values.intern(cell));
      if (column.numbers.size() < column.values.size())
        column.numbers.push_back(number_in(cell, line, decimals));
    }
    if (column.is_numeric()) decimals.finish(file);
    std::sort(column.cells.begin(), column.cells.end());
    column.cells.erase(std::unique(column.cells.begin(), column.cells.end()), column.cells.end());
    columns.push_back(std::move(column));
  }
  for (std::size_t i = 0; i < columns.size();) {
    const std::size_t taken = builder.add_matrix(std::span(columns).subspan(i));
    if (taken == 0) builder.add_column(columns[i++], raw.described);
    i += taken;
  }
  return {builder.finish(), std::move(builder.notes)};
}

/// Passes over the title and the header. Without a header, the headings are the columns' numbers.
inline std::vector<std::string> read_headings(record_reader& reader, const table_sample& sample,
                                              const known_names& known) {
  std::vector<std::size_t> widths{0};
  for (const kept_record& row : sample.rows) widths.push_back(row.fields.size());
  std::ranges::sort(widths);
  // A row lacks its last cells if they are empty, and a few rows may be too long.
  const std::size_t width = std::max<std::size_t>(widths[(widths.size() - 1) * 9 / 10], 2);
  const auto row = std::ranges::find_if(sample.rows, [&](const kept_record& each) {
    return each.fields.size() >= width || known.find(each[0]);
  });
  if (row == sample.rows.end()) reader.fail("expected a column of vertices, and other columns");
  const bool is_data = known.find(row->fields[0]) || is_number(row->fields[0]);
  const bool is_header = sample.dialect.header.value_or(!is_data || row->fields[0] == "name");
  skip_rows(reader, static_cast<std::size_t>(row - sample.rows.begin()) + (is_header ? 1 : 0));
  if (is_header) return row->fields;
  std::vector<std::string> headings = commented_header(sample, *row);
  if (row != sample.rows.begin() && row[-1].fields.size() + 1 == width) {
    headings = row[-1].fields;  // R gives the names of the rows no heading.
    headings.insert(headings.begin(), "");
  }
  while (headings.size() < widths.back()) headings.push_back(to_text(headings.size() + 1));
  return headings;
}

inline std::size_t rank_as_key(const std::string& key, std::size_t place) {
  return (key == "id" || is_among(noun_of(key), vertex_nouns) ? 2 : 0) +
         (is_vertex_heading(key) || key.ends_with("id") ? 1 : 0) +
         (place == 0 && !is_index_heading(key) ? 1 : 0);
}

/// Finds the column of vertices, and sets the owners. Row numbers may name vertices by accident, so
/// the heading decides among the columns that name many. A tie is an error unless they agree.
inline std::size_t choose_key(raw_table& raw, const std::string& given, const known_names& known,
                              std::size_t vertex_count, const line_reader& file) {
  struct choice {
    std::size_t place, rank, described;
    std::vector<vertex> owners;
  };
  std::vector<choice> choices;
  std::size_t most = 0;
  const auto may_be_key = raw.called({given.empty() ? "*" : given});
  for (std::size_t i = 0; i < raw.headings.size(); ++i) {
    const std::size_t rank = rank_as_key(heading_key(raw.headings[i]), i);
    if (!may_be_key[i] || (rank == 0 && i >= most_judged_columns && given.empty())) continue;
    choice each{i, rank, 0, std::vector(file.line() + 1, no_owner)};
    std::vector<bool> is_named(vertex_count);
    for (std::size_t k = 0; k < raw.cells[i].size(); ++k) {
      if (const auto v = known.find(raw.cells[i][k]))
        is_named[each.owners[raw.lines[i][k]] = *v] = true;
    }
    each.described = std::count(is_named.begin(), is_named.end(), true);
    most = std::max(most, each.described);
    choices.push_back(std::move(each));
  }
  if (most == 0) file.fail(1, "the graph lacks all the vertices that this table may name");
  std::erase_if(choices,
                [&](const choice& c) { return c.described * (c.rank > 1 ? 10 : 2) <= most; });
  choice& best = *std::ranges::max_element(choices, {}, &choice::rank);
  for (const choice& other : choices) {
    if (other.rank < best.rank || other.owners == best.owners) continue;
    file.fail(1, "column " + to_text(best.place + 1) + " or " + to_text(other.place + 1) +
                     " could name the vertices; " + option("key") + " settles it");
  }
  raw.owners = std::move(best.owners);
  raw.described = best.described;
  return best.place;
}

inline void note_coverage(note_list& notes, const line_reader& file, std::size_t unknown,
                          std::size_t undescribed) {
  file.add_notes(notes);
  if (unknown > 0)
    notes.add("the graph lacks the vertex of " + count_of(unknown, "row") + " in '" + file.file() +
              "'");
  if (undescribed > 0)
    notes.add("'" + file.file() + "' has no row for " + to_text(undescribed) + " of the vertices");
}

}  // namespace detail

KITH_INLINE attribute_table read_attributes(const std::filesystem::path& path,
                                            const vertex_names& names,
                                            const attribute_table_options& options) {
  using namespace detail;
  input in(path, {}, options.table);
  const known_names known(names, in);
  table_sample sample = sample_of(in, options.table, row_shape::even);
  attribute_table_options settled = options;
  settled.table.separator = sample.dialect.separator =
      preferring_tabs(in, sample.dialect).separator;
  sample.dialect.has_dicts = false;
  sample.rows = first_records(in, sample.dialect);
  record_reader reader(in, longest_list_line, sample.dialect);
  raw_table raw{read_headings(reader, sample, known)};
  raw.cells.resize(raw.headings.size());
  raw.lines.resize(raw.headings.size());
  std::size_t rows = 0;
  for (; reader.next(); ++rows) {
    if (reader.fields().size() > raw.headings.size())
      reader.fail("the row is longer than the header; quote a cell that holds the separator");
    for (std::size_t i = 0; i < reader.fields().size(); ++i) {
      if (reader.fields()[i].empty()) continue;
      raw.cells[i].push_back(reader.fields()[i]);
      raw.lines[i].push_back(reader.line());
    }
  }
  const std::size_t key = choose_key(raw, options.key, known, names.size(), reader.lines());
  rows -= raw.owners.size() - std::ranges::count(raw.owners, no_owner);
  attribute_builder builder(names.size());
  note_coverage(builder.notes = in.notes(), reader.lines(), rows, names.size() - raw.described);
  return take_columns(std::move(raw), key, std::move(builder), settled, reader.lines());
}

KITH_INLINE attribute_table read_tags(const std::filesystem::path& path, const vertex_names& names,
                                      const table_options& options) {
  using namespace detail;
  input in(path, {}, options);
  const known_names known(names, in);
  const auto knows = [&](std::string_view name) { return known.find(name).has_value(); };
  const table_sample sample = set_sample_of(in, options, {.knows = knows, .knows_all = true});
  attribute_builder builder(names.size());
  std::vector<bool> lacks_row(names.size(), true);
  std::size_t unknown = 0;
  record_reader reader(in, longest_list_line, sample.dialect);
  while (reader.next()) {
    const auto row = reader.fields();
    const auto v = known.find(row[0]);
    unknown += v || is_vertex_heading(heading_key(row[0])) ? 0 : 1;
    if (!v) continue;
    lacks_row[*v] = false;
    // A lone cell may be a list, as in "a;b" or "1 2".
    const std::string_view lone = row.size() == 2 ? row[1] : "";
    const auto list =
        parts_of(lone, lone.find_first_not_of("0123456789 ") < lone.size() ? ";|," : " ");
    for (const std::string_view tag : lone.empty() ? row.subspan(1) : std::span(list)) {
      if (!is_missing(tag)) builder.add_label(*v, tag);
    }
  }
  const std::size_t undescribed = std::count(lacks_row.begin(), lacks_row.end(), true);
  if (undescribed == names.size()) reader.lines().fail(1, "no line starts with a vertex's name");
  note_coverage(builder.notes = in.notes(), reader.lines(), unknown, undescribed);
  builder.close("tags", attribute_kind::tags);
  return {builder.finish(), std::move(builder.notes)};
}

KITH_INLINE attribute_table attributes_of(std::size_t vertex_count,
                                          const std::vector<vertex_attribute>& given,
                                          const attribute_table_options& options) {
  detail::raw_table raw{.owners = std::vector<vertex>(vertex_count), .described = vertex_count};
  std::iota(raw.owners.begin(), raw.owners.end(), 0);
  for (const auto& [name, values] : given) {
    raw.headings.push_back(name);
    raw.cells.emplace_back();
    raw.lines.emplace_back();
    for (const auto& [v, cell] : values) {
      if (v >= vertex_count) throw argument_error(in_quotes(name) + " has too high a vertex");
      raw.cells.back().push_back(cell);
      raw.lines.back().push_back(v);
    }
  }
  detail::input no_text("attributes", "");
  return take_columns(std::move(raw), given.size(), detail::attribute_builder(vertex_count),
                      options, {no_text, 0});
}

}  // namespace kith
