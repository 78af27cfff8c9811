// What churn, recommend and forecast have in common.
#pragma once

#include <optional>
#include <string>

#include <kith/io/logs.hpp>
#include <kith/predict/circles.hpp>

#include "support/extras.hpp"
#include "support/files.hpp"

namespace cli {

class prediction_command : public command {
 protected:
  graph_input graph{*this};
  kith::log_options log;  ///< How to read the file of visits, ratings or interactions.

  /// Declares a flag that takes a plain number, or one with a unit: 90s, 15min, 12h, 30d, 2w or 1y.
  void duration(const std::string& name, std::optional<double>& target, const std::string& help);
  void moment(const std::string& name, std::optional<double>& target, const std::string& help);
  void declare_time_format();
  void declare_circle();
  void declare_classifier();

  [[nodiscard]] kith::circle_method chosen_circle() const;
  [[nodiscard]] kith::learner chosen_classifier() const;

  /// Returns `log` with the settings that apply to every file, such as the encoding.
  [[nodiscard]] kith::log_options log_beside_graph() const;

  /// Reads the graph's file as interactions.
  [[nodiscard]] kith::interaction_log load_interactions() const;

 private:
  kith::circle_kind circle_ = kith::circle_kind::ioloco;
  std::optional<bool> wants_svm_;
  svm_settings svm_;
  std::optional<double> ridge_;
};

/// Returns the vertices that have the `wanted` names, or all vertices if no name is wanted.
vertex_list named_or_all(const seed_flags& wanted, const kith::vertex_names& names);

}  // namespace cli
