// Attributes that are read must be sound, and a survey of them must read back unchanged.
#pragma once

#include <fstream>
#include <sstream>

#include <kith/io/attribute_table.hpp>
#include <kith/local/detail/attributes/attribute_file.ipp>

#include "list_readers.hpp"
#include "saved_readers.hpp"

namespace fuzz {

/// These readers take no stream. The file is in the working directory.
inline const char* saved_as(const char* path, const fuzz_case& given) {
  std::ofstream(path, std::ios::binary) << given.bytes;
  return path;
}

inline void check_attributes(const kith::vertex_attributes& table,
                             const kith::vertex_names& names) noexcept {
  require(kith::detail::fault_of(table) == nullptr && table.offsets.size() == names.size() + 1);
}

inline void read_some_attributes(const fuzz_case& given) {
  const kith::vertex_names& names = some_names(given.has(1));
  check_attributes(kith::read_attributes(saved_as("attributes.input", given), names,
                                         {.table = given.table(), .key = given.has(2) ? "1" : ""}),
                   names);
}

inline void read_some_tags(const fuzz_case& given) {
  const kith::vertex_names& names = some_names(given.has(1));
  check_attributes(kith::read_tags(saved_as("tags.input", given), names, given.table()), names);
}

inline void check_round_trip(const kith::attribute_survey& survey) noexcept {
  std::stringstream first;
  std::stringstream second;
  kith::write_attribute_survey(first, survey);
  kith::write_attribute_survey(second, kith::read_attribute_survey(first));
  require(first.str() == second.str());
}

inline void read_some_attribute_survey(const fuzz_case& given) {
  std::istringstream in(given.has(0) ? sealed_survey(given.bytes) : given.bytes);
  check_round_trip(kith::read_attribute_survey(in));
}

}  // namespace fuzz
