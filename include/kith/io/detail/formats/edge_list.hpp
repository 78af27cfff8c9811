// Edge lists: each row has two names, and perhaps a weight. docs/formats.md has the rules.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/option.hpp>
#include <kith/io/detail/collector.hpp>
#include <kith/io/detail/edge_batches.hpp>
#include <kith/io/detail/tables/layout.hpp>
#include <kith/io/detail/tables/same_vertices.hpp>
#include <kith/io/detail/text/spreadsheet.hpp>
#include <kith/io/detail/two_sides.hpp>

namespace kith::detail {

/// What the opening comments of KONECT's and SNAP's files declare.
struct declared_graph {
  bool is_bipartite = false;
  std::optional<bool> is_directed;
  bool has_weights = false;  ///< The third column is weights or signs, and not ratings.
  std::size_t vertices = 0;

  declared_graph(const input& in, const std::vector<std::string>& comments) {
    if (!comments.empty() && comments[0].starts_with("directed graph")) is_directed = true;
    if (!comments.empty() && comments[0].starts_with("undirected graph")) is_directed = false;
    const auto kind = words_of(comments.empty() ? std::string_view() : comments[0]);
    if (!in.sample().starts_with('%') || kind.size() != 2 || !is_among(kind[0], "sym asym bip"))
      return;
    is_bipartite = kind[0] == "bip";
    if (!is_bipartite) is_directed = kind[0] == "asym";
    has_weights = is_among(kind[1], "posweighted multiposweighted signed multisigned");
    const auto sizes = words_of(comments.size() < 2 ? std::string_view() : comments[1]);
    if (!is_bipartite && sizes.size() == 3 && sizes[1] == sizes[2])
      vertices = parse_number<std::size_t>(sizes[1]).value_or(0);
  }
};

class edge_list_reader {
 public:
  edge_list_reader(input& in, const table_sample& sample, const read_options& options)
      : options_(&options),
        sample_(&sample),
        table_(sample.dialect),
        layout_(settled_layout_of(sample, edge_kind)),
        ends_{layout_.names[0], layout_.names[1]},
        direction_column_(layout_.keys.find("type")),
        declared_(in, sample.comments),
        is_two_sided_(options.bipartite || declared_.is_bipartite),
        reader_(in, longest_edge_line, table_),
        graph_(in.name(), options),
        decimals_(table_) {
    if (table_.columns.size() == 3 && !graph_.needs_weights())
      throw argument_error("a third column is the weight, which needs " + option("weighted", true));
    is_defused_ = layout_.sign <= header_sign::well_known && table_.separator == ',' &&
                  layout_.keys[0] == "source" && layout_.keys[1] == "target";
    reads_weights_ = graph_.needs_weights() || layout_.is_value_known || declared_.has_weights ||
                     table_.has_dicts;
    graph_.set_direction(declared_.is_directed);
    if (!options.min_weight) graph_.omit_note_on_weights();
    graph_.report.notes = std::move(layout_.notes);
    if (!is_two_sided_ && !options.one_sided && may_have_two_sides(layout_, sample))
      edges_.all_ends.emplace();
    if (layout_.header || sample.declares_no_header() || sample.rows.size() < 3) return;
    // A line of counts waits among the titles until the rows below it have been counted.
    if (!table_.header && layout_.titles.empty() && !counts_in({sample.rows.data(), 1}).empty())
      layout_.titles.push_back(sample.rows[0]);
    const auto format = [](auto word) { return enum_option("format", "graph_format", word); };
    if (options.format == graph_format::automatic && table_.columns.empty() && !reads_weights_ &&
        could_list_neighbors(body_))
      graph_.fail(top_row().line, "the later fields could be further neighbours; " +
                                      format("adjacency-list") + " or " + format("edge-list") +
                                      " settles it");
  }

  network read() && {
    skip_rows(reader_, layout_.rows_above_data());
    edges_.read_all(options_->threads, [&] {
      if (!reader_.next()) return false;
      if (layout_.sign != header_sign::well_known || !layout_.is_header(reader_.current())) {
        add(reader_.current());
        add_rows_like(reader_.current());
      }
      return true;
    });
    if (!sample_->rows.empty()) settle_top_rows();
    edges_.flush();
    return std::move(*this).finish();
  }

 private:
  /// The header, or else the first row that has the shape of the table.
  [[nodiscard]] const kept_record& top_row() const { return sample_->rows[layout_.titles.size()]; }

  void add_end(std::string_view name, std::string_view mark) {
    if (is_defused_) name = undefused(name);
    is_two_sided_ ? edges_.add_end(std::string(mark) += name) : edges_.add_end(name);
  }

  void add(const record& row) {
    const auto [first, second] = ends_;
    if (row.fields.size() <= std::max(first, second)) fail_on_short(row);
    if (row.fields[first].empty() || row.fields[second].empty())
      graph_.fail(row.line, "a name is empty");
    if (table_.separator == 0 && first + second == 1) blanks_.check(row, reader_.lines());
    watch_for_comment(row);
    add_end(row.fields[first], left_mark);
    add_end(row.fields[second], right_mark);
    edges_.add_edge(row.fields.size() == 2 && !reads_weights_ ? read_weight()
                                                              : read_other_columns(row));
    ++rows_;
  }

  /// Large files are nearly all rows of two numbers. After one such row has passed every check,
  /// more rows of the same form cannot change any decision, so they skip the checks.
  void add_rows_like(const record& row) {
    if (row.fields.size() != 2 || ends_ != column_pair{0, 1} || reads_weights_ || is_two_sided_ ||
        row.text.size() != row.fields[0].size() + 1 + row.fields[1].size() ||
        !is_integer(row.fields[0]) || !is_integer(row.fields[1]))
      return;
    constexpr std::size_t most = 1024;
    rows_ += reader_.lines().take_digit_pairs(row.text[row.fields[0].size()], most,
                                              [this](std::string_view u, std::string_view v) {
                                                edges_.add_end(u);
                                                edges_.add_end(v);
                                                edges_.add_edge({});
                                              });
  }

  static std::string_view field_of(const record& row, std::optional<std::size_t> column) {
    return column && *column < row.fields.size() ? row.fields[*column] : std::string_view();
  }

  read_weight read_other_columns(const record& row) {
    read_weight found;
    if (table_.has_dicts && row.fields.size() > 2 && is_dict(row.fields.back())) {
      if (row.fields.size() > 3 && row.is_split_at_spaces && ends_[0] + ends_[1] == 1)
        graph_.fail(row.line,
                    "more than two names stand before the attributes; a name with a "
                    "space needs quotes, or a tab after it");
      found = graph_.weigh(weight_in_dict(row.fields.back()), row.line);
    } else if (reads_weights_) {
      std::string_view weight =
          graph_.needs_weights() ? weight_of(row) : field_of(row, layout_.value);
      if (layout_.has_bare_signs && (weight == "+" || weight == "-"))
        weight = weight == "+" ? "1" : "-1";
      found = graph_.weigh(decimals_.read(weight, row.line), weight, row.line);
    } else {
      const std::string_view value = field_of(row, layout_.value);
      const bool has_minus = value.starts_with('-') || value.starts_with(minus_sign);
      if (has_minus && number_in(value).value_or(0) < 0) ++negative_rows_;
    }
    if (direction_column_) found.is_two_way = read_is_two_way(row);
    if (row.fields.size() > (options_->weighted ? 3U : 2U))
      ++graph_.report.lines_with_unread_columns;
    return found;
  }

  bool read_is_two_way(const record& row) {
    const std::string type = lower_case(field_of(row, direction_column_));
    const bool is_two_way = type == "undirected";
    if (is_two_way || type == "directed") graph_.set_direction(!is_two_way);
    return is_two_way;
  }

  [[noreturn]] void fail_on_short(const record& row) const {
    const bool is_at_top = !sample_->rows.empty() && row.line <= top_row().line;
    graph_.fail(row.line,
                "expected two names, found only " +
                    in_quotes(row.text.empty() ? row.fields[0] : row.text) +
                    (is_at_top ? "; " + option("skip") + " skips a title, and " +
                                     option("separator") + " says what separates the names"
                               : "; " + enum_option("format", "graph_format", "adjacency-list") +
                                     " allows a vertex alone on its line"));
  }

  [[nodiscard]] std::string_view weight_of(const record& row) const {
    if (!layout_.value)
      graph_.fail(row.line, "no column is headed as the weight, and several hold numbers; " +
                                option("columns") + " says which one it is");
    const std::size_t column = *layout_.value;
    // A bare list may give only some weights, as Infomap's do. Under a header, a blank is unknown.
    if (row.fields.size() <= column && !layout_.header && column < body_.width()) return "1";
    if (row.fields.size() <= column)
      graph_.fail(row.line, "the edge has no weight in column " + to_text(column + 1) +
                                "; give it one, or read the file without weights");
    if (table_.separator == ',' && layout_.header && row.fields.size() > layout_.headings.size() &&
        row.fields.size() > column + 1 && is_integer(row.fields[column]) &&
        is_integer(row.fields[column + 1]))
      graph_.fail(row.line, "the line has more fields than the header; quote a decimal comma");
    return row.fields[column];
  }

  /// Counts rows such as "#comment here". Among numbered vertices, they are probably not edges.
  KITH_FLATTEN void watch_for_comment(const record& row) {
    const char mark = row.fields[0].empty() ? ' ' : row.fields[0][0];
    if ((mark != '#' && mark != '%') || row.text.empty() || is_integer(row.fields[1])) {
      for (const std::string_view name : {row.fields[ends_[0]], row.fields[ends_[1]]}) {
        if (is_integer(name)) continue;
        are_integers_ = are_integers_ && plain_number(name);
        may_respell_ = may_respell_ || (name[0] <= '9' && !table_.exact_names);
      }
    } else if (marked_rows_++ == 0) {
      first_marked_line_ = row.line;
    }
  }

  [[nodiscard]] bool comes_again(const kept_record& row) const {
    return names_.contains(std::string(is_two_sided_ ? left_mark : "") += row[ends_[0]]) ||
           names_.contains(std::string(is_two_sided_ ? right_mark : "") += row[ends_[1]]);
  }

  [[nodiscard]] bool is_header(const kept_record& row) const {
    if (layout_.sign == header_sign::well_known && comes_again(row))
      graph_.fail(row.line, shown(row) + " looks like a header, but a vertex has such a name; " +
                                option("header", true) + " or " + option("header", false) +
                                " settles it");
    return layout_.sign <= header_sign::well_known || !comes_again(row);
  }

  /// Whether the row looks like a title: it has three words or more, or it has two and is not
  /// separated by spaces like the other rows.
  [[nodiscard]] bool reads_as_sentence(const kept_record& row) const {
    const bool stands_out = !row.is_split_at_spaces || (!top_row().is_split_at_spaces && rows_ > 1);
    return words_of(row.text).size() > (stands_out ? 1 : 2) && !is_number(row[2]) &&
           !names_.contains(row.text);
  }

  /// Passes over the rows at the top, if they count the vertices and the edges below them.
  bool skip_counts() {
    const kept_record& row = sample_->rows[0];
    const auto is_so = are_counts(*sample_, layout_.titles.size(), rows_, names_);
    if (!is_so.has_value() && table_.skip == 0)
      graph_.fail(row.line, shown(row) + " could be an edge or counts; " + option("header", false) +
                                " reads it; " + option("skip", layout_.titles.back().line) +
                                " skips it; add " + option("bipartite", true) + " for two sides");
    if (is_so == true && row.text != to_text(rows_))
      declared_.vertices = parse_number<std::size_t>(row[0]).value_or(0);
    return is_so == true;
  }

  /// Now that all the names are known, a supposed title or header may turn out to be an edge.
  void settle_top_rows() {
    auto& notes = graph_.report.notes;
    const bool has_header = layout_.header && is_header(top_row());
    if (has_header && layout_.sign > header_sign::well_known)
      notes.add("read " + shown(top_row()) + " as a header; " + option("header", false) +
                " makes it an edge");
    if (!layout_.header && skip_counts()) return;
    if (layout_.header && !has_header) edges_.all_ends.reset();
    std::vector<const kept_record*> edges;
    for (const kept_record& row : layout_.titles) {
      const bool is_sentence = reads_as_sentence(row) && counts_in({&row, 1}).empty();
      if (has_header && row.fields.size() > 1 && comes_again(row) && !is_sentence)
        graph_.fail(row.line, shown(row) + " is above the header, but could be an edge; " +
                                  option("skip") + " or " + option("header", false) +
                                  " settles it");
      if (has_header || (is_sentence && !comes_again(row))) {
        notes.add(title_note(row));
      } else {
        edges.push_back(&row);
      }
    }
    if (layout_.header && !has_header) edges.push_back(&top_row());
    if (!has_header) first_edge_ = edges.empty() ? &top_row() : edges[0];
    for (const kept_record* row : edges) {
      const std::vector<std::string_view> fields(row->fields.begin(), row->fields.end());
      add({fields, row->text, row->line, row->is_split_at_spaces});
    }
  }

  void note_columns() {
    auto& notes = graph_.report.notes;
    const std::size_t weight = layout_.value.value_or(2);
    if (graph_.needs_weights() && !layout_.is_value_known && body_.width() > 3 && !table_.has_dicts)
      notes.add("read column " + layout_.describe(weight) + " as the weight; " + option("columns") +
                " chooses another");
    const std::size_t lines = graph_.report.lines_with_unread_columns;
    message unread = "ignored the other columns on " + count_of(lines, "line");
    if (!options_->weighted && layout_.value && (body_[weight].numbers > 0 || table_.has_dicts))
      unread +=
          "; " + option("weighted", true) + " reads column " + to_text(weight + 1) + " as a weight";
    if (lines > 0 && (options_->weighted || !options_->min_weight)) notes.add(unread);
    if (negative_rows_ > 0)
      notes.add(negative_edges_note(negative_rows_, "value in column " + layout_.describe(weight)));
  }

  network finish() && {
    if (!sample_->declares_no_header()) blanks_.finish(reader_.lines());
    if (graph_.needs_weights()) decimals_.finish(reader_.lines());
    if (!sample_->declares_no_header() && marked_rows_ > 0 && rows_ > 2 * marked_rows_ &&
        are_integers_ && table_.comments == comment_rule::spaced) {
      graph_.fail(first_marked_line_,
                  "this could be a comment or an edge; " +
                      enum_option("comments", "comment_rule", "any") + " skips it, and " +
                      enum_option("comments", "comment_rule", "none") + " reads it");
    }
    reader_.lines().add_notes(graph_.report.notes);
    note_columns();
    if (edges_.all_ends) graph_.followed = *edges_.all_ends;
    if (may_respell_) graph_.join_numbers(names_, is_two_sided_ ? left_mark : "");
    if (may_respell_ && is_two_sided_) graph_.join_numbers(names_, right_mark);
    if (are_integers_ && !is_two_sided_) {
      graph_.require_mentioned(declared_.vertices, names_.size());
      for (std::size_t v = names_.contains("0") ? 0 : 1; names_.size() < declared_.vertices; ++v)
        names_.intern(to_text(v));
    }
    name_list ids = is_two_sided_ ? settle_sides(std::move(names_), declared_.is_bipartite, graph_)
                                  : std::move(names_).take_names();
    network net = std::move(graph_).finish(std::move(ids));
    if (edges_.all_ends) column_comparison(*edges_.all_ends, net).settle(layout_, sample_->file);
    refuse_if_misread(net, *sample_, first_edge_, ends_);
    return net;
  }

  const read_options* options_;
  const table_sample* sample_;
  table_profile body_{sample_->rows};
  table_dialect table_;
  table_layout layout_;
  column_pair ends_;
  std::optional<std::size_t> direction_column_;  // Gephi's Type.
  declared_graph declared_;
  bool is_two_sided_;
  record_reader reader_;
  graph_collector graph_;
  decimal_reader decimals_;
  alignas(64) name_interner names_;  // Shares no cache line with the reading thread.
  edge_batches edges_{names_, graph_};
  blank_separator_check blanks_;
  const kept_record* first_edge_ = nullptr;  // The top row, if it was read as an edge.
  std::size_t rows_ = 0;
  std::size_t negative_rows_ = 0;  // In a column that may not be weights at all.
  std::size_t marked_rows_ = 0;
  std::size_t first_marked_line_ = 0;
  bool are_integers_ = true;
  bool may_respell_ = false;  // A name could be a float, so the names need a second look.
  bool is_defused_ = false;
  bool reads_weights_ = false;
};

}  // namespace kith::detail
