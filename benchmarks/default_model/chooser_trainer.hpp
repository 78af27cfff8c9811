// Trains the chooser of the built-in model, which is the network that weighs the hypotheses.
//
// It learns from a mixture of generated and real graphs. The numbers of graphs and queries, the
// shares of the mixture and the settings of the optimiser are empirical.
#pragma once

#include <string_view>
#include <vector>

#include <kith/local/detail/find/model/networks.hpp>

#include "amount.hpp"
#include "real_sets.hpp"

class chooser_trainer {
 public:
  /// Generates and surveys the graphs. `sets` must outlive this object.
  chooser_trainer(const std::vector<real_set>& sets, training_amount amount);

  /// Returns a chooser that goes with the networks `local`. It has learned from the generated
  /// graphs, and from the real sets that are not of this family.
  [[nodiscard]] kith::detail::perceptron learn_without(
      std::string_view family, const kith::detail::stage_networks& local) const;

  struct surveyed_graph {
    kith::csr_graph graph{};
    kith::graph_survey survey{};
    vertex_lists communities{};
  };

 private:
  const std::vector<real_set>* real_;
  training_amount amount_;
  std::vector<surveyed_graph> generated_;
  std::vector<surveyed_graph> plain_;
  std::vector<surveyed_graph> topics_;
};
