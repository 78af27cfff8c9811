// The signs by which the first rows of a file of communities show its layout.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <functional>
#include <set>
#include <string_view>
#include <vector>

#include <kith/io/detail/tables/profile.hpp>
#include <kith/io/set_reader.hpp>

namespace kith::detail {

/// What is known of the vertices before a file is read.
struct known_vertices {
  std::function<bool(std::string_view)> knows;  ///< Says whether a vertex has that name.
  bool knows_all = false;               ///< Otherwise a name that it lacks may still be a vertex.
  const vertex_names* names = nullptr;  ///< Those of the graph, if there is one.
  bool has_other_file = false;          ///< It knows the names in another file of communities.

  [[nodiscard]] bool is_in_graph(std::string_view name) const { return knows_all && knows(name); }

  [[nodiscard]] std::size_t count_in_graph(const kept_record& row) const {
    return knows_all ? std::ranges::count_if(row.fields, knows) : 0;
  }

  [[nodiscard]] std::size_t count_in(row_span rows, std::size_t column) const {
    return std::ranges::count_if(rows, [&](const auto& row) { return knows(row[column]); });
  }
};

/// The fields after the first. A single field of integers, such as "1 2", is split into them.
inline std::vector<std::string_view> after_head(std::vector<std::string_view> fields) {
  if (!fields.empty()) fields.erase(fields.begin());
  if (fields.size() != 1 || fields[0].empty()) return fields;
  const auto words = words_of(fields[0]);
  return std::ranges::all_of(words, is_integer) ? words : fields;
}

/// The position of the colon after a community's name, as in "Group A: a, b". Otherwise npos.
inline std::size_t end_of_name(std::string_view text, std::string_view head, bool is_spaced) {
  const std::size_t end = text.find(": ");
  return is_spaced || end < head.size() ? end : std::string_view::npos;
}

/// The profile of the rows below any header. The head of a row is its first field.
struct set_profile : table_profile {
  const known_vertices& known;
  std::size_t heads = (*this)[0].counts.size();  ///< How many different ones there are.
  std::size_t known_heads = known.count_in(rows, 0);
  std::size_t known_seconds = known.count_in(rows, 1);
  std::set<std::string_view> rest;  ///< What follows the heads.
  std::size_t rest_count = 0;       ///< The same with its repeats.

  set_profile(row_span some, const known_vertices& vertices)
      : table_profile(some), known(vertices) {
    for (const kept_record& row : rows) {
      const auto names = after_head({row.fields.begin(), row.fields.end()});
      rest.insert(names.begin(), names.end());
      rest_count += names.size();
    }
  }

  /// As in "7<TAB>1 2 3".
  [[nodiscard]] bool has_lists_after_tabs() const {
    return is_even(2) && rest_count > height() && known_seconds < height();
  }

  /// The probability that every row starts with an unknown name by accident, if the first `leading`
  /// fields are members like the rest.
  [[nodiscard]] double chance_of_unknown_starts(std::size_t leading) const {
    double unknown = 1;
    double members = 2;
    for (const kept_record& row : rows) {
      for (std::size_t i = leading; i < row.fields.size(); ++i, ++members)
        unknown += known.knows(row[i]) ? 0 : 1;
    }
    return 2 * unknown >= members ? 1 : std::pow(unknown / members, static_cast<double>(height()));
  }
};

inline constexpr double sure_chance = 0.012;

/// Each row is another vertex, and then numbers that come again and again.
inline bool is_memberships(const set_profile& sets) {
  const std::size_t rows = sets.height();
  if (sets.rest_count <= rows || sets.heads < rows || !std::ranges::all_of(sets.rest, is_integer))
    return false;
  return sets.is_even(2) ? sets.rest.size() < rows : rows >= 6 && 2 * sets.rest.size() <= rows;
}

/// Two columns, of which the second repeats itself or is not names.
inline bool is_table_of_labels(const set_profile& sets) {
  const std::size_t rows = sets.height();
  if (rows < 2 || !sets.is_even(2) || (sets.has_lists_after_tabs() && sets.rest.size() > rows))
    return false;
  constexpr std::size_t long_table = 100;
  const std::size_t labels = sets[1].distinct;
  return (rows >= 4 && 2 * labels <= rows && sets.heads > labels) ||
         (sets.known_seconds == 0 && sets.known.is_in_graph(sets.rows.back()[0])) ||
         (rows >= long_table && labels < rows && sets[0].counts_rows());
}

/// A table with the label in the first column.
inline bool is_reversed_table(const set_profile& sets) {
  const std::size_t rows = sets.height();
  if (rows < 4 || !sets.is_even(2) || sets.heads == rows) return false;
  if (sets.known_heads == 0 && 2 * sets.known_seconds > rows) return true;
  return 2 * sets.heads <= rows && sets.heads > 1 && sets[1].distinct > sets.heads &&
         (sets.known_heads < rows || rows >= 4 * sets.heads);
}

/// Each line is one label, and there are few different labels.
inline bool is_partition(const set_profile& sets) {
  return sets.is_even(1) && sets.height() >= 4 && 2 * sets.heads <= sets.height();
}

/// A name and a description, neither of them a vertex.
inline bool is_gmt(const set_profile& sets) {
  const auto is_description = [&](const kept_record& row) {
    return row.fields.size() > 2 && !row.is_split_at_spaces &&
           (is_missing(row[1]) || row[1].starts_with("http"));
  };
  return sets.height() > 0 && sets.known_heads + sets.known_seconds == 0 &&
         (std::ranges::all_of(sets.rows, is_description) ||
          sets.chance_of_unknown_starts(2) <= sure_chance);
}

/// Words before numbers, numbers before words, or circle0 and circle1 before any other names.
inline bool has_heads_of_another_kind(const set_profile& sets) {
  if (std::ranges::all_of(sets.rest, is_integer))
    return std::ranges::none_of(sets.rows, [](const auto& row) { return is_integer(row[0]); });
  const auto stem_of = [](std::string_view name) {
    return name.substr(0, name.find_last_not_of("0123456789") + 1);
  };
  const std::string_view stem = stem_of(sets.rows[0][0]);
  return std::ranges::all_of(sets.rows, [&](const auto& row) { return stem_of(row[0]) == stem; }) &&
         std::ranges::none_of(sets.rest, [&](auto name) { return stem_of(name) == stem; });
}

/// Each line starts with a word of another kind than the members, or with no vertex.
inline bool has_named_lines(const set_profile& sets) {
  const auto has_colon = [&](const kept_record& row) {
    return end_of_name(row.text, row[0], row.is_split_at_spaces) != std::string_view::npos &&
           !sets.known.knows(row.text) && row.text.find('\t') == std::string::npos;
  };
  if (sets.height() > 0 && sets.known_heads == 0 && std::ranges::all_of(sets.rows, has_colon))
    return true;
  if (sets.rest.empty() || !sets.has_distinct_heads()) return false;
  if (sets.has_lists_after_tabs()) return true;
  const auto is_member = [&](const kept_record& row) { return sets.rest.contains(row[0]); };
  if (sets.known_heads > 0 || std::ranges::any_of(sets.rows, is_member)) return false;
  const auto is_marked = [](const auto& row) {
    return row[0].ends_with(':') || row[0].ends_with(';');
  };
  return std::ranges::all_of(sets.rows, is_marked) ||
         (sets.height() > 1 &&
          (has_heads_of_another_kind(sets) || sets.chance_of_unknown_starts(1) <= sure_chance));
}

/// There is a sign that lines start with a name, but it is only strong enough for a note.
inline bool may_have_named_lines(const set_profile& sets) {
  if (sets.height() < 2 || sets.rest.empty() || !sets.has_distinct_heads()) return false;
  return (sets.known_heads == 0 && sets.chance_of_unknown_starts(1) < 0.1) ||
         (sets[0].counts_rows() && sets[0].least <= 1 && sets.height() > 2 &&
          sets.rest.size() > 2 * sets.height());
}

struct set_rule {
  bool (*fits)(const set_profile&);
  community_format format;
  const char* reading;  ///< For a note.
  column_pair columns{0, 1};
};

/// The first rule that fits decides. They are in the order in which docs/formats.md explains them.
inline constexpr auto set_rules = std::to_array<set_rule>({
    {is_memberships, community_format::memberships,
     "vertices, each with the labels of all its communities"},
    {is_table_of_labels, community_format::table, "a table of vertices and their labels"},
    {is_reversed_table, community_format::table, "a table of labels and their vertices", {1, 0}},
    {is_partition, community_format::partition, "the label of each vertex in turn"},
    {is_gmt, community_format::gmt, "GMT: a name, a description, and then the members"},
    {has_named_lines, community_format::named, "lines that start with their community's name"},
});

}  // namespace kith::detail
