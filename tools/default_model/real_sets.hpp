// The real graphs with known communities, from which the default model learns and on which it is
// scored.
#pragma once

#include <array>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include <kith/core/trial.hpp>
#include <kith/local/survey.hpp>

using vertex_lists = std::vector<std::vector<kith::vertex>>;
using trial_list = std::vector<kith::trial<kith::vertex>>;

inline constexpr std::array<std::string_view, 3> trial_kinds = {"one", "three", "tenth"};

struct real_set {
  std::string name;
  std::string family;  ///< Sets of one family are alike, and are held out together.
  bool is_evaluation_set = false;
  kith::csr_graph graph{};
  kith::graph_survey survey{};
  vertex_lists communities{};
  std::array<trial_list, trial_kinds.size()> trials{};  ///< Only ever scored on.
};

/// The nine sets of `data`, then those of data/more that are not two-sided. Weights are left out.
std::vector<real_set> read_real_sets(const std::filesystem::path& data);
