// Include this anywhere in a program, and read_graph takes GraphML and GEXF. Link kith::xml.
//
// The whole document is held in memory. Entities that it declares are never expanded.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

#include <pugixml.hpp>

#include <kith/io/detail/gml.hpp>
#include <kith/io/detail/xml_hook.hpp>
#include <kith/io/graph_file.hpp>

namespace kith::detail {

class xml_reader {
 public:
  xml_reader(input& in, const read_options& options)
      : text_(in.rest()), graph_(in.name(), options) {
    const bool is_legacy = !is_utf8(text_);
    if (is_legacy && options.table.encoding == text_encoding::utf8)
      graph_.fail(1, "the file is not UTF-8");
    if (is_legacy || options.table.encoding == text_encoding::windows_1252)
      text_ = from_windows_1252(text_);
    if (is_legacy && options.table.encoding == text_encoding::automatic)
      graph_.report.notes.push_back(windows_1252_note(in.name()));
  }

  network read() && {
    pugi::xml_document document;
    const auto parsed = document.load_buffer(text_.data(), text_.size(),
                                             pugi::parse_default | pugi::parse_ws_pcdata_single,
                                             pugi::encoding_utf8);
    if (!parsed)
      graph_.fail(line_at(parsed.offset),
                  std::string("the XML is damaged or cut short: ") + parsed.description());
    const pugi::xml_node root = document.document_element();
    is_gexf_ = name_of(root) == "gexf";
    if (!is_gexf_ && name_of(root) != "graphml")
      fail(root, "the XML is neither GraphML nor GEXF, but " + in_quotes(root.name()));
    graph_.report.format = is_gexf_ ? graph_format::gexf : graph_format::graphml;
    read_children(root, 0);
    if (graphs_ == 0) fail(root, "the file holds no graph");
    return std::move(vertices_).finish(std::move(graph_));
  }

 private:
  /// Without its namespace.
  static std::string_view name_of(const pugi::xml_node& element) {
    const std::string_view name = element.name();
    return name.substr(name.find(':') + 1);
  }

  /// Quick when offsets ascend, as they do.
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

  void read_children(const pugi::xml_node& parent, std::size_t depth) {
    if (depth > deepest_nesting)
      fail(parent, "elements are nested more than " + to_text(deepest_nesting) + " deep");
    for (const pugi::xml_node& child : parent.children()) {
      const std::string_view name = name_of(child);
      if (name == "key" || name == "attribute") read_key(child);
      if (name == "node") read_node(child);
      if (name == "edge") read_edge(child);
      if (name == "hyperedge") fail(child, "hyperedges cannot be read");
      if (name == "graph" && depth == 0 && ++graphs_ > 1)
        fail(child, "a second graph starts here; put each in a file of its own");
      if (is_among(name, "graph node edge nodes edges attributes")) read_children(child, depth + 1);
    }
  }

  struct key {
    std::string id;
    std::string fallback;
    std::size_t rank = 99;

    /// The earlier among `names` the better.
    void offer(const pugi::xml_node& element, const std::string& name, std::string_view names) {
      const auto known = words_of(names);
      const std::size_t place = std::ranges::find(known, name) - known.begin();
      if (place < std::min(known.size(), rank))
        *this = {element.attribute("id").value(), element.child_value("default"), place};
    }

    [[nodiscard]] std::string_view value_in(const pugi::xml_node& element) const {
      if (id.empty()) return {};
      if (const auto data = element.find_child_by_attribute("data", "key", id.c_str()))
        return data.child_value();
      const auto value =
          element.child("attvalues").find_child_by_attribute("attvalue", "for", id.c_str());
      return value.empty() ? std::string_view(fallback) : value.attribute("value").value();
    }
  };

  void read_key(const pugi::xml_node& element) {
    const std::string_view owner = is_gexf_ ? element.parent().attribute("class").value()
                                            : element.attribute("for").as_string("all");
    const std::string name = lower_case(element.attribute(is_gexf_ ? "title" : "attr.name")
                                            .as_string(element.attribute("id").value()));
    if (owner == "node" || owner == "all") label_.offer(element, name, "label name");
    if (owner == "edge" || owner == "all") weight_.offer(element, name, "weight value");
  }

  /// yEd keeps it among its drawing instructions.
  static std::string_view drawn_label(const pugi::xml_node& node) {
    for (const pugi::xml_node& data : node.children("data")) {
      const auto label =
          data.find_node([](const pugi::xml_node& each) { return name_of(each) == "NodeLabel"; });
      if (!label.empty()) return label.child_value();
    }
    return {};
  }

  void read_node(const pugi::xml_node& node) {
    const std::string_view id = required(node, "id");
    const auto v = vertices_.declare(id);
    if (!v) fail(node, "two nodes have the id " + in_quotes(id));
    std::string_view label = node.attribute("label").value();
    if (label.empty()) label = label_.value_in(node);
    if (label.empty()) label = without_blanks(drawn_label(node));
    graph_.add_label(*v, std::string(label));
  }

  void read_edge(const pugi::xml_node& edge) {
    const vertex v = vertices_.mention(required(edge, "source"));
    const vertex u = vertices_.mention(required(edge, "target"));
    std::string_view weight = edge.attribute("weight").value();
    if (weight.empty()) weight = weight_.value_in(edge);
    weight.remove_prefix(std::min(weight.find_first_not_of(" \t\r\n"), weight.size()));
    graph_.add_edge(v, u, weight.substr(0, weight.find_last_not_of(" \t\r\n") + 1),
                    line_at(edge.offset_debug()));
  }

  std::string text_;
  graph_collector graph_;
  declared_vertices vertices_;
  key label_;
  key weight_;
  bool is_gexf_ = false;
  std::size_t graphs_ = 0;
  std::ptrdiff_t counted_ = 0;
  std::size_t line_ = 1;
};

inline const bool reads_xml = [] {
  read_xml = [](input& in, const read_options& options) { return xml_reader(in, options).read(); };
  return true;
}();

}  // namespace kith::detail
