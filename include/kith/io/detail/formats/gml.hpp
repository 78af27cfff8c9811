// GML: keys with numbers, strings or lists in brackets. Of the graph's nodes kith reads id and
// label, and of its edges source, target and weight or value.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/io/detail/collector.hpp>
#include <kith/io/detail/formats/checked_ids.hpp>
#include <kith/io/detail/text/entities.hpp>
#include <kith/io/detail/text/line_reader.hpp>
#include <kith/io/detail/written_graph.hpp>

namespace kith::detail {

class gml_tokens {
 public:
  enum class kind { end, open, close, word, string };

  gml_tokens(input& in, const table_options& options) : lines(in, longest_list_line, options) {}

  line_reader lines;
  std::string text;  ///< Of the last word or string.

  kind next() {
    for (skip_blanks(); rest_.empty() || rest_.starts_with('#'); skip_blanks()) {
      if (!lines.next(rest_)) return kind::end;
    }
    const char first = rest_[0];
    if (first == '[' || first == ']' || first == '"') {
      rest_.remove_prefix(1);
      if (first == '"') return read_string();
      return first == '[' ? kind::open : kind::close;
    }
    const auto ends_word = [](char c) { return is_blank(c) || c == '[' || c == ']' || c == '"'; };
    text = rest_.substr(0, std::ranges::find_if(rest_, ends_word) - rest_.begin());
    rest_.remove_prefix(text.size());
    return kind::word;
  }

 private:
  void skip_blanks() {
    while (!rest_.empty() && is_blank(rest_[0])) rest_.remove_prefix(1);
  }

  kind read_string() {
    const std::size_t start = lines.line();
    text.clear();
    std::size_t quote = rest_.find('"');
    for (; quote == std::string_view::npos; quote = rest_.find('"')) {
      (text += rest_) += '\n';
      lines.require_length(text.size(), start);
      if (!lines.next(rest_)) lines.fail(start, "a quote is never closed");
    }
    text = without_entities(text += rest_.substr(0, quote));
    rest_.remove_prefix(quote + 1);
    return kind::string;
  }

  std::string_view rest_;
};

class gml_reader : gml_tokens {
 public:
  gml_reader(input& in, const read_options& options)
      : gml_tokens(in, options.table), graph_(in.name(), options) {}

  network read() && {
    bool has_graph = false;
    while (next_entry()) {
      if (!is_list_ || key_ != "graph") continue;
      if (std::exchange(has_graph, true))
        lines.fail("a second graph starts here; put each in a file of its own");
      read_graph_list();
    }
    if (!has_graph) lines.fail("a GML file needs a 'graph [ ... ]'");
    lines.add_notes(graph_.report.notes);
    return with_checked_ids(lines.file(), std::move(graph_).finish_declared());
  }

 private:
  /// Goes into the list that is the value of the last entry.
  void enter() {
    is_list_ = false;
    open_lines_.push_back(lines.line());
    if (open_lines_.size() > deepest_nesting)
      lines.fail("lists are nested more than " + to_text(deepest_nesting) + " deep");
  }

  /// Reads the next key and value of the current list, or leaves the list and returns false. It
  /// first skips the last value, if that is a list which was not entered.
  bool next_entry() {
    if (is_list_) {
      for (enter(); next_entry();) {
      }
    }
    const kind token = next();
    if (token == (open_lines_.empty() ? kind::end : kind::close)) {
      if (token == kind::close) open_lines_.pop_back();
      return false;
    }
    if (token == kind::end)
      lines.fail("the file is cut short: the bracket on line " + to_text(open_lines_.back()) +
                 " is never closed");
    if (token != kind::word) lines.fail("expected a key, found a bracket or a string");
    spelled_ = text;
    key_ = lower_case(text);
    const kind value = next();
    if (value == kind::end || value == kind::close)
      lines.fail("the key " + in_quotes(key_) + " has no value");
    is_list_ = value == kind::open;
    is_quoted_ = value == kind::string;
    return true;
  }

  /// A key in another case, such as Source, is an attribute if the right spelling is there too.
  [[nodiscard]] bool is_key(std::string_view key, const std::string& found) const {
    return spelled_ == key || (key_ == key && found.empty());
  }

  /// Without quotes an id is a number, however it is spelled.
  [[nodiscard]] std::string id_text() const {
    const double value = is_quoted_ ? NAN : parse_number<double>(text).value_or(NAN);
    return std::abs(value) < 0x1p53 ? number_as_id(value) : text;
  }

  void read_graph_list() {
    bool is_directed = false;
    for (enter(); next_entry();) {
      if (!is_list_ && key_ == "directed" && text == "1") is_directed = true;
      if (is_list_ && key_ == "node") read_node();
      if (is_list_ && key_ == "edge") read_edge();
    }
    graph_.set_direction(is_directed);
  }

  void read_node() {
    std::string id;
    std::string label;
    std::vector<std::pair<std::string, std::string>> attributes;
    for (enter(); next_entry();) {
      if (is_list_) continue;
      if (is_key("id", id)) id = id_text();
      if (is_key("label", label) || (key_ == "name" && label.empty())) label = text;
      // networkx writes a list as a repeated key, and marks a list of one with this.
      if (graph_.wants_attributes() && spelled_ != "id" && text != "_networkx_list_start")
        attributes.emplace_back(spelled_, text);
    }
    if (id.empty()) id = label;
    if (id.empty()) lines.fail("the node has no id");
    const vertex v = graph_.declare(id, std::move(label), lines.line());
    for (const auto& [key, value] : attributes) graph_.add_attribute(v, key, value);
  }

  void read_edge() {
    std::string source;
    std::string target;
    std::string weight;
    std::size_t line = 0;
    for (enter(); next_entry();) {
      if (is_list_) continue;
      if (is_key("source", source)) source = id_text();
      if (is_key("target", target)) target = id_text();
      if (!is_key("weight", weight) && (key_ != "value" || !weight.empty())) continue;
      weight = text;
      line = lines.line();
    }
    if (source.empty() || target.empty()) lines.fail("the edge needs a source and a target");
    const vertex v = graph_.mention(source);
    graph_.add_edge(v, graph_.mention(target), weight, line);
  }

  node_collector graph_;
  std::vector<std::size_t> open_lines_;  // Where each list that is still open began.
  std::string spelled_;
  std::string key_;  // In lower case.
  bool is_quoted_ = false;
  bool is_list_ = false;  // Whether the key's value is a list. Otherwise the value is `text`.
};

/// GML's reals need a point, and its integers have 32 bits.
inline std::string gml_number(std::string text) {
  if (text.find('.') == std::string::npos && (text.size() > 9 || !is_integer(text)))
    text.insert(std::min(text.find('e'), text.size()), ".0");
  return text;
}

inline void write_gml(std::ostream& out, const graph_to_write& what) {
  out << "graph [\n  directed 0\n";
  for (vertex v = 0; v < what.names.size(); ++v) {
    out << "  node [\n    id " << to_text(v) << "\n    label "
        << quoted_with_entities(what.names[v], true) << '\n';
    what.for_each_value(v, [&](const written_column& column, const std::string& value) {
      out << "    " << column.name << ' '
          << (column.holds_text() ? quoted_with_entities(value, true) : gml_number(value)) << '\n';
    });
    out << "  ]\n";
  }
  what.for_each_edge([&](vertex v, vertex u, const std::string& weight) {
    out << "  edge [\n    source " + to_text(v) + "\n    target " + to_text(u) +
               (weight.empty() ? "" : "\n    weight " + gml_number(weight)) + "\n  ]\n";
  });
  out << "]\n";
}

}  // namespace kith::detail
