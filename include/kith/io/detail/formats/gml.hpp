// GML: keys with numbers, strings or lists in brackets. Of the graph's nodes kith reads id and
// label, and of its edges source, target and weight or value.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/io/detail/collector.hpp>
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
    text = rest_.substr(0, rest_.find_first_of(" \t[]\""));
    rest_.remove_prefix(text.size());
    return kind::word;
  }

 private:
  void skip_blanks() {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t"), rest_.size()));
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

class gml_reader {
 public:
  gml_reader(input& in, const read_options& options)
      : tokens_(in, options.table), graph_(in.name(), options) {}

  network read() && {
    bool has_graph = false;
    read_list(0, ignore, [&](const std::string& key) {
      if (key != "graph") return false;
      if (std::exchange(has_graph, true))
        tokens_.lines.fail("a second graph starts here; put each in a file of its own");
      const auto read_setting = [this](const std::string& setting, const std::string& value) {
        if (setting == "directed" && value == "1") graph_.drop_direction();
      };
      read_list(1, read_setting, [this](const std::string& item) {
        if (item == "node") read_node();
        if (item == "edge") read_edge();
        return item == "node" || item == "edge";
      });
      return true;
    });
    if (!has_graph) tokens_.lines.fail("a GML file needs a 'graph [ ... ]'");
    tokens_.lines.add_notes(graph_.report.notes);
    return std::move(vertices_).finish(std::move(graph_));
  }

 private:
  using kind = gml_tokens::kind;

  static void ignore(const std::string& /*key*/, const std::string& /*value*/) {}
  static bool skip(const std::string& /*key*/) { return false; }

  /// Reads a list up to its closing bracket. on_list reads a list within it, or returns false to
  /// skip it.
  template <std::invocable<std::string, std::string> OnValue, std::predicate<std::string> OnList>
  void read_list(std::size_t depth, OnValue on_value, OnList on_list) {
    const std::size_t start = tokens_.lines.line();
    if (depth > deepest_nesting)
      tokens_.lines.fail("lists are nested more than " + to_text(deepest_nesting) + " deep");
    for (kind token = tokens_.next(); token != (depth == 0 ? kind::end : kind::close);
         token = tokens_.next()) {
      if (token == kind::end)
        tokens_.lines.fail("the file is cut short: the bracket on line " + to_text(start) +
                           " is never closed");
      if (token != kind::word) tokens_.lines.fail("expected a key, found a bracket or a string");
      const std::string key = lower_case(tokens_.text);
      const kind value = tokens_.next();
      if (value == kind::end || value == kind::close)
        tokens_.lines.fail("the key " + in_quotes(key) + " has no value");
      if (value != kind::open) {
        on_value(key, tokens_.text);
      } else if (!on_list(key)) {
        read_list(depth + 1, ignore, skip);
      }
    }
  }

  void read_node() {
    std::string id;
    std::string label;
    std::vector<std::pair<std::string, std::string>> attributes;
    read_list(
        2,
        [&](const std::string& key, const std::string& value) {
          if (key == "id") id = value;
          if (key == "label" || (key == "name" && label.empty())) label = value;
          if (graph_.wants_attributes() && key != "id") attributes.emplace_back(key, value);
        },
        skip);
    if (id.empty() && label.empty()) tokens_.lines.fail("the node has no id");
    const auto v = vertices_.declare(id.empty() ? label : id);
    if (!v) tokens_.lines.fail("two nodes have the id " + in_quotes(id.empty() ? label : id));
    graph_.add_label(*v, std::move(label));
    for (const auto& [key, value] : attributes) {
      // networkx writes a list as a repeated key, and marks a list of one with this.
      if (value != "_networkx_list_start") graph_.add_attribute(*v, key, value);
    }
  }

  void read_edge() {
    std::string source;
    std::string target;
    std::string weight;
    std::size_t line = 0;
    read_list(
        2,
        [&](const std::string& key, const std::string& value) {
          if (key == "source") source = value;
          if (key == "target") target = value;
          if (key != "weight" && (key != "value" || !weight.empty())) return;
          weight = value;
          line = tokens_.lines.line();
        },
        skip);
    if (source.empty() || target.empty())
      tokens_.lines.fail("the edge needs a source and a target");
    const vertex v = vertices_.mention(source);
    graph_.add_edge(v, vertices_.mention(target), weight, line);
  }

  gml_tokens tokens_;
  graph_collector graph_;
  declared_vertices vertices_;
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
    what.for_each_value(v, [&](std::size_t i, const std::string& value) {
      const bool is_text = std::holds_alternative<std::vector<std::string>>(what.columns[i].values);
      out << "    " << what.columns[i].name << ' '
          << (is_text ? quoted_with_entities(value, true) : gml_number(value)) << '\n';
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
