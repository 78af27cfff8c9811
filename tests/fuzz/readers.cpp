// A libFuzzer target for one reader at a time, which --reader=NAME chooses. --list prints the
// names.
//
// The last two bytes of an input choose options, so any file with two more bytes is a valid input.
// A reader may throw only a kith::error. A graph that is read must be valid, and must read back
// unchanged after it is written.
#include <cstdint>
#include <cstdlib>
#include <functional>
#include <iostream>
#include <map>
#include <sstream>

#include <kith/distributed/store_records.hpp>
#include <kith/graph/validate.hpp>
#include <kith/io.hpp>
#include <kith/io/archive.hpp>
#include <kith/io/detail/byte_source.hpp>
#include <kith/io/detail/snapshot.hpp>
#include <kith/io/gzip.hpp>
#include <kith/io/json.hpp>
#include <kith/io/xml.hpp>
#include <kith/local/detail/survey_file.ipp>
#include <kith/local/model_file.hpp>

namespace {

struct fuzz_case {
  std::string bytes;
  unsigned switches;
  unsigned choice;

  [[nodiscard]] bool has(unsigned bit) const { return (switches >> bit) % 2 == 1; }

  template <std::regular Enum>
  [[nodiscard]] Enum chosen_from(const kith::name_table<Enum>& table) const {
    return table.begin()[choice % std::ranges::size(table)].value;
  }
};

using fuzzed_reader = std::function<void(const fuzz_case&)>;

/// Gives a snapshot the checksums of what it now holds, so that the checks behind them are reached.
void seal_snapshot(std::string& bytes) {
  using namespace kith::detail;
  snapshot_header header;
  if (bytes.size() < sizeof header) return;
  std::memcpy(&header, bytes.data(), sizeof header);
  header.checksum = checksum_of(header);
  std::memcpy(bytes.data(), &header, sizeof header);
  if ((header.vertices | header.arcs | header.name_bytes) > 4096) return;
  const snapshot_layout layout(header);
  bytes.resize(layout.file_size());
  const std::uint64_t blocks = layout.starts.back();
  for (std::uint64_t block = 0; block < blocks; ++block) {
    const std::uint64_t sum = snapshot_checksum(
        std::string_view(bytes).substr(snapshot_layout::position_of(block), snapshot_block),
        header.checksum + block);
    std::memcpy(&bytes[snapshot_layout::position_of(blocks) + 8 * block], &sum, 8);
  }
}

/// Does the same for a survey.
std::string sealed_survey(std::string bytes) {
  if (bytes.size() < 8) return bytes;
  bytes.resize(bytes.size() - 8);
  kith::detail::append_little_endian(bytes, kith::detail::survey_checksum(bytes), 8);
  return bytes;
}

/// Writes the graph and reads it back. Any error in reading it back is a fault, and aborts.
void check_round_trip(const kith::network& net, kith::graph_format format) noexcept {
  using enum kith::graph_format;
  kith::validate(net.graph);
  const auto& sides = net.report.sides;
  if (!sides.empty() && sides.size() != net.names.size()) std::abort();
  std::stringstream text;
  try {
    kith::write_graph(text, net.graph, net.names, {format});
  } catch (const kith::graph_error&) {
    return;
  }
  if (format == dot) return;
  // These two have no mark of their own.
  const auto known = format == matrix || format == sif ? format : automatic;
  const kith::network again =
      kith::read_graph(text, {.weighted = net.graph.has_weights(), .format = known});
  if (again.graph != net.graph || again.names != net.names) std::abort();
}

void read_graph_as(kith::graph_format format, const fuzz_case& given) {
  std::string bytes = given.bytes;
  if (format == kith::graph_format::snapshot) seal_snapshot(bytes);
  std::istringstream in(bytes);
  const kith::network net =
      kith::read_graph(in, {.weighted = given.has(0),
                            .format = format,
                            .labels = !given.has(1),
                            .max_isolated = 100,
                            .min_weight = given.has(2) ? std::optional(1.5) : std::nullopt,
                            .bipartite = given.has(3),
                            .attributes = given.has(4)});
  if (net.report.format != kith::graph_format::snapshot) {
    check_round_trip(net, given.chosen_from(kith::graph_format_names));
    return;
  }
  for (kith::vertex v = 0; v < net.names.size(); ++v) {
    for (const kith::vertex u : net.graph.neighbors(v))
      static_cast<void>(net.names.find(net.names[u]));
  }
  static_cast<void>(net.graph.targets());
}

/// Repeats the last lines, since short inputs never cross a block of input or a batch of edges.
void read_lengthened_graph(fuzz_case given) {
  const std::size_t line_end = given.bytes.find('\n', given.choice);
  const std::string ending = given.bytes.substr(line_end + 1);  // Without a line end, all of it.
  if (ending.empty()) return;
  while (given.bytes.size() < 3 * kith::detail::input_block) given.bytes += ending;
  read_graph_as(kith::graph_format::automatic, given);
}

const kith::vertex_names& some_names(bool are_numbers) {
  static const kith::vertex_names numbers = kith::vertex_names::numbered(9);
  static const kith::vertex_names words(
      std::vector{"1", "2", "3", "a", "b c", "apple", "oak", "=x"});
  return are_numbers ? numbers : words;
}

void read_some_communities(std::istream& in, const fuzz_case& given) {
  const kith::community_list list = kith::read_communities(
      in, some_names(given.has(1)),
      {.skip_unknown = given.has(0),
       .format = given.has(2) ? given.chosen_from(kith::community_format_names)
                              : kith::community_format::automatic});
  if (list.lines.size() != list.communities.size() || list.unknown.size() != list.lines.size())
    std::abort();
}

fuzzed_reader from_stream(std::function<void(std::istream&, const fuzz_case&)> read) {
  return [read = std::move(read)](const fuzz_case& given) {
    std::istringstream in(given.bytes);
    read(in, given);
  };
}

std::map<std::string, fuzzed_reader> fuzzed_readers() {
  std::map<std::string, fuzzed_reader> readers = {
      {"lengthened", read_lengthened_graph},
      {"communities", from_stream(read_some_communities)},
      {"trials", from_stream([](std::istream& in, const fuzz_case& given) {
         kith::read_trials(in, some_names(given.has(1)), {{{0}, {1}}, {0, 0}, {1, 2}});
       })},
      {"ranking", from_stream([](std::istream& in, const fuzz_case& given) {
         kith::read_ranking(in, some_names(given.has(1)));
       })},
      {"interactions",
       from_stream([](std::istream& in, const fuzz_case&) { kith::read_interactions(in); })},
      {"visits",
       from_stream([](std::istream& in, const fuzz_case&) { kith::read_visits(in, {}); })},
      {"ratings",
       from_stream([](std::istream& in, const fuzz_case&) { kith::read_ratings(in, {}); })},
      {"model", from_stream([](std::istream& in, const fuzz_case&) { kith::read_model(in); })},
      {"survey",
       [](const fuzz_case& given) {
         std::istringstream in(sealed_survey(given.bytes));
         kith::read_survey(in);
       }},
      {"store-record", [](const fuzz_case& given) {
         static_cast<void>(
             kith::detail::vertex_record::decoded({"", given.bytes, "", given.bytes}, 100)
                 .encoded());
       }}};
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
