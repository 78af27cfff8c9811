// Which rows at the top of an edge list may be a title and a header, and which columns to read.
//
// The last word waits for the end of the file, since the best sign that a row is an edge is that
// its names come again.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/io/detail/columns.hpp>
#include <kith/io/detail/decimals.hpp>

namespace kith::detail {

/// The comment by which a writer says that the first row is an edge, whatever it looks like.
inline constexpr std::string_view no_header_comment = "no header";

enum class header_sign {
  certain,             ///< The user said so, or its columns are not the first two.
  well_known,          ///< Source and Target, or the like.
  words_over_numbers,  ///< It holds if all the other names are integers.
  unlike_the_rest,     ///< A word over the weights, or node1 and node2.
  none,
};

struct edge_header {
  std::array<std::size_t, 2> ends = {0, 1};
  std::optional<std::size_t> weight = 2;
  std::vector<kept_record> held{};  ///< What may be a title, then what may be the header.
  header_sign sign = header_sign::none;
};

inline constexpr std::string_view source_headings =
    "source from src sourceid sourcenode fromnode fromnodeid fromid sender origin";
inline constexpr std::string_view target_headings =
    "target to dst dest destination targetid targetnode tonode tonodeid toid receiver recipient";

inline std::optional<std::array<std::size_t, 2>> well_known_ends(const kept_record& row) {
  const auto source = column_headed(row, source_headings);
  const auto target = column_headed(row, target_headings);
  if (!source || !target) return std::nullopt;
  return std::array{*source, *target};
}

/// The stem of headings such as node1 and node2, or gene_a and gene_b. Empty for any other pair.
inline std::string paired_stem(std::string_view first, std::string_view second) {
  std::string a = heading_key(first);
  const std::string b = heading_key(second);
  if (a.size() < 3 || a.size() != b.size() ||
      !is_among(std::string{a.back(), b.back()}, "12 ab uv ij xy"))
    return {};
  a.pop_back();
  const bool is_usual = is_among(a,
                                 "node nodeid vertex id name user userid person author actor "
                                 "character gene protein interactor item page end");
  return is_usual && b.starts_with(a) ? a : "";
}

class edge_header_finder {
 public:
  edge_header_finder(const input& in, const table_options& options)
      : rows_(first_records(in, options)) {
    chosen_columns chosen;
    if (!options.columns.empty()) {
      require(options.columns.size() == 2 || options.columns.size() == 3, "the number of columns",
              "2, or 3 with a weight", options.columns.size());
      chosen = find_columns(in, rows_, options.columns);
      header_.ends = {chosen.places[0], chosen.places[1]};
    }
    const bool is_denied =
        !options.header.value_or(std::ranges::count(opening_comments(in), no_header_comment) == 0);
    if (chosen.header) {
      hold(*chosen.header, header_sign::certain);
    } else if (!is_denied && !rows_.empty()) {
      look_for_header(options);
    }
    if (chosen.places.size() == 3) {
      header_.weight = chosen.places[2];
    } else if (header_.sign != header_sign::none) {
      header_.weight = weight_column().value_or(2);
    }
    if (std::ranges::count(header_.ends, header_.weight.value_or(2)) != 0) header_.weight.reset();
  }

  edge_header result() && { return std::move(header_); }

 private:
  [[nodiscard]] std::optional<std::size_t> weight_column() const {
    if (header_.held.empty()) return std::nullopt;
    return column_headed(header_.held.back(),
                         "weight weights edgeweight value strength score count");
  }

  void hold(std::size_t header, header_sign sign) {
    header_.held.assign(rows_.begin(), rows_.begin() + static_cast<std::ptrdiff_t>(header + 1));
    header_.sign = sign;
  }

  void look_for_header(const table_options& options) {
    const auto top = top_of(rows_);
    const bool is_promised = options.header.value_or(false);
    for (std::size_t i = 0; i < top.size(); ++i) {
      const auto ends = well_known_ends(top[i]);
      // A title such as "Mail from Ann to Bob" has the words, but not the shape, of a header.
      if (!ends || (i + 1 < rows_.size() && top[i].is_split_at_spaces &&
                    (!rows_.back().is_split_at_spaces ||
                     top[i].fields.size() > rows_.back().fields.size() + 1)))
        continue;
      const bool is_usual = *ends == header_.ends;
      if (options.columns.empty()) header_.ends = *ends;
      hold(i, is_promised || !is_usual ? header_sign::certain : header_sign::well_known);
      return;
    }
    std::size_t first = 0;
    while (first + 1 < top.size() && is_title_like(top[first])) ++first;
    const auto numbers = static_cast<std::size_t>(
        std::ranges::find_if(top, [this](const auto& row) { return has_integer_ends(row); }) -
        top.begin());
    const bool is_over_numbers =
        numbers > 0 && numbers < top.size() && has_word_ends(top[numbers - 1]) &&
        std::ranges::all_of(std::span(rows_).subspan(numbers),
                            [this](const auto& row) { return has_integer_ends(row); });
    if (is_over_numbers && 2 * numbers <= rows_.size() + 1) {
      hold(numbers - 1, is_promised ? header_sign::certain : header_sign::words_over_numbers);
    } else if (is_promised) {
      hold(first, header_sign::certain);
    } else {
      hold(first, is_unlike_the_rest(first) ? header_sign::unlike_the_rest : header_sign::none);
    }
  }

  [[nodiscard]] bool is_title_like(const kept_record& row) const {
    return row.fields.size() < 2 || (row.is_split_at_spaces && !rows_.back().is_split_at_spaces);
  }

  [[nodiscard]] bool has_integer_ends(const kept_record& row) const {
    return is_integer(row[header_.ends[0]]) && is_integer(row[header_.ends[1]]);
  }

  [[nodiscard]] bool has_word_ends(const kept_record& row) const {
    return !is_number(row[header_.ends[0]]) && !is_number(row[header_.ends[1]]);
  }

  [[nodiscard]] bool is_unlike_the_rest(std::size_t place) const {
    const kept_record& row = rows_[place];
    const auto rest = std::span(rows_).subspan(place + 1);
    if (rest.empty() || !has_word_ends(row)) return false;
    for (std::size_t i = 2; i < std::min<std::size_t>(row.fields.size(), 100); ++i) {
      const bool is_word = !row[i].empty() && !is_number(row[i]) &&
                           !is_among(lower_case(row[i]), "na n/a nan inf -inf null none");
      if (is_word &&
          std::ranges::all_of(rest, [i](const auto& other) { return is_number(other[i]); }))
        return true;
    }
    const std::string stem = paired_stem(row[header_.ends[0]], row[header_.ends[1]]);
    return !stem.empty() && std::ranges::none_of(rest, [&](const auto& other) {
      return heading_key(other[header_.ends[0]]).starts_with(stem);
    });
  }

  std::vector<kept_record> rows_;
  edge_header header_;
};

}  // namespace kith::detail
