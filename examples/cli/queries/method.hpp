// The --method flag of the local methods, and what a method needs before its first query.
#pragma once

#include <string>
#include <vector>

#include "queries/method_flags.hpp"
#include "support/common.hpp"
#include "support/source.hpp"

namespace cli {

using method_list = std::vector<kith::local_method>;

inline std::string name_of(kith::local_method method) {
  return std::string(kith::local_method_names[method]);
}

method_list methods_for(task wanted);

/// The --method flag, and the flags of every method that can do the task.
class method_choice {
 public:
  void declare(command& flags, task wanted, const std::string& usual);

  /// One method, except in evaluate. Throws usage_error for a flag that they would all ignore.
  [[nodiscard]] method_list chosen(const command& flags) const;

  /// Reads the model. Call it before the graph is loaded, so that a bad model is reported at once.
  [[nodiscard]] method_settings settings(const common_flags& common) const;

 private:
  task task_ = task::find;
  std::string name_;
  std::vector<std::string> names_;
  method_settings settings_;
};

/// Returns the settings with all that depends on the graph: the vertices that flags name, the
/// survey, and a threshold that is learned for queries of `seed_count` seeds.
method_settings prepared(method_settings settings, kith::local_method method, const source& net,
                         std::size_t seed_count, const common_flags& common,
                         const graph_input& input);

}  // namespace cli
