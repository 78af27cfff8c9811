// A libFuzzer target for every parser. The first two bytes choose the reader and its options.
// Only a kith::error may come out, and a graph that is read must be sound and survive being
// written.
#include <cstdint>
#include <cstdlib>
#include <sstream>

#include <kith/distributed/store_records.hpp>
#include <kith/graph/validate.hpp>
#include <kith/io/detail/format_detection.hpp>
#include <kith/io/detail/snapshot.hpp>
#include <kith/io/gzip.hpp>
#include <kith/io/logs.hpp>
#include <kith/io/ranking_list.hpp>
#include <kith/io/trial_list.hpp>
#include <kith/io/xml.hpp>
#include <kith/local/model_file.hpp>
#include <kith/local/survey_file.hpp>

namespace {

constexpr unsigned formats = static_cast<unsigned>(kith::graph_format::snapshot) + 1;

/// Gives a snapshot the checksums of what it now holds, so that the checks behind them are reached.
void seal(std::string& bytes) {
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

/// Outside any handler, so that an error here is a finding.
void check_round_trip(const kith::network& net, kith::graph_format format) {
  kith::validate(net.graph);
  std::stringstream text;
  try {
    kith::write_graph(text, net.graph, net.names, {format});
  } catch (const kith::graph_error&) {
    return;
  }
  if (format == kith::graph_format::dot) return;
  const kith::network again = kith::read_graph(text, {.weighted = net.graph.has_weights()});
  if (again.graph != net.graph || again.names != net.names) std::abort();
}

std::optional<kith::network> read_graph_from(std::string bytes, kith::graph_format format,
                                             bool weighted) {
  const bool is_snapshot = format == kith::graph_format::snapshot;
  if (is_snapshot) seal(bytes);
  std::istringstream in(bytes);
  kith::network net =
      kith::read_graph(in, {.weighted = weighted, .format = format, .max_isolated = 100});
  if (net.report.format != kith::graph_format::snapshot) return net;
  for (kith::vertex v = 0; v < net.names.size(); ++v) {
    for (const kith::vertex u : net.graph.neighbors(v))
      static_cast<void>(net.names.find(net.names[u]));
  }
  static_cast<void>(net.graph.targets());
  return std::nullopt;
}

void read_list_from(const std::string& bytes, unsigned kind) {
  static const kith::vertex_names names(std::vector{"1", "2", "3", "a", "b c"});
  std::istringstream in(bytes);
  if (kind == 0) kith::read_communities(in, names, {.skip_unknown = true});
  if (kind == 1) kith::read_trials(in, names, {{{0}, {1}}, {0, 0}, {1, 2}});
  if (kind == 2) kith::read_ranking(in, names);
  if (kind == 3) kith::read_model(in);
  if (kind == 4) kith::read_interactions(in);
  if (kind == 5) kith::read_visits(in, {});
  if (kind == 6) kith::read_ratings(in, {});
  if (kind == 7)
    static_cast<void>(kith::detail::vertex_record::decoded({"", bytes, "", bytes}, 100).encoded());
  if (kind == 8) kith::read_survey(in);
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size < 2) return 0;
  const unsigned reader = data[0] % (formats + 9);
  const std::string bytes(data + 2, data + size);
  std::optional<kith::network> net;
  try {
    if (reader < formats) {
      net = read_graph_from(bytes, static_cast<kith::graph_format>(reader), data[1] % 2 == 1);
    } else {
      read_list_from(bytes, reader - formats);
    }
  } catch (const kith::error&) {
    return 0;
  }
  if (net) check_round_trip(*net, static_cast<kith::graph_format>(data[1] / 2 % formats));
  return 0;
}
