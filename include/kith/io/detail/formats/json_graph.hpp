// A graph from the nodes and edges of a JSON file, which may come in any order.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/io/detail/collector.hpp>

namespace kith::detail {

/// One node or edge, with what is nested in its `data` or `attributes`.
struct json_item {
  struct member {
    std::string key;
    std::string text;
    bool is_number;
  };

  std::vector<member> members{};
  std::size_t line = 0;
  bool has_data = false;  ///< As in Cytoscape.

  /// The member under the first of `keys` that the item has, ignoring case. Null if there is none.
  [[nodiscard]] const member* find(std::string_view keys) const {
    for (auto key = take_word(keys); !key.empty(); key = take_word(keys)) {
      const auto found = std::ranges::find_if(members, [key](const member& each) {
        return each.key.size() == key.size() && lower_case(each.key) == key;
      });
      if (found != members.end()) return &*found;
    }
    return nullptr;
  }

  [[nodiscard]] std::string text_of(std::string_view keys) const {
    const member* found = find(keys);
    return found == nullptr ? "" : found->text;
  }
};

class json_graph {
 public:
  node_collector graph;

  json_graph(const std::string& file, const read_options& options) : graph(file, options) {}

  void add_node(const json_item& node) {
    const auto v = static_cast<vertex>(nodes_.size());
    nodes_.push_back({node.text_of("id key"),
                      node.text_of(node.has_data ? "name label shared_name" : "label name"),
                      node.line});
    for (const auto& each : node.members) {
      if (each.key != "id") graph.add_attribute(v, each.key, each.text);
    }
  }

  void add_edge(const json_item& edge) {
    const auto* source = edge.find("source from");
    const auto* target = edge.find("target to");
    if (source == nullptr || target == nullptr || source->text.empty() || target->text.empty())
      graph.fail(edge.line, "the edge needs a source and a target");
    are_ends_numbers_ = are_ends_numbers_ && source->is_number && target->is_number;
    if (edge.text_of("directed") == "true") graph.drop_direction();
    const vertex from = ends_.intern(source->text);
    edges_.push_back({from, ends_.intern(target->text), edge.line});
    weights_.push_back(edge.text_of("weight value"));
  }

  network finish() && {
    const name_list ends = std::move(ends_).take_names();
    const bool by_position = are_positions(ends);
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
      listed_node& node = nodes_[i];
      if (node.id.empty()) node.id = by_position || node.label.empty() ? to_text(i) : node.label;
      graph.declare(node.id, std::move(node.label), node.line);
    }
    std::vector<vertex> vertex_of(ends.size());
    for (std::size_t i = 0; i < ends.size(); ++i) {
      if (nodes_.empty()) graph.declare(ends[i], "", 1);
      vertex_of[i] =
          by_position ? parse_number<vertex>(ends[i]).value_or(0) : graph.mention(ends[i]);
    }
    for (std::size_t i = 0; i < edges_.size(); ++i)
      graph.add_edge(vertex_of[edges_[i].from], vertex_of[edges_[i].to], weights_[i],
                     edges_[i].line);
    return std::move(graph).finish_declared();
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
  };

  /// D3 and networkx 1 give an edge's ends as places in the list of nodes.
  bool are_positions(const name_list& ends) {
    if (!are_ends_numbers_ || ends.size() == 0) return false;
    name_interner ids;
    for (const listed_node& node : nodes_) {
      if (!node.id.empty()) ids.intern(node.id);
    }
    bool are_ids = true;
    for (std::size_t i = 0; i < ends.size(); ++i) {
      if (parse_number<std::size_t>(ends[i]).value_or(nodes_.size()) >= nodes_.size()) return false;
      are_ids = are_ids && ids.contains(ends[i]);
    }
    if (!are_ids && ids.size() > 0)
      graph.report.notes.add(
          "the edges' ends are not the nodes' ids, and were read as places in the list of nodes");
    return !are_ids;
  }

  std::vector<listed_node> nodes_;
  std::vector<listed_edge> edges_;
  name_list weights_;
  name_interner ends_;
  bool are_ends_numbers_ = true;
};

}  // namespace kith::detail
