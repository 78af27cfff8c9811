// The --method flag, the flags that tune the local methods, and what a method needs before its
// first query.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include <kith/local/method_options.hpp>

#include "queries/attribute_flags.hpp"
#include "queries/steering_flags.hpp"
#include "support/files.hpp"

namespace cli {

/// What a command asks of a method.
using task = kith::local_task;
using method_list = std::vector<kith::local_method>;

struct method_settings {
  kith::method_options options;
  steering_flags steering;
  seed_weight_flags seed_weights;
  attribute_flags attributes;
  std::string model_file;
  std::string survey_file;
  std::string examples_file;
  std::optional<std::size_t> levels;
  kith::arc_rule arcs = kith::arc_rule::follow;
  word_list why;              ///< An empty name stands for every member.
  bool is_for_job = false;    ///< In a job, prepare leaves the making of a survey to the team.
  bool lacks_survey = false;  ///< Set by prepare if the method uses a survey that no file gives.

  /// Declares the flags of every method that can do the task.
  void declare(command& flags, task wanted);

  /// Completes the options and reads the model. Throws usage_error for a flag that is out of range,
  /// or that the chosen methods would all ignore. Call it before the graph is loaded, so that a
  /// mistake is reported at once.
  void settle(const command& flags, const method_list& chosen, task wanted);

  /// Adds all that depends on the graph: the vertices that flags name, the survey, and a threshold
  /// that is learned for queries of `seed_count` seeds.
  void prepare(kith::local_method method, const source& net, std::size_t seed_count,
               const common_flags& common, const graph_input& input);
};

inline std::string name_of(kith::local_method method) {
  return std::string(kith::local_method_names[method]);
}

words_for<kith::local_method> methods_for(task wanted);

/// The flags that have an effect on the method in this task.
flag_list flags_of(kith::local_method method, task wanted);

/// The flags that have an effect on some method in this task.
flag_list flags_of_all_methods(task wanted);

/// Throws if a flag is out of range, or if another flag or the choice of methods leaves it without
/// effect.
void check_method_flags(const command& flags, const method_settings& settings,
                        const method_list& chosen, task wanted);

words_for<kith::combination> combination_words();
words_for<kith::cut_rule> cut_words();

}  // namespace cli
