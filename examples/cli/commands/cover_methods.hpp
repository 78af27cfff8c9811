// The flags that tune the whole-graph methods.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include <kith/io/network.hpp>
#include <kith/overlap/cover_method.hpp>

#include "support/flags.hpp"

namespace cli {

struct cover_settings {
  kith::cover_method_options options;
  // These two flags each stand for several of the library's options.
  double resolution = 1;
  std::optional<std::size_t> level;
  std::string extra_file;  // These are empty unless they are given.
  std::string known_file;

  void declare(command& flags);

  /// Returns the library's options. The caller adds what is in the two files.
  [[nodiscard]] kith::cover_method_options for_method(kith::cover_method method) const;

  /// Returns whether the method, or one of its stages, is clique percolation.
  [[nodiscard]] bool percolates(kith::cover_method method) const;

  /// Throws for a value that is out of range, or for a flag that the method would ignore.
  /// `method` is empty for the method seeded, which takes none of these flags.
  void check(std::optional<kith::cover_method> method, const command& flags) const;
};

/// Returns the names in kith::cover_method_names.
std::vector<std::string> cover_method_names();

/// Runs the method of this name, with the seed, the run options and the workspace of the context.
kith::method_cover find_cover(const std::string& method, const kith::network& net,
                              kith::cover_method_options options,
                              const kith::stage_context& context);

}  // namespace cli
