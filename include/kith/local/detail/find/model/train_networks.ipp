// The definitions for <kith/local/detail/find/model/train_networks.hpp>.
#pragma once

#include <ranges>

#include <kith/core/detail/linkage.hpp>
#include <kith/learn/detail/fit_perceptron.hpp>
#include <kith/local/detail/find/model/judge.hpp>
#include <kith/local/detail/find/model/train_networks.hpp>
#include <kith/measure/set_agreement.hpp>

namespace kith::detail {

KITH_INLINE void append_pointers(std::vector<training_example*>& pointers,
                                 std::span<training_example> examples) {
  for (training_example& each : examples) pointers.push_back(&each);
}

/// Returns a sample of the candidates, as rows for the network of `stage`. Precondition: after
/// stage 0, the last call for this example was for the stage before.
inline labelled_rows rows_of_example(training_example& example, std::size_t stage,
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
void train_networks(Networks& networks, std::span<training_example* const> examples,
                    const training_plan& plan, std::uint64_t random_seed, const run_options& run) {
  random_source random(random_seed);
  for (std::size_t stage = 0; stage < networks.size(); ++stage) {
    const std::uint64_t stage_seed = random.below(std::uint64_t{1} << 32U);
    labelled_rows all;
    const auto rows_of = [&](std::size_t i) {
      return rows_of_example(*examples[i], stage, networks, random_source(stage_seed + i));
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
