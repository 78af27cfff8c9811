// The flags that the commands which predict have in common.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include <kith/io/logs.hpp>
#include <kith/predict/circles.hpp>

#include "support/common.hpp"
#include "support/extras.hpp"

namespace cli {

/// Declares the flags for a table of visits or ratings, such as --rating-columns. Each flag starts
/// with `prefix`, and `columns` describes the columns in the help.
void declare_table(command& flags, const std::string& prefix, const std::string& columns,
                   kith::table_options& table);

/// Returns `options` with the settings that apply to every file, such as the encoding.
kith::log_options beside(const graph_input& graph, kith::log_options options);

void declare_time_format(command& flags, kith::time_format& format);

/// Reads `graph`'s file as interactions.
kith::interaction_log load_interactions(const graph_input& graph, kith::time_format times);

/// Parses a plain number, or one with a unit: 90s, 15min, 12h, 30d, 2w or 1y. Returns nothing if
/// `text` is empty.
std::optional<double> duration_from(const std::string& flag, const std::string& text);
std::optional<double> time_from(const std::string& flag, const std::string& text);

struct circle_flags {
  kith::circle_kind kind = kith::circle_kind::ioloco;

  void declare(command& flags);
  [[nodiscard]] kith::circle_method chosen() const;
};

struct classifier_flags {
  std::optional<bool> wants_svm{};
  svm_settings svm{};
  std::optional<double> ridge{};

  void declare(command& flags);
  [[nodiscard]] kith::learner chosen(const command& flags) const;
  static std::vector<std::string> flag_names();
};

}  // namespace cli
