// A libFuzzer target for one reader at a time, which --reader=NAME chooses. --list prints the
// names.
//
// The last two bytes of an input choose options, so any file with two more bytes is a valid input.
// A reader may throw only a kith::error.
#include <csignal>
#include <cstdint>
#include <cstdlib>
#include <functional>
#include <iostream>
#include <map>

#include <kith/io/archive.hpp>
#include <kith/io/gzip.hpp>
#include <kith/io/json.hpp>
#include <kith/io/xml.hpp>

#include "attribute_readers.hpp"
#include "cover_files.hpp"
#include "graph_readers.hpp"
#include "list_readers.hpp"
#include "saved_readers.hpp"

namespace {

using fuzzed_reader = std::function<void(const fuzz::fuzz_case&)>;

std::map<std::string, fuzzed_reader> fuzzed_readers() {
  using namespace fuzz;
  std::map<std::string, fuzzed_reader> readers = {{"lengthened", read_lengthened_graph},
                                                  {"communities", read_some_communities},
                                                  {"cover-files", read_some_cover_files},
                                                  {"trials", read_some_trials},
                                                  {"ranking", read_some_ranking},
                                                  {"interactions", read_some_interactions},
                                                  {"visits", read_some_visits},
                                                  {"ratings", read_some_ratings},
                                                  {"attributes", read_some_attributes},
                                                  {"tags", read_some_tags},
                                                  {"attribute-survey", read_some_attribute_survey},
                                                  {"model", read_some_model},
                                                  {"survey", read_some_survey},
                                                  {"store-record", read_some_record}};
  using enum kith::graph_format;
  // "archives" differs from "any" only in its corpus.
  for (const char* name : {"any", "archives"})
    readers[name] = std::bind_front(read_graph_as, automatic);
  // CSV has the reader of edge lists, and DOT has none.
  for (const auto& [name, format] : kith::graph_format_names) {
    if (format != automatic && format != csv && format != dot)
      readers[std::string(name)] = std::bind_front(read_graph_as, format);
  }
  return readers;
}

fuzzed_reader chosen_reader;

}  // namespace

// libFuzzer leaves alone the arguments that start with two dashes.
// NOLINTNEXTLINE(readability-identifier-naming, readability-non-const-parameter)
extern "C" int LLVMFuzzerInitialize(int* count, char*** arguments) {
  kith::enable_archives();
  kith::enable_gzip();
  kith::enable_json();
  kith::enable_xml();
  // At the soft limit on CPU time, ask libFuzzer to print its counts and stop.
  std::signal(SIGXCPU, [](int) { std::raise(SIGUSR1); });
  const std::vector<std::string> given(*arguments, *arguments + *count);
  for (const auto& [name, reader] : fuzzed_readers()) {
    if (std::ranges::count(given, "--list") != 0) std::cout << name << '\n';
    if (std::ranges::count(given, "--reader=" + name) != 0) chosen_reader = reader;
  }
  if (std::ranges::count(given, "--list") != 0) std::exit(0);
  if (chosen_reader) return 0;
  std::cerr << "give --reader=NAME, with one of the names that --list prints\n";
  std::exit(2);
}

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size < 2) return 0;
  try {
    chosen_reader({{data, data + size - 2}, data[size - 2], data[size - 1]});
  } catch (const kith::error&) {
    return 0;
  }
  return 0;
}
