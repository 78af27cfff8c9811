// What a column of attributes holds, judged by its heading and its values, and its features.
#pragma once

#include <deque>
#include <map>
#include <numeric>

#include <kith/graph/attributes.hpp>
#include <kith/io/detail/communities/set_records.hpp>
#include <kith/io/detail/text/decimals.hpp>

namespace kith::detail {

inline constexpr std::string_view id_words = "id uuid url email phone name label index";
inline constexpr std::string_view code_words =
    "code type kind status gender sex zip country state region city office dept team major school";
inline constexpr std::string_view quantity_words =
    "age year years count score size height weight amount price income salary rank time timestamp";

inline std::string with_replaced(std::string text, std::string_view marks, std::string_view by) {
  for (auto mark = take_word(marks); !mark.empty(); mark = take_word(marks)) {
    for (std::size_t at = 0; (at = text.find(mark, at)) < text.size();)
      text.replace(at, mark.size(), by);
  }
  return text;
}

/// The runs of letters and digits, in lower case, each with its count.
inline std::map<std::string, double> words_in_text(std::string_view cell) {
  std::string text = with_replaced(lower_case(cell), no_break_space, " ");
  for (char& c : text) c = (c & 0x80) != 0 || is_digit(c) || (c >= 'a' && c <= 'z') ? c : ' ';
  std::map<std::string, double> counts;
  for (const std::string_view word : words_of(text)) ++counts[std::string(word)];
  return counts;
}

struct cell_column {
  std::string name{};
  bool is_category = false;
  name_interner values{};         ///< The different cells, without the missing ones.
  std::vector<double> numbers{};  ///< The number in each value, or NaN.
  std::vector<std::pair<vertex, vertex>> cells{};  ///< A vertex and its value.

  [[nodiscard]] bool is_headed(std::string_view list) const {
    return is_among(lower_case(name.substr(name.find_last_of(" _-.") + 1)), list);
  }

  [[nodiscard]] std::string stem() const {
    return name.substr(0, name.find_last_not_of("0123456789") + 1);
  }

  [[nodiscard]] bool has_fractions() const {
    return is_numeric() && std::ranges::any_of(numbers, [](double x) { return x > std::floor(x); });
  }

  /// Whether it has only 0 and 1, or whole numbers that are mostly 0.
  [[nodiscard]] bool has_counts() const {
    const auto zeros = std::ranges::count_if(cells, [&](auto c) { return numbers[c.second] == 0; });
    const double most = 5 * zeros >= 4 * std::ssize(cells) ? 1e3 : 1;
    return !has_fractions() &&
           std::ranges::all_of(numbers, [&](double x) { return x >= 0 && x <= most; });
  }

  /// A few words among numbers, or one such as "unknown", stand for missing values.
  [[nodiscard]] bool is_numeric() const {
    const auto words = std::ranges::count_if(numbers, [](double x) { return std::isnan(x); });
    return !is_category && (10 * words <= std::ssize(numbers) || (words == 1 && values.size() > 3));
  }
};

inline attribute_kind kind_of_numbers(const cell_column& column) {
  using enum attribute_kind;
  if (column.has_fractions() || column.is_headed(quantity_words)) return number;
  std::map<double, double> counts;
  for (const auto& [v, value] : column.cells) {
    if (!std::isnan(column.numbers[value])) ++counts[column.numbers[value]];
  }
  if (column.is_headed(code_words) || column.is_headed(community_headings)) return category;
  // Quantities that lie this close together would repeat by chance.
  const auto cells = static_cast<double>(column.cells.size());
  const double range = counts.rbegin()->first - counts.begin()->first;
  if (counts.size() == column.cells.size() && cells * cells >= 10 * range) return identifier;
  // The counts of a quantity form one hill, give or take chance. Those of codes go up and down.
  double steps = 0;
  double last = 0;
  double highest = 0;
  for (const auto& [x, count] : counts) {
    steps += std::abs(count - std::exchange(last, count)) - 1.5 * std::sqrt(count);
    highest = std::max(highest, count);
  }
  const bool are_codes = counts.size() <= 12 || steps + last - 2 * highest > cells / 5;
  return are_codes && 3 * counts.size() <= column.cells.size() ? category : number;
}

inline attribute_kind kind_of_words(const cell_column& column) {
  using enum attribute_kind;
  const std::size_t distinct = column.values.size();
  name_interner parts;
  std::map<std::string, std::size_t> uses;
  std::size_t lists = 0;
  std::size_t words = 0;
  for (std::size_t i = 0; i < distinct; ++i) {
    const std::string_view cell = column.values[i];
    lists += cell.starts_with('[') || cell.find_first_of(";|") < cell.find(' ') ? 1 : 0;
    for (const std::string_view part : parts_of(cell, ";|,")) parts.intern(part);
    for (const auto& word : words_in_text(cell)) ++uses[word.first];
    words += words_of(with_replaced(std::string(cell), no_break_space, " ")).size();
  }
  if (parts.size() < distinct || 4 * lists >= distinct) return tags;
  if (4 * distinct <= 3 * column.cells.size() && words <= 4 * distinct) return category;
  const auto is_telling = [&](const auto& use) { return use.second > 1 && use.second != distinct; };
  if (2 * words > 3 * distinct && std::ranges::any_of(uses, is_telling)) return text;
  return 10 * distinct > 9 * column.cells.size() ? identifier : category;
}

inline attribute_kind kind_of(const cell_column& column) {
  using enum attribute_kind;
  if (column.is_category || column.values.size() <= 1) return category;
  if (column.is_headed(id_words) || column.name.ends_with("Id") || column.name.ends_with("ID") ||
      is_index_heading(heading_key(column.name)))
    return 4 * column.values.size() > 3 * column.cells.size() ? identifier : category;
  return column.is_numeric() ? kind_of_numbers(column) : kind_of_words(column);
}

class attribute_builder {
 public:
  vertex_attributes all;
  note_list notes;

  explicit attribute_builder(std::size_t vertex_count) { all.offsets.resize(vertex_count + 1); }

  void add_label(vertex v, std::string_view label, double count = 1) {
    add(v, labels_.intern(label), count);
  }

  /// Ends a column. It has the labels that were added, or else `width` unnamed features.
  void close(const std::string& name, attribute_kind kind, std::size_t width = 0) {
    const auto first = static_cast<vertex>(places_.size());
    const auto [labels, order] = sort_names(std::exchange(labels_, {}).take_names());
    for (vertex i = 0; i < width + order.size(); ++i) {
      places_.push_back(first + (width > 0 ? i : order[i]));
      all.features.emplace_back(width > 0 ? "" : labels[i]);
    }
    if (places_.size() == first && kind != attribute_kind::identifier) kind = attribute_kind::empty;
    all.columns.push_back({name, kind, first, static_cast<vertex>(places_.size() - first)});
  }

  /// Takes the first columns as one, if many in a row count words, or hold fractions and are
  /// numbered like x0, x1 and x2. Returns how many it took.
  std::size_t add_matrix(std::span<const cell_column> columns) {
    const bool counts = columns[0].has_counts();
    const auto end = std::ranges::find_if_not(columns, [&](const cell_column& column) {
      return counts ? column.has_counts()
                    : column.has_fractions() && column.stem() == columns[0].stem();
    });
    const auto width = static_cast<std::size_t>(end - columns.begin());
    if (constexpr std::size_t many = 8; width < many) return 0;
    for (std::size_t i = 0; i < width; ++i) {
      for (const auto& [v, value] : columns[i].cells) {
        const double x = columns[i].numbers[value];
        if (!counts || x > 0) add(v, counts ? labels_.intern(columns[i].name) : i, x);
      }
    }
    using enum attribute_kind;
    close(columns[0].name + " to " + end[-1].name, counts ? tags : embedding, counts ? 0 : width);
    return width;
  }

  /// `described` is the number of vertices that have a row.
  void add_column(const cell_column& column, std::size_t described) {
    using enum attribute_kind;
    const bool is_constant = column.values.size() == 1 && column.cells.size() == described;
    const attribute_kind kind = is_constant ? empty : kind_of(column);
    for (const auto& [v, value] : column.cells) {
      const std::string_view cell = column.values[value];
      if (kind == number) add(v, 0, column.numbers[value]);
      // pandas writes the code 2 as 2.0 in a column that has an empty cell.
      if (kind == category) add_label(v, plain_number(cell).value_or(std::string(cell)));
      for (const auto tag : parts_of(kind == tags ? cell : "", ";|,")) add_label(v, tag);
      for (const auto& [word, n] : words_in_text(kind == text ? cell : "")) add_label(v, word, n);
    }
    const bool has_several =
        std::ranges::adjacent_find(column.cells, {}, &std::pair<vertex, vertex>::first) !=
        column.cells.end();
    if (has_several && kind == number)
      notes.add("a vertex with several values of " + in_quotes(column.name) + " has their mean");
    const auto word = std::ranges::find_if(column.numbers, [](double x) { return std::isnan(x); });
    if (kind == number && word != column.numbers.end())
      notes.add(in_quotes(column.name) + " holds numbers, so a cell such as " +
                in_quotes(column.values[word - column.numbers.begin()]) + " counts as empty");
    close(column.name, has_several && kind == category ? tags : kind, kind == number ? 1 : 0);
  }

  /// A vertex that has several values of one feature gets their mean.
  vertex_attributes finish() {
    std::partial_sum(all.offsets.begin(), all.offsets.end(), all.offsets.begin());
    std::vector<std::pair<vertex, float>> cells(entries_.size());
    for (const entry& each : std::exchange(entries_, {}))
      cells[--all.offsets[each.v]] = {places_[each.feature], each.value};
    all.entries.reserve(cells.size());
    all.values.reserve(cells.size());
    for (std::size_t v = 0; v + 1 < all.offsets.size(); ++v) {
      const auto row = std::span(cells).first(all.offsets[v + 1]).subspan(all.offsets[v]);
      std::sort(row.begin(), row.end());
      all.offsets[v] = all.entries.size();
      for (std::size_t i = 0, end = 0; i < row.size(); i = end) {
        double sum = 0;
        while (end < row.size() && row[end].first == row[i].first) sum += row[end++].second;
        all.entries.push_back(row[i].first);
        all.values.push_back(static_cast<float>(sum / static_cast<double>(end - i)));
      }
    }
    all.offsets.back() = all.entries.size();
    return std::move(all);
  }

 private:
  struct entry {
    vertex v, feature;
    float value;
  };

  void add(vertex v, std::size_t feature, double x) {
    if (std::isnan(x)) return;
    entries_.push_back({v, static_cast<vertex>(places_.size() + feature), static_cast<float>(x)});
    ++all.offsets[v];
  }

  std::deque<entry> entries_;   // Unlike a vector, it grows without a second copy.
  std::vector<vertex> places_;  // Features are numbered as met. These are their sorted places.
  name_interner labels_;
};

}  // namespace kith::detail
