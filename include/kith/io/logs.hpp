// Files of interactions, visits and ratings. docs/formats.md has the rules.
#pragma once

#include <filesystem>
#include <istream>
#include <string>
#include <vector>

#include <kith/graph/history.hpp>
#include <kith/io/log_table.hpp>
#include <kith/io/network.hpp>

namespace kith {

struct interaction_log {
  std::vector<interaction> interactions{};  ///< In the file's order.
  vertex_names names{};
  std::vector<std::string> notes{};
};

// In these two, a user whom the graph lacked is added without edges, which renumbers the vertices.

struct visit_log {
  csr_graph graph{};
  vertex_names names{};
  std::vector<visit> visits{};
  std::vector<std::string> notes{};
};

struct rating_log {
  csr_graph graph{};
  vertex_names names{};
  vertex_names items{};
  std::vector<rating> ratings{};
  std::vector<std::string> notes{};
};

// A path of "-" is standard input. Each throws file_error, parse_error, argument_error or
// cancelled.

/// Rows of two names and a time.
interaction_log read_interactions(const std::filesystem::path& path,
                                  const log_options& options = {});

interaction_log read_interactions(std::istream& in, const log_options& options = {});

/// Rows of a name and a time.
visit_log read_visits(const std::filesystem::path& path, const network& net,
                      const log_options& options = {});

visit_log read_visits(std::istream& in, const network& net, const log_options& options = {});

/// Rows of a user, an item and perhaps a rating.
rating_log read_ratings(const std::filesystem::path& path, const network& net,
                        const log_options& options = {});

rating_log read_ratings(std::istream& in, const network& net, const log_options& options = {});

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/io/detail/logs.ipp>
#endif
