// Pictures of an answer, and exports of it for other programs to draw.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <kith/io/network.hpp>
#include <kith/report/explorer.hpp>

#include "support/common.hpp"
#include "support/files.hpp"

namespace cli {

class output;

/// What a page needs to let its reader refine an answer of kith find.
struct refinable_answer {
  kith::search_command search;
  const kith::found_community<kith::vertex>* found = nullptr;  ///< Set only by the default method.
  std::optional<kith::seed_set<kith::vertex>> among{};
};

/// What a command wants to have drawn.
struct plot_content {
  std::string title;
  kith::cover communities;
  std::vector<kith::vertex> seeds{};
  std::optional<kith::ranking<kith::vertex>> scores{};
  std::vector<kith::figure> figures{};       ///< Shown after the communities and the scores.
  std::optional<refinable_answer> answer{};  ///< If set, HTML becomes the page to explore.
};

/// The flags that ask for a picture and limit its size.
struct plot_flags {
  std::string path;  ///< If empty, there is no plot; kith draw then uses standard output.
  std::optional<std::size_t> max_members;
  std::optional<std::size_t> max_fringe;
  std::size_t max_labels = 45;

  /// Declares the limits. --plot is not among them, because the output of kith draw is the picture.
  void declare(command& flags);

  /// Throws if the ending of the path names no format, or if a flag does not suit that format.
  void check(const command& flags) const;

  /// Writes the picture in the format of `path`, and finishes the output.
  void write(output& out, const source& net, const plot_content& content,
             std::uint64_t random_seed) const;
};

}  // namespace cli
