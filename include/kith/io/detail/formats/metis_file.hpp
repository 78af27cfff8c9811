// METIS graph files: the counts, then a line of neighbours for each vertex.
#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <ostream>
#include <set>
#include <string>
#include <string_view>
#include <utility>

#include <kith/io/detail/formats/numbered_file.hpp>

namespace kith::detail {

class metis_reader : numbered_file {
 public:
  metis_reader(input& in, const read_options& options) : numbered_file(in, options) {
    std::string_view line;
    const auto words = words_of(next_filled(line) ? line : "");
    if (words.size() < 2 || words.size() > 4)
      lines.fail("a METIS file starts with its numbers of vertices and edges");
    count_ = parse_count(words[0]);
    edges_ = parse<std::size_t>(words[1], "the number of edges");
    const std::size_t kind = words.size() < 3 ? 0 : parse<std::size_t>(words[2], "a format code");
    if (!is_among(to_text(kind), "0 1 10 11 100 101 110 111"))
      lines.fail("the format code must be up to three binary digits, not " + to_text(kind));
    has_weights_ = kind % 10 == 1;
    const std::size_t vertex_weights =
        words.size() < 4 ? 1 : parse<std::size_t>(words[3], "the number of vertex weights");
    leading_ = kind / 100 + (kind / 10 % 10 == 1 ? std::min(vertex_weights, longest_list_line) : 0);
  }

  /// Calls visit(neighbour, weight) along the next vertex's line. False after the last.
  template <std::invocable<vertex, std::string_view> Visit>
  bool read_row(const Visit& visit) {
    std::string_view line;
    if (rows_ == count_ || !next(line)) return false;
    for (std::size_t i = 0; i < leading_; ++i)
      parse<std::size_t>(take_word(line), "a vertex weight");
    for (auto word = take_word(line); !word.empty(); word = take_word(line), ++arcs_) {
      const vertex u = parse_vertex(word, count_);
      const std::string_view weight = has_weights_ ? take_word(line) : "";
      if (has_weights_ && weight.empty()) lines.fail("the last neighbour has no weight");
      visit(u, weight);
    }
    ++rows_;
    return true;
  }

  [[nodiscard]] vertex row() const { return static_cast<vertex>(rows_); }

  void require_end() {
    if (std::string_view line; rows_ == count_ && next_filled(line)) {
      lines.fail("there are more lines than the " + to_text(count_) + " vertices declared");
    }
    // Editors drop blank lines from the end, so the edges alone tell whether the file is whole.
    if (arcs_ % 2 == 0 && arcs_ / 2 == edges_) return;
    lines.fail(std::string(rows_ < count_ ? "the file is cut short: " : "") + to_text(edges_) +
               " edges are declared, each to be listed twice, but " + to_text(rows_) + " of " +
               to_text(count_) + " lines list " + to_text(arcs_) + " neighbours");
  }

  network read() && {
    while (read_row([this](vertex u, std::string_view weight) { add_edge(rows_, u, weight); })) {
    }
    require_end();
    network net = finish(count_, rows_);
    // METIS lists each edge twice, which does not count as a repeat.
    net.report.folded -= std::min(net.report.folded, net.graph.edge_count());
    return net;
  }

 private:
  std::size_t count_ = 0;
  std::size_t edges_ = 0;
  std::size_t leading_ = 0;
  bool has_weights_ = false;
  std::size_t rows_ = 0;
  std::size_t arcs_ = 0;
};

/// Whether the sample reads as METIS, with every edge in it listed from both ends.
inline bool could_be_metis(const input& in) {
  input sample = in.trial_reading();
  const read_options options;
  try {
    metis_reader reader(sample, options);
    std::set<std::pair<vertex, vertex>> arcs;
    while (reader.read_row(
        [&](vertex u, std::string_view /*weight*/) { arcs.emplace(reader.row(), u); })) {
    }
    if (in.is_sample_whole()) reader.require_end();
    std::size_t mutual = 0;
    for (const auto& [v, u] : arcs) {
      if (u >= reader.row() && !in.is_sample_whole()) continue;
      if (u == v || !arcs.contains({u, v})) return false;
      ++mutual;
    }
    return mutual > 0;
  } catch (const parse_error&) {
    return false;
  }
}

inline void write_metis(std::ostream& out, const graph_to_write& what) {
  const csr_graph& graph = what.graph;
  for (const double weight : graph.weights()) {
    if (weight != std::floor(weight) || weight > 2e9)
      throw graph_error("METIS files hold only whole weights up to 2e9, not " + to_text(weight));
  }
  out << "% METIS\n";
  write_name_comments(out, what.names);
  out << to_text(graph.vertex_count()) << ' ' << to_text(graph.edge_count())
      << (graph.has_weights() ? " 1\n" : "\n");
  for (vertex v = 0; v < graph.vertex_count(); ++v) {
    std::string line;
    for (const auto& [u, weight] : graph.weighted_neighbors(v)) {
      line.append(line.empty() ? "" : " ") += to_text(u + 1);
      if (graph.has_weights()) line += ' ' + to_text(static_cast<std::uint64_t>(weight));
    }
    out << line << '\n';
  }
}

}  // namespace kith::detail
