// What the readers of every layout of communities share: members go in, by set or by label.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/io/detail/communities/set_signs.hpp>
#include <kith/io/detail/name_interner.hpp>

namespace kith::detail {

/// What is known of the vertices before a file is read.
struct set_context {
  name_oracle knows{};    ///< Knows all the vertices, if there is a graph.
  name_oracle has_met{};  ///< Without a graph, it may know some of them.
  const vertex_names* names = nullptr;
  bool has_met_any = false;
};

class set_collector {
 public:
  /// Is called for each member, including repeats. Sets are numbered as they are met.
  using visitor = std::function<void(std::size_t set, std::string_view name, std::size_t line)>;

  note_list notes;
  std::vector<std::size_t> lines;   ///< Where each set starts.
  std::vector<std::string> labels;  ///< Of each set, if they have any.

  explicit set_collector(visitor visit) : visit_(std::move(visit)) {}

  void start(std::size_t line) { lines.push_back(line); }

  void start(std::size_t line, std::string_view label) {
    lines.push_back(line);
    labels.emplace_back(label);
  }

  void add_to_last(std::string_view name, std::size_t line) const {
    visit_(lines.size() - 1, name, line);
  }

  /// Starts a set for a new label.
  void add(std::string_view label, std::string_view name, std::size_t line) {
    const vertex set = label_numbers_.intern(label);
    if (set == lines.size()) start(line, label);
    visit_(set, name, line);
  }

 private:
  visitor visit_;
  name_interner label_numbers_;
};

}  // namespace kith::detail
