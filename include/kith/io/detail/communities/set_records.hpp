// Sets of names from a text file, in any of its layouts.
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
#include <kith/io/detail/communities/partition_reader.hpp>
#include <kith/io/detail/communities/set_layout.hpp>

namespace kith::detail {

class set_reader {
 public:
  set_reader(input& in, const community_list_options& options, const set_context& context,
             set_collector& sets)
      : knows_(context.knows),
        table_(best_separator(in, options.table, format_of(in, options))),
        rows_(first_records(in, table_)),
        layout_(
            set_layout_finder(in, table_, rows_, format_of(in, options), knows_, context.has_met)
                .result()),
        reader_(in, longest_list_line, table_),
        partition_(options, context, sets),
        sets_(&sets) {
    sets.notes.add(layout_.notes);
  }

  void read() {
    for (std::size_t row = 0; reader_.next(); ++row) {
      if (row >= layout_.skipped) read_row(reader_.current());
    }
    if (layout_.format == community_format::partition) partition_.finish(reader_.lines());
    if (unlabelled_ > 0)
      sets_->notes.add(to_text(unlabelled_) + " rows of '" + reader_.lines().file() +
                       "' have no label");
    reader_.lines().add_notes(sets_->notes);
  }

 private:
  static community_format format_of(const input& in, const community_list_options& options) {
    if (options.format != community_format::automatic || !options.table.columns.empty())
      return options.format;
    if (is_bare_partition(in)) return community_format::partition;
    return plain_ending(in.inner_name()) == ".gmt" ? community_format::gmt : options.format;
  }

  void read_row(const record& row) {
    switch (layout_.format) {
      case community_format::table:
        return read_table_row(row);
      case community_format::memberships:
        return read_memberships(row);
      case community_format::named:
        return read_named_line(row);
      case community_format::gmt:
        sets_->start(row.line, row.fields[0]);
        return add_members(row.fields.subspan(std::min<std::size_t>(row.fields.size(), 2)));
      case community_format::partition:
        return partition_.add(row, reader_.lines());
      default:
        sets_->start(row.line);
        add_members(is_one_name(row) ? std::span(&row.text, 1) : row.fields);
    }
  }

  void add_members(std::span<const std::string_view> names) {
    for (const std::string_view name : names) {
      if (!name.empty()) sets_->add_to_last(name, reader_.line());
    }
  }

  void read_named_line(const record& row) {
    std::string_view name = row.fields[0];
    if (const std::size_t end = end_of_name(row); end != std::string_view::npos) {
      // Such as "Group A: a b c", whose members need not be separated as the name is.
      const std::string_view rest = trimmed(row.text.substr(end + 1));
      sets_->start(row.line, row.text.substr(0, end));
      if (row.is_split_at_spaces) return add_members(words_of(rest));
      const std::string_view first = trimmed(name.substr(end + 1));
      add_members({&first, 1});
      return add_members(row.fields.subspan(1));
    }
    if (name.size() > 1 && (name.ends_with(':') || name.ends_with(';'))) name.remove_suffix(1);
    sets_->start(row.line, name);
    add_members(row.fields.size() == 2 && is_known(row.fields[1]) ? std::vector{row.fields[1]}
                                                                  : after_head(row.fields));
  }

  void read_memberships(const record& row) {
    if (row.fields[0].empty()) reader_.fail("the vertex has no name");
    unlabelled_ += row.fields.size() == 1 ? 1 : 0;
    for (const std::string_view label : after_head(row.fields)) {
      if (!label.empty()) sets_->add(label, row.fields[0], row.line);
    }
  }

  void read_table_row(const record& row) {
    const auto fields = row.fields;
    if (layout_.is_guess && fields.size() > 2) {
      reader_.fail("the lines above are a table of two columns, but this line is not; " +
                   option("format") + " settles it");
    }
    if (layout_.member >= fields.size() || fields[layout_.member].empty())
      reader_.fail("the vertex has no name");
    if (layout_.label >= fields.size() || fields[layout_.label].empty()) {
      ++unlabelled_;
    } else if (layout_.is_guess && layout_.label == 1 && is_digit(fields[1].back())) {
      // LFR lists its overlapping vertices wherever they fall, which may be past the sample.
      read_memberships(row);
    } else {
      sets_->add(fields[layout_.label], fields[layout_.member], row.line);
    }
  }

  [[nodiscard]] bool is_known(std::string_view name) const { return knows_ && knows_(name); }

  /// If there is a graph, the best separator is the one with which the most fields are its
  /// vertices.
  [[nodiscard]] table_dialect best_separator(const input& in, table_options given,
                                             community_format format) const {
    if (format == community_format::gmt && given.separator == 0 &&
        in.sample().find('\t') != std::string_view::npos)
      given.separator = '\t';
    table_dialect best = with_separator(in, given, row_shape::ragged);
    best.has_dicts = false;
    if (!knows_ || given.separator != 0) return best;
    const auto count_known = [&](const table_dialect& options) {
      std::size_t known = 0;
      for (const kept_record& row : first_records(in, options, 200)) {
        known += is_known(row.text) ? 2 : std::ranges::count_if(row.fields, knows_);
      }
      return known;
    };
    std::size_t most = count_known(best);
    for (const char separator : {'\0', ',', ';'}) {
      table_dialect other = best;
      other.separator = separator;
      const std::size_t known = count_known(other);
      if (known > std::exchange(most, std::max(most, known))) best = other;
    }
    return best;
  }

  /// Whether the whole line is one name. Without a graph to ask, it is if it lacks the tabs that
  /// other lines have.
  [[nodiscard]] bool is_one_name(const record& row) {
    if (row.fields.size() < 2 || row.text.empty() ||
        (!row.is_split_at_spaces && table_.separator == 0))
      return false;
    if (knows_) return knows_(row.text);
    if (!has_tabs_) has_tabs_ = !std::ranges::all_of(rows_, &kept_record::is_split_at_spaces);
    return row.is_split_at_spaces && *has_tabs_;
  }

  name_oracle knows_;
  table_dialect table_;
  std::vector<kept_record> rows_;
  set_layout layout_;
  record_reader reader_;
  partition_reader partition_;
  set_collector* sets_;
  std::optional<bool> has_tabs_;
  std::size_t unlabelled_ = 0;
};

}  // namespace kith::detail
