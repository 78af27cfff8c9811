// What the networks that judge vertices near the seeds learn from, and how.
#pragma once

#include <map>
#include <string>
#include <utility>
#include <vector>

#include <kith/local/detail/learned/training_examples.hpp>

#include "real_sets.hpp"

/// Holds about 7 GB of examples.
class local_trainer {
 public:
  explicit local_trainer(const std::vector<real_set>& sets);

  /// From the generated graphs, and those of the nine that are not of that family.
  kith::detail::stage_networks learn_without(std::string family);

 private:
  std::vector<std::vector<kith::detail::training_example>> generated_;
  std::vector<std::pair<std::string, std::vector<kith::detail::training_example>>>
      real_;  // By family.
  std::map<std::string, kith::detail::stage_networks> learned_;
};
