// Pictures of an answer, and exports of it for other programs to draw.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <kith/io/network.hpp>
#include <kith/report/svg.hpp>

#include "flags.hpp"
#include "output.hpp"
#include "source.hpp"

namespace cli {

struct plot_content {
  std::string title;
  kith::cover communities;
  std::vector<kith::vertex> seeds{};
  std::optional<kith::ranking<kith::vertex>> scores{};
  std::vector<kith::figure> figures{};  ///< Shown after the communities and the scores.
};

struct plot_flags {
  std::string path;  ///< Empty for no plot; for kith draw, standard output.
  std::optional<std::size_t> max_members;
  std::optional<std::size_t> max_fringe;
  std::size_t max_labels = 45;

  /// With --plot, unless the command's own output is the picture.
  void declare(command& flags, bool with_path);

  /// Throws usage_error for an ending that says no format.
  void check(const command& flags) const;

  void write(output& out, const source& net, const plot_content& content,
             std::uint64_t random_seed) const;
};

}  // namespace cli
