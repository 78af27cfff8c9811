// Which two columns of a table are the ends of its edges, where no heading plainly says so.
//
// They are the first two, unless one of those is something else: a row number, an id, a time, a
// weight or the type of the edge. The evidence is that the two ends of edges hold many of the same
// names, but seldom in the same row. docs/formats.md has the rules.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include <kith/io/detail/tables/column_profile.hpp>
#include <kith/io/detail/tables/headings.hpp>

namespace kith::detail {

using column_pair = std::array<std::size_t, 2>;

struct end_verdict {
  column_pair ends{0, 1};
  std::optional<column_pair> rival{};  ///< Just as plausible, so the user must choose.
};

class column_judge {
 public:
  /// `keys` are the headings, if there are any.
  column_judge(std::span<const kept_record> rows, std::vector<std::string> keys)
      : rows_(rows), keys_(std::move(keys)) {
    for (const kept_record& row : rows) width_ = std::max(width_, row.fields.size());
    keys_.resize(std::max({keys_.size(), width_, std::size_t{3}}));
    is_headed_ = std::ranges::any_of(keys_, [](const std::string& key) { return !key.empty(); });
  }

  [[nodiscard]] std::size_t width() const { return width_; }

  const column_profile& operator[](std::size_t column) {
    return profiles_.try_emplace(column, rows_, column).first->second;
  }

  column_overlap overlap(column_pair pair) {
    return {rows_, pair[0], (*this)[pair[0]], pair[1], (*this)[pair[1]]};
  }

  /// Whether a header with one field too few leaves out the first column, as R's does.
  bool starts_with_row_names() {
    const column_profile& first = (*this)[0];
    if (width_ < 3 || rows_.size() < 2 || !first.is_unique() || (*this)[2].has_fractions)
      return false;
    const double own = overlap({0, 1}).jaccard;
    const double next = overlap({1, 2}).jaccard;
    if (!first.has_numbers) return own == 0 && next > 0;
    return !(*this)[1].has_numbers || next > own ||
           (first.counts_rows() && first.least == 1 && !(*this)[1].is_unique() && !is_value(2, 1));
  }

  /// Whether its heading and its content agree that it holds no vertices.
  bool is_headed_otherwise(std::size_t column) {
    if (!is_headed_ || column >= keys_.size()) return false;
    const std::string& key = keys_[column];
    // Headings such as row and col, or s and t, are those of two ends.
    if (column == 1 && key == "t") return false;
    if (!key.empty() && is_index_heading(key)) return (*this)[column].is_unique();
    // Two empty headings are above the two levels of a pandas index.
    if (column == 0 && key.empty())
      return (*this)[0].is_unique() || ((*this)[0].has_numbers && !keys_[1].empty());
    return (is_time_heading(key) || is_among(key, weight_headings)) &&
           ((*this)[column].has_numbers || (*this)[column].has_dates);
  }

  /// Chooses the two ends. The column `taken` is known to hold something else, such as the time.
  end_verdict choose(std::optional<std::size_t> taken) {
    if (width_ < 3) return {};
    for (std::size_t column = 0; column < std::min(width_, most_judged_columns); ++column) {
      if (column != taken && !is_headed_otherwise(column)) open_.push_back(column);
    }
    if (open_.size() < 2) return {};
    const column_pair first = {open_[0], open_[1]};
    const auto headed = headed_pair();
    if (headed == first || share_words(first) ||
        ((*this)[first[0]].has_fractions && (*this)[first[1]].has_fractions))
      return {first};
    std::erase_if(open_, [this](std::size_t column) { return !could_hold_names(column); });
    if (open_.size() < 2) return {first};
    const column_pair usual = {open_[0], open_[1]};
    if (open_.size() == 2 || share_words(usual)) return {usual};
    if (headed && !are_headed_as_vertices(usual)) return {*headed};
    return weigh(usual);
  }

  /// For ends that are headed Source and Target: a pair that fits better, as where `source` says
  /// which database a row came from.
  std::optional<column_pair> doubt_about(column_pair ends) {
    if (width_ < 3 || (*this)[ends[0]].has_numbers || overlap(ends).shared > 0 ||
        ends == column_pair{0, 1} || 4 * (*this)[ends[0]].distinct() > rows_.size())
      return std::nullopt;
    for (std::size_t column = 0; column < std::min(width_, most_judged_columns); ++column) {
      const column_pair pair = {column, ends[1]};
      if (column != ends[1] && look_like_ends(pair) && overlap(pair).jaccard >= fair_overlap)
        return pair;
    }
    return std::nullopt;
  }

 private:
  /// Fewer rows of numbers show any pattern by accident.
  static constexpr std::size_t enough_rows = 6;
  static constexpr std::size_t many_rows = 50;
  static constexpr double fair_overlap = 0.2;
  static constexpr double wide_overlap = 0.5;

  bool could_hold_names(std::size_t column) {
    const column_profile& profile = (*this)[column];
    return !profile.has_dates && !(profile.has_numbers && profile.has_fractions) &&
           (column < 2 || 2 * profile.filled > rows_.size());
  }

  /// Words, unlike numbers, are never the same by accident.
  bool share_words(column_pair pair) {
    if ((*this)[pair[0]].has_numbers || (*this)[pair[1]].has_numbers) return false;
    const column_overlap both = overlap(pair);
    return both.shared > 0 && 2 * both.loops < static_cast<double>(rows_.size());
  }

  [[nodiscard]] bool are_headed_as_vertices(column_pair pair) const {
    return keys_[pair[0]] != "id" && is_vertex_heading(keys_[pair[0]]) &&
           is_vertex_heading(keys_[pair[1]]);
  }

  /// Among the pairs with headings such as node1 and node2, the first in which no name is missing,
  /// or else the first.
  std::optional<column_pair> headed_pair() {
    std::optional<column_pair> found;
    for (const column_pair pair : paired_headings(keys_)) {
      if (!could_hold_names(pair[0]) || !could_hold_names(pair[1])) continue;
      if ((*this)[pair[0]].filled + (*this)[pair[1]].filled == 2 * rows_.size()) return pair;
      if (!found) found = pair;
    }
    return found;
  }

  /// Whether each row has its lower number first, as lists of undirected edges do.
  [[nodiscard]] bool is_ordered(column_pair pair) const {
    return std::ranges::all_of(rows_, [pair](const kept_record& row) {
      return number_in(row[pair[0]]).value_or(0) < number_in(row[pair[1]]).value_or(0);
    });
  }

  bool look_like_ends(column_pair pair) {
    const column_profile& a = (*this)[pair[0]];
    const column_profile& b = (*this)[pair[1]];
    if (a.has_numbers != b.has_numbers) return false;
    const column_overlap both = overlap(pair);
    if (!a.has_numbers) {
      constexpr double most_loops = 0.1;
      return both.shared > 0 && a.distinct() + b.distinct() > 3 &&
             both.loops <= most_loops * static_cast<double>(rows_.size());
    }
    if (both.shared >= enough_rows && rows_.size() >= many_rows && is_ordered(pair)) return true;
    constexpr double many_loops = 10;
    return rows_.size() >= enough_rows && !(a.is_unique() && b.is_unique()) &&
           many_loops * both.loops <= both.chance_loops &&
           both.jaccard >= (both.chance_loops >= many_loops ? fair_overlap : wide_overlap);
  }

  /// Another pair of columns that look like ends. It is the leftmost, since later pairs tend to be
  /// other names for the same vertices.
  std::optional<column_pair> rival_of(column_pair usual) {
    const double own = overlap(usual).jaccard;
    for (std::size_t b = 2; b < open_.size(); ++b) {
      for (std::size_t a = 0; a < b; ++a) {
        const column_pair pair = {open_[a], open_[b]};
        const bool are_numbers = (*this)[pair[0]].has_numbers;
        // A column of numbers between two others is not the type of the edge.
        if (are_numbers && a == 0 && (*this)[usual[1]].has_numbers) continue;
        if (look_like_ends(pair) && (!are_numbers || overlap(pair).jaccard > own)) return pair;
      }
    }
    return std::nullopt;
  }

  /// Whether `column` has too few values, or too large ones, to be of one kind with `names`.
  bool is_value(std::size_t column, std::size_t names) {
    const column_profile& value = (*this)[column];
    return value.has_numbers &&
           (value.distinct() == 1 || 3 * value.distinct() <= (*this)[names].distinct() ||
            value.has_unix_times() != (*this)[names].has_unix_times());
  }

  /// Whether the first of the pair has a value of its own in each row, because it identifies the
  /// row and not a vertex.
  bool starts_with_ids(column_pair usual) {
    const column_profile& lead = (*this)[usual[0]];
    if (!lead.is_unique() || rows_.size() < 3) return false;
    if (overlap(usual).shared == 0 || keys_[usual[0]].ends_with("id")) return true;
    // A tree lists each vertex once, with an earlier one as its parent.
    if (is_ordered({usual[1], usual[0]}) && !(*this)[usual[1]].ascends) return false;
    return lead.ascends && (lead.least <= 1 || !lead.counts_rows());
  }

  end_verdict weigh(column_pair usual) {
    const auto rival = rival_of(usual);
    const bool is_id = starts_with_ids(usual);
    if (!rival) return without_rival(usual, is_id);
    const column_overlap own = overlap(usual);
    const bool is_apart = (*rival)[0] > usual[1];
    if (is_id) return {is_apart && own.loops == 0 && own.jaccard >= fair_overlap ? usual : *rival};
    const column_overlap other = overlap(*rival);
    const bool is_sure = !(*this)[(*rival)[0]].has_numbers || other.chance_loops >= 5;
    if ((*rival)[0] == usual[0]) {
      const bool is_edge_type = 2 * (*this)[usual[1]].distinct() <= rows_.size();
      return {is_sure || is_edge_type ? *rival : usual};
    }
    if (are_headed_as_vertices(usual) || rows_.size() < enough_rows) return {usual};
    return weigh_lead(usual, *rival, is_sure);
  }

  /// Decides when the first column has repeated values, and two later columns look like ends.
  /// `is_sure` says whether the evidence for those two is strong.
  end_verdict weigh_lead(column_pair usual, column_pair rival, bool is_sure) {
    const column_profile& lead = (*this)[usual[0]];
    const column_overlap own = overlap(usual);
    const auto doubt_if = [&](bool holds) {
      return end_verdict{usual, holds ? std::optional(rival) : std::nullopt};
    };
    if (lead.distinct() == 1 && !lead.has_numbers) return {rival};
    if (lead.distinct() > 1 &&
        2 * own.shared >= std::min(lead.distinct(), (*this)[usual[1]].distinct()))
      return doubt_if(is_sure && own.loops > 0 && 2 * own.loops >= own.chance_loops);
    // Times leave gaps, where the numbers of sorted vertices hardly do.
    constexpr double wide_gap = 10;
    if (lead.ascends &&
        (is_sure || lead.common_step > 1 || lead.widest_step > wide_gap || lead.has_unix_times()))
      return {rival};
    return doubt_if((is_sure || (lead.ascends && lead.widest_step > 1)) &&
                    overlap(rival).jaccard >= fair_overlap);
  }

  /// No other two columns share their names, but they may still be a two-sided table.
  end_verdict without_rival(column_pair usual, bool is_id) {
    const column_profile& lead = (*this)[usual[0]];
    const column_pair next = {open_[1], open_[2]};
    const column_profile& a = (*this)[next[0]];
    const column_profile& b = (*this)[next[1]];
    const bool is_called_id = is_id && keys_[usual[0]] == "id";
    const bool ticks = lead.distinct() >= enough_rows && lead.common_step > 1 &&
                       (!a.has_numbers || a.common_step == 1);
    const bool is_time = lead.ascends && (ticks || (lead.has_unix_times() && !a.has_unix_times()));
    const bool is_row_number =
        is_id && lead.ascends &&
        (lead.counts_rows() ? lead.least <= 1 : a.has_numbers && rows_.size() >= many_rows);
    if (!is_called_id && !is_time && !is_row_number) return {usual};
    if (is_called_id && keys_[next[0]].starts_with("parent")) return {usual};
    if (a.is_unique() && !is_time) return {usual};
    if (are_headed_as_vertices(next) || (!a.has_numbers && !b.has_numbers)) return {next};
    if (a.has_numbers != b.has_numbers || rows_.size() < enough_rows || is_value(next[1], next[0]))
      return {usual};
    if (is_called_id || is_time) return {next};
    // A weight, unlike a second end, is sometimes the number of the vertex beside it.
    const bool is_tree = overlap(usual).loops == 0 && overlap(next).loops > 0;
    return {usual, is_tree ? std::nullopt : std::optional(next)};
  }

  std::span<const kept_record> rows_;
  std::vector<std::string> keys_;
  std::size_t width_ = 0;
  bool is_headed_ = false;
  std::unordered_map<std::size_t, column_profile> profiles_;
  std::vector<std::size_t> open_;  // The columns that may still be ends.
};

}  // namespace kith::detail
