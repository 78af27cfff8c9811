// Takes a query of the default method from the caller's vertices to plain numbers, and back.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <memory>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

#include <kith/local/detail/find/evidence/gather.hpp>
#include <kith/local/detail/find/followers.hpp>
#include <kith/local/detail/find/levels/answer_shape.hpp>
#include <kith/local/detail/find/steering/seed_fit.hpp>
#include <kith/local/detail/find/survey/lookup.hpp>
#include <kith/local/detail/items_at.hpp>
#include <kith/local/find_options.hpp>

namespace kith::detail {

/// Lists and weighs the hypotheses, ranks the vertices, cuts that order, and chooses the questions.
ranked_answer answer_query(const perceptron& chooser, const query_evidence& query,
                           const wanted_cuts& wanted, workspace& space);

/// Makes the `known` vertices the first members of the answer and of every level. Other vertices
/// are kept only up to `max_size` in all. Precondition: `known` includes the seeds that the answer
/// starts with.
void put_first(ranked_answer& answer, std::span<const vertex> known, std::size_t exact_size,
               std::size_t max_size);

/// Takes the marked places out of the answer and of every level, and puts them last in the order.
void put_last(ranked_answer& answer, const std::vector<bool>& is_marked, std::size_t exact_size);

template <vertex_like V>
found_community<V> found_from(const ranked_answer& answer, std::span<const V> order) {
  const auto first = [&](std::size_t count) {
    return std::vector<V>(order.begin(), order.begin() + static_cast<std::ptrdiff_t>(count));
  };
  found_community<V> found{{first(answer.size), answer.stop}};
  const std::span<const float> chances = std::span(answer.chances).first(answer.size);
  found.confidence.assign(chances.begin(), chances.end());
  found.runners_up.reserve(order.size() - answer.size);
  for (std::size_t i = answer.size; i < order.size(); ++i)
    found.runners_up.push_back({order[i], answer.chances[i]});
  found.smaller = first(answer.smaller);
  found.larger = first(answer.larger);
  for (const level_cut& level : answer.levels)
    found.levels.push_back(
        {first(level.size), level.likelihood, level.p_value <= significance_level, level.p_value});
  found.better_than_chance = answer.p_value <= significance_level;
  found.p_value = answer.p_value;
  found.support = answer.support;
  return found;
}

/// Returns the same result with each vertex v replaced by original(v).
template <std::invocable<vertex> Original, vertex_like V = std::invoke_result_t<Original, vertex>>
found_community<V> with_vertices(const found_community<vertex>& found, const Original& original) {
  const auto of = [&](std::span<const vertex> numbers) {
    std::vector<V> vertices;
    vertices.reserve(numbers.size());
    for (const vertex v : numbers) vertices.push_back(original(v));
    return vertices;
  };
  found_community<V> mapped{{of(found.members), found.stop}, found.confidence};
  for (const auto& [i, chance] : found.runners_up)
    mapped.runners_up.push_back({original(i), chance});
  mapped.smaller = of(found.smaller);
  mapped.larger = of(found.larger);
  for (const auto& level : found.levels)
    mapped.levels.push_back(
        {of(level.members), level.likelihood, level.better_than_chance, level.p_value});
  mapped.stray_seeds = of(found.stray_seeds);
  for (const auto& group : found.seed_groups) mapped.seed_groups.push_back(of(group));
  mapped.questions = of(found.questions);
  mapped.evidence = found.evidence;
  mapped.better_than_chance = found.better_than_chance;
  mapped.p_value = found.p_value;
  mapped.support = found.support;
  mapped.attribute_weight = found.attribute_weight;
  return mapped;
}

/// A query once the graph has been read. The evidence is that of the seeds which fit together.
template <local_graph G>
class prepared_query {
 public:
  using V = vertex_t<G>;

  prepared_query(const G& graph, const seeds_of<G>& seeds, const find_options& options,
                 std::size_t about, workspace& space)
      : graph_(&graph), seeds_(&seeds), options_(&options), space_(&space) {
    query_plan plan{&networks_of(options.model).local, {}, about, options.max_candidates};
    if (!options.stay_local)
      plan.survey = survey_for(graph, options.survey, seeds.vertices(), {0, options.progress});
    read_ = gather_evidence(graph, seeds, plan, options.progress, space);
    if (!options.trust_seeds && seeds.size() > 1) fit_ = fit_of_seeds(evidence());
    if (!fit_.strays.empty())
      read_ = gather_evidence(graph, fitting_seeds(), plan, options.progress, space);
  }

  [[nodiscard]] const query_evidence& evidence() const { return read_.evidence; }

  [[nodiscard]] seeds_of<G> fitting_seeds() const {
    std::vector<V> fitting;
    for (std::size_t i = 0; i < seeds_->size(); ++i) {
      if (!std::ranges::binary_search(fit_.strays, i)) fitting.push_back((*seeds_)[i]);
    }
    return fitting;
  }

  [[nodiscard]] V vertex_at(vertex number) const {
    if constexpr (indexed_graph<G>) {
      if (!read_.is_region) return static_cast<V>(number);
    }
    return read_.candidates[number];
  }

  [[nodiscard]] std::vector<V> vertices_at(std::span<const vertex> numbers) const {
    std::vector<V> vertices;
    vertices.reserve(numbers.size());
    for (const vertex number : numbers) vertices.push_back(vertex_at(number));
    return vertices;
  }

  /// In the numbers of the evidence. A vertex that is outside a surveyed region gets a new one.
  std::vector<vertex> numbers_of(std::span<const V> vertices) {
    std::vector<vertex> numbers;
    numbers.reserve(vertices.size());
    for (const V& v : vertices) numbers.push_back(number_of(v));
    return numbers;
  }

  [[nodiscard]] wanted_cuts wanted() const {
    return {options_->max_levels,
            options_->size,
            {options_->max_questions, [this](vertex v) { return !seeds_->contains(vertex_at(v)); },
             [this](vertex v) { return kith::degree(*graph_, vertex_at(v)); }},
            edges()};
  }

  /// With the stray seeds, and then the `confirmed` vertices, among the first members.
  found_community<V> finish(ranked_answer answer, std::span<const V> confirmed = {}) {
    std::vector<V> known = seeds_->vertices();
    for (const V& v : confirmed) {
      if (!seeds_->contains(v)) known.push_back(v);
    }
    if (known.size() > evidence().judged.seeds)
      put_first(answer, numbers_of(known), options_->size, options_->max_candidates);
    if (kith::is_directed(*graph_)) drop_followers(answer, known.size());
    found_community<V> found = found_from<V>(answer, vertices_at(answer.order));
    found.questions = vertices_at(answer.questions);
    found.stray_seeds = items_at(seeds_->vertices(), fit_.strays);
    for (const auto& group : fit_.groups)
      found.seed_groups.push_back(items_at(seeds_->vertices(), group));
    if (fit_.groups.empty()) found.seed_groups = {seeds_->vertices()};
    found.evidence = read_.is_region ? evidence_kind::region : evidence_kind::whole_graph;
    return found;
  }

 private:
  /// A vertex is judged in the answer, or else in the first level that holds it.
  void drop_followers(ranked_answer& answer, std::size_t known) const {
    const auto among_first = [&](std::size_t size, double least_density) {
      const std::vector<V> members = vertices_at(std::span(answer.order).first(size));
      return followers_among(*graph_, members, known, least_density, *space_);
    };
    // The ties show no boundary if a circle and its followers are all there is. But chance leaves
    // no vertex of a dense graph unreached. To overrule an answer, it must be nearly a clique.
    const double dense = answer.stop == stop_reason::only_chance ? 0.25 : 0.75;
    std::vector<bool> follows;
    if (evidence().about == 0 && static_cast<float>(answer.order.size()) >= evidence().around.size)
      follows = among_first(answer.order.size(), dense);
    if (std::ranges::count(follows, true) > 0) {
      answer.size = answer.order.size();
      answer.levels = {{answer.size, 1, answer.p_value}};
      answer.stop = stop_reason::boundary;
    } else {
      follows = among_first(answer.size, 0);
    }
    for (const level_cut& level : answer.levels) {
      if (level.size <= follows.size()) continue;
      const std::vector<bool> found = among_first(level.size, 0);
      follows.insert(follows.end(), found.begin() + std::ssize(follows), found.end());
    }
    follows.resize(answer.order.size());
    put_last(answer, follows, options_->size);
  }

  [[nodiscard]] edge_reader edges() const {
    edge_reader reader{.is_region = read_.is_region};
    if constexpr (counts_vertices<G>) reader.vertex_count = kith::vertex_count(*graph_);
    // NOLINTNEXTLINE(*-make-shared): a slot map cannot be moved.
    const std::shared_ptr<slot_map<G>> earlier(new auto(make_slot_map(*graph_, *space_)));
    reader.read = [this, earlier](std::span<const vertex> numbers, std::vector<set_edges>& all) {
      const weight_softener soften(evidence().survey->unit);
      const bool has_weights = kith::has_weights(*graph_);
      const std::vector<V> members = vertices_at(numbers);
      detail::prefetch(*graph_, members);
      for (const V& v : members) {
        all.push_back(all.empty() ? set_edges() : all.back());
        all.back().add_member(has_weights, [&](const auto& visit) {
          for_each_edge(*graph_, v, has_weights, [&](const V& u, double weight) {
            visit(has_weights ? soften.in_units(weight) : 1, earlier->find(u) != no_slot);
          });
        });
        earlier->insert(v);
      }
    };
    reader.neighbors_of = [this](std::span<const vertex> numbers) {
      return neighbors_of_set(*graph_, vertices_at(numbers), *space_);
    };
    return reader;
  }

  vertex number_of(const V& v) {
    if (const auto number = read_.number_of(v)) return *number;
    read_.candidates.push_back(v);
    return static_cast<vertex>(read_.candidates.size() - 1);
  }

  const G* graph_;
  const seeds_of<G>* seeds_;
  const find_options* options_;
  workspace* space_;
  seed_fit fit_;
  gathered<V> read_;
};

/// The members and the runners-up, each with its chance.
template <vertex_like V>
ranking<V> confidences_of(const found_community<V>& found) {
  ranking<V> scores;
  scores.reserve(found.members.size() + found.runners_up.size());
  for (std::size_t i = 0; i < found.members.size(); ++i)
    scores.push_back({found.members[i], found.confidence[i]});
  scores.insert(scores.end(), found.runners_up.begin(), found.runners_up.end());
  return scores;
}

}  // namespace kith::detail

#ifndef KITH_COMPILED
#include <kith/local/detail/find/prepared_query.ipp>
#endif
