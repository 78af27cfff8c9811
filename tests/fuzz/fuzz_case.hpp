// One input of the fuzzer, and the options that its last two bytes choose.
#pragma once

#include <concepts>
#include <cstdlib>
#include <ranges>
#include <sstream>
#include <string>

#include <kith/io/read_options.hpp>

namespace fuzz {

struct fuzz_case {
  std::string bytes;
  unsigned switches;
  unsigned choice;

  [[nodiscard]] std::istringstream stream() const { return std::istringstream(bytes); }

  /// Each reader gives its own meanings to bits 0 to 4.
  [[nodiscard]] bool has(unsigned bit) const { return (switches >> bit) % 2 == 1; }

  template <std::regular Enum>
  [[nodiscard]] Enum chosen_from(const kith::name_table<Enum>& table) const {
    return table.begin()[choice % std::ranges::size(table)].value;
  }

  /// The three highest bits choose what a user has said about the table.
  [[nodiscard]] kith::table_options table() const {
    switch (switches >> 5) {
      case 1:
        return {.header = true};
      case 2:
        return {.header = false};
      case 3:
        return {.separator = ';', .decimal = ','};
      case 4:
        return {.separator = ' ', .skip = 1};
      case 5:
        return {.columns = {"2", "1"}};
      case 6:
        return {.columns = {"a", "3", "1"}};
      default:
        return {};
    }
  }
};

inline void require(bool holds) {
  if (!holds) std::abort();
}

}  // namespace fuzz
