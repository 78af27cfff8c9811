// The definition of marks_of, for <kith/local/attributes.hpp>.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/sort_by_score.hpp>
#include <kith/graph/seeds.hpp>
#include <kith/local/attributes.hpp>
#include <kith/local/detail/attributes/columns.hpp>

namespace kith {
namespace detail {

/// By Chernoff's bound, a random set has a share so far above the graph's with a chance of at most
/// exp(-size * divergence).
inline double divergence(double share, double usual) {
  const auto term = [](double p, double q) { return p > 0 ? p * std::log(p / q) : 0; };
  return share > usual ? term(share, usual) + term(1 - share, 1 - usual) : 0;
}

/// A feature, with the numbers of members and of all vertices that have it.
struct counted_mark {
  std::string value;
  std::ptrdiff_t members = 0;
  std::ptrdiff_t all = 0;
};

/// The range leaves out the lowest and the highest tenth of the members' values.
inline counted_mark range_mark(std::vector<float> values, const std::vector<float>& all) {
  std::sort(values.begin(), values.end());
  const float low = values[values.size() / 10];
  const float high = values[values.size() - 1 - values.size() / 10];
  const auto within = [&](const std::vector<float>& sorted) {
    return std::ranges::upper_bound(sorted, high) - std::ranges::lower_bound(sorted, low);
  };
  return {to_text(low) + (low < high ? " to " + to_text(high) : ""), within(values), within(all)};
}

}  // namespace detail

KITH_INLINE std::vector<attribute_mark> marks_of(const attribute_survey& survey,
                                                 std::span<const vertex> members,
                                                 std::size_t count) {
  if (survey.empty() || members.empty()) return {};
  const detail::attribute_data& data = *data_of(survey);
  const vertex_attributes& table = data.table;
  const seed_set<vertex> distinct(members);
  std::map<std::uint32_t, std::vector<float>> values_of;
  for (const vertex v : detail::require_seeds(data.view, distinct)) {
    for (auto i = table.offsets[v]; i < table.offsets[v + 1]; ++i)
      values_of[table.entries[i]].push_back(table.values[i]);
  }
  const auto size = static_cast<double>(distinct.size());
  const auto vertices = static_cast<double>(data.view.vertex_count());
  // Of all the features of a random set, one passes this in at most one case of twenty.
  const double enough = std::log(20 * static_cast<double>(table.features.size()));
  std::vector<attribute_mark> marks;
  for (const auto& [feature, values] : values_of) {
    const std::size_t column = detail::column_of(table, feature);
    const attribute_kind kind = table.columns[column].kind;
    if (kind == attribute_kind::embedding) continue;
    const detail::counted_mark mark =
        kind == attribute_kind::number
            ? detail::range_mark(values, data.sorted_values[column])
            : detail::counted_mark{table.features[feature],
                                   std::ssize(values) - std::ranges::count(values, 0.0F),
                                   static_cast<std::ptrdiff_t>(data.holders[feature])};
    const double inside = static_cast<double>(mark.members) / size;
    if (size * detail::divergence(inside, static_cast<double>(mark.all) / vertices) > enough)
      marks.push_back({table.columns[column].name, mark.value, inside,
                       static_cast<double>(mark.all - mark.members) / (vertices - size)});
  }
  detail::sort_by_score(marks, [](const auto& mark) { return mark.inside - mark.outside; });
  marks.resize(std::min(marks.size(), count));
  return marks;
}

}  // namespace kith
