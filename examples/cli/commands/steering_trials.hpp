// The protocols of kith evaluate that steer the default method.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <kith/analysis/evaluate.hpp>

#include "queries/query.hpp"
#include "support/output.hpp"

namespace cli {

enum class steering_protocol { exclusion, questions, stray, competing };

struct scored_row {
  std::string name;
  kith::evaluation result;
  json more = json::object();
};

struct steering_trials {
  steering_protocol kind;
  std::optional<std::size_t> feedback;  ///< How many exclusions or answers, if not the usual.

  [[nodiscard]] std::size_t usual_seeds() const;

  /// The steered answers come first, then what they are compared with.
  [[nodiscard]] std::vector<scored_row> score(const query& context, const kith::cover& communities,
                                              const trial_list& trials) const;
};

}  // namespace cli
