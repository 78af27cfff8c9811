// What the default model learns from, and how.
#pragma once

#include <array>
#include <filesystem>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/core/trial.hpp>
#include <kith/local/detail/learned/lessons.hpp>
#include <kith/local/model.hpp>

using vertex_lists = std::vector<std::vector<kith::vertex>>;
using trial_list = std::vector<kith::trial<kith::vertex>>;

inline constexpr std::array<std::string_view, 3> trial_kinds = {"one", "three", "tenth"};

struct real_set {
  std::string name;
  kith::csr_graph graph{};
  vertex_lists communities{};
  std::array<trial_list, trial_kinds.size()> trials{};  ///< Only ever scored on.
};

/// Every folder of `data` that has trials, by name.
std::vector<real_set> read_real_sets(const std::filesystem::path& data);

/// Holds about 7 GB of lessons.
class curriculum {
 public:
  explicit curriculum(const std::vector<real_set>& sets);

  /// From the generated graphs and every real set but the one of that name.
  kith::community_model learn_without(std::string_view left_out);

 private:
  std::vector<std::vector<kith::detail::lesson>> generated_;
  std::vector<std::pair<std::string, std::vector<kith::detail::lesson>>> real_;
};
