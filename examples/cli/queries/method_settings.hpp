// What the flags of the local methods set, and the library's options that they stand for.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include <kith/local/method_options.hpp>

#include "queries/seed_weights.hpp"
#include "queries/steering_flags.hpp"

namespace cli {

/// The flags of the default method that are more than an option of the library.
struct learned_settings {
  std::string model_file;
  std::string survey_file;
  bool is_too_large_to_survey = false;
  std::optional<std::size_t> levels;
  steering_flags steering;
};

/// Each of these flags sets an option of several methods, whose defaults may differ.
struct shared_flags {
  std::optional<int> steps;
  std::optional<double> damping;
  std::optional<double> tolerance;
  std::optional<std::size_t> max_rounds;
  std::optional<std::size_t> max_size;
};

struct method_settings {
  kith::method_options options;  ///< Most flags set a field here. Read it through options_of.
  shared_flags shared;
  learned_settings learned;
  std::string examples_file;
  seed_weight_flags seed_weights;
};

/// The options, with the shared flags in place.
kith::method_options options_of(const method_settings& settings, const kith::run_options& run = {});

/// Overwrites a default with a flag's value, if the flag was given.
template <std::copyable T>
void take(T& option, const std::optional<T>& flag) {
  if (flag) option = *flag;
}

}  // namespace cli
