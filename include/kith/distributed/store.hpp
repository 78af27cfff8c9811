// A graph in Redis or Redis Cluster: the API of Ngonmang's thesis, section 7.4.2. Link kith::redis.
#pragma once

#include <algorithm>
#include <chrono>
#include <concepts>
#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <random>
#include <span>
#include <string>
#include <string_view>
#include <thread>
#include <type_traits>
#include <utility>
#include <vector>

#include <kith/distributed/detail/store_rows.hpp>
#include <kith/distributed/store_edit.hpp>
#include <kith/distributed/store_loading.hpp>
#include <kith/distributed/stored_graph.hpp>
#include <kith/graph/detail/rows.hpp>

namespace kith {

enum class store_state {
  absent,
  incomplete,  ///< A first load, or a removal, is running or was interrupted.
  ready,
};

struct store_info {
  store_state state = store_state::absent;
  bool has_unfinished_load = false;  ///< Also beside a graph that is ready, and is being replaced.
  std::size_t vertices = 0;
  std::size_t edges = 0;  ///< Of all types.
  std::size_t pairs = 0;  ///< Of vertices with an edge: the edges that the methods see.
  bool has_weights = false;
  std::size_t edits = 0;  ///< Groups of writes since it was loaded.
};

/// An empty one is for every type.
using type_filter = std::optional<std::string>;

/// Any number of threads and processes may use one graph. Every call throws store_error if the
/// store cannot serve it; all but info, load, remove and apply also if the graph is not ready.
class graph_store {
 public:
  /// Connects to redis://HOST:PORT/NAME, or redis://HOST:PORT/DATABASE/NAME. Servers to try in turn
  /// may be listed, with commas.
  /// Throws argument_error or store_error.
  explicit graph_store(std::string_view address, const store_options& options = {})
      : keys_(std::make_shared<detail::store_keys>(address, options)) {}

  [[nodiscard]] store_info info() const {
    const detail::store_head head = keys_->read_head();
    if (head.generation == 0)
      return {head.loading == 0 ? store_state::absent : store_state::incomplete, head.loading != 0};
    return {store_state::ready, head.loading != 0, head.vertices, head.edges,
            head.pairs,         head.has_weights,  head.revision};
  }

  /// If it is interrupted, call it again. Also throws argument_error or cancelled.
  template <indexed_graph G>
  void load(const G& graph, const vertex_names& names, const load_options& options = {}) {
    detail::load_graph(*keys_, detail::as_csr(graph), names, options);
  }

  /// Deletes the graph's keys, and says whether there were any.
  bool remove() { return detail::remove_graph(*keys_); }

  /// For the methods. After vertices have been added or removed, this reads all of them once.
  [[nodiscard]] stored_graph open() const {
    const auto bytes = static_cast<std::size_t>(keys_->options().cache_megabytes * 1e6);
    return consistently([&](const detail::store_head& head) {
      return stored_graph(std::make_shared<detail::row_cache>(
          std::make_unique<detail::redis_rows>(keys_, head), bytes));
    });
  }

  /// Starts an empty graph if there is none. It costs the degrees of the vertices that it touches.
  /// If it throws store_error, the group is made whole or not at all, and may be applied again.
  void apply(const store_edit& edit) {
    keys_->require_no_eviction();
    if (info().state == store_state::absent) detail::start_empty_graph(*keys_);
    consistently([&](const detail::store_head& head) {
      detail::store_head after = detail::edit_draft(*keys_, head, edit).finish();
      if (!after.journal.empty() && !detail::decide_edit(*keys_, after))
        throw detail::graph_changed("other writers keep changing " + keys_->graph());
      detail::copy_journal_out(*keys_, after);
    });
  }

  void insert_vertex(stored_vertex added) { apply(store_edit().insert_vertex(std::move(added))); }
  void insert_edge(stored_edge added) { apply(store_edit().insert_edge(std::move(added))); }
  void remove_vertex(std::string name) { apply(store_edit().remove_vertex(std::move(name))); }
  void remove_edge(std::string from, std::string to, std::string type = {}) {
    apply(store_edit().remove_edge(std::move(from), std::move(to), std::move(type)));
  }

  /// One for each name, in three rounds.
  [[nodiscard]] std::vector<std::optional<stored_vertex>> get_vertices(
      std::span<const std::string_view> names) const {
    return consistently([&](const detail::store_head& head) {
      std::vector<std::optional<stored_vertex>> found;
      for (auto& record : records_named(head, names))
        found.push_back(record ? std::optional(std::move(record->about)) : std::nullopt);
      return found;
    });
  }

  [[nodiscard]] std::optional<stored_vertex> get_vertex(std::string_view name) const {
    return get_vertices({&name, 1}).front();
  }

  [[nodiscard]] std::optional<stored_edge> get_edge(std::string_view from, std::string_view to,
                                                    const std::string& type = {}) const {
    return consistently([&](const detail::store_head& head) -> std::optional<stored_edge> {
      const auto record = records_named(head, {&from, 1}).front();
      const auto other = detail::read_ids(*keys_, head, {&to, 1}).front();
      if (!record || !other || !record->edges.contains({*other, type})) return std::nullopt;
      return edge_of(from, to, type, record->edges.at({*other, type}));
    });
  }

  /// The edges of a vertex, each from it. Also throws unknown_vertex.
  [[nodiscard]] std::vector<stored_edge> neighbors(std::string_view name,
                                                   const type_filter& type = {}) const {
    return consistently([&](const detail::store_head& head) {
      const auto record = records_named(head, {&name, 1}).front();
      if (!record) throw unknown_vertex("no vertex is named " + in_quotes(name));
      std::vector<vertex> others;
      std::vector<stored_edge> edges;
      for (const auto& [key, facts] : record->edges) {
        if (key.second != type.value_or(key.second)) continue;
        others.push_back(key.first);
        edges.push_back(edge_of(name, {}, key.second, facts));
      }
      const auto ends = keys_->read_vertices(head, others, false);
      for (std::size_t i = 0; i < edges.size(); ++i) edges[i].to = ends[i].name;
      return edges;
    });
  }

  // These two read the whole graph in the order of insertion, and throw if it changes meanwhile.

  void for_each_vertex(const std::function<void(const stored_vertex&)>& visit,
                       const type_filter& type = {}) const {
    keys_->for_each_record(ready_head(), [&](vertex /*id*/, const detail::vertex_record& record) {
      if (record.about.type == type.value_or(record.about.type)) visit(record.about);
    });
  }

  /// Each once, from its older end. It keeps the names in memory.
  void for_each_edge(const std::function<void(const stored_edge&)>& visit,
                     const type_filter& type = {}) const {
    detail::name_list names;
    keys_->for_each_record(ready_head(), [&](vertex id, const detail::vertex_record& record) {
      while (names.size() <= id)
        names.push_back(names.size() == id ? std::string_view(record.about.name) : "");
      for (const auto& [key, facts] : record.edges) {
        if (key.first < id && key.second == type.value_or(key.second))
          visit(edge_of(names[key.first], record.about.name, key.second, facts));
      }
    });
  }

  // The counts take one round, or with a type a reading of the whole graph.

  [[nodiscard]] std::size_t vertex_count(const type_filter& type = {}) const {
    if (!type) return ready_head().vertices;
    std::size_t count = 0;
    for_each_vertex([&](const stored_vertex& /*each*/) { ++count; }, type);
    return count;
  }

  [[nodiscard]] std::size_t edge_count(const type_filter& type = {}) const {
    if (!type) return ready_head().edges;
    std::size_t count = 0;
    for_each_edge([&](const stored_edge& /*each*/) { ++count; }, type);
    return count;
  }

  /// How often it, and the graphs that it has opened, have sent requests and waited for replies.
  [[nodiscard]] std::size_t rounds() const { return keys_->rounds(); }

 private:
  static stored_edge edge_of(std::string_view from, std::string_view to, const std::string& type,
                             const detail::edge_facts& facts) {
    return {std::string(from), std::string(to), type, facts.label, facts.time, facts.weight};
  }

  [[nodiscard]] detail::store_head ready_head() const {
    detail::store_head head = keys_->read_head();
    if (head.generation == 0) {
      throw store_error(keys_->graph() + (head.loading == 0
                                              ? " is not in the store" + keys_->naming_hint()
                                              : " is incomplete: its load is still running, or was "
                                                "interrupted and must be run again"));
    }
    detail::copy_journal_out(*keys_, head);
    return head;
  }

  /// Starts work(head) again whenever a writer comes in between, for as long as it has patience.
  template <std::invocable<const detail::store_head&> Work>
  [[nodiscard]] std::invoke_result_t<Work, const detail::store_head&> consistently(
      const Work& work) const {
    const auto deadline =
        std::chrono::steady_clock::now() + std::chrono::duration<double>(keys_->options().patience);
    for (unsigned attempt = 0; true; ++attempt) {
      try {
        return work(ready_head());
      } catch (const detail::graph_changed&) {
        if (std::chrono::steady_clock::now() >= deadline) throw;
        std::this_thread::sleep_for(
            std::chrono::microseconds(std::random_device{}() % (500U << std::min(attempt, 7U))));
      }
    }
  }

  [[nodiscard]] std::vector<std::optional<detail::vertex_record>> records_named(
      const detail::store_head& head, std::span<const std::string_view> names) const {
    const auto ids = detail::read_ids(*keys_, head, names);
    std::vector<vertex> known;
    for (const auto& id : ids) {
      if (id) known.push_back(*id);
    }
    std::vector<detail::vertex_record> records = keys_->read_records(head, known);
    std::vector<std::optional<detail::vertex_record>> found(names.size());
    auto record = records.begin();
    for (std::size_t i = 0; i < ids.size(); ++i) {
      if (!ids[i]) continue;
      if (!record->is_removed) found[i] = std::move(*record);
      ++record;
    }
    return found;
  }

  std::shared_ptr<detail::store_keys> keys_;
};

}  // namespace kith
