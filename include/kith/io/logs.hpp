/// @file
/// Reading logs of interactions, visits and ratings, which are the input of the methods that
/// predict. The path "-" means standard input. docs/formats.md has the rules.
#pragma once

#include <filesystem>
#include <istream>
#include <vector>

#include <kith/core/message.hpp>
#include <kith/graph/history.hpp>
#include <kith/io/log_table.hpp>
#include <kith/io/network.hpp>

namespace kith {

/// Who interacted with whom, and when.
struct interaction_log {
  std::vector<interaction> interactions{};  ///< One per row, in the order of the file.
  vertex_names names{};                     ///< The names of all the users in the file.
  note_list notes{};                        ///< What the reader assumed, as messages to the user.
};

/// When each user was active, with the graph of the users.
///
/// A user whom the given graph lacks is added without edges, which renumbers the vertices. So use
/// this `graph` and these `names` with the visits, and not the originals.
struct visit_log {
  csr_graph graph{};            ///< The given graph, with any users that it lacked.
  vertex_names names{};         ///< The names of the vertices of `graph`.
  std::vector<visit> visits{};  ///< One per row, in the order of the file.
  note_list notes{};            ///< What the reader assumed, as messages to the user.
};

/// How users rated items, with the graph of the users. The vertices may be renumbered, as in
/// visit_log.
struct rating_log {
  csr_graph graph{};              ///< The given graph, with any users that it lacked.
  vertex_names names{};           ///< The names of the vertices of `graph`.
  vertex_names items{};           ///< The names of the items, which have their own numbers.
  std::vector<rating> ratings{};  ///< One per row, in the order of the file, repeats included.
  note_list notes{};              ///< What the reader assumed, as messages to the user.
};

/// Reads a table in which each row has two names and a time.
///
/// @throws file_error if the file cannot be read or unpacked.
/// @throws parse_error if a row is not understood, or the file is ambiguous.
/// @throws argument_error if an option is invalid or does not apply to the file.
/// @throws limit_error if the file unpacks to more than `options.table.max_expansion` allows.
/// @throws cancelled if `options.progress` returns false.
/// @complexity O(b + u log u) for b bytes and u users.
interaction_log read_interactions(const std::filesystem::path& path,
                                  const log_options& options = {});

/// Reads interactions from a stream. The exceptions and the cost are those of reading from a path.
interaction_log read_interactions(std::istream& in, const log_options& options = {});

/// Reads a table in which each row has a user's name and a time. `net` is the graph of the users.
///
/// @throws file_error if the file cannot be read or unpacked.
/// @throws parse_error if a row is not understood, or the file is ambiguous.
/// @throws argument_error if an option is invalid or does not apply to the file.
/// @throws limit_error if the file unpacks to more than `options.table.max_expansion` allows.
/// @throws cancelled if `options.progress` returns false.
/// @complexity O(b + (u + m) log u) for b bytes, and u users in the file and the graph together.
visit_log read_visits(const std::filesystem::path& path, const network& net,
                      const log_options& options = {});

/// Reads visits from a stream. The exceptions and the cost are those of reading from a path.
visit_log read_visits(std::istream& in, const network& net, const log_options& options = {});

/// Reads a table in which each row has a user, an item and a rating. Without a column of ratings,
/// each rating is 1. `net` is the graph of the users.
///
/// @throws file_error if the file cannot be read or unpacked.
/// @throws parse_error if a row is not understood, or the file is ambiguous.
/// @throws argument_error if an option is invalid or does not apply to the file.
/// @throws limit_error if the file unpacks to more than `options.table.max_expansion` allows.
/// @throws cancelled if `options.progress` returns false.
/// @complexity O(b + (u + m) log u + i log i) for b bytes, i items, and u users in the file and the
/// graph together.
rating_log read_ratings(const std::filesystem::path& path, const network& net,
                        const log_options& options = {});

/// Reads ratings from a stream. The exceptions and the cost are those of reading from a path.
rating_log read_ratings(std::istream& in, const network& net, const log_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/io/detail/logs.ipp>
#endif
