// The flags that steer an answer.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include <kith/io/set_reader.hpp>
#include <kith/local/steering.hpp>

#include "support/flags.hpp"
#include "support/source.hpp"

namespace cli {

struct steering_flags {
  std::vector<std::string> exclude;
  std::vector<std::string> yes;
  std::vector<std::string> no;
  std::string among_file;
  std::optional<std::size_t> questions;
  bool ask = false;
  bool split = false;
  bool trust_seeds = false;
  bool both_sides = false;
  kith::steering<kith::vertex> told;  ///< Once it is loaded.
  /// `told`, kept to each side in turn. Empty unless --bipartite stands in for --among.
  std::map<kith::vertex_side, kith::steering<kith::vertex>> told_by_side;

  void declare(command& flags);

  /// Throws usage_error for flags that contradict each other.
  void check(const command& flags) const;

  /// Throws for an unknown name, or a file with no name in it.
  void load(const source& net, kith::community_list_options lists);

  /// Makes the seeds' own side the default for --among.
  void keep_to_sides(const source& net);

  /// What steers the answer to these seeds.
  [[nodiscard]] const kith::steering<kith::vertex>& told_for(
      const source& net, std::span<const kith::vertex> seeds) const;

  /// Throws usage_error if one of the seeds is also said to be no member.
  void check_seeds(std::span<const kith::vertex> seeds, const kith::vertex_names& names) const;
};

/// The name in quotes, with no character that a terminal would obey.
std::string shown_name(kith::vertex v, const kith::vertex_names& names);

/// The first few of the names, and how many more there are.
std::string shown_names(std::span<const kith::vertex> vertices, const kith::vertex_names& names);

}  // namespace cli
