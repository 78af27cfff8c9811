// The definitions for <kith/io/logs.hpp>.
#pragma once

#include <cstddef>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/io/detail/tables/log_reader.hpp>
#include <kith/io/logs.hpp>

namespace kith {
namespace detail {

inline interaction_log read_interaction_log(input in, const log_options& options) {
  name_interner users;
  log_rows rows = log_reader(in, options, interaction_kind(), {&users, &users}).read();
  auto [names, number] = sort_names(std::move(users).take_names());
  std::vector<interaction> interactions(rows.values.size());
  for (std::size_t i = 0; i < interactions.size(); ++i)
    interactions[i] = {number[rows.names[0][i]], number[rows.names[1][i]], rows.values[i]};
  return {std::move(interactions), std::move(names), std::move(rows.notes)};
}

/// A table whose first names are users, numbered together with the graph's vertices.
struct joined_log {
  csr_graph graph;
  vertex_names names;
  log_rows rows;
};

inline joined_log read_beside(input& in, const network& net, const log_options& options,
                              const table_kind& kind, name_interner* items) {
  name_interner users;
  log_rows rows = log_reader(in, options, kind, {&users, items}).read();
  const std::size_t listed = users.size();
  std::vector<vertex> seen_as(net.names.size());
  for (vertex v = 0; v < seen_as.size(); ++v) seen_as[v] = users.intern(net.names[v]);
  const std::size_t unknown = users.size() - seen_as.size();
  if (unknown > 0) {
    rows.notes.add(to_text(unknown) + " of the " + to_text(listed) + " users in '" + in.name() +
                   "' are not in the graph, and count as having no friends");
  }
  auto [names, number] = sort_names(std::move(users).take_names());
  for (vertex& user : rows.names[0]) user = number[user];
  if (unknown == 0) return {net.graph, std::move(names), std::move(rows)};

  graph_builder builder(names.size());
  for (vertex v = 0; v < seen_as.size(); ++v) {
    for (const auto& [u, weight] : net.graph.weighted_neighbors(v)) {
      if (u < v) continue;
      if (net.graph.has_weights()) {
        builder.add_edge(number[seen_as[v]], number[seen_as[u]], weight);
      } else {
        builder.add_edge(number[seen_as[v]], number[seen_as[u]]);
      }
    }
  }
  return {builder.build().graph, std::move(names), std::move(rows)};
}

inline visit_log read_visit_log(input in, const network& net, const log_options& options) {
  auto [graph, names, rows] = read_beside(in, net, options, visit_kind(), nullptr);
  std::vector<visit> visits(rows.values.size());
  for (std::size_t i = 0; i < visits.size(); ++i) visits[i] = {rows.names[0][i], rows.values[i]};
  return {std::move(graph), std::move(names), std::move(visits), std::move(rows.notes)};
}

inline rating_log read_rating_log(input in, const network& net, const log_options& options) {
  name_interner seen;
  auto [graph, names, rows] = read_beside(in, net, options, rating_kind(), &seen);
  auto [items, number] = sort_names(std::move(seen).take_names());
  std::vector<rating> ratings(rows.values.size());
  for (std::size_t i = 0; i < ratings.size(); ++i)
    ratings[i] = {rows.names[0][i], number[rows.names[1][i]], rows.values[i]};
  return {std::move(graph), std::move(names), std::move(items), std::move(ratings),
          std::move(rows.notes)};
}

}  // namespace detail

KITH_INLINE interaction_log read_interactions(const std::filesystem::path& path,
                                              const log_options& options) {
  return detail::read_interaction_log(detail::input(path, options.progress, options.table),
                                      options);
}

KITH_INLINE interaction_log read_interactions(std::istream& in, const log_options& options) {
  return detail::read_interaction_log(detail::input(in, options.progress, options.table), options);
}

KITH_INLINE visit_log read_visits(const std::filesystem::path& path, const network& net,
                                  const log_options& options) {
  return detail::read_visit_log(detail::input(path, options.progress, options.table), net, options);
}

KITH_INLINE visit_log read_visits(std::istream& in, const network& net,
                                  const log_options& options) {
  return detail::read_visit_log(detail::input(in, options.progress, options.table), net, options);
}

KITH_INLINE rating_log read_ratings(const std::filesystem::path& path, const network& net,
                                    const log_options& options) {
  return detail::read_rating_log(detail::input(path, options.progress, options.table), net,
                                 options);
}

KITH_INLINE rating_log read_ratings(std::istream& in, const network& net,
                                    const log_options& options) {
  return detail::read_rating_log(detail::input(in, options.progress, options.table), net, options);
}

}  // namespace kith
