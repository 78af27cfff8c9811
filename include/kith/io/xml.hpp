/// @file
/// Reading graphs from GraphML and GEXF. It needs pugixml: link the CMake target `kith::xml`.
/// Writing these formats does not need this header.
///
/// Call enable_xml() at the start of the program. Including this header also enables XML, but that
/// does not work if the linker drops the object file that includes it.
///
/// The whole document is held in memory. A document that declares entities is refused.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include <pugixml.hpp>

#include <kith/io/detail/formats/checked_ids.hpp>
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
      fail(root, "the file declares entities, which kith does not expand; xmllint --noent does");
    read_children(root, 0, false);
    if (graphs_ == 0) fail(root, "the file holds no graph");
    if (!root.next_sibling().empty())
      fail(root.next_sibling(), "a second document starts here; put each in a file of its own");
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
      if (is_among(name, "hyperedge locator")) fail(child, std::string(name) + "s cannot be read");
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

  /// The keys of the nodes or of the edges, and which of them holds the label or the weight.
  /// networkx declares one key for each type that the values have, and Neo4j may declare none.
  struct key_list {
    std::vector<std::string_view> wanted;
    std::unordered_map<std::string, std::string> names{};  // By the keys' ids.
    std::string fallback{};
    std::size_t best = 2 * wanted.size() - 1;  // The best rank of a declared key.

    /// An earlier name ranks first, and then the exact spelling.
    [[nodiscard]] std::size_t rank_of(const std::string& name) const {
      const std::string lower = lower_case(name);
      const std::size_t place = std::ranges::find(wanted, lower) - wanted.begin();
      return 2 * place + (lower == name ? 0 : 1);
    }

    [[nodiscard]] std::string name_for(const std::string& id) const {
      return names.contains(id) ? names.at(id) : id;
    }

    void declare(const std::string& id, const std::string& name, const std::string& usual) {
      names[id] = name;
      const std::size_t rank = rank_of(name);
      if (rank < best || (rank == best && fallback.empty())) fallback = usual;
      best = std::min(best, rank);
    }

    /// The elements that hold the wanted value. One that changes in time has several.
    [[nodiscard]] std::vector<pugi::xml_node> values_in(const pugi::xml_node& element) const {
      std::vector<pugi::xml_node> found;
      std::size_t least = best;
      for_each_value(element, [&](const std::string& id, const pugi::xml_node& data) {
        const std::size_t rank = rank_of(name_for(id));
        if (rank < least) found.clear();
        least = std::min(least, rank);
        if (rank == least) found.push_back(data);
      });
      return found;
    }
  };

  void read_key(const pugi::xml_node& element) {
    const std::string_view owner = is_gexf_ ? element.parent().attribute("class").value()
                                            : element.attribute("for").as_string("all");
    const char* id = element.attribute("id").value();
    const std::string name = element.attribute(is_gexf_ ? "title" : "attr.name").as_string(id);
    const std::string fallback = text_of(child_of(element, "default"));
    if (owner == "edge" || owner == "all") edge_keys_.declare(id, name, fallback);
    if (owner != "node" && owner != "all") return;
    node_keys_.declare(id, name, fallback);
    if (!fallback.empty() && graph_.wants_attributes()) fallbacks_.emplace(name, fallback);
    if (fallbacks_.size() > most_fallbacks)
      fail(element, "more than " + to_text(most_fallbacks) + " attributes have a default value");
  }

  void read_attributes(vertex v, const pugi::xml_node& node) {
    auto unset = fallbacks_;
    for_each_value(node, [&](const std::string& id, const pugi::xml_node& data) {
      const std::string name = node_keys_.name_for(id);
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
    if (const auto values = node_keys_.values_in(node); label.empty())
      label = values.empty() ? node_keys_.fallback : value_of(values[0]);
    if (label.empty()) label = drawn_label(node);
    const vertex v = graph_.declare(id, std::move(label), line_at(node.offset_debug()));
    if (graph_.wants_attributes()) read_attributes(v, node);
  }

  void read_edge(const pugi::xml_node& edge, bool is_directed) {
    const vertex v = graph_.mention(required(edge, "source"));
    const vertex u = graph_.mention(required(edge, "target"));
    const std::string_view own = edge.attribute(is_gexf_ ? "type" : "directed").value();
    graph_.set_direction(own.empty() ? is_directed : is_among(own, "directed true 1"));
    const auto add = [&](std::string_view weight) {
      weight.remove_prefix(std::min(weight.find_first_not_of(" \t\r\n"), weight.size()));
      graph_.add_edge(v, u, weight.substr(0, weight.find_last_not_of(" \t\r\n") + 1),
                      line_at(edge.offset_debug()));
    };
    // In GEXF, weights that come with a time replace the fixed one. Each repeats the edge.
    const auto values = edge_keys_.values_in(edge);
    const std::string_view fixed = edge.attribute("weight").value();
    const bool is_dynamic = !values.empty() && edge_keys_.best <= edge_keys_.rank_of("Weight") &&
                            !values[0].first_attribute().next_attribute().next_attribute().empty();
    if (!fixed.empty() && !is_dynamic) return add(fixed);
    if (values.empty()) add(edge_keys_.fallback);
    for (const pugi::xml_node& data : values) add(value_of(data));
  }

  /// Each default value is copied to every vertex. Without a limit, a small file could fill the
  /// memory.
  static constexpr std::size_t most_fallbacks = 100;

  node_collector graph_;
  std::string text_;
  key_list node_keys_{{"label", "name"}};
  key_list edge_keys_{{"weight", "value"}};
  std::map<std::string, std::string> fallbacks_;  // By name.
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
    return detail::with_checked_ids(in.name(), detail::xml_reader(in, options).read());
  };
}

namespace detail {

// Including the header enables the reader too.
inline const bool reads_xml = (enable_xml(), true);

}  // namespace detail
}  // namespace kith
