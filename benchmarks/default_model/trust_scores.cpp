#include "trust_scores.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <iomanip>
#include <set>
#include <utility>

#include <kith/analysis/evaluate.hpp>
#include <kith/generate/gnm.hpp>
#include <kith/graph/builder.hpp>
#include <kith/local/batch.hpp>
#include <kith/local/find.hpp>
#include <kith/local/model_file.hpp>

#include "scorecard.hpp"

namespace {

struct running_mean {
  double sum = 0;
  double count = 0;

  void add(double value) {
    sum += value;
    ++count;
  }
  [[nodiscard]] double value() const { return sum / count; }
};

constexpr std::size_t fifths = 5;
using trust_row = std::array<running_mean, 3 + fifths>;

/// Swaps the ends of random pairs of edges, which keeps every degree.
kith::csr_graph rewired(const kith::csr_graph& graph) {
  using edge = std::pair<kith::vertex, kith::vertex>;
  std::vector<edge> edges;
  for (kith::vertex v = 0; v < graph.vertex_count(); ++v) {
    for (const kith::vertex u : graph.neighbors(v)) {
      if (v < u) edges.emplace_back(v, u);
    }
  }
  std::set<edge> present(edges.begin(), edges.end());
  kith::detail::random_source random(1);
  constexpr std::size_t swaps_per_edge = 5;
  for (std::size_t i = 0; i < swaps_per_edge * edges.size(); ++i) {
    edge& a = edges[random.below(edges.size())];
    edge& b = edges[random.below(edges.size())];
    const edge turned = random.below(2) == 0 ? b : edge(b.second, b.first);
    const edge first = std::minmax(a.first, turned.first);
    const edge second = std::minmax(a.second, turned.second);
    const auto is_new = [&](const edge& e) { return e.first != e.second && !present.contains(e); };
    if (first == second || !is_new(first) || !is_new(second)) continue;
    present.erase(std::exchange(a, first));
    present.erase(std::exchange(b, second));
    present.insert({first, second});
  }
  kith::graph_builder builder(graph.vertex_count());
  for (const auto& [u, v] : edges) builder.add_edge(u, v);
  return builder.build().graph;
}

running_mean share_given(const kith::csr_graph& graph, const kith::community_model& model) {
  kith::detail::random_source random(1);
  running_mean given;
  for (const std::size_t count : {1U, 2U, 3U, 5U, 10U, 30U}) {
    for (int i = 0; i < 10; ++i) {
      const auto drawn = kith::detail::distinct_below(graph.vertex_count(), count, random);
      const std::vector<kith::vertex> seeds(drawn.begin(), drawn.end());
      const auto found = kith::find_community(graph, seeds, {.model = model});
      given.add(found.better_than_chance || found.members.size() > count ? 1 : 0);
    }
  }
  return given;
}

/// An answer that is withheld counts by the best guess that it offers instead.
void add_trial(trust_row& row, const kith::trial<kith::vertex>& asked,
               const kith::found_community<kith::vertex>& found) {
  const bool is_withheld = found.stop == kith::stop_reason::only_chance;
  if (kith::detail::outcome_of(is_withheld ? found.larger : found.members, asked).score.f1 > 0.7)
    row[2].add(found.better_than_chance ? 1 : 0);
  const kith::seed_set<kith::vertex> truth(asked.truth);
  for (std::size_t i = asked.seeds.size(); i < found.members.size(); ++i) {
    const auto fifth = std::min(static_cast<std::size_t>(fifths * found.confidence[i]), fifths - 1);
    row.at(3 + fifth).add(found.confidence[i] - (truth.contains(found.members[i]) ? 1 : 0));
  }
}

void print_means(std::ostream& out, const std::string& name, const trust_row& row) {
  out << name << std::fixed << std::setprecision(3);
  for (const running_mean& each : row) {
    out << '\t';
    if (each.count > 0) out << each.value();
  }
  out << '\n' << std::flush;
}

}  // namespace

void print_trust_scores(std::ostream& out, const std::vector<real_set>& sets,
                        const std::filesystem::path& models) {
  out << "set\trewired\tgnm\tgood_passed\tgap_0.0\tgap_0.2\tgap_0.4\tgap_0.6\tgap_0.8\n";
  trust_row means;
  for (const real_set& set : sets) {
    const kith::community_model model = kith::read_model(model_path(models, set.family));
    trust_row row = {
        share_given(rewired(set.graph), model),
        share_given(kith::generate_gnm({set.graph.vertex_count(), set.graph.edge_count()}), model)};
    const auto ask = [&](const kith::trial<kith::vertex>& asked) {
      return kith::find_community(set.graph, asked.seeds, {.model = model});
    };
    for (const trial_list& trials : set.trials) {
      const auto answers = kith::run_batch(trials, ask);
      for (std::size_t i = 0; i < trials.size(); ++i) add_trial(row, trials[i], answers[i]);
    }
    print_means(out, set.name, row);
    for (std::size_t i = 0; i < row.size(); ++i) {
      if (row.at(i).count > 0) means.at(i).add(row.at(i).value());
    }
  }
  print_means(out, "mean of " + std::to_string(sets.size()), means);
}
