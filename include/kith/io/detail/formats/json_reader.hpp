// Finds the nodes and edges in JSON as nlohmann/json parses it, without holding the document.
// A key counts by its place and its exact spelling, since an attribute may have any name.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <istream>
#include <map>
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
  json_reader(input& in, const read_options& options)
      : text_(in), file_(in.name()), options_(&options) {}

  /// The graph is the outermost object that has lists. What it holds under `graph` are attributes.
  network read() && {
    std::istream stream(&text_);
    nlohmann::json::sax_parse(stream, this);
    const auto found = std::ranges::find_if(
        graphs_, [](const auto& each) { return each.second.has_nodes || each.second.has_edges; });
    if (found == graphs_.end() || !(found->second.has_edges || found->second.is_cytoscape))
      fail("the JSON has no list of links, edges or elements; in networkx, use node_link_data");
    return std::move(found->second).finish(file_, *options_);
  }

  // The parser calls these.
  bool null() { return take("", false); }
  bool boolean(bool value) { return take(value ? "true" : "false", false); }
  bool number_integer(std::int64_t value) { return take(to_text(value), true); }
  bool number_unsigned(std::uint64_t value) { return take(to_text(value), true); }
  bool number_float(double value, const std::string& spelled) {
    return take(is_integer(spelled) ? spelled : number_as_id(value), true);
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
    if (levels_.empty() && !graphs_.empty())
      fail("more follows the JSON's end, as in JSON Lines; kith reads only one value");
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
    options,
    nodes,
    edges,
    elements,  ///< Nodes and edges together.
    hyperedges,
    item,
    part,    ///< An item's attributes, or a whole node in place of an end.
    values,  ///< Several under one key.
    tuple,   ///< Several values that together are one id.
    other,
  };

  struct level {
    role kind;
    bool is_array;
    json_graph* graph = nullptr;
    std::string key{};   // In an object, the latest key. For an array, the key that it is under.
    std::string part{};  // Within an item, the part that this is in.
  };

  [[noreturn]] void fail(const message& problem) {
    throw kith::parse_error(file_, text_.line(), problem);
  }

  /// Keeps the fault for the graph that it is in, and passes over the value.
  role faulty(const std::string& problem) {
    levels_.back().graph->fault(text_.line(), problem);
    return role::other;
  }

  static role role_in_graph(const std::string& name, bool is_array) {
    if (name == "nodes" || (name == "vertices" && is_array)) return role::nodes;
    if (name == "elements") return is_array ? role::elements : role::graph;
    if (name == "graph" && !is_array) return role::graph;
    if (!is_array) return name == "options" ? role::options : role::other;
    if (name == "links" || name == "edges") return role::edges;
    return name == "graphs" ? role::graphs : name == "hyperedges" ? role::hyperedges : role::other;
  }

  [[nodiscard]] role role_in_item(bool is_array) const {
    const level& parent = levels_.back();
    const bool is_end = is_among(parent.key, "source target from to");
    if (is_array)
      return parent.is_array || is_end || parent.key == "id" ? role::tuple : role::values;
    const bool is_part = parent.is_array || is_end || is_among(parent.key, json_parts);
    return is_part && parent.kind == role::item ? role::part : role::other;
  }

  role role_of(bool is_array) {
    if (levels_.empty()) return is_array ? role::elements : role::graph;
    const level& parent = levels_.back();
    switch (parent.kind) {
      case role::graph:
        return role_in_graph(parent.key, is_array);
      case role::graphs:
        return is_array ? role::other : role::graph;
      case role::nodes:
      case role::edges:
      case role::elements:
        return is_array && parent.kind != role::edges ? faulty("expected an object, found a list")
                                                      : role::item;
      case role::hyperedges:
        return faulty("hyperedges cannot be read");
      case role::item:
      case role::part:
        return role_in_item(is_array);
      case role::tuple:
        // With an object in it, the list is neither an id nor an attribute that kith can keep.
        if (!is_array) item_.members.back().part = "[]";
        return is_array ? role::tuple : role::other;
      default:
        return role::other;
    }
  }

  /// The graph whose lists are in the object that starts here.
  json_graph* start_graph() {
    const auto [place, is_new] = graphs_.try_emplace(levels_.size());
    json_graph& graph = place->second;
    if (!is_new && (graph.has_nodes || graph.has_edges || levels_.back().kind == role::graphs))
      graph.fault(text_.line(), "a second graph starts here; put each in a file of its own");
    if (levels_.empty()) return &graph;
    graph.is_cytoscape = levels_.back().key == "elements";
    graph.is_directed = levels_.back().graph->is_directed;
    return &graph;
  }

  bool open(bool is_array) {
    if (levels_.size() > deepest_nesting)
      fail("lists and objects are nested more than " + to_text(deepest_nesting) + " deep");
    const role kind = role_of(is_array);
    const level parent = levels_.empty() ? level{role::other, false} : levels_.back();
    json_graph* graph = levels_.empty() || kind == role::graph ? start_graph() : parent.graph;
    graph->has_nodes = graph->has_nodes || kind == role::nodes;
    if (kind == role::edges || kind == role::elements) graph->start_edges();
    if (kind == role::item) {
      item_ = {.line = text_.line()};
      // The JSON Graph Format files each node under its id.
      if (!parent.is_array) item_.members.push_back({"id", parent.key});
    }
    if (kind == role::tuple) take("(", false);
    levels_.push_back({kind, is_array, graph, is_array ? parent.key : "", parent.part});
    if (kind == role::part) levels_.back().part = parent.is_array ? "data" : parent.key;
    return true;
  }

  bool close() {
    const role kind = levels_.back().kind;
    levels_.pop_back();
    if (kind == role::tuple) item_.members.back().text += ')';
    if (kind != role::item) return true;
    json_graph& graph = *levels_.back().graph;
    is_node(levels_.back()) ? graph.add_node(item_, options_->attributes) : graph.add_edge(item_);
    return true;
  }

  /// An element of Cytoscape is what its group says, or else an edge if it has two ends.
  bool is_node(const level& list) {
    if (list.kind != role::elements) return list.kind == role::nodes;
    const std::string group = item_.text_of("group", "");
    if (item_.find("id source", "data") != nullptr) list.graph->is_cytoscape = true;
    if (group == "edges" || item_.find("id", "data") == nullptr) return false;
    return group == "nodes" || item_.ends().first == nullptr || item_.ends().second == nullptr;
  }

  bool take(std::string text, bool is_number) {
    if (levels_.empty()) return true;
    const level& here = levels_.back();
    json_graph& graph = *here.graph;
    if (here.kind == role::graph || here.kind == role::options) {
      const std::string setting = here.key + '=' + text;
      if (setting == "directed=true" || setting == "type=directed") graph.is_directed = true;
      if (setting == "directed=false" || setting == "type=undirected") graph.is_directed = false;
      if (setting == "named_by=id") graph.is_named_by_id = true;
    } else if (here.kind == role::nodes && here.is_array) {
      graph.add_node({{{"id", std::move(text), is_number}}, text_.line()}, false);
    } else if (here.kind == role::nodes || here.kind == role::edges ||
               here.kind == role::elements) {
      faulty("expected a node or an edge, found " + in_quotes(text));
    } else if (here.kind == role::tuple) {
      std::string& id = item_.members.back().text;
      id.append(id.ends_with('(') ? "" : ", ") += text;
    } else if (here.kind == role::item && here.is_array) {
      static const auto places = words_of("source target weight");
      const std::size_t place = item_.members.size();
      if (place > 2) faulty("expected two ends and a weight, but the list is longer");
      item_.members.push_back({std::string(places[place % 3]), std::move(text), is_number});
    } else if (here.kind == role::item || here.kind == role::part || here.kind == role::values) {
      item_.members.push_back({here.key, std::move(text), is_number, here.part});
    }
    return true;
  }

  counting_buffer text_;
  std::string file_;
  const read_options* options_;
  std::map<std::size_t, json_graph> graphs_;  // By their depth in the document.
  std::vector<level> levels_;
  json_item item_;
};

}  // namespace kith::detail
