/// @file
/// An HTML page on which a reader explores an answer and corrects it.
///
/// The page has a slider over the answer's levels, a picture of each level, and a list of the
/// members. The reader marks vertices as in or out. The page runs no method itself: it turns the
/// marks into the next query, which it shows as a command or as lists of names.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <ostream>
#include <vector>

#include <kith/local/find.hpp>
#include <kith/local/why.hpp>
#include <kith/report/community_figure.hpp>
#include <kith/report/excerpt.hpp>
#include <kith/report/shell_command.hpp>

namespace kith {

/// What the page shows besides the answer.
struct explorer_options {
  /// The search that gave the answer. At first, its seeds are marked as in and its excluded
  /// vertices as out. If it has `words`, the page shows the next query as a shell command. If it
  /// has none, the page lists the names of the marked vertices instead, and needs no tool.
  search_command search{};
  std::vector<vertex> questions{};          ///< The vertices whose marks would help most.
  std::vector<vertex> stray_seeds{};        ///< The seeds that do not fit the others.
  std::size_t size = 0;                     ///< How many members to show first; 0 for the answer.
  excerpt_options drawn{};                  ///< How much of each level is drawn.
  drawing_options drawing{};                ///< Its title is also the title of the page.
  std::vector<figure> figures{};            ///< Further figures, shown below the picture.
  std::optional<seed_set<vertex>> among{};  ///< The search's steering::among, to explain outsiders.
};

namespace detail {

struct explored_level {
  std::size_t size = 0;
  std::optional<double> likelihood{};
  bool is_guess = false;  ///< Whether it was tested, and is not better than chance.
  excerpt part{};
};

struct explored_answer {
  std::vector<vertex> order{};       ///< Members, then runners-up. Each level is a prefix.
  std::vector<double> confidence{};  ///< One for each vertex of the order, or empty.
  std::vector<explored_level> levels{};
  std::size_t opening_size = 0;
  bool is_steerable = false;  ///< Whether the method can exclude vertices and aim at a size.
  std::function<std::vector<explanation<vertex>>(const std::vector<vertex>&)> explain{};
};

/// Lists the levels of an answer, still without their excerpts. Throws argument_error.
explored_answer to_explore(const found_community<vertex>& found, std::size_t size);
explored_answer to_explore(const community<vertex>& found, std::size_t size);

void write_explorer(std::ostream& out, const explored_answer& answer, const vertex_names& names,
                    const explorer_options& options);

template <indexed_graph G>
void explore(std::ostream& out, const G& graph, const vertex_names& names, explored_answer answer,
             const explorer_options& options) {
  for (explored_level& level : answer.levels) {
    cover members = {answer.order};
    members[0].resize(level.size);
    level.part = excerpt_of(graph, names, members, options.search.seeds, options.drawn);
  }
  write_explorer(out, answer, names, options);
}

}  // namespace detail

/// Writes the page for an answer of find_community, as one HTML file that needs no other.
///
/// The page lists every member of every level, the next 1,000 runners-up, and all that it draws. It
/// explains the first 10,000 of them, if the graph's type of vertex is kith::vertex.
///
/// @throws argument_error if `options.size` exceeds the number of members and runners-up, or if the
/// answer is inconsistent: each member must appear once and have a confidence, and each level must
/// be a prefix of the members followed by the runners-up. Also throws what excerpt_of,
/// draw_communities and shell_command throw.
/// @complexity One excerpt_of and one draw_communities for each level, and one explain_vertices.
template <indexed_graph G>
void write_explorer(std::ostream& out, const G& graph, const vertex_names& names,
                    const found_community<vertex>& found, const explorer_options& options = {}) {
  detail::explored_answer answer = detail::to_explore(found, options.size);
  const steering<vertex> told{options.search.excluded, options.among, options.search.yes,
                              options.search.no};
  if constexpr (std::same_as<vertex_t<G>, vertex>)
    answer.explain = [&](auto& some) {
      return explain_vertices(graph, found, some, told, options.size);
    };
  detail::explore(out, graph, names, answer, options);
}

/// Writes the page for an answer of any other method.
///
/// The page has one level and shows no confidence. Only a seed can be marked as out, because these
/// methods cannot exclude a vertex.
///
/// @throws argument_error if `options.size` exceeds the number of members, or if a member appears
/// twice. Also throws what excerpt_of, draw_communities and shell_command throw.
/// @complexity One excerpt_of and one draw_communities.
template <indexed_graph G>
void write_explorer(std::ostream& out, const G& graph, const vertex_names& names,
                    const community<vertex>& found, const explorer_options& options = {}) {
  detail::explore(out, graph, names, detail::to_explore(found, options.size), options);
}

}  // namespace kith

#ifndef KITH_COMPILED
#include <kith/report/detail/explorer.ipp>
#endif
