#include "scorecard.hpp"

#include <algorithm>
#include <cstdint>
#include <iomanip>
#include <iostream>
#include <limits>
#include <ranges>

#include <kith/analysis/evaluate.hpp>
#include <kith/local/find.hpp>
#include <kith/local/train.hpp>

namespace {

using f1_by_kind = std::array<double, trial_kinds.size()>;

auto finder(const real_set& set, const kith::community_model& model) {
  return [&set, model](const std::vector<kith::vertex>& seeds) {
    return kith::find_community(set.graph, seeds, {.model = model});
  };
}

/// `outcomes` are of all the set's trials, kind after kind.
void add_means(f1_by_kind& sums, const real_set& set, const kith::evaluation& scored,
               double share) {
  auto outcome = scored.outcomes.begin();
  for (std::size_t kind = 0; kind < sums.size(); ++kind) {
    const std::size_t count = set.trials.at(kind).size();
    for (std::size_t i = 0; i < count; ++i, ++outcome)
      sums.at(kind) += share * outcome->score.f1 / static_cast<double>(count);
  }
}

/// With `examples` of the half of the communities that a trial's is not in; the mean of three
/// splits.
f1_by_kind score(const real_set& set, const kith::community_model& start, std::size_t examples) {
  trial_list trials;
  for (const trial_list& some : set.trials) trials.insert(trials.end(), some.begin(), some.end());
  f1_by_kind means{};
  if (examples == 0) {
    add_means(means, set, kith::evaluate(trials, finder(set, start)), 1);
    return means;
  }
  constexpr std::uint64_t splits = 3;
  for (std::uint64_t seed = 1; seed <= splits; ++seed) {
    const auto learn = [&](const trial_list& half) {
      vertex_lists known = kith::detail::distinct_communities(set.graph, kith::truths_of(half), 2);
      kith::detail::random_source(seed).shuffle(known);
      known.resize(std::min(known.size(), examples));
      return finder(set, kith::train_model(set.graph, known, {.start = start}));
    };
    add_means(means, set, kith::cross_evaluate(trials, learn, {seed}), 1.0 / splits);
  }
  return means;
}

}  // namespace

void print_scorecard(std::ostream& out, const std::vector<real_set>& sets, curriculum& lessons) {
  constexpr std::array<std::pair<const char*, std::size_t>, 3> rows = {
      {{"none", 0}, {"five", 5}, {"half", std::numeric_limits<std::size_t>::max()}}};
  std::array<std::vector<f1_by_kind>, rows.size()> scores;
  for (const real_set& set : sets) {
    std::cerr << "Learning without " << set.name << '\n';
    const kith::community_model model = lessons.learn_without(set.name);
    for (std::size_t row = 0; row < rows.size(); ++row)
      scores.at(row).push_back(score(set, model, rows.at(row).second));
  }
  out << "trials\texamples" << std::fixed << std::setprecision(3);
  for (const real_set& set : sets) out << '\t' << set.name;
  out << "\tmean\n";
  for (std::size_t kind = 0; kind < trial_kinds.size(); ++kind) {
    for (std::size_t row = 0; row < rows.size(); ++row) {
      out << trial_kinds.at(kind) << '\t' << rows.at(row).first;
      double sum = 0;
      for (const f1_by_kind& of_set : scores.at(row)) {
        out << '\t' << of_set.at(kind);
        sum += of_set.at(kind);
      }
      out << '\t' << sum / static_cast<double>(sets.size()) << '\n';
    }
  }
}
