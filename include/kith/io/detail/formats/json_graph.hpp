// A graph from the nodes and edges of a JSON file, which may come in any order.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/io/detail/collector.hpp>
#include <kith/io/detail/formats/checked_ids.hpp>

namespace kith::detail {

/// The objects in which libraries keep the attributes of a node or an edge.
inline constexpr std::string_view json_parts = "data attributes properties metadata";

/// One node or edge.
struct json_item {
  struct member {
    std::string key;
    std::string text;
    bool is_number = false;
    std::string part{};  ///< The key of the object that it is in, or empty if it is the item's own.
  };

  std::vector<member> members{};
  std::size_t line = 0;

  /// The member of a part under the first of `keys` that it has. Null if there is none.
  [[nodiscard]] const member* find(std::string_view keys, std::string_view part = "") const {
    for (auto key = take_word(keys); !key.empty(); key = take_word(keys)) {
      const auto found = std::ranges::find_if(
          members, [=](const member& each) { return each.key == key && each.part == part; });
      if (found != members.end()) return &*found;
    }
    return nullptr;
  }

  /// Looks among the item's own members, and then in each of `parts`.
  [[nodiscard]] std::string text_of(std::string_view keys, std::string_view parts) const {
    const member* found = find(keys);
    while (found == nullptr && !parts.empty()) found = find(keys, take_word(parts));
    return found == nullptr ? "" : found->text;
  }

  /// The two ends, or nulls. Once D3 has run, an end is a whole node.
  [[nodiscard]] std::pair<const member*, const member*> ends() const {
    const auto end = [this](auto key) {
      return find(key) != nullptr ? find(key) : find("id index name", key);
    };
    for (std::string_view keys = "source target from to Source Target From To"; !keys.empty();) {
      const std::pair both{end(take_word(keys)), end(take_word(keys))};
      if (both.first != nullptr && both.second != nullptr) return both;
    }
    return {find("source", "data"), find("target", "data")};
  }
};

/// The lists that one object holds. They may turn out to be mere attributes of the real graph, so
/// a fault in them is only kept, until finish() is called.
class json_graph {
 public:
  bool has_nodes = false;
  bool has_edges = false;
  bool is_cytoscape = false;
  std::optional<bool> is_directed;
  bool is_named_by_id = false;

  void fault(std::size_t line, const std::string& problem) {
    if (!fault_) fault_.emplace(line, problem);
  }

  void start_edges() { first_list_ = std::exchange(has_edges, true) ? edges_.size() : 0; }

  void add_node(const json_item& node, bool wants_attributes) {
    const auto v = static_cast<vertex>(nodes_.size());
    const auto* id = node.find("id");
    are_ids_texts_ = are_ids_texts_ && id != nullptr && !id->is_number;
    const bool is_in_data = id == nullptr && node.find("id", "data") != nullptr;
    for (const auto& each : node.members) {
      if (!wants_attributes || each.key == "id") continue;
      // Cytoscape's own group is not the user's.
      if (each.part.empty() ? !is_in_data || each.key != "group" : is_among(each.part, json_parts))
        values_.emplace_back(v, each);
    }
    const char* names = is_in_data ? "name label shared_name" : "label name";
    nodes_.push_back({node.text_of("id key Id ID", "data"),
                      node.text_of(names, "data attributes properties"), node.line});
  }

  void add_edge(const json_item& edge) {
    const auto [source, target] = edge.ends();
    if (source == nullptr || target == nullptr || source->text.empty() || target->text.empty())
      return fault(edge.line, "the edge needs a source and a target");
    are_ends_numbers_ = are_ends_numbers_ && source->is_number && target->is_number;
    edges_.push_back({ends_.intern(source->text), ends_.intern(target->text), edge.line});
    if (const std::string own = edge.text_of("directed", "data"); own == "true" || own == "false")
      edges_.back().is_arc = own == "true";
    const std::string weight = edge.text_of("weight", json_parts);
    weights_.push_back(weight.empty() ? edge.text_of("Weight value", json_parts) : weight);
  }

  network finish(const std::string& file, const read_options& options) && {
    node_collector graph(file, options);
    drop_second_list();
    if (fault_) graph.fail(fault_->first, fault_->second);
    graph.report.format = is_cytoscape ? graph_format::cytoscape : graph_format::node_link;
    graph.set_direction(is_directed);
    const name_list ends = std::move(ends_).take_names();
    const bool by_position = are_positions(ends, graph);
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
      listed_node& node = nodes_[i];
      if (node.id.empty()) node.id = by_position || node.label.empty() ? to_text(i) : node.label;
      graph.declare(node.id, is_named_by_id ? "" : std::move(node.label), node.line);
    }
    for (const auto& [v, each] : values_) graph.add_attribute(v, each.key, each.text);
    std::vector<vertex> vertex_of(ends.size());
    for (std::size_t i = 0; i < ends.size(); ++i) {
      if (nodes_.empty()) graph.declare(ends[i], "", 1);
      vertex_of[i] =
          by_position ? parse_number<vertex>(ends[i]).value_or(0) : graph.mention(ends[i]);
    }
    for (std::size_t i = 0; i < edges_.size(); ++i) {
      graph.set_direction(edges_[i].is_arc ? edges_[i].is_arc : is_directed);
      graph.add_edge(vertex_of[edges_[i].from], vertex_of[edges_[i].to], weights_[i],
                     edges_[i].line);
    }
    return with_checked_ids(file, std::move(graph).finish_declared());
  }

 private:
  struct listed_node {
    std::string id;
    std::string label;
    std::size_t line;
  };

  struct listed_edge {
    vertex from;
    vertex to;
    std::size_t line;
    std::optional<bool> is_arc{};
  };

  /// kith itself writes the edges both as `edges` and as `links`.
  void drop_second_list() {
    if (first_list_ == 0 || first_list_ == edges_.size()) return;
    for (std::size_t i = 0, j = first_list_; i < first_list_; ++i, ++j) {
      if (edges_.size() != 2 * first_list_ || edges_[i].from != edges_[j].from ||
          edges_[i].to != edges_[j].to || weights_[i] != weights_[j])
        return fault(edges_[j].line, "the lists of edges and of links differ; remove one");
    }
    edges_.resize(first_list_);
  }

  /// D3 and networkx 1 give an edge's ends as places in the list of nodes.
  bool are_positions(const name_list& ends, graph_collector& graph) const {
    if (!are_ends_numbers_ || ends.size() == 0) return false;
    name_interner ids;
    for (const listed_node& node : nodes_) {
      if (!node.id.empty()) ids.intern(node.id);
    }
    bool are_ids = true;
    bool are_alike = true;
    for (std::size_t i = 0; i < ends.size(); ++i) {
      const std::size_t place = parse_number<std::size_t>(ends[i]).value_or(nodes_.size());
      if (place >= nodes_.size()) return false;
      are_ids = are_ids && ids.contains(ends[i]);
      are_alike = are_alike && nodes_[place].id == ends[i];
    }
    if (are_ids && are_ids_texts_ && !are_alike)
      graph.fail(1,
                 "the ends could be ids or places in the list of nodes; quote them like the ids");
    if (!are_ids && ids.size() > 0)
      graph.report.notes.add(
          "the edges' ends are not the nodes' ids, and were read as places in the list of nodes");
    return !are_ids;
  }

  std::optional<std::pair<std::size_t, std::string>> fault_;  // The first, with its line.
  std::vector<listed_node> nodes_;
  std::vector<std::pair<vertex, json_item::member>> values_;
  std::vector<listed_edge> edges_;
  name_list weights_;
  name_interner ends_;
  std::size_t first_list_ = 0;  // Its length, if a second list of edges follows it.
  bool are_ends_numbers_ = true;
  bool are_ids_texts_ = true;
};

}  // namespace kith::detail
