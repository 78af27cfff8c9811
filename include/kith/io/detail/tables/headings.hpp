// What the heading of a column says about it. Each list holds headings as heading_key gives them.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <kith/io/detail/tables/columns.hpp>

namespace kith::detail {

inline constexpr std::string_view source_headings =
    "source from src sourceid sourcenode fromnode fromnodeid fromid sender origin";
inline constexpr std::string_view target_headings =
    "target to dst dest destination targetid targetnode tonode tonodeid toid receiver recipient";
inline constexpr std::string_view weight_headings =
    "weight weights edgeweight value strength score count combinedscore";
inline constexpr std::string_view time_headings =
    "timestamp datetime date time when ts unixtime epoch seconds createdat sentat sent day year t";

/// Removes a closing "id" or "name", so that user, user_id and UserName give the same noun.
inline std::string noun_of(std::string key) {
  for (const std::string_view ending : {"id", "name"}) {
    if (key.size() > ending.size() && key.ends_with(ending)) key.resize(key.size() - ending.size());
  }
  return key;
}

inline constexpr std::string_view actor_nouns =
    "user customer person people member author actor actress director student employee player "
    "senator legislator voter reviewer investor buyer developer woman drug gene protein plant host";
inline constexpr std::string_view item_nouns =
    "item product movie film book song track artist album paper article publication document event "
    "group club company firm board project repo repository course bill business venue tag page "
    "post topic disease pathway pollinator parasite title asin isbn";
inline constexpr std::string_view vertex_nouns =
    "node vertex name character interactor participant end friend follower followee neighbor "
    "neighbour parent child head tail ego alter partner";

/// Whether two headings suggest a bipartite graph, as user and item do in either order.
inline bool suggest_two_sides(const std::string& a, const std::string& b) {
  const auto fit = [](const std::string& actor, const std::string& item) {
    return is_among(noun_of(actor), actor_nouns) && is_among(noun_of(item), item_nouns);
  };
  return fit(a, b) || fit(b, a);
}

inline bool is_vertex_heading(const std::string& key) {
  const std::string noun = noun_of(key);
  return is_among(key, "id label") || is_among(key, source_headings) ||
         is_among(key, target_headings) || is_among(noun, actor_nouns) ||
         is_among(noun, item_nouns) || is_among(noun, vertex_nouns);
}

/// What pandas, R and databases call the rows' own numbers.
inline bool is_index_heading(const std::string& key) {
  return key.empty() || key.starts_with("unnamed") ||
         is_among(key, "index idx row rowid rownum rownumber rowname rownames edge edgeid");
}

inline bool is_time_heading(const std::string& key) {
  return is_among(key, time_headings) || key.ends_with("time") || key.ends_with("timestamp");
}

inline std::optional<std::array<std::size_t, 2>> well_known_ends(const kept_record& row) {
  const auto source = column_headed(row, source_headings);
  const auto target = column_headed(row, target_headings);
  if (!source || !target) return std::nullopt;
  return std::array{*source, *target};
}

/// What is left of two headings that differ only in a mark of the two ends, as node1 and node2 do,
/// or start_station and end_station. Empty for any other pair, and for one such as age1 and age2.
inline std::string paired_stem(const std::string& a, const std::string& b) {
  static const auto marks = words_of(
      "1 2 a b u v i j x y source target src dst src tgt from to start end left right citing "
      "cited");
  constexpr std::size_t first_telling_mark = 10;
  constexpr std::size_t longest_heading = 64;
  for (std::size_t m = 0; m < marks.size() && a.size() <= longest_heading; m += 2) {
    for (auto at = a.find(marks[m]); at != std::string::npos; at = a.find(marks[m], at + 1)) {
      if (std::string(a).replace(at, marks[m].size(), marks[m + 1]) != b) continue;
      std::string stem = std::string(a).erase(at, marks[m].size());
      const bool names_vertices =
          stem.find("interactor") != std::string::npos || (at > 0 && is_vertex_heading(stem));
      const bool is_telling = m >= first_telling_mark && !is_time_heading(stem);
      if (names_vertices || is_telling) return stem.empty() ? a : stem;
    }
  }
  return {};
}

/// Columns past these are never taken for names unless the user says so.
inline constexpr std::size_t most_judged_columns = 16;

/// Each pair of columns whose headings have a paired_stem, from the left.
inline std::vector<std::array<std::size_t, 2>> paired_headings(std::span<const std::string> keys) {
  std::vector<std::array<std::size_t, 2>> pairs;
  const std::size_t count = std::min(keys.size(), most_judged_columns);
  for (std::size_t a = 0; a < count; ++a) {
    for (std::size_t b = a + 1; b < count; ++b) {
      if (!paired_stem(keys[a], keys[b]).empty()) pairs.push_back({a, b});
    }
  }
  return pairs;
}

inline std::vector<std::string> keys_of(std::span<const std::string> headings) {
  std::vector<std::string> keys(headings.size());
  std::ranges::transform(headings, keys.begin(), heading_key);
  return keys;
}

}  // namespace kith::detail
