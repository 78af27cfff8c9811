// The definitions for <kith/local/survey_update.hpp>.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <list>
#include <memory>
#include <numeric>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/local/detail/find/evidence/soft_weights.hpp>
#include <kith/local/detail/find/survey/fingerprint.hpp>
#include <kith/local/detail/find/survey/tree_editor.hpp>
#include <kith/local/survey_file.hpp>
#include <kith/local/survey_update.hpp>

namespace kith::detail {

class survey_editor {
 public:
  survey_editor(survey_data& survey, const changing_graph& graph)
      : survey_(&survey), graph_(&graph), soften_(survey.unit) {
    for (std::size_t i = 0; i < survey.trees.size(); ++i)
      editors_.emplace_back(survey.trees[i], i, thread_workspace());
  }

  /// Takes a vertex out of its parts. Its neighbours have changed too, and wear their own parts.
  void remove(vertex v) {
    const double before = std::exchange(survey_->vertices[v], {}).strength;
    survey_->volume = std::max(survey_->volume - before, 0.0);
    survey_->wear += before;
    for (tree_editor& editor : editors_) editor.settle(v, {}, before, before);
  }

  /// Returns false if so much has changed that the graph should be surveyed again.
  bool update(std::vector<vertex> due, const run_options& run) {
    const auto known = static_cast<vertex>(survey_->vertex_count());
    for (auto v = static_cast<vertex>(graph_->vertex_count); v < known; ++v) remove(v);
    for (vertex v = known; v < graph_->vertex_count; ++v) due.push_back(v);
    std::erase_if(due, [&](vertex v) { return v >= graph_->vertex_count; });
    resize_tightly(survey_->vertices, graph_->vertex_count);
    for (survey_tree& tree : survey_->trees) resize_tightly(tree.leaves, graph_->vertex_count);
    if (survey_->wear > worn_share * survey_->volume) return false;
    std::vector<vertex> touched;
    pulse progress(run);
    for (int round = 0; round < settling_rounds; ++round) {
      sort_distinct(due);
      graph_->prefetch(due);
      for (const vertex v : std::exchange(due, {})) {
        if (settle(v, round > 0, due)) touched.push_back(v);
        if (survey_->wear > worn_share * survey_->volume) return false;
        progress.beat();
      }
    }
    sort_distinct(touched);
    for (tree_editor& editor : editors_)
      editor.repair(
          touched, [this](vertex v) -> const auto& { return softened(read(v)); }, run);
    return true;
  }

 private:
  edge_row<vertex>& read(vertex v) {
    row_.clear();
    graph_->read(v, row_);
    std::sort(row_.begin(), row_.end());
    return row_;
  }

  edge_row<vertex>& softened(edge_row<vertex>& row) const {
    for (auto& edge : row) edge.second = soften_.in_units(edge.second);
    return row;
  }

  /// Returns whether the vertex has changed or moved. If it has moved, its neighbours become due.
  bool settle(vertex v, bool even_unchanged, std::vector<vertex>& due) {
    surveyed_vertex now{short_fingerprint(read(v))};
    const surveyed_vertex before = survey_->vertices[v];
    const bool has_changed = now.fingerprint != before.fingerprint;
    if (!has_changed && !even_unchanged) return false;
    double strength = 0;
    for (const auto& edge : softened(row_)) strength += edge.second;
    now.strength = static_cast<float>(strength);
    const double wear = has_changed ? std::max(std::abs(strength - before.strength), 1.0) : 0;
    survey_->vertices[v] = now;
    survey_->volume += double{now.strength} - before.strength;
    survey_->wear += wear;
    bool has_moved = false;
    for (tree_editor& editor : editors_)
      has_moved =
          editor.settle(v, row_, has_changed ? before.strength : strength, wear) || has_moved;
    // One edge hardly moves a hub, whose row is costly to read.
    constexpr double hub_factor = 64;
    for (const auto& [u, weight] : row_) {
      if (has_moved && survey_->vertices[u].strength < hub_factor * weight) due.push_back(u);
    }
    return has_changed || has_moved;
  }

  survey_data* survey_;
  const changing_graph* graph_;
  weight_softener soften_;
  std::list<tree_editor> editors_;
  edge_row<vertex> row_;
};

/// Takes the data out of the survey, or a copy if they are shared. It returns null for a survey
/// that cannot be updated: an empty one, or one of version 1, whose scales are not nested.
inline std::shared_ptr<survey_data> take_for_update(graph_survey& survey) {
  const auto shared = data_of(std::exchange(survey, {}));
  if (!shared || shared->trees.size() != survey_trees) return nullptr;
  for (std::size_t i = 0; i < survey_trees; ++i) {
    if (shared->trees[i].scales != scales_of_tree(i)) return nullptr;
  }
  if (shared->source.size > 0) return load_survey(shared->source.name, bytes_of(*shared));
  return shared.use_count() == 1 ? std::const_pointer_cast<survey_data>(shared)
                                 : std::make_shared<survey_data>(*shared);
}

inline std::vector<vertex> numbers_by_name(std::span<const std::uint64_t> old_names,
                                           std::span<const std::uint64_t> names) {
  std::vector<std::pair<std::uint64_t, vertex>> known(old_names.size());
  for (vertex v = 0; v < known.size(); ++v) known[v] = {old_names[v], v};
  std::sort(known.begin(), known.end());
  std::vector<vertex> numbers(names.size(), new_vertex);
  for (vertex v = 0; v < names.size(); ++v) {
    const auto found = std::ranges::lower_bound(known, std::pair(names[v], vertex{0}));
    // Each number is given out once, even if two names have the same hash.
    if (found != known.end() && found->first == names[v])
      numbers[v] = std::exchange(found->second, new_vertex);
  }
  return numbers;
}

/// Gives the vertices their new numbers, and drops those that the graph no longer has.
inline void renumber(survey_data& survey, const changing_graph& graph,
                     std::span<const vertex> old_numbers) {
  std::vector<bool> stays(survey.vertex_count());
  for (const vertex old : old_numbers) {
    if (old != new_vertex) stays[old] = true;
  }
  survey_editor editor(survey, graph);
  for (vertex old = 0; old < stays.size(); ++old) {
    if (!stays[old]) editor.remove(old);
  }
  const auto reorder = [&]<class Item>(std::vector<Item>& items) {
    std::vector<Item> moved(old_numbers.size());
    for (vertex v = 0; v < moved.size(); ++v)
      moved[v] = old_numbers[v] == new_vertex ? Item() : items[old_numbers[v]];
    items = std::move(moved);
  };
  reorder(survey.vertices);
  for (survey_tree& tree : survey.trees) {
    reorder(tree.leaves);
    tree.link();
  }
}

/// Returns the vertices whose edges differ. A fingerprint depends on the numbers of the neighbours,
/// so those of the other vertices are renewed.
inline std::vector<vertex> find_changed(survey_data& survey, const changing_graph& graph,
                                        std::span<const vertex> old_numbers) {
  constexpr std::size_t at_a_time = 1024;
  const std::size_t count = std::min(survey.vertex_count(), graph.vertex_count);
  std::vector<vertex> changed;
  std::vector<vertex> coming;
  edge_row<vertex> row;
  for (vertex v = 0; v < count; ++v) {
    if (v % at_a_time == 0) {
      coming.resize(std::min(at_a_time, count - v));
      std::iota(coming.begin(), coming.end(), v);
      graph.prefetch(coming);
    }
    row.clear();
    graph.read(v, row);
    const std::uint32_t now = short_fingerprint(row);
    for (auto& edge : row) edge.first = old_numbers.empty() ? edge.first : old_numbers[edge.first];
    const bool is_same = short_fingerprint(row) == survey.vertices[v].fingerprint;
    survey.vertices[v].fingerprint = is_same ? now : ~now;
    if (!is_same) changed.push_back(v);
  }
  return changed;
}

inline void check_refresh(const refresh_options& options, std::size_t before, std::size_t now) {
  validate(options.run);
  const std::string count = "the number of vertices, " + to_text(now);
  for (const std::size_t size : {options.names.size(), options.old_numbers.size()})
    require(size == 0 || size == now, "the length of names and of old_numbers", count, size);
  std::vector<bool> is_taken(options.old_numbers.empty() ? 0 : before);
  for (const vertex old : options.old_numbers) {
    if (old == new_vertex) continue;
    require(old < before && !is_taken[old], "each of old_numbers",
            "a different vertex of the survey", old);
    is_taken[old] = true;
  }
}

KITH_INLINE void update_survey(graph_survey& survey, const changing_graph& graph,
                               const refresh_options& options,
                               std::optional<std::vector<vertex>> changed,
                               std::span<const vertex> ids) {
  check_refresh(options, survey.empty() ? 0 : data_of(survey)->vertex_count(), graph.vertex_count);
  std::vector<std::uint64_t> names(ids.begin(), ids.end());
  for (vertex v = 0; v < options.names.size(); ++v)
    names.push_back(text_fingerprint(options.names[v]));
  std::shared_ptr<survey_data> data = take_for_update(survey);
  if (data) {
    while (!ids.empty() && data->names.size() < data->vertex_count())
      data->names.push_back(data->names.size());
    const bool is_by_name = options.old_numbers.empty() && !names.empty() && !data->names.empty();
    const auto old_numbers = is_by_name ? numbers_by_name(data->names, names) : options.old_numbers;
    if (!old_numbers.empty()) renumber(*data, graph, old_numbers);
    // Only a survey without wear is sure to have the right fingerprints.
    if (changed && is_by_name) data->wear = std::max(data->wear, 1.0);
    if (changed && names.empty() && data->names.size() == graph.vertex_count)
      names.swap(data->names);
    if (!changed) changed = find_changed(*data, graph, old_numbers);
  }
  if (!data || graph.vertex_count > most_vertices ||
      !survey_editor(*data, graph).update(std::move(*changed), options.run)) {
    data.reset();
    data = make_survey(graph.copy(), options.run);
  }
  data->names = std::move(names);
  survey = graph_survey(std::move(data));
}

}  // namespace kith::detail
