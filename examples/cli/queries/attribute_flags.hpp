// The flags that give the default method attributes of the vertices.
#pragma once

#include <kith/io/attribute_table.hpp>
#include <kith/local/attributes.hpp>

#include "support/files.hpp"

namespace cli {

struct attribute_flags {
  std::string table_file, tags_file, saved_file;
  word_list in_graph;
  kith::attribute_table_options options;
  kith::cover truth;  ///< No column may repeat these communities.

  static flag_list names();
  void declare(command& flags);
  void check(const command& flags) const;

  /// Reads and prepares them, and says how each column was taken. It is empty without a flag.
  [[nodiscard]] kith::attribute_survey load(const source& net, const graph_input& input,
                                            const kith::attribute_options& preparing) const;
};

}  // namespace cli
