// UCINET's DL files: whole and half matrices, edge lists and node lists, of one mode or two.
#pragma once

#include <algorithm>
#include <cstddef>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/io/detail/formats/dl_header.hpp>

namespace kith::detail {

/// The labels of the rows, or of the columns, in their order.
class dl_labels {
 public:
  std::vector<std::string> texts;

  /// Returns the position of a label; a new label gets the next free one. UCINET ignores case, but
  /// other programs do not, so case counts among the labels that are listed.
  std::size_t place_of(const std::string& label) {
    if (exact_.contains(label)) return exact_places_[exact_.intern(label)];
    if (folded_.contains(lower_case(label)))
      return folded_places_[folded_.intern(lower_case(label))];
    add(label);
    return texts.size() - 1;
  }

  void add(const std::string& label) {
    if (exact_.intern(label) == exact_places_.size()) exact_places_.push_back(texts.size());
    if (folded_.intern(lower_case(label)) == folded_places_.size())
      folded_places_.push_back(texts.size());
    texts.push_back(label);
  }

 private:
  name_interner exact_;
  name_interner folded_;
  std::vector<std::size_t> exact_places_;
  std::vector<std::size_t> folded_places_;
};

class dl_reader : numbered_file {
 public:
  dl_reader(input& in, const read_options& options)
      : numbered_file(in, options), header_(*this, rest_) {
    if (header_.row_labels.empty() && !header_.is_two_mode)
      header_.row_labels = header_.column_labels;
    // The same numbers of rows and columns may still be two kinds of vertex.
    if (options.bipartite && header_.layout == dl_layout::full && header_.has_diagonal)
      header_.is_two_mode = true;
    if (options.bipartite) header_.may_be_one_mode = false;
    for (const std::string& label : header_.row_labels) rows_.add(label);
    for (const std::string& label : header_.column_labels) columns_.add(label);
  }

  network read() && {
    if (header_.layout == dl_layout::upper_half || header_.layout == dl_layout::lower_half)
      graph.set_direction(false);
    if (header_.layout <= dl_layout::lower_half) {
      for (std::size_t i = 0; i < header_.matrices && header_.rows * header_.columns > 1; ++i)
        read_matrix();
      if (next_word(true) && header_.rows * header_.columns > 1)
        lines.fail("the matrix has too many entries");
      if (is_binary_) graph.omit_note_on_weights();
    } else {
      for (std::size_t row = 0; next_word(true);) row = word_.text == "!" ? 0 : read_list(row);
    }
    return finish_labelled();
  }

 private:
  bool next_word(bool across_lines) {
    while (!take_dl_word(rest_, word_, lines)) {
      if (!across_lines || !lines.next(rest_)) return false;
    }
    ++mentioned_;
    return true;
  }

  void require_word() {
    if (!next_word(true)) lines.fail("the file is cut short: the matrix lacks entries");
  }

  [[nodiscard]] std::size_t first_column() const { return header_.is_two_mode ? header_.rows : 0; }

  /// The position of the word that was just read, among the rows or among the columns.
  std::size_t place_of_word(bool is_row) {
    const std::size_t count = is_row ? header_.rows : header_.columns;
    const bool is_label = is_row ? header_.embeds_row_labels : header_.embeds_column_labels;
    if (!is_label) return parse_vertex(word_.text, count);
    const std::size_t place =
        (is_row || !header_.is_two_mode ? rows_ : columns_).place_of(word_.text);
    if (place >= count)
      lines.fail(in_quotes(word_.text) + " is one label more than the " + to_text(count) +
                 " declared");
    return place;
  }

  void add(std::size_t row, std::size_t column, std::string_view weight = "") {
    add_edge(row, first_column() + column, weight);
  }

  void read_matrix() {
    std::vector<std::size_t> columns;
    while (header_.embeds_column_labels && columns.size() < header_.columns) {
      require_word();
      columns.push_back(place_of_word(false));
    }
    for (std::size_t i = 0; i < header_.rows; ++i) {
      if (header_.embeds_row_labels) require_word();
      if (i == 0 && header_.embeds_row_labels && !columns_.texts.empty()) settle_modes();
      const std::size_t row = header_.embeds_row_labels ? place_of_word(true) : i;
      const std::size_t end = header_.layout == dl_layout::lower_half ? i + 1 : header_.columns;
      for (std::size_t j = header_.layout == dl_layout::upper_half ? i : 0; j < end; ++j) {
        if (j != i || header_.has_diagonal) read_cell(row, columns.empty() ? j : columns[j]);
      }
    }
  }

  /// The first row's label was just read. If a column has it too, the matrix has one mode.
  void settle_modes() {
    if (!std::exchange(header_.may_be_one_mode, false)) return;
    header_.is_two_mode = std::ranges::count(columns_.texts, word_.text) == 0;
    if (!header_.is_two_mode) rows_ = columns_;
  }

  /// UCINET's own mark for a missing value is 1E38.
  [[nodiscard]] bool is_value_missing() const {
    return is_missing(word_.text) || parse_number<double>(word_.text).value_or(0) >= 1e37;
  }

  void read_cell(std::size_t row, std::size_t column) {
    require_word();
    const double value = is_value_missing() ? 0 : parse<double>(word_.text, "a number");
    if (value == 0) return;
    is_binary_ = is_binary_ && value == 1;
    add(row, column, word_.text);
  }

  /// Reads the line whose first word was just read. `position` is the number of lists before it,
  /// and the result is that number for the next list.
  std::size_t read_list(std::size_t position) {
    if (header_.layout == dl_layout::counted_lists) {
      if (position == header_.rows) lines.fail("there are more lists than vertices");
      for (auto left = parse_count(word_.text); left > 0; --left) {
        require_word();
        add(position, place_of_word(false));
      }
      return position + 1;
    }
    const std::size_t row = place_of_word(true);
    if (header_.layout == dl_layout::lists) {
      while (next_word(false)) add(row, place_of_word(false));
    } else if (next_word(false)) {
      const std::size_t column = place_of_word(false);
      const bool has_value = next_word(false);
      if (!has_value || !is_value_missing()) add(row, column, has_value ? word_.text : "");
      if (next_word(false))
        lines.fail("expected two vertices and a value, but " + in_quotes(word_.text) + " follows");
    }
    return position + 1;
  }

  network finish_labelled() {
    mentioned_ += rows_.texts.size() + columns_.texts.size();
    if (header_.matrices > 1)
      graph.report.notes.add("the file holds " + to_text(header_.matrices) +
                             " relations, and the graph has the edges of all of them");
    for (vertex v = 0; v < rows_.texts.size(); ++v) graph.add_label(v, rows_.texts[v]);
    if (!header_.is_two_mode) return finish(header_.columns, mentioned_);
    for (vertex v = 0; v < columns_.texts.size(); ++v)
      graph.add_label(static_cast<vertex>(header_.rows + v), columns_.texts[v]);
    return finish_two_sided(header_.rows, header_.columns, mentioned_);
  }

  std::string_view rest_;
  dl_header header_;
  dl_word word_;
  dl_labels rows_;
  dl_labels columns_;
  std::size_t mentioned_ = 0;
  bool is_binary_ = true;
};

inline void write_dl(std::ostream& out, const graph_to_write& what) {
  out << "DL n=" << to_text(what.names.size()) << "\nformat=edgelist1\nlabels:\n";
  for (vertex v = 0; v < what.names.size(); ++v) {
    if (what.names[v].find_first_of("\"\r\n") != std::string_view::npos)
      throw graph_error("DL cannot hold " + in_quotes(what.names[v]) + "; choose another format");
    out << '"' << what.names[v] << "\"\n";
  }
  out << "data:\n";
  write_numbered_edges(out, what);
}

}  // namespace kith::detail
