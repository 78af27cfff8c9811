// What the user should be told about the answers to queries, besides the answers themselves.
#pragma once

#include <array>
#include <bitset>
#include <cstddef>
#include <string>
#include <string_view>

#include "support/common.hpp"

namespace cli {

/// Says on standard error that this many queries hit their round limit, if any did.
inline void note_round_limit(std::size_t queries) {
  if (queries == 0) return;
  note((queries == 1 ? "a query" : std::to_string(queries) + " queries") +
       " stopped at the round limit; raise --max-rounds");
}

struct query_remarks {
  bool hit_round_limit = false;
  bool needs_survey = false;  ///< Its boundary is unclear, and it was found without one.
  bool has_strays = false;
  bool has_several_groups = false;
};

/// In a batch, and in its checkpoint, one character before each answer stands for its remarks.
class remark_counts {
 public:
  static char mark_for(const query_remarks& remarks) {
    return marks[(remarks.hit_round_limit ? 1 : 0) + (remarks.needs_survey ? 2 : 0) +
                 (remarks.has_strays ? 4 : 0) + (remarks.has_several_groups ? 8 : 0)];
  }

  void add(char mark) {
    const std::bitset<4> remarks(marks.find(mark));
    for (std::size_t i = 0; i < counts_.size(); ++i) counts_.at(i) += remarks[i] ? 1 : 0;
  }

  void print_notes() const {
    const auto [cut_short, unclear, with_strays, with_groups] = counts_;
    note_round_limit(cut_short);
    if (unclear > 0) {
      note((unclear == 1 ? "the boundary is" : std::to_string(unclear) + " boundaries are") +
           " unclear, and only the vertices near the seeds were read, because the graph is large; "
           "to see larger communities, run kith survey GRAPH -o FILE once, and add --survey FILE");
    }
    if (with_strays > 0)
      note(in_queries(with_strays) + "a seed does not fit with the others; --json names it");
    if (with_groups > 0) {
      note(in_queries(with_groups) + "the seeds seem to come from several communities; " +
           "--split prints one line for each");
    }
  }

 private:
  static constexpr std::string_view marks = " !?3456789abcdef";

  static std::string in_queries(std::size_t count) {
    return count == 1 ? "in one query, " : "in " + std::to_string(count) + " queries, ";
  }

  std::array<std::size_t, 4> counts_{};
};

}  // namespace cli
