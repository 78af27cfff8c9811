// The definitions for <kith/report/shell_command.hpp>.
#pragma once

#include <kith/core/detail/linkage.hpp>
#include <kith/core/detail/require.hpp>
#include <kith/report/detail/shell_words.hpp>
#include <kith/report/shell_command.hpp>

namespace kith {

KITH_INLINE std::string shell_command(const search_command& search, const vertex_names& names) {
  detail::require(search.seed_weights.empty() || search.seed_weights.size() == search.seeds.size(),
                  "the number of seed weights", "that of the seeds", search.seed_weights.size());
  std::vector<std::string> words = search.words;
  // After an equals sign, a name that starts with a hyphen is not taken for a flag.
  for (const vertex v : search.seeds) words.emplace_back("--seed=") += detail::name_in(names, v);
  for (const double weight : search.seed_weights)
    words.emplace_back("--seed-weight=") += to_text(weight);
  for (const vertex v : search.excluded)
    words.emplace_back("--exclude=") += detail::name_in(names, v);
  for (const vertex v : search.yes) words.emplace_back("--yes=") += detail::name_in(names, v);
  for (const vertex v : search.no) words.emplace_back("--no=") += detail::name_in(names, v);
  return detail::shell_line(words);
}

}  // namespace kith
