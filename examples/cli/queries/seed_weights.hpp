// The flags that give seeds their weights.
#pragma once

#include <algorithm>
#include <cmath>
#include <map>
#include <span>
#include <string>
#include <vector>

#include <kith/graph/seeds.hpp>
#include <kith/io/ranking_list.hpp>

#include "support/common.hpp"
#include "support/flags.hpp"

namespace cli {

class seed_weight_flags {
 public:
  void declare(command& flags) {
    flags.section("Seeds with weights (only for the methods that walk or count paths)");
    flags.numbers("--seed-weight", in_order_, "One weight for each --seed, in the same order [1]");
    flags.text("--seed-weights", "FILE", file_,
               "A name and its weight on each line, as kith rank prints; other seeds weigh 1");
    flags.before_run([this, &flags] { pair_with_seeds(flags); });
  }

  [[nodiscard]] bool were_given() const { return !in_order_.empty() || !file_.empty(); }

  /// By vertex, once they are loaded.
  [[nodiscard]] const std::map<kith::vertex, double>& listed() const { return listed_; }

  void load(const kith::vertex_names& names) {
    for (std::size_t i = 0; i < in_order_.size(); ++i) {
      if (!add(names.id(seeds_[i]), in_order_[i]))
        throw usage_error("the seed '" + seeds_[i] + "' has two different weights");
    }
    if (file_.empty()) return;
    for (const auto& [v, weight] : kith::read_ranking(claimed(file_), names)) {
      if (weight > 0 && add(v, weight)) continue;
      throw kith::error("'" + file_ + "' gives '" + std::string(names[v]) + "' " +
                        (weight > 0 ? "two different weights" : "a weight that is not above 0"));
    }
    if (listed_.empty()) throw kith::error("'" + file_ + "' holds no name with a weight");
  }

  /// In the order of the seeds.
  [[nodiscard]] std::vector<double> of(std::span<const kith::vertex> seeds) const {
    std::vector<double> weights(seeds.size());
    std::ranges::transform(seeds, weights.begin(), [this](kith::vertex v) {
      const auto found = listed_.find(v);
      return found == listed_.end() ? 1 : found->second;
    });
    return weights;
  }

  /// The seeds as the library takes them.
  [[nodiscard]] kith::seed_set<kith::vertex> on(std::span<const kith::vertex> seeds) const {
    if (listed_.empty()) return seeds;
    return kith::seed_set<kith::vertex>::weighted({seeds.begin(), seeds.end()}, of(seeds));
  }

 private:
  void pair_with_seeds(const command& flags) {
    if (in_order_.empty()) return;
    if (!file_.empty()) throw usage_error("give --seed-weight or --seed-weights, not both");
    seeds_ = flags.values_of("--seed");
    // The parser marks a name that starts with a bracket by this character.
    for (std::string& name : seeds_) std::erase(name, '\0');
    if (seeds_.empty())
      throw usage_error("--seed-weight goes with --seed; for many queries, use --seed-weights");
    if (seeds_.size() != in_order_.size()) {
      throw usage_error("give one --seed-weight for each seed: " + std::to_string(seeds_.size()) +
                        ", not " + std::to_string(in_order_.size()));
    }
    if (!std::ranges::all_of(in_order_, [](double x) { return x > 0 && std::isfinite(x); }))
      throw usage_error("each --seed-weight must be positive and finite");
  }

  /// False if the vertex has another weight already.
  bool add(kith::vertex v, double weight) {
    return listed_.try_emplace(v, weight).first->second == weight;
  }

  std::vector<double> in_order_;
  std::vector<std::string> seeds_;
  std::string file_;
  std::map<kith::vertex, double> listed_;
};

}  // namespace cli
