/// @file
/// How graph_store loads a whole graph, and how it removes one.
///
/// Each load has a new number, its generation, which is part of every key that it writes. The head,
/// which is the key that describes the whole graph, switches to that generation in one step at the
/// end. So readers never see half a graph, and an interrupted load damages nothing. The next load
/// deletes the keys that it left behind.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <kith/core/parallel.hpp>
#include <kith/distributed/detail/store_survey.hpp>

namespace kith {

/// The options of graph_store::load.
struct load_options {
  /// Whether to replace a graph of the same name, which is otherwise an error. The old graph stays
  /// usable until the load ends.
  bool replace = false;
  /// Is told how many vertices have been written, and can cancel the load.
  progress_callback progress{};
  bool survey = true;       ///< Whether to survey the graph, and keep that for find_community().
  run_options surveying{};  ///< The threads, the progress callback and the memory limit of that.
};

namespace detail {

/// Generations follow the clock, so that one is not used again after a graph is removed.
inline std::uint64_t generation_of_now() {
  return std::chrono::system_clock::now().time_since_epoch() / std::chrono::milliseconds(1);
}

/// Returns the new generation, or 0 if there is a graph and `old_graph` is "keep". It may also be
/// "replace" or "remove". The deletion comes first, so that a full server lets this through. A
/// damaged number in the head is passed over.
inline std::uint64_t begin_generation(store_keys& keys, const std::string& old_graph) {
  constexpr std::string_view script = R"(
local last = redis.call('HMGET', KEYS[1], 'generation', 'loading')
if last[1] and ARGV[3] == 'keep' then return 0 end
local function after(text)
  return (text and #text <= 15 and string.match(text, '^%d+$') or 0) + 1
end
local new = math.max(tonumber(ARGV[2]), after(last[1]), after(last[2]))
redis.call('HDEL', KEYS[1], 'loading')
if ARGV[3] == 'remove' then redis.call('HDEL', KEYS[1], 'generation', 'journal') end
redis.call('HSET', KEYS[1], 'version', ARGV[1], 'loading', string.format('%.0f', new))
return new)";
  return keys.change_head(script,
                          {std::string(store_version), to_text(generation_of_now()), old_graph});
}

/// In one step, so that writers who start at once all find a graph that is ready.
inline void start_empty_graph(store_keys& keys) {
  std::vector<std::string> fields = store_head{.generation = generation_of_now()}.fields();
  fields.insert(fields.end(), {"version", std::string(store_version)});
  keys.change_head(
      "if redis.call('HGET', KEYS[1], 'version') then return 0 end "
      "return redis.call('HSET', KEYS[1], unpack(ARGV))",
      fields);
}

/// Deletes the graph's keys of generations before `first`, except those of `spared`. A failover or
/// a moving slot can hide keys from a sweep, so it ends with one that finds none, or only those
/// that a server holds outside its slots.
inline void clear_generations(store_keys& keys, std::uint64_t first, std::uint64_t spared = 0) {
  for (std::size_t last = 0; true;) {
    const std::size_t found = keys.sweep(access::write, first, spared);
    if (found == 0 || found == std::exchange(last, found)) return;
  }
}

inline void write_rows(store_keys& keys, const store_head& head, const csr_graph& graph,
                       const vertex_names& names, const progress_callback& progress) {
  std::vector<redis_request> requests;
  std::size_t bytes = 0;
  for (vertex v = 0; v < graph.vertex_count(); ++v) {
    std::string row;
    std::string weights;
    for (const auto& [u, weight] : graph.weighted_neighbors(v)) {
      put_number(row, u);
      if (graph.has_weights()) put_real(weights, weight);
    }
    requests.push_back(request_of({"HSET", keys.vertex_key(head, v), "revision", "0", "name",
                                   names[v], "row", row, "weights", weights}));
    bytes += requests.back().command.size();
    requests.push_back(request_of({"SET", keys.name_key(head, names[v]), to_text(v)}));
    if (bytes < 1'000'000 && v + 1 < graph.vertex_count()) continue;
    keys.run(requests, access::write);
    requests.clear();
    bytes = 0;
    report_progress(progress, v + 1, graph.vertex_count());
  }
}

inline void load_graph(const std::shared_ptr<store_keys>& shared, const csr_graph& graph,
                       const vertex_names& names, const load_options& options) {
  require(names.size() == graph.vertex_count(), "the number of names", "that of the vertices",
          names.size());
  store_keys& keys = *shared;
  keys.require_no_eviction();
  const store_head old = keys.read_head(head_part::generations);
  const store_head head{.generation = begin_generation(keys, options.replace ? "replace" : "keep"),
                        .ids = names.size(),
                        .vertices = names.size(),
                        .edges = graph.edge_count(),
                        .pairs = graph.edge_count(),
                        .volume = graph.total_volume(),
                        .has_weights = graph.has_weights(),
                        .has_numeric_names = names.are_numeric()};
  if (head.generation == 0)
    throw store_error(keys.graph() +
                      " is already in the store; replace it, or choose another name");
  // The head is read again, as another load may have finished before this one began.
  if (old.loading != 0 || old.is_lost)
    clear_generations(keys, head.generation, keys.read_head(head_part::generations).generation);
  for (const bool weighted : {false, true}) {
    if (!options.survey || (weighted && !graph.has_weights())) continue;
    const auto survey = make_survey(weighted ? graph : without_weights(graph), options.surveying);
    stored_survey(shared, head, weighted).write(bytes_of(*survey));
  }
  write_rows(keys, head, graph, names, options.progress);

  constexpr std::string_view finish = R"(
if redis.call('HGET', KEYS[1], 'generation') == ARGV[2] then return 1 end
if redis.call('HGET', KEYS[1], 'loading') ~= ARGV[2] then return 0 end
redis.call('HSET', KEYS[1], unpack(ARGV))
redis.call('HDEL', KEYS[1], 'loading')
return 1)";
  if (keys.change_head(finish, head.fields()) == 0) {
    clear_generations(keys, head.generation + 1, keys.read_head(head_part::generations).generation);
    throw store_error("another load or a removal of " + keys.graph() +
                      " began during this load, and has taken over");
  }
  if (old.generation != 0) clear_generations(keys, head.generation);
}

/// Returns false if there was no graph. Until it is done, the graph's state is incomplete.
inline bool remove_graph(store_keys& keys) {
  const store_head old = keys.read_head(head_part::generations);
  if (old.generation == 0 && old.loading == 0 && !old.is_lost) return false;
  const std::uint64_t mine = begin_generation(keys, "remove");
  clear_generations(keys, mine);
  const std::string finish = std::string(R"(
local head = redis.call('HMGET', KEYS[1], 'version', 'loading')
if head[1] and head[2] ~= ARGV[1] then return 0 end)") += erase_script;
  keys.run_one(request_of({"EVAL", finish, "1", keys.head_key(), to_text(mine)}), access::write);
  return true;
}

}  // namespace detail
}  // namespace kith
