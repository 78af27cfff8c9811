// Pajek's .net files: *Vertices, then any of *Edges, *Arcs, *Edgeslist, *Arcslist and *Matrix.
// A project holds several networks, each after *Network, among partitions and vectors.
// Infomap adds *Links and *Bipartite, and may leave out the count of the vertices.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/core/detail/option.hpp>
#include <kith/io/detail/formats/numbered_file.hpp>

namespace kith::detail {

/// What a project holds beside its networks.
inline constexpr std::string_view pajek_companions =
    "*partition *vector *permutation *cluster *hierarchy";

class pajek_reader : numbered_file {
 public:
  pajek_reader(input& in, const read_options& options)
      : numbered_file(in, options), wanted_(options.pajek_network) {}

  network read() && {
    for (std::string_view line; lines.next(line);) {
      line = without_blanks(line);
      if (line.empty() || line.starts_with('%') || line.starts_with('#')) continue;
      if (line.starts_with('*')) {
        start_section(line);
      } else {
        read_line(line);
      }
    }
    end_section();
    require_network();
    graph.require_mentioned(count_, mentioned_);
    add_partitions();
    if (first_mode_ > 0) graph.set_sides(first_mode_, count_);
    return finish(count_, mentioned_);
  }

 private:
  enum class section { none, vertices, pairs, lists, matrix, partition, other, unknown };

  struct partition {
    std::string name;
    name_list classes{};
  };

  void require_network() {
    if (chosen_ == 0 && !networks_.empty())
      lines.fail("no network is called " + in_quotes(wanted_) + "; the file has " +
                 listed(networks_));
    if (!has_vertices_)
      lines.fail(partitions_.empty() ? "a Pajek file needs a *Vertices line"
                                     : "the file holds a partition, and no network");
    if (networks_.size() > 1 && wanted_.empty())
      lines.fail("the file holds the networks " + listed(networks_) + "; " +
                 option("pajek_network") + " says which one to read");
  }

  /// Turns each partition that has a class for every vertex into an attribute.
  void add_partitions() {
    name_interner taken;
    for (auto& [name, classes] : partitions_) {
      if (classes.size() != count_) continue;
      if (taken.contains(name)) name += " (" + to_text(taken.size() + 1) + ")";
      taken.intern(name);
      for (vertex v = 0; v < count_; ++v) graph.add_attribute(v, name, classes[v]);
    }
  }

  void start_network(std::string_view name) {
    networks_.emplace_back(name);
    const std::string called = lower_case(wanted_);
    const bool is_wanted = wanted_.empty() || wanted_ == to_text(networks_.size()) ||
                           lower_case(name) == called || lower_case(name).starts_with(called + '.');
    if (is_wanted && chosen_ == 0) chosen_ = networks_.size();
    section_ = chosen_ == networks_.size() ? section::none : section::other;
  }

  void end_section() const {
    if (section_ == section::vertices && lacks_count_ && (listed_ != count_ || count_ == 0))
      lines.fail("*Vertices needs a count, unless a line for each vertex from 1 on follows it");
    if (section_ == section::matrix && cells_ != matrix_rows() * (count_ - first_mode_))
      lines.fail("the matrix has " + to_text(cells_) + " entries, which does not fit its vertices");
  }

  [[nodiscard]] std::size_t matrix_rows() const { return first_mode_ > 0 ? first_mode_ : count_; }

  void start_section(std::string_view line) {
    end_section();
    const std::string name = lower_case(take_word(line));
    if (is_among(name, pajek_companions)) {
      section_ = name == "*partition" ? section::partition : section::other;
      if (section_ == section::partition)
        partitions_.push_back({line.empty() ? "partition" : std::string(without_blanks(line))});
      graph.report.notes.add("skipped the " + name + " on line " + to_text(lines.line()));
      awaits_count_ = true;
    } else if (name == "*network") {
      start_network(without_blanks(line));
      awaits_count_ = section_ == section::other;
    } else if (name != "*vertices") {
      start_edges(name, line);
    } else if (!std::exchange(awaits_count_, false)) {
      if (has_vertices_) lines.fail("a second network starts here; put each in a file of its own");
      if (networks_.empty()) start_network("");
      if (chosen_ == networks_.size()) start_vertices(line);
    }
  }

  void start_edges(const std::string& name, std::string_view rest) {
    if (!is_among(name, "*edges *arcs *edgeslist *arcslist *matrix *links *bipartite")) {
      unknown_ = name;
      section_ = section::unknown;
      return;
    }
    section_ = section::other;
    if (chosen_ != networks_.size()) return;
    if (!has_vertices_) lines.fail(name + " comes before *Vertices");
    if (name == "*bipartite") first_mode_ = parse_vertex(take_word(rest), count_);
    section_ = name.ends_with("list") ? section::lists : section::pairs;
    if (name == "*matrix") section_ = section::matrix;
    has_arcs_.reset();
    if (name.starts_with("*arcs") || name.starts_with("*edges"))
      has_arcs_ = name.starts_with("*arcs");
    cells_ = 0;
  }

  void start_vertices(std::string_view counts) {
    lacks_count_ = without_blanks(counts).empty();
    if (!lacks_count_) count_ = parse_count(take_word(counts));
    if (const auto first_mode = take_word(counts); is_integer(first_mode))
      first_mode_ = parse_count(first_mode);
    if (first_mode_ >= count_) first_mode_ = 0;
    has_vertices_ = true;
    section_ = section::vertices;
  }

  vertex vertex_of(std::string_view word) {
    ++mentioned_;
    return parse_vertex(word, count_);
  }

  void read_line(std::string_view line) {
    if (section_ == section::none) lines.fail("expected *Vertices, found " + in_quotes(line));
    // An unknown section may be a mere remark, but its lines could be edges.
    if (section_ == section::unknown && (unknown_ != "*description" || is_digit(line[0])))
      lines.fail("kith cannot read the section " + in_quotes(unknown_));
    if (section_ == section::partition && graph.wants_attributes())
      partitions_.back().classes.push_back(line);
    if (section_ >= section::partition) return;
    if (section_ == section::vertices) return read_vertex(line);
    graph.set_direction(has_arcs_);
    if (section_ == section::matrix) {
      for (auto word = take_word(line); !word.empty(); word = take_word(line)) read_cell(word);
      return;
    }
    // The number of a relation may come first, as in "2: 1 3".
    const std::string_view first = take_word(line);
    const vertex v = vertex_of(first.ends_with(':') ? take_word(line) : first);
    if (section_ == section::lists) {
      for (auto word = take_word(line); !word.empty(); word = take_word(line))
        add_edge(v, vertex_of(word));
    } else {
      const vertex u = vertex_of(take_word(line));
      // Drawing attributes, such as c Blue, and time intervals may stand where the weight would.
      const std::string_view weight = take_word(line);
      const bool is_attribute =
          weight.starts_with('[') ||
          is_among(lower_case(weight),
                   "w c p s a ap l lp lr lphi lc la fos font h1 h2 a1 k1 a2 k2");
      add_edge(v, u, is_attribute ? "" : weight);
    }
  }

  void read_vertex(std::string_view line) {
    const std::string_view number = take_word(line);
    if (lacks_count_) count_ = std::max(count_, parse_count(number));
    graph.add_label(vertex_of(number), label_of(without_blanks(line)));
    if (++listed_ > count_) lines.fail("there are more lines than vertices, or *Edges is missing");
  }

  [[nodiscard]] std::string label_of(std::string_view rest) const {
    if (!rest.starts_with('"')) return without_entities(take_word(rest));
    const std::size_t end = rest.find('"', 1);
    if (end == std::string_view::npos) lines.fail("a quote is never closed");
    if (rest.find_first_of(" \t[,", end) != end + 1 &&
        rest.find('"', end + 1) != std::string_view::npos)
      lines.fail("the label has a quote inside it; write that as &#34;");
    return without_entities(rest.substr(1, end - 1));
  }

  void read_cell(std::string_view word) {
    const std::size_t columns = count_ - first_mode_;
    const auto value = parse<double>(word, "a number");
    if (cells_ == matrix_rows() * columns) lines.fail("the matrix has too many entries");
    ++mentioned_;
    if (value != 0) add_edge(cells_ / columns, first_mode_ + cells_ % columns, word);
    ++cells_;
  }

  std::string wanted_;
  std::vector<std::string> networks_;
  std::size_t chosen_ = 0;  // Its position in networks_, counted from 1.
  std::vector<partition> partitions_;
  bool awaits_count_ = false;  // The next *Vertices belongs to something that is passed over.
  std::optional<bool> has_arcs_;
  section section_ = section::none;
  bool has_vertices_ = false;
  bool lacks_count_ = false;
  std::string unknown_;     // The name of the last unknown section.
  std::size_t listed_ = 0;  // The lines below *Vertices.
  std::size_t count_ = 0;
  std::size_t first_mode_ = 0;  // In a two-mode network, the rows of a matrix.
  std::size_t mentioned_ = 0;
  std::size_t cells_ = 0;
};

inline void write_pajek(std::ostream& out, const graph_to_write& what) {
  out << "*Vertices " << to_text(what.names.size()) << '\n';
  for (vertex v = 0; v < what.names.size(); ++v)
    out << to_text(v + 1) << ' ' << quoted_with_entities(what.names[v]) << '\n';
  out << "*Edges\n";
  write_numbered_edges(out, what);
}

}  // namespace kith::detail
