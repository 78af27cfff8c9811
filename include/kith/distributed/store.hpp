/// @file
/// A graph that is kept in Redis or Redis Cluster. Link `kith::redis`.
///
/// A local method reads only the rows near its seeds, so the graph need not be in the memory of the
/// machine that asks. Each vertex is one key that holds its whole row, and a cluster spreads the
/// keys over its servers. The calls are those of section 7.4.2 of Blaise Ngonmang's thesis
/// "Detection and dynamic of local communities in large social networks", with Redis in the place
/// of HBase.
///
/// Costs are given in round trips. In one round trip, kith sends any number of requests to the
/// servers and waits for all the replies. docs/store.md describes the keys, and what is atomic.
#pragma once

#include <algorithm>
#include <chrono>
#include <concepts>
#include <cstddef>
#include <cstdint>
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

/// Whether a store holds a usable graph of some name.
enum class store_state {
  absent,      ///< There is no graph of that name.
  incomplete,  ///< A first load, or a removal, is running or was interrupted, or the head is lost.
  ready,       ///< The graph can be read and edited.
};

/// The state and the size of a stored graph. The counts are 0 unless the graph is ready.
struct store_info {
  store_state state = store_state::absent;  ///< Whether the graph can be used.
  /// Whether a load or a removal has begun and not finished. This can also be true of a graph that
  /// is ready, while a load replaces it.
  bool has_unfinished_load = false;
  std::size_t vertices = 0;  ///< The number of vertices.
  std::size_t edges = 0;     ///< The number of edges. One pair can have edges of several types.
  std::size_t pairs = 0;  ///< The number of pairs with an edge. The methods see one edge per pair.
  /// Whether the graph was loaded with weights, or has since had a pair of a weight other than 1.
  bool has_weights = false;
  std::size_t edits = 0;  ///< How many groups of writes have changed the graph since it was loaded.
};

/// The type of the vertices or edges to select. `std::nullopt` selects all types, and the empty
/// string selects those that have no type.
using type_filter = std::optional<std::string>;

/// A connection to one named graph in a store. It loads, edits, reads and removes that graph.
///
/// Any number of threads and processes may use one graph. Every member except rounds() throws
/// store_error if the store cannot serve it. The members that read vertices or edges, and open(),
/// also throw store_error if the graph is not ready.
class graph_store {
 public:
  /// Connects to a store. The graph need not exist yet.
  ///
  /// The address is `redis://HOST:PORT/NAME` or `redis://HOST:PORT/DATABASE/NAME`. It may list
  /// several servers with commas between them, which are tried in turn.
  ///
  /// @throws argument_error if the address or the options are invalid, or store_error if no server
  /// accepts the connection.
  /// @complexity A few round trips for each server that is tried.
  explicit graph_store(std::string_view address, const store_options& options = {})
      : keys_(std::make_shared<detail::store_keys>(address, options)) {}

  /// Returns the state and the size of the graph.
  ///
  /// @complexity One round trip, or a few for each server if the graph is absent.
  [[nodiscard]] store_info info() const {
    const detail::store_head head = keys_->read_head();
    if (head.generation == 0)
      return {head.loading == 0 && !head.is_lost ? store_state::absent : store_state::incomplete,
              head.loading != 0};
    return {store_state::ready, head.loading != 0, head.vertices, head.edges,
            head.pairs,         head.has_weights,  head.revision};
  }

  /// Writes a whole graph into the store. If the load is interrupted, call it again.
  ///
  /// @throws argument_error unless there is one name for each vertex, graph_error if the graph has
  /// a fault, or cancelled if the progress callback cancels the load. store_error if the name is
  /// taken and `options.replace` is false, if a server may evict keys, or if another load takes
  /// over. It also throws what survey_graph() does.
  /// @complexity That of survey_graph(), twice if there are weights, and one round trip for about
  /// each megabyte. Replacing a graph also costs what remove() does.
  template <indexed_graph G>
  void load(const G& graph, const vertex_names& names, const load_options& options = {}) {
    detail::load_graph(keys_, detail::as_csr(graph), names, options);
  }

  /// Deletes the graph's keys, and no others.
  ///
  /// @return False if the graph was absent.
  /// @complexity Linear in the number of keys on the servers, including those of other graphs.
  bool remove() { return detail::remove_graph(*keys_); }

  /// Returns the graph as it is at this moment, in the form that every method takes.
  ///
  /// The result stays valid after this object is destroyed.
  ///
  /// @complexity One round trip. If vertices have been added or removed since the load, it also
  /// reads the edited ones and keeps 8 bytes for each vertex; docs/store.md gives the exceptions.
  [[nodiscard]] stored_graph open() const {
    return consistently(
        [&](const auto& head) { return graph_at(head, keys_->options().weighted); });
  }

  /// Brings the kept survey up to date, or makes one if there is none or it is damaged. Otherwise
  /// each graph that is opened does that work again, at its first find_community().
  ///
  /// @throws error for the reasons that survey_graph() gives.
  /// @complexity O(n) to read and write the survey, and that of open() and update_survey().
  void keep_survey(const run_options& run = {}) {
    keys_->require_no_eviction();
    consistently([&](const detail::store_head& head) {
      for (const bool weighted : {false, true}) {
        if (weighted && !head.has_weights) continue;
        detail::stored_survey(keys_, head, weighted).renew(graph_at(head, weighted), run);
      }
      const std::uint64_t now = keys_->read_head().generation;
      if (now == head.generation) return;
      detail::clear_generations(*keys_, head.generation + 1, now);
      throw detail::graph_changed(keys_->graph() + " was replaced or removed meanwhile");
    });
  }

  /// Makes a group of changes atomically. If the graph is absent, it starts an empty one first.
  ///
  /// @throws graph_error if a vertex has an empty name or there are too many vertices. store_error
  /// if the graph is incomplete, if a server may evict keys, or if other writers keep coming first.
  /// After a store_error, either all the changes are made or none is, and the message says which,
  /// if a server could tell. If the thread's next group is an equal one, it counts as another try,
  /// and the changes are made only once.
  /// @complexity A few round trips, in which every vertex that the group touches is read and
  /// written with all its edges. One large group is therefore much faster than many small ones.
  void apply(const store_edit& edit) {
    thread_local last_try failed;
    std::random_device random;
    last_try now = std::exchange(failed, {});
    if (now.stem != keys_->stem() || now.edit != edit)
      now = {keys_->stem(), {}, "made:" + to_text(random()) + '.' + to_text(random())};
    try {
      keys_->require_no_eviction();
      if (info().state == store_state::absent) detail::start_empty_graph(*keys_);
      consistently([&](const detail::store_head& head) {
        detail::store_head after = detail::edit_draft(*keys_, head, edit).finish();
        if (after.journal.empty()) return;
        if (detail::decide_edit(*keys_, after, now.receipt, &now.heard) == 0)
          throw detail::graph_changed("other writers keep changing " + keys_->graph());
        if (now.heard == 2) after = keys_->read_head();
        detail::copy_journal_out(*keys_, after, now.receipt);
      });
    } catch (const store_error& problem) {
      (failed = now).edit = edit;
      if (now.heard == 0) throw store_error(problem.problem() + "; the edit was not made");
      throw store_error(problem.problem() + "; the edit " +
                        (now.heard > 0 ? "was" : "may have been") +
                        " made, and another try will not repeat it");
    }
  }

  /// Applies store_edit::insert_vertex as a group of its own. It costs and throws what apply()
  /// does.
  void insert_vertex(stored_vertex added) { apply(store_edit().insert_vertex(std::move(added))); }
  /// Applies store_edit::insert_edge as a group of its own. It costs what apply() does, and throws
  /// what both of them do.
  void insert_edge(stored_edge added) { apply(store_edit().insert_edge(std::move(added))); }
  /// Applies store_edit::remove_vertex as a group of its own. It costs and throws what apply()
  /// does.
  void remove_vertex(std::string name) { apply(store_edit().remove_vertex(std::move(name))); }
  /// Applies store_edit::remove_edge as a group of its own. It costs and throws what apply() does.
  void remove_edge(std::string from, std::string to, std::string type = {}) {
    apply(store_edit().remove_edge(std::move(from), std::move(to), std::move(type)));
  }

  /// Reads the types and attributes of several vertices.
  ///
  /// @return One entry for each name, which is empty if no vertex has that name.
  /// @complexity Three round trips, and a few more if a name is unknown. Each vertex is read with
  /// all its edges.
  [[nodiscard]] std::vector<std::optional<stored_vertex>> get_vertices(
      std::span<const std::string_view> names) const {
    return consistently([&](const detail::store_head& head) {
      std::vector<std::optional<stored_vertex>> found;
      for (auto& record : records_named(head, names))
        found.push_back(record ? std::optional(std::move(record->about)) : std::nullopt);
      return found;
    });
  }

  /// Returns the vertex of that name, or nothing if there is none.
  ///
  /// @complexity That of get_vertices().
  [[nodiscard]] std::optional<stored_vertex> get_vertex(std::string_view name) const {
    return get_vertices({&name, 1}).front();
  }

  /// Returns the edge of that type between two vertices, or nothing if there is none.
  ///
  /// @complexity Four round trips, and a few more if a name is unknown. It reads all edges of
  /// `from`.
  [[nodiscard]] std::optional<stored_edge> get_edge(std::string_view from, std::string_view to,
                                                    const std::string& type = {}) const {
    return consistently([&](const detail::store_head& head) -> std::optional<stored_edge> {
      const auto record = records_named(head, {&from, 1}).front();
      const auto other = detail::read_ids(*keys_, head, {&to, 1}).front();
      if (!record || !other || !record->edges.contains({*other, type})) return std::nullopt;
      return edge_of(from, to, type, record->edges.at({*other, type}));
    });
  }

  /// Returns the edges of a vertex, or only those of one type. Each has that vertex as `from`.
  ///
  /// @throws unknown_vertex if no vertex has that name.
  /// @complexity Four round trips, which read its row and the names of those neighbours.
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
      const auto ends = keys_->read_names(head, others);
      for (std::size_t i = 0; i < edges.size(); ++i) edges[i].to = ends[i];
      return edges;
    });
  }

  /// Calls `visit` for each vertex, or each of one type, in the order in which they were first
  /// added.
  ///
  /// @throws store_error if a vertex changes after the call starts and before it is read.
  /// @complexity It reads the whole graph, 4,096 vertices per round trip.
  void for_each_vertex(const std::function<void(const stored_vertex&)>& visit,
                       const type_filter& type = {}) const {
    keys_->for_each_record(ready_head(), [&](vertex /*id*/, const detail::vertex_record& record) {
      if (record.about.type == type.value_or(record.about.type)) visit(record.about);
    });
  }

  /// Calls `visit` once for each edge, or each of one type. `from` is the end that was added first.
  ///
  /// @throws store_error if a vertex changes after the call starts and before it is read.
  /// @complexity That of for_each_vertex(). It also keeps all names in memory.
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

  /// Returns the number of vertices, or of those of one type.
  ///
  /// @complexity One round trip. With a type, that of for_each_vertex().
  [[nodiscard]] std::size_t vertex_count(const type_filter& type = {}) const {
    if (!type) return ready_head().vertices;
    std::size_t count = 0;
    for_each_vertex([&](const stored_vertex& /*each*/) { ++count; }, type);
    return count;
  }

  /// Returns the number of edges of all types together, or of one type.
  ///
  /// @complexity One round trip. With a type, that of for_each_edge().
  [[nodiscard]] std::size_t edge_count(const type_filter& type = {}) const {
    if (!type) return ready_head().edges;
    std::size_t count = 0;
    for_each_edge([&](const stored_edge& /*each*/) { ++count; }, type);
    return count;
  }

  /// Returns how many round trips this object, its copies and the graphs that they opened have made
  /// to read and write keys.
  [[nodiscard]] std::size_t rounds() const { return keys_->rounds(); }

 private:
  struct last_try {
    std::string stem{};
    store_edit edit{};
    std::string receipt{};
    std::int64_t heard = 0;
  };

  static stored_edge edge_of(std::string_view from, std::string_view to, const std::string& type,
                             const detail::edge_facts& facts) {
    return {std::string(from), std::string(to), type, facts.label, facts.time, facts.weight};
  }

  [[nodiscard]] stored_graph graph_at(const detail::store_head& head, bool weighted) const {
    const auto rows = std::make_shared<detail::row_cache>(
        std::make_unique<detail::redis_rows>(keys_, head, weighted),
        static_cast<std::size_t>(keys_->options().cache_megabytes * 1e6));
    stored_graph graph(rows);
    memo_of(graph)->fetch = [keys = keys_, head, own = stored_graph(rows)](const run_options& run) {
      return detail::stored_survey(keys, head, own.has_weights()).current(own, run);
    };
    return graph;
  }

  [[nodiscard]] detail::store_head ready_head() const {
    detail::store_head head = keys_->read_head();
    if (head.is_lost)
      throw store_error("a server has lost or evicted the head of " + keys_->graph() +
                        "; load the graph again, or remove it");
    if (head.generation == 0) {
      throw store_error(keys_->graph() + (head.loading == 0
                                              ? " is not in the store" + keys_->naming_hint()
                                              : " is incomplete: its load is still running, or was "
                                                "interrupted and must be run again"));
    }
    detail::copy_journal_out(*keys_, head);
    return head;
  }

  /// Returns work(head). If a writer changes the graph meanwhile, it starts again after a random
  /// pause, until the option `patience` runs out.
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
