// What the readers of every format share: edges and their weights go in, and a network comes out.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/core/detail/option.hpp>
#include <kith/io/detail/name_interner.hpp>
#include <kith/io/detail/text/words.hpp>
#include <kith/io/network.hpp>

namespace kith::detail {

inline constexpr std::size_t deepest_nesting = 100;

inline message negative_edges_note(std::size_t count, const std::string& what) {
  return "kept " + count_of(count, "row") + " with a negative " + what + " as ordinary edges; " +
         option("min_weight", 0) + " leaves them out";
}

/// Which weights make an edge. Zero says that there is no edge. A negative weight usually marks
/// hostility, which must not pull two vertices into one community.
class weight_filter {
 public:
  /// A negative min_weight asks to keep negative rows, which only an unweighted graph can hold.
  explicit weight_filter(const read_options& options)
      : least_(options.min_weight), keeps_negative_(least_.value_or(0) < 0 && !options.weighted) {}

  void keep_negative_values() { keeps_negative_ = keeps_negative_ || !least_; }

  /// Whether a row of this weight is an edge. It counts the rows that are not.
  bool admits(double weight) {
    if (least_ && weight < *least_) {
      ++light_;
      return false;
    }
    zeros_ += weight == 0 ? 1 : 0;
    negative_ += weight < 0 ? 1 : 0;
    return weight > 0 || (weight < 0 && keeps_negative_);
  }

  void account(read_report& report) const {
    report.edges_left_out = light_ + zeros_ + (keeps_negative_ ? 0 : negative_);
    if (least_)
      report.notes.add("left out " + count_of(light_, "row") + " lighter than " + to_text(*least_));
    if (zeros_ > 0)
      report.notes.add("left out " + count_of(zeros_, "row") +
                       " of weight 0, which means that there is no edge");
    if (negative_ == 0) return;
    report.notes.add(keeps_negative_ ? negative_edges_note(negative_, "value")
                                     : "left out " + count_of(negative_, "row") +
                                           " of negative weight, which usually means hostility");
  }

 private:
  std::optional<double> least_;
  bool keeps_negative_;
  std::size_t light_ = 0;
  std::size_t zeros_ = 0;
  std::size_t negative_ = 0;
};

/// What becomes of an edge once its weight has been read.
struct read_weight {
  double value = 0;  ///< 0 where it has none, or the graph is read without weights.
  bool is_kept = true;
  bool is_two_way = false;  ///< The file says that the edge has no direction.
};

inline void add_renumbered(graph_builder& to, const csr_graph& from, std::span<const vertex> as) {
  for (vertex v = 0; v < from.vertex_count(); ++v) {
    if (from.is_directed()) {
      for (const auto& [u, weight] : from.out_arcs(v))
        weight != 1 ? to.add_edge(as[v], as[u], weight) : to.add_edge(as[v], as[u]);
      continue;
    }
    for (const auto& [u, weight] : from.weighted_neighbors(v)) {
      if (u > v) from.has_weights() ? to.add_edge(as[v], as[u], weight) : to.add_edge(as[v], as[u]);
    }
  }
}

class graph_collector {
 public:
  read_report report;
  std::span<vertex> followed;  ///< Vertices that are renumbered along with the edges.

  graph_collector(std::string file, const read_options& options)
      : file_(std::move(file)), options_(&options), filter_(options) {}

  [[noreturn]] void fail(std::size_t line, const message& problem) const {
    throw parse_error(file_, line, problem);
  }

  void add_edge(vertex u, vertex v) { builder_.add_edge(u, v); }

  /// It touches nothing but the edges, so another thread may go on reading weights meanwhile.
  void add_edge(vertex u, vertex v, read_weight weight) {
    if (weight.is_two_way && options_->directed && u != v)
      add_edge(v, u, {weight.value, weight.is_kept});
    if (weight.value > 0) {
      builder_.add_edge(u, v, weight.value);
    } else if (weight.is_kept) {
      builder_.add_edge(u, v);
    }
  }

  void add_edge(vertex u, vertex v, std::string_view weight, std::size_t line) {
    add_edge(u, v, weigh(weight, line));
  }

  void add_edge(vertex u, vertex v, std::optional<double> weight, std::string_view text,
                std::size_t line) {
    add_edge(u, v, weigh(weight, text, line));
  }

  /// `text` is empty where the edge has no weight, and then it weighs 1.
  read_weight weigh(std::string_view text, std::size_t line) {
    if (text.empty()) return {.is_kept = filter_.admits(1), .is_two_way = is_two_way_};
    return weigh(parse_number<double>(text), text, line);
  }

  /// `weight` is what `text` spells.
  read_weight weigh(std::optional<double> weight, std::string_view text, std::size_t line) {
    has_weights_ = true;
    const bool is_known = weight && !std::isnan(*weight);
    if (is_known && !filter_.admits(*weight)) return {.is_kept = false};
    if (!is_known && !is_missing(text) && odd_weight_.empty())
      odd_weight_ = in_quotes(text) + " on line " + to_text(line);
    if (options_->weighted ? !is_usable_weight(weight.value_or(0)) : !is_known && needs_weights()) {
      fail(line, std::string("a weight must be ") + usable_weights + ", not " + in_quotes(text) +
                     (weight.value_or(0) < 0
                          ? "; " + option("min_weight", 0) + " leaves out negative ones"
                          : ""));
    }
    return {options_->weighted ? weight.value_or(0) : 0, true, is_two_way_};
  }

  [[nodiscard]] bool needs_weights() const { return options_->weighted || options_->min_weight; }

  /// For values that are a matrix's entries, where a negative one does not mean hostility.
  void keep_negative_values() { filter_.keep_negative_values(); }

  /// The reader will itself say which weights it left unread.
  void omit_note_on_weights() { notes_weights_ = false; }

  /// The file says whether the edges that are weighed from now on have a direction, or it leaves
  /// that open.
  void set_direction(std::optional<bool> is_arc) {
    is_two_way_ = is_arc == false;
    has_arcs_ = has_arcs_ || is_arc == true;
    has_two_way_ = has_two_way_ || is_two_way_;
  }

  /// Takes the side of each vertex, in the reader's own numbering.
  void set_sides(std::vector<vertex_side> sides) { report.sides = std::move(sides); }

  /// The first `left` of `count` vertices are one side.
  void set_sides(std::size_t left, std::size_t count) {
    report.sides.assign(left, vertex_side::left);
    report.sides.resize(count, vertex_side::right);
  }

  [[nodiscard]] bool wants_attributes() const { return options_->attributes; }

  void add_attribute(vertex v, std::string_view name, std::string_view value) {
    if (!wants_attributes() || value.empty()) return;
    const vertex place = attribute_names_.intern(name);
    if (place == report.attributes.size()) report.attributes.push_back({std::string(name)});
    report.attributes[place].values.emplace_back(v, value);
  }

  void add_label(vertex v, std::string label) {
    if (options_->labels && !label.empty()) labels_.emplace_back(v, std::move(label));
  }

  void require_mentioned(std::size_t declared, std::size_t mentioned) const {
    if (declared <= most_vertices &&
        (declared <= mentioned || declared - mentioned <= options_->max_isolated))
      return;
    throw limit_error("'" + file_ + "' declares " + to_text(declared) +
                          " vertices and mentions at most " + to_text(mentioned) +
                          ", which leaves more isolated ones than the limit of " +
                          to_text(options_->max_isolated),
                      "max_isolated");
  }

  /// Makes one vertex of the spellings of a number, in the names and in the edges so far.
  void join_numbers(name_interner& names, std::string_view mark = "") {
    const std::vector<vertex> number = join_spellings(names, file_, mark);
    if (number.size() <= names.size()) return;
    for (vertex& v : followed) v = number[v];
    add_renumbered(builder_, build_graph(), number);
  }

  /// For a file that lists its vertices, in the order of `ids`.
  network finish_listed(name_list ids) && {
    is_listed_ = true;
    return std::move(*this).finish(std::move(ids));
  }

  /// For a matrix whose rows and columns are different vertices, the rows first. Those without a
  /// label are named row:1, column:1 and so on.
  network finish_two_sided(std::size_t rows, std::size_t columns) && {
    name_list ids;
    for (std::size_t i = 1; i <= rows; ++i) ids.push_back("row:" + to_text(i));
    for (std::size_t i = 1; i <= columns; ++i) ids.push_back("column:" + to_text(i));
    set_sides(rows, ids.size());
    name_interner seen;
    for (const auto& label : labels_) seen.intern(label.second);
    const bool clashes = seen.size() < labels_.size();
    for (auto& [v, label] : labels_) {
      if (clashes) label.insert(0, v < rows ? "row:" : "column:");
    }
    report.notes.add(
        std::string("the matrix's rows and columns are different vertices") +
        (clashes || labels_.empty() ? ", so their names begin with row: or column:" : ""));
    return std::move(*this).finish_listed(std::move(ids));
  }

  /// Sorts the names and builds the graph. `ids` must be distinct, with one for each vertex.
  network finish(name_list ids) && {
    if (options_->directed && has_two_way_ && !has_arcs_)
      throw argument_error(option("directed") +
                           " has no effect on a file whose edges are undirected");
    add_notes(ids.size());
    if (ids.size() > 0) builder_.include_vertices(ids.size());
    if (!labels_.empty()) ids = labelled(ids);
    const name_order order(ids);
    network net;
    constexpr std::size_t worth_a_thread = 20'000;
    const auto sort = [&] { net.names = names_in_order(std::move(ids), order); };
    const auto build = [&] {
      std::vector<vertex> new_number = new_numbers(order);
      builder_.renumber(new_number);
      renumber_report(std::move(new_number));
      net.graph = build_graph();
    };
    side_by_side(ids.size() < worth_a_thread ? 1 : options_->threads, build, sort);
    net.report = std::move(report);
    return net;
  }

 private:
  csr_graph build_graph() {
    built_graph built = builder_.build({options_->repeats, options_->directed});
    report.folded += built.report.folded;
    report.loops += built.report.loops;
    return std::move(built.graph);
  }

  void add_notes(std::size_t vertices) {
    if (has_weights_ && !options_->weighted && notes_weights_)
      report.notes.add(options_->min_weight
                           ? "each edge that is kept weighs 1; " + option("weighted", true) +
                                 " keeps its weight"
                           : "ignored the weights; " + option("weighted", true) + " reads them");
    if (!has_weights_ && needs_weights() && vertices > 0)
      report.notes.add("the file has no weights, so each edge weighs 1");
    if (!odd_weight_.empty())
      report.notes.add("kept the edges whose weight is not a number, such as " + odd_weight_);
    filter_.account(report);
    if (has_arcs_ && !options_->directed)
      report.notes.add("the file's edges are directed, and their direction was dropped; " +
                       option("directed", true) + " keeps it");
  }

  void renumber_report(std::vector<vertex> new_number) {
    for (vertex& v : followed) v = new_number[v];
    const std::vector<vertex_side> sides = report.sides;
    for (std::size_t v = 0; v < sides.size(); ++v) report.sides[new_number[v]] = sides[v];
    for (vertex_attribute& attribute : report.attributes) {
      for (auto& value : attribute.values) value.first = new_number[value.first];
    }
    if (is_listed_) report.file_order = std::move(new_number);
  }

  /// A label that several vertices share gets each one's id after it.
  name_list labelled(const name_list& ids) {
    std::vector<std::string_view> wanted(ids.size());
    for (vertex v = 0; v < ids.size(); ++v) wanted[v] = ids[v];
    for (const auto& [v, label] : labels_) wanted[v] = label;
    name_interner taken;
    std::vector<std::uint32_t> uses(ids.size());
    for (const std::string_view name : wanted) ++uses[taken.intern(name)];

    name_list names;
    std::size_t shared = 0;
    for (vertex v = 0; v < ids.size(); ++v) {
      std::string name(wanted[v]);
      if (uses[taken.intern(name)] > 1) {
        while (taken.contains(name)) name += " (" + std::string(ids[v]) + ")";
        taken.intern(name);
        if (shared++ == 0)
          report.notes.add("vertices that share a label have their ids added, as in " +
                           in_quotes(name) + "; " + option("labels", false) +
                           " names every vertex by its id");
      }
      names.push_back(name);
    }
    return names;
  }

  std::string file_;
  const read_options* options_;
  weight_filter filter_;
  alignas(64) graph_builder builder_;  // Shares no cache line with the reading thread.
  std::vector<std::pair<vertex, std::string>> labels_;
  name_interner attribute_names_;
  std::string odd_weight_;  // The first weight that is not a number, for a note.
  bool has_weights_ = false;
  bool notes_weights_ = true;
  bool is_two_way_ = false;
  bool has_two_way_ = false;
  bool has_arcs_ = false;
  bool is_listed_ = false;
};

/// For formats in which each vertex is declared under an id, before or after its edges.
class node_collector : public graph_collector {
 public:
  using graph_collector::graph_collector;

  vertex mention(std::string_view id) {
    const vertex v = ids_.intern(id);
    if (v == is_declared_.size()) is_declared_.push_back(false);
    return v;
  }

  vertex declare(std::string_view id, std::string label, std::size_t line) {
    const vertex v = mention(id);
    if (is_declared_[v]) fail(line, "two nodes have the id " + in_quotes(id));
    is_declared_[v] = true;
    order_.push_back(v);
    add_label(v, std::move(label));
    return v;
  }

  network finish_declared() && {
    name_list ids = std::move(ids_).take_names();
    if (const auto first = std::ranges::find(is_declared_, false); first != is_declared_.end()) {
      report.notes.add("edges name vertices that are never declared, such as " +
                       in_quotes(ids[first - is_declared_.begin()]) + "; they were added");
    }
    std::vector<vertex> order = std::move(order_);
    network net = std::move(*this).finish_listed(std::move(ids));
    // An edge may have mentioned a vertex before its declaration.
    for (vertex& v : order) v = net.report.file_order[v];
    net.report.file_order = std::move(order);
    return net;
  }

 private:
  name_interner ids_;
  std::vector<bool> is_declared_;
  std::vector<vertex> order_;
};

}  // namespace kith::detail
