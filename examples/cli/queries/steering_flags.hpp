// The flags that steer an answer, and those that give seeds their weights.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include <kith/graph/seeds.hpp>
#include <kith/local/steering.hpp>

#include "support/files.hpp"

namespace cli {

struct steering_flags {
  word_list exclude;
  word_list yes;
  word_list no;
  std::string among_file;
  std::optional<std::size_t> questions;
  bool ask = false;
  bool split = false;
  bool both_sides = false;
  kith::steering<kith::vertex> told;  ///< Once it is loaded.
  /// `told`, kept to each side in turn. Empty unless --bipartite stands in for --among.
  std::map<kith::vertex_side, kith::steering<kith::vertex>> told_by_side;

  void declare(command& flags);

  /// Throws usage_error for flags that contradict each other.
  void check(const command& flags) const;

  /// Throws for an unknown name, or a file with no name in it. With --bipartite, the seeds' own
  /// side becomes the default for --among.
  void load(const source& net, const graph_input& input);

  /// What steers the answer to these seeds.
  [[nodiscard]] const kith::steering<kith::vertex>& told_for(
      const source& net, std::span<const kith::vertex> seeds) const;

  /// Throws usage_error if one of the seeds is also said to be no member.
  void check_seeds(std::span<const kith::vertex> seeds, const kith::vertex_names& names) const;
};

class seed_weight_flags {
 public:
  void declare(command& flags);
  void check() const;
  void load(const kith::vertex_names& names);

  /// By vertex, once they are loaded.
  [[nodiscard]] const std::map<kith::vertex, double>& listed() const { return listed_; }

  /// In the order of the seeds.
  [[nodiscard]] std::vector<double> of(std::span<const kith::vertex> seeds) const;

  /// The seeds as the library takes them.
  [[nodiscard]] kith::seed_set<kith::vertex> on(std::span<const kith::vertex> seeds) const;

 private:
  const command* flags_ = nullptr;
  std::vector<double> in_order_;
  std::string file_;
  std::map<kith::vertex, double> listed_;
};

/// The name in quotes, with no character that a terminal would obey.
std::string shown_name(kith::vertex v, const kith::vertex_names& names);

/// The first few of the names, and how many more there are.
std::string shown_names(std::span<const kith::vertex> vertices, const kith::vertex_names& names);

}  // namespace cli
