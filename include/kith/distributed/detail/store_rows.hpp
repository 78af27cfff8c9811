// The rows of a graph in Redis, with the vertices numbered in the order of their names.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/distributed/detail/store_names.hpp>

namespace kith::detail {

class redis_rows : public row_source {
 public:
  redis_rows(std::shared_ptr<store_keys> keys, store_head head, bool weighted)
      : keys_(std::move(keys)),
        head_(std::move(head)),
        totals_{head_.vertices,
                head_.pairs,
                head_.volume,
                head_.has_weights,
                head_.has_numeric_names,
                keys_->stem() + to_text(head_.generation) + '.' + to_text(head_.revision)} {
    if (!head_.is_in_order) number_by_names(head_.listed == head_.revision ? head_.ids : 0);
    if (weighted) return;
    totals_.has_weights = false;
    totals_.volume = 2 * static_cast<double>(totals_.edges);
  }

  [[nodiscard]] const stored_totals& totals() const override { return totals_; }

  [[nodiscard]] std::vector<stored_row> read(std::span<const vertex> vertices) const override {
    std::vector<vertex> ids(vertices.begin(), vertices.end());
    for (vertex& id : ids) {
      if (id >= head_.vertices) throw unknown_vertex(describe_vertex(id) + " is not in the graph");
      if (!head_.is_in_order) id = totals_.ids[id];
    }
    std::vector<stored_row> rows;
    rows.reserve(ids.size());
    for (const vertex_fields& fields : keys_->read_vertices(head_, ids, false)) {
      rows.push_back(decode_row(fields.name, fields.row,
                                totals_.has_weights ? std::string_view(fields.weights) : "",
                                head_.ids));
      if (!head_.is_in_order) renumber(rows.back());
    }
    return rows;
  }

  [[nodiscard]] std::optional<vertex> look_up(std::string_view name) const override {
    const std::optional<vertex> id = read_ids(*keys_, head_, {&name, 1}).front();
    if (!id) return std::nullopt;
    if (*id >= head_.ids || (!head_.is_in_order && number_of_[*id] == absent)) return std::nullopt;
    return head_.is_in_order ? *id : number_of_[*id];
  }

 private:
  static constexpr vertex absent = ~vertex{0};

  /// Once vertices have come or gone, their ids are no longer their places among the names. But the
  /// load's are still in order, at least up to the last that was never edited. That one is sorted
  /// with the later ones, and so shows whether the names are still compared as they were.
  void number_by_names(std::size_t ordered) {
    const std::vector<vertex> edited = keys_->edited_between(head_, 0);
    while (ordered > 0 && std::ranges::binary_search(edited, --ordered)) continue;
    const auto is_known = [&](vertex id) {
      return id < ordered &&
             (head_.vertices == head_.ids || !std::ranges::binary_search(edited, id));
    };
    name_list names;
    std::vector<vertex> ids;
    number_of_.assign(head_.ids, absent);
    const auto take = [&](vertex id, const vertex_record& record) {
      number_of_[id] = 0;
      if (id < ordered) return;
      names.push_back(record.about.name);
      ids.push_back(id);
    };
    keys_->for_each_record(head_, take, is_known);
    const name_order sorted(names);
    totals_.has_numeric_names = sorted.is_numeric;
    if (ordered > 0 && sorted.is_numeric != head_.has_numeric_names) return number_by_names(0);
    std::vector<std::string_view> sought;
    sought.reserve(sorted.order.size());
    for (const vertex i : sorted.order) sought.push_back(names[i]);
    const auto places =
        places_among(*keys_, head_, ordered, sought, [](std::string_view /*name*/) {});
    for (vertex i = 0, id = 0; i < places.size(); ++i) {
      for (; id < places[i]; ++id) {
        if (number_of_[id] != absent || is_known(id)) totals_.ids.push_back(id);
      }
      totals_.ids.push_back(ids[sorted.order[i]]);
    }
    if (totals_.ids.size() != head_.vertices) fail_on_damage();
    for (vertex v = 0; v < head_.vertices; ++v) number_of_[totals_.ids[v]] = v;
  }

  void renumber(stored_row& row) const {
    std::vector<std::pair<vertex, double>> edges;
    edges.reserve(row.targets.size());
    for (std::size_t i = 0; i < row.targets.size(); ++i)
      edges.emplace_back(number_of_[row.targets[i]], row.weights.empty() ? 1 : row.weights[i]);
    std::sort(edges.begin(), edges.end());
    if (!edges.empty() && edges.back().first == absent) fail_on_damage();
    row.strength = 0;
    for (std::size_t i = 0; i < edges.size(); ++i) {
      row.targets[i] = edges[i].first;
      if (!row.weights.empty()) row.weights[i] = edges[i].second;
      row.strength += edges[i].second;
    }
  }

  std::shared_ptr<store_keys> keys_;
  store_head head_;
  stored_totals totals_;
  std::vector<vertex> number_of_;
};

}  // namespace kith::detail
