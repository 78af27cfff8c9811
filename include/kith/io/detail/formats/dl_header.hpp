// The words of UCINET's DL files, and the phrases that come before DATA:.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/io/detail/collector.hpp>
#include <kith/io/detail/text/line_reader.hpp>

namespace kith::detail {

/// Whether a file starts as DL does. `text` is its start, in lower case and on one line.
inline bool starts_like_dl(std::string text) {
  std::ranges::replace(text, ',', ' ');
  std::ranges::replace(text, '=', ' ');
  const auto words = words_of(text);
  if (words.size() < 3 || words[0] != "dl") return false;
  return (is_among(words[1], "n nr nc nm") && is_integer(words[2]) &&
          text.find("data") != std::string::npos) ||
         (is_among(words[1], "n nr nc nm format labels") && text.find(':') != std::string::npos);
}

struct dl_word {
  std::string text;
  bool is_quoted = false;
};

/// Takes a word off `rest`. Blanks, commas and equals signs separate them. False at the end.
inline bool take_dl_word(std::string_view& rest, dl_word& word, const line_reader& lines) {
  constexpr std::string_view separators = " \t,=";
  rest.remove_prefix(std::min(rest.find_first_not_of(separators), rest.size()));
  if (rest.empty()) return false;
  word.is_quoted = rest.starts_with('"');
  const std::size_t end = word.is_quoted ? rest.find('"', 1) : rest.find_first_of(separators);
  if (word.is_quoted && end == std::string_view::npos) lines.fail("a quote is never closed");
  word.text = word.is_quoted ? rest.substr(1, end - 1) : rest.substr(0, end);
  rest.remove_prefix(end == std::string_view::npos ? rest.size() : end + (word.is_quoted ? 1 : 0));
  return true;
}

enum class dl_layout { full, upper_half, lower_half, edges, lists, counted_lists };

struct dl_header {
  std::size_t rows = 0;
  std::size_t columns = 0;
  std::size_t matrices = 1;
  dl_layout layout = dl_layout::full;
  bool is_two_mode = false;
  bool has_diagonal = true;
  bool embeds_row_labels = false;
  bool embeds_column_labels = false;
  std::vector<std::string> row_labels{};
  std::vector<std::string> column_labels{};
};

class dl_header_reader {
 public:
  /// Leaves in `rest` what follows DATA: on its line.
  dl_header_reader(line_reader& lines, const graph_collector& graph, std::string_view& rest)
      : lines_(&lines), graph_(&graph) {
    collect_words(rest);
    if (key_at(0) != "dl") lines.fail(1, "a DL file starts with DL");
    for (next_ = 1; next_ < words_.size();) read_phrase();
    if (!has_rows_ || !has_columns_) lines.fail("the DL file needs N, or NR and NC, before DATA:");
    const bool are_labels_apart = !header_.row_labels.empty() && !header_.column_labels.empty() &&
                                  header_.row_labels != header_.column_labels;
    header_.is_two_mode =
        header_.is_two_mode || header_.rows != header_.columns || are_labels_apart;
    if (header_.rows + header_.columns > most_vertices)
      lines.fail("there are too many rows and columns");
    if (header_.row_labels.size() > header_.rows || header_.column_labels.size() > header_.columns)
      lines.fail(
          "there are more labels than rows or columns; ROW LABELS: and COLUMN LABELS: tell them "
          "apart");
    const bool is_half =
        header_.layout == dl_layout::upper_half || header_.layout == dl_layout::lower_half;
    if (header_.is_two_mode && (is_half || !header_.has_diagonal))
      lines.fail("a matrix without its diagonal, or half of one, must be square");
  }

  dl_header result() && { return std::move(header_); }

 private:
  void collect_words(std::string_view& rest) {
    for (dl_word word; lines_->next(rest);) {
      while (take_dl_word(rest, word, *lines_)) {
        const std::string key = word.is_quoted ? "" : lower_case(word.text);
        if (key == "data:" || (key == "data" && without_blanks(rest) == ":")) {
          if (key == "data") rest = {};
          return;
        }
        if (key != ":") words_.emplace_back(word, lines_->line());
      }
    }
    lines_->fail("the DL file has no DATA:");
  }

  /// Word `i` in lower case and without a colon. It is empty if the word is quoted or does not
  /// exist.
  [[nodiscard]] std::string key_at(std::size_t i) const {
    if (i >= words_.size() || words_[i].first.is_quoted) return {};
    std::string key = lower_case(words_[i].first.text);
    if (key.ends_with(':')) key.pop_back();
    return key;
  }

  [[nodiscard]] std::size_t line() const {
    return words_[std::min(next_, words_.size()) - 1].second;
  }

  [[nodiscard]] bool starts_labels(std::size_t i) const {
    return key_at(i) == "labels" ||
           (is_among(key_at(i), "row col column level matrix") && key_at(i + 1) == "labels");
  }

  void read_phrase() {
    const bool is_labels = starts_labels(next_);
    const std::string key = key_at(next_++);
    if (is_labels) {
      next_ += key == "labels" ? 0 : 1;
      read_labels(key);
    } else if (is_among(key, "n nr nc nm")) {
      const std::string text = key_at(next_++);
      set_count(key, graph_->parse_count(text, line()));
    } else if (key == "diagonal") {
      const std::string value = key_at(next_++);
      if (!is_among(value, "present absent yes no"))
        lines_->fail(line(), "DIAGONAL must be PRESENT or ABSENT");
      header_.has_diagonal = is_among(value, "present yes");
    } else {
      set_layout(key == "format" ? key_at(next_++) : key);
    }
  }

  void set_count(const std::string& key, std::size_t count) {
    if (key == "nm") header_.matrices = count;
    if (key == "n" || key == "nr") header_.rows = count;
    if (key == "n" || key == "nc") header_.columns = count;
    has_rows_ = has_rows_ || key == "n" || key == "nr";
    has_columns_ = has_columns_ || key == "n" || key == "nc";
  }

  void set_layout(const std::string& name) {
    using enum dl_layout;
    for (const auto& [names, layout] : {std::pair{"fullmatrix fm", full},
                                        {"upperhalf uh", upper_half},
                                        {"lowerhalf lh", lower_half},
                                        {"edgelist edgelist1 edgelist2 el1 el2", edges},
                                        {"nodelist nodelist1 nodelist2 nl1 nl2", lists},
                                        {"nodelist1b", counted_lists}}) {
      if (!is_among(name, names)) continue;
      header_.layout = layout;
      header_.is_two_mode = name.ends_with('2');
      return;
    }
    lines_->fail(line(), "kith does not know the DL phrase or format " + in_quotes(name));
  }

  void read_labels(const std::string& owner) {
    const bool is_rows = owner == "labels" || owner == "row";
    const bool is_columns = owner == "labels" || owner.starts_with("col");
    if (key_at(next_) == "embedded") {
      ++next_;
      header_.embeds_row_labels = header_.embeds_row_labels || is_rows;
      header_.embeds_column_labels = header_.embeds_column_labels || is_columns;
      return;
    }
    std::size_t most = is_columns ? header_.columns : header_.matrices;
    if (is_rows) most = header_.rows;
    std::vector<std::string> labels;
    for (; next_ < words_.size() && labels.size() < most && !starts_labels(next_); ++next_)
      labels.push_back(words_[next_].first.text);
    if (is_rows) header_.row_labels = labels;
    if (is_columns) header_.column_labels = std::move(labels);
  }

  line_reader* lines_;
  const graph_collector* graph_;
  std::vector<std::pair<dl_word, std::size_t>> words_;  // Each with its line.
  std::size_t next_ = 0;
  dl_header header_;
  bool has_rows_ = false;
  bool has_columns_ = false;
};

}  // namespace kith::detail
