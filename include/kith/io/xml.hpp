/// @file
/// Reading graphs from GraphML and GEXF. It needs pugixml: link the CMake target `kith::xml`.
/// Writing these formats does not need this header.
///
/// Call enable_xml() at the start of the program. Including this header also enables XML, but that
/// does not work if the linker drops the object file that includes it.
///
/// The whole document is held in memory. Entities that it declares are never expanded.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include <pugixml.hpp>

#include <kith/io/detail/reader_hooks.hpp>
#include <kith/io/detail/text/xml_encoding.hpp>
#include <kith/io/graph_file.hpp>

namespace kith::detail {

class xml_reader {
 public:
  xml_reader(input& in, const read_options& options)
      : graph_(in.name(), options), text_(xml_as_utf8(in, options.table.encoding, graph_)) {}

  network read() && {
    pugi::xml_document document;
    // Blanks between elements cost memory, and are text only between the pieces of one value.
    const bool has_pieces = text_.find("<![CDATA[") != std::string::npos;
    const auto parsed = document.load_buffer(
        text_.data(), text_.size(),
        pugi::parse_default | (has_pieces ? pugi::parse_ws_pcdata : pugi::parse_ws_pcdata_single),
        pugi::encoding_utf8);
    if (!parsed)
      graph_.fail(line_at(parsed.offset),
                  std::string("the XML is damaged or cut short: ") + parsed.description());
    const pugi::xml_node root = document.document_element();
    is_gexf_ = name_of(root) == "gexf";
    if (!is_gexf_ && name_of(root) != "graphml")
      fail(root, "the XML is neither GraphML nor GEXF, but " + in_quotes(root.name()));
    graph_.report.format = is_gexf_ ? graph_format::gexf : graph_format::graphml;
    if (std::string_view(text_).substr(0, root.offset_debug()).find("<!ENTITY") !=
        std::string_view::npos)
      graph_.report.notes.add(
          "the file declares entities, which are left in the names as they are written");
    read_children(root, 0, false);
    if (graphs_ == 0) fail(root, "the file holds no graph");
    return std::move(graph_).finish_declared();
  }

 private:
  /// The name of an element, without its namespace.
  static std::string_view name_of(const pugi::xml_node& element) {
    const std::string_view name = element.name();
    return name.substr(name.find(':') + 1);
  }

  static pugi::xml_node child_of(const pugi::xml_node& element, std::string_view name) {
    return element.find_child([name](const pugi::xml_node& each) { return name_of(each) == name; });
  }

  /// Joins the pieces of text and CDATA in an element, without the blank pieces at either end.
  static std::string text_of(const pugi::xml_node& element) {
    std::string text;
    std::string blanks;
    for (const pugi::xml_node& piece : element.children()) {
      const std::string_view value = piece.value();
      const bool is_alone = piece == element.first_child() && piece == element.last_child();
      if (piece.type() == pugi::node_cdata || is_alone ||
          value.find_first_not_of(" \t\r\n") != std::string_view::npos) {
        text.append(std::exchange(blanks, {})) += value;
      } else if (!text.empty()) {
        blanks += value;
      }
    }
    return text;
  }

  /// The line of a byte. Counting goes on from the previous call, so offsets must not decrease.
  std::size_t line_at(std::ptrdiff_t offset) {
    for (; counted_ < std::min(offset, std::ssize(text_)); ++counted_) {
      line_ += text_[counted_] == '\n' || (text_[counted_] == '\r' && text_[counted_ + 1] != '\n')
                   ? 1
                   : 0;
    }
    return line_;
  }

  [[noreturn]] void fail(const pugi::xml_node& element, const std::string& problem) {
    graph_.fail(line_at(element.offset_debug()), problem);
  }

  std::string_view required(const pugi::xml_node& element, const char* attribute) {
    const std::string_view value = element.attribute(attribute).value();
    if (value.empty())
      fail(element, "the " + std::string(name_of(element)) + " has no " + attribute);
    return value;
  }

  void read_children(const pugi::xml_node& parent, std::size_t depth, bool is_directed) {
    if (depth > deepest_nesting)
      fail(parent, "elements are nested more than " + to_text(deepest_nesting) + " deep");
    if (const auto usual = parent.attribute(is_gexf_ ? "defaultedgetype" : "edgedefault"))
      is_directed = std::string_view(usual.value()) == "directed";
    for (const pugi::xml_node& child : parent.children()) {
      const std::string_view name = name_of(child);
      if (name == "key" || name == "attribute") read_key(child);
      if (name == "node") read_node(child);
      if (name == "edge") read_edge(child, is_directed);
      if (name == "hyperedge") fail(child, "hyperedges cannot be read");
      if (name == "graph" && depth == 0 && ++graphs_ > 1)
        fail(child, "a second graph starts here; put each in a file of its own");
      if (is_among(name, "graph node edge nodes edges attributes"))
        read_children(child, depth + 1, is_directed);
    }
  }

  /// Calls visit(the key's id, the element that has the value) for each of its values.
  template <std::invocable<std::string, pugi::xml_node> Visit>
  static void for_each_value(const pugi::xml_node& element, const Visit& visit) {
    for (const pugi::xml_node& data : element.children()) {
      if (name_of(data) == "data") visit(data.attribute("key").value(), data);
    }
    for (const pugi::xml_node& data : child_of(element, "attvalues").children()) {
      // GEXF 1.0 says id.
      if (name_of(data) == "attvalue")
        visit(data.attribute("for").as_string(data.attribute("id").value()), data);
    }
  }

  static std::string value_of(const pugi::xml_node& data) {
    return name_of(data) == "data" ? text_of(data) : data.attribute("value").value();
  }

  /// The keys of one name. networkx declares one for each type that the values have.
  struct key_group {
    std::unordered_set<std::string> ids;
    std::string fallback;
    std::size_t rank = 99;

    /// Takes the key if its name is among `names`, and no key with an earlier name was offered.
    void offer(const pugi::xml_node& element, const std::string& name, std::string_view names) {
      const auto known = words_of(names);
      const std::size_t place = std::ranges::find(known, lower_case(name)) - known.begin();
      if (place == known.size() || place > rank) return;
      if (place < rank) *this = {{}, {}, place};
      ids.insert(element.attribute("id").value());
      if (fallback.empty()) fallback = text_of(child_of(element, "default"));
    }

    [[nodiscard]] std::string value_in(const pugi::xml_node& element) const {
      pugi::xml_node found;
      for_each_value(element, [&](const std::string& id, const pugi::xml_node& data) {
        if (found.empty() && ids.contains(id)) found = data;
      });
      return found.empty() ? fallback : value_of(found);
    }
  };

  void read_key(const pugi::xml_node& element) {
    const std::string_view owner = is_gexf_ ? element.parent().attribute("class").value()
                                            : element.attribute("for").as_string("all");
    const char* id = element.attribute("id").value();
    const std::string name = element.attribute(is_gexf_ ? "title" : "attr.name").as_string(id);
    if (owner == "edge" || owner == "all") weight_.offer(element, name, "weight value");
    if (owner != "node" && owner != "all") return;
    label_.offer(element, name, "label name");
    attribute_names_[id] = name;
    const std::string fallback = text_of(child_of(element, "default"));
    if (!fallback.empty() && graph_.wants_attributes() && fallbacks_.size() < most_fallbacks)
      fallbacks_.emplace(name, fallback);
  }

  void read_attributes(vertex v, const pugi::xml_node& node) {
    auto unset = fallbacks_;
    for_each_value(node, [&](const std::string& id, const pugi::xml_node& data) {
      const auto known = attribute_names_.find(id);
      const std::string& name = known == attribute_names_.end() ? id : known->second;
      graph_.add_attribute(v, name, value_of(data));
      unset.erase(name);
    });
    for (const auto& [name, fallback] : unset) graph_.add_attribute(v, name, fallback);
  }

  /// yEd keeps a vertex's label among its drawing instructions.
  static std::string drawn_label(const pugi::xml_node& node) {
    for (const pugi::xml_node& data : node.children()) {
      if (name_of(data) != "data") continue;
      const auto label =
          data.find_node([](const pugi::xml_node& each) { return name_of(each) == "NodeLabel"; });
      if (!label.empty()) return std::string(without_blanks(text_of(label)));
    }
    return {};
  }

  void read_node(const pugi::xml_node& node) {
    const std::string_view id = required(node, "id");
    std::string label = node.attribute("label").value();
    if (label.empty()) label = label_.value_in(node);
    if (label.empty()) label = drawn_label(node);
    const vertex v = graph_.declare(id, std::move(label), line_at(node.offset_debug()));
    if (graph_.wants_attributes()) read_attributes(v, node);
  }

  void read_edge(const pugi::xml_node& edge, bool is_directed) {
    const vertex v = graph_.mention(required(edge, "source"));
    const vertex u = graph_.mention(required(edge, "target"));
    const std::string_view own = edge.attribute(is_gexf_ ? "type" : "directed").value();
    if (own.empty() ? is_directed : is_among(own, "directed true 1")) graph_.drop_direction();
    std::string text = edge.attribute("weight").value();
    if (text.empty()) text = weight_.value_in(edge);
    std::string_view weight = text;
    weight.remove_prefix(std::min(weight.find_first_not_of(" \t\r\n"), weight.size()));
    graph_.add_edge(v, u, weight.substr(0, weight.find_last_not_of(" \t\r\n") + 1),
                    line_at(edge.offset_debug()));
  }

  /// Each default value is copied to every vertex. Without a limit, a small file could fill the
  /// memory.
  static constexpr std::size_t most_fallbacks = 100;

  node_collector graph_;
  std::string text_;
  key_group label_;
  key_group weight_;
  std::unordered_map<std::string, std::string> attribute_names_;  // By their keys' ids.
  std::map<std::string, std::string> fallbacks_;                  // By name.
  bool is_gexf_ = false;
  std::size_t graphs_ = 0;
  std::ptrdiff_t counted_ = 0;
  std::size_t line_ = 1;
};

}  // namespace kith::detail

namespace kith {

/// Makes read_graph and read_communities accept GraphML and GEXF. It affects the whole program, and
/// a second call changes nothing.
///
/// @pre No other thread is reading a file.
inline void enable_xml() {
  detail::read_xml = [](detail::input& in, const read_options& options) {
    return detail::xml_reader(in, options).read();
  };
}

namespace detail {

// Including the header enables the reader too.
inline const bool reads_xml = (enable_xml(), true);

}  // namespace detail
}  // namespace kith
