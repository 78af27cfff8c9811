// What the readers of every format share: edges and their weights go in, and a network comes out.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/io/detail/name_interner.hpp>
#include <kith/io/network.hpp>

namespace kith::detail {

class graph_collector {
 public:
  read_report report;

  graph_collector(std::string file, const read_options& options)
      : file_(std::move(file)), options_(&options) {}

  [[noreturn]] void fail(std::size_t line, const std::string& problem) const {
    throw parse_error(file_, line, problem);
  }

  void add_edge(vertex u, vertex v) { builder_.add_edge(u, v); }

  /// `weight` is empty where the edge has none, and then it weighs 1.
  void add_edge(vertex u, vertex v, std::string_view weight, std::size_t line) {
    has_weights_ = has_weights_ || !weight.empty();
    if (weight.empty() || !options_->weighted) {
      add_edge(u, v);
    } else {
      add_edge(u, v, parse_number<double>(weight), weight, line);
    }
  }

  /// `weight` is what `text` spells.
  void add_edge(vertex u, vertex v, std::optional<double> weight, std::string_view text,
                std::size_t line) {
    has_weights_ = true;
    if (!is_usable_weight(weight.value_or(0)))
      fail(line, std::string("a weight must be ") + usable_weights + ", not " + in_quotes(text));
    builder_.add_edge(u, v, weight.value_or(0));
  }

  void add_label(vertex v, std::string label) {
    if (options_->labels && !label.empty()) labels_.emplace_back(v, std::move(label));
  }

  /// Of vertices. Nothing is allocated for them until require_mentioned has passed.
  [[nodiscard]] std::size_t parse_count(std::string_view text, std::size_t line) const {
    const auto count = parse_number<std::uint64_t>(text);
    if (!count || *count > most_vertices)
      fail(line, "the number of vertices must be from 0 to " + to_text(most_vertices) + ", not " +
                     in_quotes(text));
    return *count;
  }

  /// The vertex with this number, counted from 1.
  [[nodiscard]] vertex parse_vertex(std::string_view text, std::size_t count,
                                    std::size_t line) const {
    const std::uint64_t number = parse_number<std::uint64_t>(text).value_or(0);
    if (number < 1 || number > count)
      fail(line, "expected a vertex from 1 to " + to_text(count) + ", found " + in_quotes(text));
    return static_cast<vertex>(number - 1);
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

  /// For vertices whose ids are 1 to `count`.
  network finish_numbered(std::size_t count) && {
    name_list ids;
    for (std::size_t v = 1; v <= count; ++v) ids.push_back(to_text(v));
    return std::move(*this).finish(std::move(ids));
  }

  /// `ids` are distinct, one for each vertex.
  network finish(name_list ids) && {
    if (has_weights_ && !options_->weighted)
      report.notes.emplace_back("ignored the weights; --weighted reads them");
    if (!has_weights_ && options_->weighted && ids.size() > 0)
      report.notes.emplace_back("the file has no weights, so each edge weighs 1");
    if (ids.size() > 0) builder_.include_vertices(ids.size());
    auto [names, new_number] = sort_names(labels_.empty() ? std::move(ids) : labelled(ids));
    builder_.renumber(std::exchange(new_number, {}));
    auto [graph, built] = builder_.build({.repeats = options_->repeats});
    static_cast<build_report&>(report) = built;
    return {std::move(graph), std::move(names), std::move(report)};
  }

 private:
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
          report.notes.push_back("vertices that share a label have their ids added, as in " +
                                 in_quotes(name) + "; --labels no names all by id");
      }
      names.push_back(name);
    }
    return names;
  }

  std::string file_;
  const read_options* options_;
  graph_builder builder_;
  std::vector<std::pair<vertex, std::string>> labels_;
  bool has_weights_ = false;
};

/// For formats in which each vertex is declared under an id, before or after its edges.
class declared_vertices {
 public:
  vertex mention(std::string_view id) {
    const vertex v = ids_.intern(id);
    if (v == is_declared_.size()) is_declared_.push_back(false);
    return v;
  }

  /// Empty if it was declared before.
  std::optional<vertex> declare(std::string_view id) {
    const vertex v = mention(id);
    if (is_declared_[v]) return std::nullopt;
    is_declared_[v] = true;
    return v;
  }

  network finish(graph_collector graph) && {
    name_list ids = std::move(ids_).take_names();
    if (const auto first = std::ranges::find(is_declared_, false); first != is_declared_.end()) {
      graph.report.notes.push_back("edges name vertices that are never declared, such as " +
                                   in_quotes(ids[first - is_declared_.begin()]) +
                                   "; they were added");
    }
    return std::move(graph).finish(std::move(ids));
  }

 private:
  name_interner ids_;
  std::vector<bool> is_declared_;
};

}  // namespace kith::detail
