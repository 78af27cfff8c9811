// Finds the nodes and edges in JSON as nlohmann/json parses it, without holding the document.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <istream>
#include <streambuf>
#include <string>
#include <utility>
#include <vector>

#include <nlohmann/json.hpp>

#include <kith/io/detail/formats/json_graph.hpp>
#include <kith/io/detail/text/input.hpp>

namespace kith::detail {

/// An input as a stream's buffer that knows which line it has reached.
class counting_buffer : public std::streambuf {
 public:
  explicit counting_buffer(input& in) : in_(&in) {}

  std::size_t line() {
    line_ += static_cast<std::size_t>(std::count(counted_, static_cast<const char*>(gptr()), '\n'));
    counted_ = gptr();
    return line_;
  }

 protected:
  int_type underflow() override {
    line();
    std::string raw;
    in_->append_to(raw);
    block_.clear();
    for (const char c : raw) append(c);
    setg(block_.data(), block_.data(), block_.data() + block_.size());
    counted_ = gptr();
    return block_.empty() ? traits_type::eof() : traits_type::to_int_type(block_[0]);
  }

 private:
  /// Python writes NaN and Infinity, which JSON lacks, so they get quotes.
  void append(char c) {
    const bool is_letter = (c >= 'a' && c <= 'z') || c == 'N' || c == 'I';
    const bool is_in_word = !is_in_text_ && (is_in_word_ ? is_letter : c == 'N' || c == 'I');
    if (std::exchange(is_in_word_, is_in_word) != is_in_word) block_ += '"';
    block_ += c;
    if (c == '"' && !is_escaped_) is_in_text_ = !is_in_text_;
    is_escaped_ = c == '\\' && !is_escaped_;
  }

  input* in_;
  std::string block_;
  const char* counted_ = nullptr;
  std::size_t line_ = 1;
  bool is_in_text_ = false;
  bool is_escaped_ = false;
  bool is_in_word_ = false;
};

class json_reader {
 public:
  json_reader(input& in, const read_options& options) : text_(in), found_(in.name(), options) {}

  network read() && {
    std::istream stream(&text_);
    nlohmann::json::sax_parse(stream, this);
    if (!has_edge_list_ && !(is_cytoscape_ && has_node_list_))
      fail(
          "the JSON has no list of links, edges or elements, so it is neither node-link data nor "
          "Cytoscape's");
    found_.graph.report.format = is_cytoscape_ ? graph_format::cytoscape : graph_format::node_link;
    return std::move(found_).finish();
  }

  // The parser calls these.

  bool null() { return take("", false); }
  bool boolean(bool value) { return take(value ? "true" : "false", false); }
  bool number_integer(std::int64_t value) { return take(to_text(value), true); }
  bool number_unsigned(std::uint64_t value) { return take(to_text(value), true); }
  bool number_float(double value, const std::string& /*in_the_locale*/) {
    return take(to_text(value), true);
  }
  bool string(const std::string& text) {
    if (text.find('\0') != std::string::npos) fail("a text holds a zero character");
    return take(text, false);
  }
  static bool binary(const nlohmann::json::binary_t& /*never_in_text*/) { return true; }
  bool start_object(std::size_t /*size*/) { return open(false); }
  bool start_array(std::size_t /*size*/) { return open(true); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }

  bool key(const std::string& text) {
    levels_.back().key = text;
    return true;
  }

  bool parse_error(std::size_t /*place*/, const std::string& token,
                   const std::exception& /*cause*/) {
    constexpr std::size_t shown = 30;
    fail("the JSON is damaged or cut short" +
         (token.empty()
              ? ""
              : " at " + in_quotes(token.substr(token.size() - std::min(shown, token.size())))));
  }

 private:
  enum class role {
    graph,   ///< Holds the lists.
    graphs,  ///< A list of graphs.
    nodes,
    edges,
    elements,  ///< Nodes and edges together.
    item,
    part,    ///< Its members count as the item's own.
    end,     ///< A whole node in place of its id.
    values,  ///< Several under one key.
    tuple,   ///< Several values that together are one id.
    other,
  };

  struct level {
    role kind;
    bool is_array;
    std::string key{};  // In an object, the latest key. For an array, the key that it is under.
  };

  [[noreturn]] void fail(const message& problem) { found_.graph.fail(text_.line(), problem); }

  role role_in_graph(const std::string& name, bool is_array) {
    is_cytoscape_ = is_cytoscape_ || name == "elements";
    if (name == "nodes" || (name == "vertices" && is_array)) return role::nodes;
    if ((name == "links" || name == "edges") && is_array) return role::edges;
    if (name == "elements") return is_array ? role::elements : role::graph;
    if (name == "graphs" && is_array) return role::graphs;
    return (name == "graph" || name == "options") && !is_array ? role::graph : role::other;
  }

  role role_in_item(const std::string& name, bool is_array) {
    const bool is_end = is_among(name, "source target from to");
    if (is_array) return is_end || name == "id" ? role::tuple : role::values;
    item_.has_data = item_.has_data || name == "data";
    if (is_among(name, "data attributes metadata properties")) return role::part;
    return is_end ? role::end : role::other;
  }

  role role_of(bool is_array) {
    if (levels_.empty()) return is_array ? role::elements : role::graph;
    const level& parent = levels_.back();
    switch (parent.kind) {
      case role::graph:
        return role_in_graph(parent.key, is_array);
      case role::graphs:
        if (graphs_++ > 0) fail("a second graph starts here; put each in a file of its own");
        return is_array ? role::other : role::graph;
      case role::nodes:
      case role::edges:
      case role::elements:
        if (is_array && parent.kind != role::edges) fail("expected an object, found a list");
        return role::item;
      case role::item:
      case role::part:
        return parent.is_array ? role::part : role_in_item(parent.key, is_array);
      case role::tuple:
        fail("an id is a list of lists or objects, which cannot be a name");
      default:
        return role::other;
    }
  }

  bool open(bool is_array) {
    if (levels_.size() > deepest_nesting)
      fail("lists and objects are nested more than " + to_text(deepest_nesting) + " deep");
    const role kind = role_of(is_array);
    has_node_list_ = has_node_list_ || kind == role::nodes;
    has_edge_list_ = has_edge_list_ || kind == role::edges || kind == role::elements;
    if (kind == role::part && is_array) fail("expected a name, found a list");
    if (kind == role::item) {
      item_ = {.line = text_.line()};
      // The JSON Graph Format files each node under its id.
      if (!levels_.back().is_array) item_.members.push_back({"id", levels_.back().key, false});
    }
    if (kind == role::tuple) item_.members.push_back({levels_.back().key, "(", false});
    levels_.push_back({kind, is_array, is_array && !levels_.empty() ? levels_.back().key : ""});
    return true;
  }

  bool close() {
    const role kind = levels_.back().kind;
    levels_.pop_back();
    if (kind == role::tuple) item_.members.back().text += ')';
    if (kind != role::item) return true;
    const role list = levels_.back().kind;
    is_cytoscape_ = is_cytoscape_ || (list == role::elements && item_.has_data);
    const bool is_edge = item_.find("source from") != nullptr && item_.find("target to") != nullptr;
    if (list == role::edges || (list == role::elements && (is_edge || !item_.has_data))) {
      found_.add_edge(item_);
    } else {
      found_.add_node(item_);
    }
    return true;
  }

  bool take(std::string text, bool is_number) {
    if (levels_.empty()) return true;
    const level& here = levels_.back();
    if (here.kind == role::graph) {
      if ((here.key == "directed" && text == "true") || (here.key == "type" && text == "directed"))
        found_.graph.drop_direction();
    } else if (here.kind == role::nodes && here.is_array) {
      found_.add_node({{{"id", std::move(text), is_number}}, text_.line()});
    } else if (here.kind == role::nodes || here.kind == role::edges ||
               here.kind == role::elements) {
      fail("expected a node or an edge, found " + in_quotes(text));
    } else if (here.kind == role::tuple) {
      std::string& id = item_.members.back().text;
      id.append(id.size() > 1 ? ", " : "") += text;
    } else if (here.kind != role::other && here.kind != role::graphs) {
      add_member(here, std::move(text), is_number);
    }
    return true;
  }

  void add_member(const level& here, std::string text, bool is_number) {
    std::string name = here.key;
    if (here.kind == role::end) {
      if (name != "id") return;
      name = levels_[levels_.size() - 2].key;
    } else if (here.kind == role::item && here.is_array) {
      static const auto places = words_of("source target weight further");
      name = places[std::min(item_.members.size(), places.size() - 1)];
    }
    // Cytoscape's own group is not the user's.
    if (name != "group" || !is_among(text, "nodes edges"))
      item_.members.push_back({std::move(name), std::move(text), is_number});
  }

  counting_buffer text_;
  json_graph found_;
  std::vector<level> levels_;
  json_item item_;
  std::size_t graphs_ = 0;
  bool has_node_list_ = false;
  bool has_edge_list_ = false;
  bool is_cytoscape_ = false;
};

}  // namespace kith::detail
