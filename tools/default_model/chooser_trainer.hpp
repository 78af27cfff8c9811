// What the network that weighs the seeds' possible communities learns from, and how.
#pragma once

#include <string_view>
#include <vector>

#include <kith/local/detail/learned/networks.hpp>

#include "real_sets.hpp"

class chooser_trainer {
 public:
  /// `sets` must outlive it.
  explicit chooser_trainer(const std::vector<real_set>& sets);

  /// A chooser to go with `local`, from the generated graphs and the sets that are not of that
  /// family.
  [[nodiscard]] kith::detail::perceptron learn_without(
      std::string_view family, const kith::detail::stage_networks& local) const;

  struct surveyed_graph {
    kith::csr_graph graph{};
    kith::graph_survey survey{};
    vertex_lists communities{};
  };

 private:
  const std::vector<real_set>* real_;
  std::vector<surveyed_graph> generated_;
  std::vector<surveyed_graph> plain_;
  std::vector<surveyed_graph> topics_;
};
