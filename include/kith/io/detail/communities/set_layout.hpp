// Which layout a text file of communities has. docs/formats.md has the rules.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/core/detail/option.hpp>
#include <kith/io/detail/communities/set_signs.hpp>
#include <kith/io/detail/tables/columns.hpp>
#include <kith/io/detail/tables/end_columns.hpp>
#include <kith/io/set_reader.hpp>

namespace kith::detail {

inline constexpr std::string_view community_headings =
    "community communityid cluster clusterid modularityclass class group groupid module partition "
    "membership department club category complex";

struct set_layout {
  community_format format = community_format::lines;
  std::size_t skipped = 0;  ///< The number of rows in the title and the header.
  std::size_t member = 0;   ///< In a table, the column of the vertex.
  std::size_t label = 1;    ///< In a table, the column of the label.
  bool is_guess = false;
  note_list notes{};
};

class set_layout_finder {
 public:
  /// `knows` asks the graph, if there is one. `has_met` may know only some of the vertices.
  set_layout_finder(const input& in, const table_options& table, std::span<const kept_record> rows,
                    community_format format, const name_oracle& knows, const name_oracle& has_met)
      : table_(&table), rows_(rows), knows_(&knows) {
    layout_.format = format;
    const bool may_be_table =
        format == community_format::automatic || format == community_format::table;
    if (!table.columns.empty()) {
      require(table.columns.size() == 2 && may_be_table, "the number of columns",
              "2, and those of a table", table.columns.size());
      const chosen_columns chosen = find_columns(in, rows_, table.columns);
      set_columns({chosen.places[0], chosen.places[1]});
      if (chosen.header) layout_.skipped = *chosen.header + 1;
    }
    if (layout_.skipped == 0 && table.header != false)
      find_header(in, may_be_table && table.columns.empty());
    if (layout_.format == community_format::automatic) guess(in.name(), knows ? knows : has_met);
    if (layout_.format == community_format::table && layout_.skipped == 0 && table.header != false)
      skip_unknown_header();
    for (const kept_record& row : rows_.first(layout_.skipped == 0 ? 0 : layout_.skipped - 1))
      layout_.notes.add("passed over " + shown(row) + " as a title");
  }

  set_layout result() && { return std::move(layout_); }

 private:
  [[nodiscard]] bool is_known(std::string_view name) const { return *knows_ && (*knows_)(name); }

  void set_columns(column_pair columns) {
    layout_.format = community_format::table;
    layout_.member = columns[0];
    layout_.label = columns[1];
  }

  void guess(const std::string& file, const name_oracle& knows) {
    using enum community_format;
    const set_signs signs(rows_.subspan(layout_.skipped), knows);
    const auto take = [&](community_format format, const std::string& what) {
      layout_.format = format;
      layout_.is_guess = true;
      layout_.notes.add("read '" + file + "' as " + what + "; " +
                        enum_option("format", "community_format", "lines") +
                        " reads one community per line");
    };
    if (signs.is_memberships()) {
      take(memberships, "vertices, each with the labels of all its communities");
    } else if (set_signs(rows_.subspan(layout_.skipped), *knows_).is_table()) {
      take(table, "a table of vertices and their labels");
    } else if (signs.is_reversed_table()) {
      set_columns({1, 0});
      take(table, "a table of labels and their vertices");
    } else if (signs.is_partition()) {
      take(partition, "the label of each vertex in turn");
    } else if (has_title_over_named_lines(knows)) {
      layout_.skipped = 1;
      guess(file, knows);
      layout_.notes.add("passed over " + shown(rows_[0]) + " as a title");
    } else if (signs.is_gmt()) {
      take(gmt, "GMT: a name, a description, and then the members");
    } else if (signs.has_named_lines()) {
      take(named, "lines that start with their community's name");
    } else {
      layout_.format = lines;
      if (signs.may_have_named_lines())
        layout_.notes.add("read the first name on each line of '" + file + "' as a member; " +
                          enum_option("format", "community_format", "named") +
                          " makes it the community's name");
    }
  }

  [[nodiscard]] bool has_title_over_named_lines(const name_oracle& knows) const {
    if (layout_.skipped > 0 || rows_.size() < 3 || !knows || table_->header == false ||
        std::ranges::any_of(rows_[0].fields, knows))
      return false;
    // A community none of whose members is known looks the same, but has the others' shape.
    if (rows_[0].fields.size() > 1 &&
        rows_[0].is_split_at_spaces == rows_.back().is_split_at_spaces)
      return false;
    const set_signs below(rows_.subspan(1), knows);
    return below.is_gmt() || below.has_named_lines();
  }

  void find_header(const input& in, bool may_be_table) {
    const auto top = top_of(rows_);
    for (std::size_t i = 0; i < top.size(); ++i) {
      const bool is_kiths_own = top[i].fields == std::vector<std::string>{"Id", "Community"};
      if (std::ranges::any_of(top[i].fields,
                              [this](const auto& field) { return is_known(field); }) &&
          !table_->header && !is_title(i) && !is_kiths_own)
        break;
      const bool has_columns = may_be_table && take_headed_columns(top[i], rows_.subspan(i + 1));
      if (!has_columns && !std::ranges::all_of(top[i].fields, is_list_heading)) continue;
      layout_.skipped = i + 1;
      return;
    }
    if (table_->header == true) {
      layout_.skipped = std::min<std::size_t>(rows_.size(), 1);
    } else if (may_be_table) {
      if (const auto comment = commented_header(in, *table_, rows_))
        take_headed_columns(*comment, rows_);
    }
  }

  /// Whether most of the row's fields are not vertices, as in "Groups of 2024".
  [[nodiscard]] bool is_title(std::size_t row) const {
    const auto& fields = rows_[row].fields;
    return 2 * static_cast<std::size_t>(std::ranges::count_if(
                   fields, [this](const auto& field) { return is_known(field); })) <
           fields.size();
  }

  static bool is_list_heading(std::string_view field) {
    std::string key = heading_key(field);
    // Numbered vertices are too often called node1 or id1 for that to be a heading.
    if (key.starts_with("member") || key.starts_with("seed"))
      key.erase(key.find_last_not_of("0123456789") + 1);
    return is_among(key,
                    "member members seed seeds query queries community communities node nodes "
                    "vertex vertices name names id ids "
                    "user users gene genes protein proteins");
  }

  /// Takes the columns of the vertex and the label from a header. Returns false if the row is not
  /// the header of a table.
  bool take_headed_columns(kept_record header, std::span<const kept_record> rest) {
    // R and pandas leave the column of the rows' names without a heading.
    const bool is_short = !rest.empty() && std::ranges::all_of(rest, [&](const auto& row) {
      return row.fields.size() == header.fields.size() + 1;
    });
    if (is_short && column_profile(rest, 0).is_unique())
      header.fields.emplace(header.fields.begin());
    auto member = column_headed(
        header, "node nodeid vertex vertexid id name user userid member gene protein");
    if (!member && header[0].empty()) member = 0;
    auto label = column_headed(header, community_headings);
    if (!label) label = column_headed(header, "label x");
    if (!member || !label || std::ranges::any_of(rest, [&](const auto& other) {
          return other.fields.size() > header.fields.size();
        }))
      return false;
    // Gephi's node table has both ids and labels, and the graph may be named by either.
    const auto known_in = [&](std::size_t column) {
      return std::ranges::count_if(rest,
                                   [&](const auto& other) { return is_known(other[column]); });
    };
    if (const auto named = column_headed(header, "label name");
        named && named != label && known_in(*named) > known_in(*member))
      member = named;
    set_columns({*member, *label});
    return true;
  }

  /// Skips a first row whose vertex is unknown, and whose label no other row has.
  void skip_unknown_header() {
    if (rows_.size() < 3) return;
    const std::size_t label = layout_.label;
    const bool is_odd = *knows_ ? !is_known(rows_[0][layout_.member])
                                : !is_integer(rows_[0][label]) && is_integer(rows_.back()[label]);
    if (!is_odd || std::ranges::count_if(
                       rows_, [&](const auto& row) { return row[label] == rows_[0][label]; }) > 1)
      return;
    layout_.skipped = 1;
    layout_.notes.add("read " + shown(rows_[0]) + " as a header; " + option("header", false) +
                      " makes it a member");
  }

  const table_options* table_;
  std::span<const kept_record> rows_;
  const name_oracle* knows_;
  set_layout layout_;
};

}  // namespace kith::detail
