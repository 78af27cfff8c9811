// The definitions for <kith/local/detail/find/model/training_examples.hpp>.
#pragma once

#include <array>
#include <cmath>

#include <kith/core/detail/linkage.hpp>
#include <kith/learn/detail/fit_perceptron.hpp>
#include <kith/local/detail/find/model/judge.hpp>
#include <kith/local/detail/find/model/training_examples.hpp>
#include <kith/measure/set_agreement.hpp>

namespace kith::detail {

KITH_INLINE training_example::training_example(candidate_graph graph, std::size_t members)
    : community_size(members) {
  // A candidate has a row of 96 floats and some single numbers. An edge end has a target, a weight
  // and a similarity.
  constexpr std::size_t per_candidate = 450;
  constexpr std::size_t per_edge_end = 12;
  bytes = per_candidate * graph.size() + per_edge_end * graph.targets.size();
  features = std::make_shared<candidate_features>(std::move(graph));
}

KITH_INLINE std::size_t draw_seed_count(std::size_t size, random_source& random) {
  // Six draws in eight take one of these counts.
  constexpr std::array<std::size_t, 6> few = {1, 1, 2, 3, 3, 5};
  const std::size_t kind = random.below(few.size() + 2);
  if (kind < few.size()) return std::min(few.at(kind), (size + 1) / 2);
  // The others take from a fortieth to a half of the members, evenly on a logarithmic scale.
  constexpr double largest_share = 0.5;
  constexpr double smallest_to_largest = 0.05;
  constexpr std::size_t most_seeds = 500;  // Each seed adds candidates, and so time and memory.
  const double share = largest_share * std::pow(smallest_to_largest, random.fraction());
  const auto count = 1 + static_cast<std::size_t>(share * static_cast<double>(size));
  return std::min(count, most_seeds);
}

KITH_INLINE bool takes_more_candidates(const training_example& last, const stage_networks* guide,
                                       random_source& random) {
  // The values are empirical. A few queries go on without need, so that the networks also see a
  // small community among many candidates.
  constexpr double least_chance = 0.05;
  // Without a guide, chance alone must take a query on: always, once 38% of the candidates are
  // members. With a guide, it only adds some of the rounds that the guide would miss.
  constexpr double slope_without_guide = 2.5;
  constexpr double slope_with_guide = 0.3;
  const double filled = static_cast<double>(std::ranges::count(last.is_member, 1)) /
                        static_cast<double>(last.is_member.size());
  // The chance rises slowly until a quarter of the candidates are members.
  const double chance =
      least_chance + filled * std::min(1.0, 4 * filled) *
                         (guide == nullptr ? slope_without_guide : slope_with_guide);
  return random.fraction() < chance ||
         (guide != nullptr && judge(*guide, *last.features).wants_more());
}

/// Returns a sample of the candidates, as rows for the network of `stage`. Precondition: after
/// stage 0, the last call for this example was for the stage before.
inline labelled_rows rows_of_example(const training_example& example, std::size_t stage,
                                     const stage_networks& networks, random_source random) {
  candidate_features& features = *example.features;
  if (stage == 0) {
    features.forget_beliefs();
  } else {
    features.describe_beliefs(chances_of(networks.at(stage - 1), features));
  }
  // The first places of the order are all taken, and later ones with a falling chance. Each
  // doubling of the size then gives equally many rows, and the many distant non-members do not
  // dominate.
  constexpr double places_taken_whole = 16;
  labelled_rows rows;
  std::size_t size = features.graph().seeds.size();
  std::size_t hits = size;
  const auto f1 = [&] { return agreement_of_counts(hits, size, example.community_size).f1; };
  for (const vertex v : std::span(features.order()).subspan(size)) {
    const double before = f1();
    ++size;
    hits += example.is_member[v];
    if (random.fraction() * static_cast<double>(size) > places_taken_whole) continue;
    const std::vector<float> row = features.table().row(v);
    rows.inputs.insert(rows.inputs.end(), row.begin(), row.end());
    rows.targets.push_back(stage == cut_stage
                               ? gain_as_output(static_cast<float>(f1() - before), size)
                               : static_cast<float>(example.is_member[v]));
  }
  return rows;
}

template <std::same_as<stage_networks> Networks>
void train_networks(Networks& networks, std::span<const training_example> examples,
                    const training_plan& plan, std::uint64_t random_seed, const run_options& run) {
  random_source random(random_seed);
  for (std::size_t stage = 0; stage < networks.size(); ++stage) {
    const std::uint64_t stage_seed = random.below(std::uint64_t{1} << 32U);
    labelled_rows all;
    const auto rows_of = [&](std::size_t i) {
      return rows_of_example(examples[i], stage, networks, random_source(stage_seed + i));
    };
    const auto keep = [&](std::size_t /*i*/, const labelled_rows& rows) {
      all.inputs.insert(all.inputs.end(), rows.inputs.begin(), rows.inputs.end());
      all.targets.insert(all.targets.end(), rows.targets.begin(), rows.targets.end());
    };
    stream_batch(std::views::iota(std::size_t{0}, examples.size()), rows_of, keep,
                 part_of(run, stage * examples.size(), networks.size() * examples.size()));
    if (all.targets.empty()) throw data_error("no member of an example community has an edge");
    fit_perceptron(networks.at(stage), all,
                   {plan.passes * all.targets.size() / fit_batch + 1, plan.rate, plan.anchor},
                   random);
  }
}

}  // namespace kith::detail
