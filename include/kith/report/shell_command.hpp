/// @file
/// The command line that repeats a search with the kith tool, as text for a POSIX shell.
///
/// The page of write_explorer shows such a line. A program of your own can be the command too, if
/// it takes the same flags.
#pragma once

#include <string>
#include <vector>

#include <kith/core/detail/require.hpp>
#include <kith/graph/names.hpp>
#include <kith/report/detail/shell_words.hpp>

namespace kith {

/// A search, in the terms of a command line.
struct search_command {
  /// The program and its arguments, unquoted, without the flags for the lists below.
  std::vector<std::string> words{};
  std::vector<vertex> seeds{};         ///< The vertices that the search starts from.
  std::vector<vertex> excluded{};      ///< The vertices that must stay out of the answer.
  std::vector<double> seed_weights{};  ///< One weight for each seed, or empty.
  std::vector<vertex> yes{};           ///< The vertices about which the user answered yes.
  std::vector<vertex> no{};            ///< The vertices about which the user answered no.
};

/// Writes a search as one command, quoted so that a shell passes on every byte of a name unchanged
/// and runs no part of it.
///
/// @return The words, then `--seed=NAME`, `--seed-weight=X`, `--exclude=NAME`, `--yes=NAME` and
/// `--no=NAME` for each item of those lists. The text is UTF-8. It has no control character, except
/// for a line feed that is part of a word or a name.
/// @throws unknown_vertex if a vertex has no name. argument_error if the number of weights is
/// wrong, or if a word or a name has a zero byte, which no argument can hold.
/// @complexity Linear in the length of the command.
inline std::string shell_command(const search_command& search, const vertex_names& names) {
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
