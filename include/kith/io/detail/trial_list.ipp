// The definitions for <kith/io/trial_list.hpp>.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/io/detail/known_names.hpp>
#include <kith/io/detail/tables/sample.hpp>
#include <kith/io/trial_list.hpp>

namespace kith {
namespace detail {

inline std::size_t community_on_line(const record_reader& record, const community_list& truth) {
  const std::string_view text = record.fields()[0];
  const auto line = parse_number<std::size_t>(text);
  if (!line) record.fail("expected the line number of a community, found " + in_quotes(text));
  const auto found = std::ranges::lower_bound(truth.lines, *line + 1);
  if (found == truth.lines.end() || *found != *line + 1) {
    record.fail("there is no community on line " + to_text(*line) +
                " of the truth, counting from 0; it has " + to_text(truth.lines.size()));
  }
  return found - truth.lines.begin();
}

inline std::vector<trial<vertex>> read_trial_list(input in, const vertex_names& names,
                                                  const community_list& truth) {
  const table_sample sample = sample_of(in, {}, row_shape::even);
  const known_names known(names, in);
  record_reader record(in, longest_list_line, sample.dialect);
  // A title and a header are what comes before the first number.
  const row_span top = top_of(sample.rows);
  const auto first = std::ranges::find_if(top, [](const auto& row) { return is_integer(row[0]); });
  if (first != top.end()) skip_rows(record, first - top.begin());
  std::vector<trial<vertex>> trials;
  while (record.next()) {
    const std::size_t c = community_on_line(record, truth);
    std::vector<vertex> seeds;
    for (const std::string_view name : record.fields().subspan(1)) {
      if (!name.empty()) seeds.push_back(known.id(name, record.line()));
    }
    if (seeds.empty()) record.fail("the trial has no seeds");
    trials.push_back({std::move(seeds), truth.communities[c], truth.unknown[c], c});
  }
  return trials;
}

}  // namespace detail

KITH_INLINE std::vector<trial<vertex>> read_trials(const std::filesystem::path& path,
                                                   const vertex_names& names,
                                                   const community_list& truth) {
  return detail::read_trial_list(detail::input(path), names, truth);
}

KITH_INLINE std::vector<trial<vertex>> read_trials(std::istream& in, const vertex_names& names,
                                                   const community_list& truth) {
  return detail::read_trial_list(detail::input(in), names, truth);
}

}  // namespace kith
