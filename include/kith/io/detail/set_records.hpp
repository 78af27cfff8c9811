// Sets of names, as one set a line or as a table of vertices and their labels.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <functional>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/io/detail/columns.hpp>
#include <kith/io/detail/name_interner.hpp>
#include <kith/io/set_reader.hpp>

namespace kith::detail {

class set_reader {
 public:
  /// Says whether the graph has a name. Empty where there is no graph.
  using oracle = std::function<bool(std::string_view)>;

  set_reader(input& in, const community_list_options& options, oracle knows)
      : knows_(std::move(knows)),
        table_(best_separator(in, options.table)),
        rows_(first_records(in, table_)),
        reader_(in, longest_list_line, table_) {
    const bool may_be_table = options.format != community_format::lines;
    if (!table_.columns.empty()) {
      require(table_.columns.size() == 2 && may_be_table, "the number of columns",
              "2, and those of a table", table_.columns.size());
      const chosen_columns chosen = find_columns(in, rows_, table_.columns);
      columns_ = {chosen.places[0], chosen.places[1]};
      if (chosen.header) skipped_ = *chosen.header + 1;
    }
    if (skipped_ == 0 && table_.header != false) find_header(may_be_table);
    if (!columns_ &&
        (options.format == community_format::table || (may_be_table && looks_like_table()))) {
      columns_ = {0, 1};
      is_guess_ = options.format != community_format::table;
      if (is_guess_)
        notes.push_back("read '" + in.name() +
                        "' as a table of vertices and their labels; --community-format lines reads "
                        "a community a line");
    }
    if (columns_ && skipped_ == 0 && table_.header != false) skip_unknown_header();
    for (const kept_record& row : std::span(rows_).first(skipped_ == 0 ? 0 : skipped_ - 1))
      notes.push_back("passed over " + shown(row) + " as a title");
  }

  std::vector<std::string> notes;
  std::vector<std::size_t> lines;   ///< Where each set starts.
  std::vector<std::string> labels;  ///< Of each set of a table.

  /// Calls visit(set, name) for each member, repeats too. Sets are numbered as they are met.
  template <std::invocable<std::size_t, std::string_view> Visit>
  void read(const Visit& visit) {
    for (std::size_t row = 0; reader_.next(); ++row) {
      if (row < skipped_) continue;
      if (columns_) {
        read_table_row(columns_->first, columns_->second, visit);
        continue;
      }
      lines.push_back(reader_.line());
      const record line = reader_.current();
      for (const std::string_view name :
           is_one_name(line) ? std::span(&line.text, 1) : line.fields) {
        if (!name.empty()) visit(lines.size() - 1, name);
      }
    }
    if (unlabelled_ > 0)
      notes.push_back(to_text(unlabelled_) + " rows of '" + reader_.lines().file() +
                      "' have no label");
    reader_.lines().add_notes(notes);
  }

  [[noreturn]] void fail(const std::string& problem) const { reader_.fail(problem); }

 private:
  template <std::invocable<std::size_t, std::string_view> Visit>
  void read_table_row(std::size_t member, std::size_t label, const Visit& visit) {
    const auto fields = reader_.fields();
    if (is_guess_ && fields.size() > 2) {
      fail(
          "the lines above are a table of two columns, but not this one; --community-format "
          "settles it");
    }
    if (member >= fields.size() || fields[member].empty()) fail("the vertex has no name");
    if (label >= fields.size() || fields[label].empty()) {
      ++unlabelled_;
      return;
    }
    const vertex set = label_numbers_.intern(fields[label]);
    if (set == lines.size()) {
      lines.push_back(reader_.line());
      labels.emplace_back(fields[label]);
    }
    visit(set, fields[member]);
  }

  [[nodiscard]] bool is_known(std::string_view name) const { return knows_ && knows_(name); }

  /// With a graph, the one that makes most of the fields its names.
  [[nodiscard]] table_options best_separator(const input& in, const table_options& given) const {
    table_options best = with_separator(in, given, row_shape::ragged);
    if (!knows_ || given.separator != 0) return best;
    const auto count_known = [&](const table_options& options) {
      std::size_t known = 0;
      for (const kept_record& row : first_records(in, options, 200)) {
        known +=
            is_known(row.text) ? row.fields.size() + 1 : std::ranges::count_if(row.fields, knows_);
      }
      return known;
    };
    std::size_t most = count_known(best);
    for (const char separator : {'\0', ',', ';'}) {
      table_options other = best;
      other.separator = separator;
      const std::size_t known = count_known(other);
      if (known > std::exchange(most, std::max(most, known))) best = other;
    }
    return best;
  }

  /// Without a graph to ask, a line that lacks the tabs of the others is.
  [[nodiscard]] bool is_one_name(const record& row) {
    if (row.fields.size() < 2 || row.text.empty() ||
        (!row.is_split_at_spaces && table_.separator == 0))
      return false;
    if (knows_) return knows_(row.text);
    if (!has_tabs_) has_tabs_ = !std::ranges::all_of(rows_, &kept_record::is_split_at_spaces);
    return row.is_split_at_spaces && *has_tabs_;
  }

  void find_header(bool may_be_table) {
    const auto top = top_of(rows_);
    for (std::size_t i = 0; i < top.size(); ++i) {
      if (std::ranges::any_of(top[i].fields,
                              [this](const auto& field) { return is_known(field); }) &&
          !table_.header && !is_title(i))
        break;
      const auto found = may_be_table && !columns_ ? headed_columns(i) : std::nullopt;
      if (!found && !std::ranges::all_of(top[i].fields, is_list_heading)) continue;
      if (found) columns_ = found;
      skipped_ = i + 1;
      return;
    }
    if (table_.header == true) skipped_ = std::min<std::size_t>(rows_.size(), 1);
  }

  /// Mostly not names, as in "Groups of 2024".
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

  [[nodiscard]] std::optional<std::pair<std::size_t, std::size_t>> headed_columns(
      std::size_t row) const {
    auto member = column_headed(
        rows_[row], "node nodeid vertex vertexid id name user userid member gene protein");
    const auto label =
        column_headed(rows_[row],
                      "community communityid cluster clusterid modularityclass class group groupid "
                      "module partition membership department club category complex label");
    if (!member || !label) return std::nullopt;
    const auto rest = std::span(rows_).subspan(row + 1);
    if (std::ranges::any_of(rest, [&](const auto& other) {
          return other.fields.size() > rows_[row].fields.size();
        }))
      return std::nullopt;
    // Gephi's node table has both ids and labels, and the graph may be named by either.
    const auto known_in = [&](std::size_t column) {
      return std::ranges::count_if(rest,
                                   [&](const auto& other) { return is_known(other[column]); });
    };
    if (const auto named = column_headed(rows_[row], "label name");
        named && named != label && known_in(*named) > known_in(*member))
      member = named;
    return std::pair(*member, *label);
  }

  /// Two columns, of which the second repeats itself or is not names.
  [[nodiscard]] bool looks_like_table() const {
    const auto rows = std::span(rows_).subspan(skipped_);
    if (rows.size() < 2 ||
        !std::ranges::all_of(rows, [](const auto& row) { return row.fields.size() == 2; }))
      return false;
    std::set<std::string_view> members;
    std::set<std::string_view> seconds;
    std::size_t known = 0;
    for (const kept_record& row : rows) {
      members.insert(row[0]);
      seconds.insert(row[1]);
      known += is_known(row[1]) ? 1 : 0;
    }
    const bool repeats =
        rows.size() >= 4 && 2 * seconds.size() <= rows.size() && members.size() > seconds.size();
    return repeats || (known == 0 && is_known(rows.back()[0]));
  }

  /// A first row whose vertex is unknown and whose label is its own.
  void skip_unknown_header() {
    if (rows_.size() < 3) return;
    const std::size_t member = columns_.value_or(std::pair(0, 1)).first;
    const std::size_t label = columns_.value_or(std::pair(0, 1)).second;
    const bool is_odd = knows_ ? !knows_(rows_[0][member])
                               : !is_integer(rows_[0][label]) && is_integer(rows_.back()[label]);
    if (!is_odd || std::ranges::count_if(
                       rows_, [&](const auto& row) { return row[label] == rows_[0][label]; }) > 1)
      return;
    skipped_ = 1;
    notes.push_back("read " + shown(rows_[0]) +
                    " as a header; --community-header no makes it a member");
  }

  oracle knows_;
  table_options table_;
  std::vector<kept_record> rows_;
  record_reader reader_;
  std::optional<std::pair<std::size_t, std::size_t>> columns_;  // Of a table.
  std::size_t skipped_ = 0;
  bool is_guess_ = false;
  std::optional<bool> has_tabs_;
  name_interner label_numbers_;
  std::size_t unlabelled_ = 0;
};

}  // namespace kith::detail
